import { crc32 } from 'node:zlib';
import { fromBufferPromise, openPromise, type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../protocol/input-error';
import { unreadable } from '../findings';
import { tableOf, type Container, type StoredFile } from './container';
import { limitCount, MAX_ENTRIES } from './limits';

export async function openZip(
  name: string,
  source: string | Buffer,
  isWanted = (path: string): boolean => tableOf(path) !== undefined,
): Promise<Container> {
  const options = { lazyEntries: true, autoClose: false };
  let zip: ZipFile;
  try {
    zip = await (typeof source === 'string'
      ? openPromise(source, options)
      : fromBufferPromise(source, options));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw unreadable(name, error);
    throw new InputError(`${name}: is not a zip, or is cut short.`);
  }
  try {
    limitCount(name, zip.entryCount, MAX_ENTRIES, 'files');
    const files: StoredFile[] = [];
    for await (const entry of zip.eachEntry()) {
      const { fileName: path, uncompressedSize: bytes } = entry;
      if (isWanted(path)) files.push({ path, bytes, read: () => unpack(`${name}: ${path}`, zip, entry) });
    }
    return { files, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error instanceof InputError ? error : damaged(name, error);
  }
}

/** yauzl stops at the declared size, which makes the size limit hold, but leaves the checksum to us. */
async function* unpack(name: string, zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted() ? 'is protected by a password' : 'is not compressed with deflate';
    throw new InputError(`${name}: ${cause}; unpack the zip and give the folder`);
  }
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum');
  } catch (error) {
    throw damaged(name, error);
  }
}

function damaged(name: string, error: unknown): InputError {
  return new InputError(`${name}: the zip is damaged (${(error as Error).message})`);
}
