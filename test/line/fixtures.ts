import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/protocol/input-error';
import { scratchFolder } from '../support/scratch';

/** Gives a function that writes a file in a folder that goes when the tests end, and returns its path. */
export function scratchFiles() {
  const folder = scratchFolder();
  return (name: string, content: string | Buffer) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export function problemsOf(read: () => unknown): readonly string[] {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  return [];
}

/** The first place stands on line 5. */
export function lineText(...places: string[]): string {
  return ['format: 1', 'area: T', 'name: Test', 'places:', ...places.map((place) => `  - { ${place} }`)].join(
    '\n',
  );
}
