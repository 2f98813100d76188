import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A new, empty folder that lasts until the whole run ends. Jest runs `afterAll` hooks in the order they were
 * declared, so a folder removed by one could go while the server that writes in it is still running.
 */
export function scratchFolder(): string {
  const parent = process.env.TEST_SCRATCH_DIRECTORY;
  if (!parent) throw new Error("Jest's global setup has not run.");
  return mkdtempSync(join(parent, 'folder-'));
}
