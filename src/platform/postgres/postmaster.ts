import { spawn, type ChildProcess } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../protocol/input-error';
import { fromWithin, POSTGRES_ENVIRONMENT, type Installation } from './installation';
import { clusterName, endLeftovers } from './leftovers';
import { logSince, logSize } from './log';
import { choosePort } from './port';

export interface Postmaster {
  port: number;
  /** Settles when every process of this Postgres has gone, whether it was stopped or died. */
  exited: Promise<void>;
}

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'fsync=on',
  'synchronous_commit=on',
  'max_connections=200',
  'log_checkpoints=off',
];
const POLL_MS = 10;
const STOP_TIMEOUT_MS = 30_000;
const STATUS_LINE_INDEX = 7;
const MAXIMUM_PORT_ATTEMPTS = 3;

/** Resolves once Postgres takes connections, on `fixedPort` if given. `stop` shuts it down in good order. */
export async function startPostmaster(
  installation: Installation,
  fixedPort: number | undefined,
  stop: AbortSignal,
): Promise<Postmaster> {
  const { home } = installation;
  const name = clusterName(home);
  const pidFile = join(home.cluster, 'postmaster.pid');
  await endLeftovers(name);

  for (let attempt = 1; ; attempt++) {
    rmSync(pidFile, { force: true });
    const port = fixedPort ?? (await choosePort(home));
    const logOffset = logSize(home);
    stop.throwIfAborted();
    const child = spawnPostgres(installation, name, port);
    const exited = watch(child, stop).then(() => endLeftovers(name));
    if (await becomesReady(child, pidFile)) return { port, exited };

    await exited;
    const log = logSince(home, logOffset);
    const portWasTaken = fixedPort === undefined && log.includes('could not bind');
    if (!portWasTaken || attempt === MAXIMUM_PORT_ATTEMPTS) {
      throw new InputError(`The embedded Postgres in ${home.directory} did not start:\n${log}`);
    }
  }
}

function spawnPostgres({ home, account, binaries }: Installation, name: string, port: number): ChildProcess {
  const settings = [`cluster_name=${name}`, `port=${port}`, ...SETTINGS].flatMap((line) => ['-c', line]);
  return spawn(join(binaries, 'postgres'), [...settings, '-D', fromWithin(home.cluster, account)], {
    ...account,
    cwd: home.cluster,
    env: POSTGRES_ENVIRONMENT,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
}

async function watch(child: ChildProcess, stop: AbortSignal): Promise<void> {
  const closed = new Promise((done) => child.on('error', console.error).once('close', done));
  // If this process is killed, the shell's input ends without a line, and it stops Postgres for us.
  const watchdog = spawn('/bin/sh', ['-c', 'read -r line || kill -INT "$0"', String(child.pid)], {
    cwd: '/',
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const watchdogClosed = new Promise((done) => watchdog.on('error', console.error).once('close', done));
  watchdog.stdin.on('error', console.error);

  const shutDown = (): void => {
    child.kill('SIGINT');
    setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS).unref();
  };
  stop.addEventListener('abort', shutDown);
  await closed;
  stop.removeEventListener('abort', shutDown);
  watchdog.stdin.end('\n');
  await watchdogClosed;
}

async function becomesReady(child: ChildProcess, pidFile: string): Promise<boolean> {
  while (child.exitCode === null && child.signalCode === null) {
    if (statusIn(pidFile) === 'ready') return true;
    await sleep(POLL_MS);
  }
  return false;
}

function statusIn(pidFile: string): string | undefined {
  try {
    return readFileSync(pidFile, 'utf8').split('\n')[STATUS_LINE_INDEX]?.trim();
  } catch {
    return undefined; // Postgres has not written it yet.
  }
}
