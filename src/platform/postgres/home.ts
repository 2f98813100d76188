import { accessSync, chmodSync, constants, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../protocol/input-error';
import { messageOf } from '../errors';

/** The part of a data directory that belongs to the embedded Postgres. */
export interface Home {
  directory: string;
  cluster: string;
  claims: string;
  passwordFile: string;
  portFile: string;
  logFile: string;
}

export function homeAt(directory: string): Home {
  return {
    directory,
    cluster: join(directory, 'cluster'),
    claims: join(directory, 'claims'),
    passwordFile: join(directory, 'password'),
    portFile: join(directory, 'port'),
    logFile: join(directory, 'postgres.log'),
  };
}

export function prepareHome(dataDirectory: string): Home {
  if (process.platform === 'win32') {
    throw new InputError('The embedded Postgres does not run on Windows: use WSL, or set DATABASE_URL.');
  }
  const home = homeAt(resolve(dataDirectory, 'postgres'));
  try {
    mkdirSync(home.claims, { recursive: true, mode: 0o700 });
    // Whoever can reach the supervisor's socket in here is told the password.
    chmodSync(home.directory, 0o700);
    accessSync(home.claims, constants.R_OK | constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot use ${dataDirectory} as the data directory: ${messageOf(error)}`);
  }
  return home;
}
