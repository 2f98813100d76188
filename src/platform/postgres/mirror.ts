import { chmodSync, copyFileSync, lstatSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const READABLE_BY_ALL = 0o755;
const WRITABLE_BY_OTHERS = 0o022;

/**
 * Copies a tree, without its links, to where every user can run it. It fills in only what is missing, a
 * whole file at a time, so it also repairs a copy that was interrupted or that a cleaner has thinned.
 */
export function mirror(source: string, target: string): void {
  mkdirSync(target, { recursive: true, mode: READABLE_BY_ALL });
  const found = lstatSync(target);
  if (!found.isDirectory() || found.uid !== process.getuid?.() || found.mode & WRITABLE_BY_OTHERS) {
    throw new Error('another user could have changed what is there');
  }
  chmodSync(target, READABLE_BY_ALL);

  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const from = join(source, entry.name);
    const to = join(target, entry.name);
    if (entry.isDirectory()) {
      mirror(from, to);
    } else if (entry.isFile() && statSync(to, { throwIfNoEntry: false })?.size !== statSync(from).size) {
      const partial = `${to}.${process.pid}`;
      copyFileSync(from, partial);
      chmodSync(partial, READABLE_BY_ALL);
      renameSync(partial, to);
    }
  }
}
