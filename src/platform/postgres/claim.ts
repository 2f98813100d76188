/**
 * Elects one supervisor for a data directory. Node has no file locks, so the lock is a listening socket,
 * which the kernel closes however its owner dies. Claims are numbered links to such sockets, and the
 * highest rules. A dead claim is succeeded by the next number, never replaced, so that of two processes
 * that both find it dead only one can create the link.
 */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { basename, join } from 'node:path';
import { codeOf } from '../errors';
import { dial } from './dial';
import type { Home } from './home';

export function dialSupervisor(home: Home): Promise<Socket | undefined> {
  return dial(home.claims, String(highestClaim(home)));
}

/** Resolves to the function that gives the claim up just before exit, or to nothing if another holds it. */
export async function claim(
  home: Home,
  onClient: (socket: Socket) => void,
): Promise<(() => void) | undefined> {
  const previous = highestClaim(home);
  const rival = await dial(home.claims, String(previous));
  if (rival) {
    rival.destroy();
    return undefined;
  }

  // A socket's path is limited to about a hundred bytes, so it is bound by a relative one.
  process.chdir(home.claims);
  const socketName = `${randomBytes(6).toString('hex')}.socket`;
  const server = createServer(onClient).listen({ path: socketName, writableAll: true });
  await once(server, 'listening');

  const claimName = String(previous + 1);
  // A process that was held up may have taken a number that a later winner has already cleared away.
  if (!link(socketName, claimName) || highestClaim(home) !== previous + 1) {
    server.close();
    return undefined;
  }
  for (const name of readdirSync('.')) {
    if (Number(name) <= previous) removeClaim(name);
  }

  return () => {
    // The number must stay, but as a plain file: sockets and dangling links upset backup tools.
    const marker = join(home.claims, `${socketName}.done`);
    writeFileSync(marker, '');
    // The directory's owner must be able to dial what root left, and find it dead.
    chmodSync(marker, 0o666);
    renameSync(marker, join(home.claims, claimName));
    rmSync(socketName, { force: true });
  };
}

function highestClaim(home: Home): number {
  return Math.max(0, ...readdirSync(home.claims).map(Number).filter(Number.isInteger));
}

function link(target: string, name: string): boolean {
  try {
    symlinkSync(target, name);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function removeClaim(name: string): void {
  if (lstatSync(name).isSymbolicLink()) {
    rmSync(basename(readlinkSync(name)), { force: true });
  }
  unlinkSync(name);
}
