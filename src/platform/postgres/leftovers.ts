import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../protocol/input-error';
import { codeOf } from '../errors';
import type { Home } from './home';

const POLL_MS = 20;
const PATIENCE_MS = 5000;

/** Postgres shows this in the title of each of its processes. A copy of the cluster has another. */
export function clusterName(home: Home): string {
  const { dev, ino } = statSync(home.cluster, { bigint: true });
  return `telecomando-${dev.toString(36)}-${ino.toString(36)}`;
}

/**
 * The live processes of a cluster. postmaster.pid cannot tell: after a crash its number may be a
 * zombie's or a stranger's, and it does not list the backends.
 */
export function processesOf(name: string): number[] {
  const title = new RegExp(`^postgres: ${name}: |/postgres -c cluster_name=${name} `);
  return commandLines().flatMap(({ pid, command }) => (title.test(command) ? [pid] : []));
}

/** Ends what remains of an earlier Postgres on this cluster. Its commits are safe in the write-ahead log. */
export async function endLeftovers(name: string): Promise<void> {
  for (const signal of ['SIGQUIT', 'SIGKILL'] as const) {
    for (const pid of processesOf(name)) send(pid, signal);
    for (let waitedMs = 0; waitedMs < PATIENCE_MS; waitedMs += POLL_MS) {
      if (processesOf(name).length === 0) return;
      await sleep(POLL_MS);
    }
  }
  throw new InputError(`An earlier Postgres will not stop: processes ${processesOf(name).join(', ')}.`);
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

function commandLines(): { pid: number; command: string }[] {
  if (process.platform !== 'linux') {
    return execFileSync('ps', ['-axww', '-o', 'pid=,command='], { encoding: 'utf8', maxBuffer: 2 ** 26 })
      .split('\n')
      .map((line) => ({ pid: parseInt(line, 10), command: line.replace(/^\s*\d+\s+/, '') }));
  }
  return readdirSync('/proc')
    .map(Number)
    .filter(Number.isInteger)
    .flatMap((pid) => {
      try {
        return [{ pid, command: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ') }];
      } catch {
        return []; // It has just exited.
      }
    });
}
