import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { randomUUID } from 'node:crypto';
import { codeOf } from '../platform/errors';

/** Makes a file whole or not at all. Of two processes that try at once, the first one's stays. */
export function createOnce(file: string, write: (draft: string) => void): void {
  makeDirectory(dirname(file));
  const draft = `${file}.${randomUUID()}.draft`;
  try {
    fs.writeFileSync(draft, '', { mode: 0o600 });
    write(draft);
    giveToOwnerOfParent(draft);
    sync(draft);
    fs.linkSync(draft, file);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
  sync(dirname(file));
}

export function removeDurably(file: string): void {
  fs.rmSync(file, { force: true });
  sync(dirname(file));
}

function makeDirectory(directory: string): void {
  if (fs.existsSync(directory)) return;
  makeDirectory(dirname(directory));
  fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
  giveToOwnerOfParent(directory);
  sync(dirname(directory));
}

/** Under sudo, what is made in a user's directory stays that user's. */
function giveToOwnerOfParent(path: string): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = fs.statSync(dirname(path));
  if (uid !== 0) fs.lchownSync(path, uid, gid);
}

function sync(path: string): void {
  // Windows can flush neither a directory nor a file that is open only for reading.
  const isWindows = process.platform === 'win32';
  if (isWindows && fs.statSync(path).isDirectory()) return;
  const descriptor = fs.openSync(path, isWindows ? 'r+' : 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
