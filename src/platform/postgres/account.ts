import { execFileSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Home } from './home';

export interface Account {
  uid: number;
  gid: number;
}

const CONVENTIONAL_NOBODY = 65534;

/** Postgres refuses to run as root, so root runs it as another. Anyone else needs no other account. */
export function runningAccount(home: Home): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  // Under sudo, a cluster stays with the user who made it.
  const owner = statSync(home.cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}

/** Children first: the directory's own owner is what says that the job was finished. */
export function handOver(directory: string, { uid, gid }: Account): void {
  for (const name of readdirSync(directory, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(directory, name), uid, gid);
  }
  lchownSync(directory, uid, gid);
}

function idOfNobody(flag: '-u' | '-g'): number {
  try {
    return Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  } catch {
    return CONVENTIONAL_NOBODY;
  }
}
