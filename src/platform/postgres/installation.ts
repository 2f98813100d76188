import type { Account } from './account';
import type { Home } from './home';

/** What it takes to run one of Postgres's programs on a cluster. */
export interface Installation {
  home: Home;
  account: Account | undefined;
  /** The directory that holds `initdb` and `postgres`. */
  binaries: string;
}

/** The user's PG* and locale variables must not reach Postgres. */
export const POSTGRES_ENVIRONMENT = { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' };

/**
 * How a program started in `directory` should name it. The child enters it before giving up root, and
 * Linux's link to it skips the parents, which the other account may have no right to cross.
 */
export function fromWithin(directory: string, account: Account | undefined): string {
  return account && process.platform === 'linux' ? '/proc/self/cwd' : directory;
}
