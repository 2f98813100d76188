import { createReadStream } from 'node:fs';
import { opendir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { InputError } from '../../protocol/input-error';
import { unreadable } from '../findings';
import { tableOf, type Container, type StoredFile } from './container';
import { limitCount, MAX_ENTRIES, MAX_FOLDER_DEPTH } from './limits';

export async function openFolder(name: string, root: string): Promise<Container> {
  try {
    return { files: await findFiles(name, root), close: () => undefined };
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(name, error);
  }
}

/** Goes down a level at a time, and no further than the feed. */
async function findFiles(name: string, root: string): Promise<StoredFile[]> {
  const files: StoredFile[] = [];
  let folders = [''];
  let entryCount = 0;
  for (let depth = 0; depth <= MAX_FOLDER_DEPTH; depth++) {
    const deeper: string[] = [];
    for (const folder of folders) {
      for await (const entry of await opendir(join(root, folder))) {
        limitCount(name, ++entryCount, MAX_ENTRIES, 'files');
        const path = posix.join(folder, entry.name);
        if (entry.isDirectory() && !entry.name.startsWith('.')) deeper.push(path);
        if (!tableOf(path)) continue;
        const file = join(root, path);
        const status = await stat(file);
        if (status.isFile())
          files.push({ path, bytes: status.size, read: () => read(`${name}: ${path}`, file) });
      }
    }
    if (files.some(({ path }) => tableOf(path) === 'stop_times')) break;
    folders = deeper;
  }
  return files;
}

async function* read(name: string, file: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(file) as AsyncIterable<Buffer>;
  } catch (error) {
    throw unreadable(name, error);
  }
}
