import { userInfo } from 'node:os';
import type { Actor } from '../protocol/actor';

/** Whoever runs this process: on the command line, the operating system has done the signing in. */
export function localActor(): Actor {
  const name = accountName();
  return { id: `local:${name}`, name, role: 'system' };
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no account.
    return `uid ${process.getuid?.() ?? '?'}`;
  }
}
