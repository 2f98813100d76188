import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const ROOT = join(__dirname, '..', '..');

export const EXECUTABLE = join(ROOT, 'bin', 'telecomando.js');

export const exampleLineFile = (name: string) => join(ROOT, 'examples', 'lines', `${name}.line.yaml`);
export const REFERENCE_LINE = exampleLineFile('reference');

/** Runs the built command line to its end. */
export function telecomando(...args: string[]) {
  return spawnSync(process.execPath, [EXECUTABLE, ...args], { encoding: 'utf8' });
}
