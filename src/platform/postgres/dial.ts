import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, symlinkSync, unlinkSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { codeOf } from '../errors';

const NOBODY_LISTENS = new Set(['ENOENT', 'ECONNREFUSED', 'ECONNRESET', 'ENOTSOCK']);

/** Connects to a Unix socket however long its directory's path is. Resolves to nothing if nobody listens. */
export async function dial(directory: string, name: string): Promise<Socket | undefined> {
  const alias = shortAlias(directory);
  try {
    const socket = connect(`${alias.path}/${name}`);
    await once(socket, 'connect');
    return socket;
  } catch (error) {
    if (NOBODY_LISTENS.has(codeOf(error) ?? '')) return undefined;
    throw error;
  } finally {
    alias.remove();
  }
}

function shortAlias(directory: string): { path: string; remove(): void } {
  if (process.platform === 'linux') {
    const descriptor = openSync(directory, 'r');
    return { path: `/proc/self/fd/${descriptor}`, remove: () => closeSync(descriptor) };
  }
  const path = `/tmp/telecomando-${randomBytes(8).toString('hex')}`;
  symlinkSync(directory, path);
  return { path, remove: () => unlinkSync(path) };
}
