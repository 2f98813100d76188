import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../protocol/input-error';
import { messageOf } from '../errors';
import { handOver } from './account';
import type { Home } from './home';
import { fromWithin, POSTGRES_ENVIRONMENT, type Installation } from './installation';

const USER = 'telecomando';
const DRAFT_PREFIX = 'draft-';

/** Creates the cluster on first use, and gives its `user:password`. */
export async function ensureCluster(installation: Installation): Promise<string> {
  const { home, account } = installation;
  if (!fs.existsSync(home.cluster)) await createCluster(installation);
  removeDrafts(home);

  // A cluster restored from a backup often has the wrong owner or mode, and Postgres insists on both.
  if (account && fs.statSync(home.cluster).uid !== account.uid) handOver(home.cluster, account);
  fs.chmodSync(home.cluster, 0o700);

  try {
    return `${USER}:${fs.readFileSync(home.passwordFile, 'utf8').trim()}`;
  } catch (error) {
    throw new InputError(`Cannot read the password of the embedded Postgres: ${messageOf(error)}`);
  }
}

/** The cluster is built aside and renamed, so that it either exists whole or not at all. */
async function createCluster({ home, account, binaries }: Installation): Promise<void> {
  const password = randomBytes(24).toString('hex');
  fs.writeFileSync(home.passwordFile, password, { mode: 0o600, flush: true });

  const draft = fs.mkdtempSync(join(home.directory, DRAFT_PREFIX));
  const cluster = join(draft, 'cluster');
  fs.mkdirSync(cluster, { mode: 0o700 });
  fs.copyFileSync(home.passwordFile, join(draft, 'password'));
  if (account) handOver(draft, account);

  const options = [
    `--pgdata=${fromWithin(cluster, account)}`,
    `--username=${USER}`,
    '--pwfile=../password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
  ];
  try {
    await promisify(execFile)(join(binaries, 'initdb'), options, {
      ...account,
      cwd: cluster,
      env: POSTGRES_ENVIRONMENT,
    });
  } catch (error) {
    removeDrafts(home);
    throw new InputError(`Cannot create a database in ${home.directory}: ${messageOf(error).trim()}`);
  }
  fs.renameSync(cluster, home.cluster);
  syncDirectory(home.directory);
}

function removeDrafts(home: Home): void {
  for (const name of fs.readdirSync(home.directory)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    // The initdb of a supervisor that was killed may still be writing there.
    fs.rmSync(join(home.directory, name), { recursive: true, force: true, maxRetries: 10 });
  }
}

function syncDirectory(directory: string): void {
  const descriptor = fs.openSync(directory, 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
