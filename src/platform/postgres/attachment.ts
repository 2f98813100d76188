import { spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../protocol/input-error';
import { messageOf } from '../errors';
import { dialSupervisor } from './claim';
import type { Home } from './home';
import { openLog } from './log';
import { FIRST_CLIENT_DESCRIPTOR, type Greeting } from './messages';

/** A connection to the supervisor, which keeps Postgres running for as long as it is open. */
export interface Attachment {
  url: string;
  closed: Promise<void>;
  detach(): Promise<void>;
}

// By way of the package's root, because Node cannot run the TypeScript beside this file under Jest.
const SUPERVISOR_SCRIPT = resolve(__dirname, '../../../dist/platform/postgres/supervisor.js');
const MAXIMUM_ATTEMPTS = 20;
const RETRY_DELAY_MS = 25;
/** Long enough for crash recovery on a slow disk. */
const GREETING_TIMEOUT_MS = 300_000;

export async function attach(home: Home): Promise<Attachment> {
  for (let attempt = 0; attempt < MAXIMUM_ATTEMPTS; attempt++) {
    const socket = await reachSupervisor(home);
    socket.on('error', () => socket.destroy());
    const closed = new Promise<void>((done) => socket.once('close', () => done()));
    const greeting = await readGreeting(socket);
    if (greeting === undefined) {
      // That supervisor was on its way out, or lost the claim to another.
      await sleep(RETRY_DELAY_MS);
      continue;
    }
    const detach = (): Promise<void> => {
      if (socket.writable) socket.ref().write('\n');
      return closed;
    };
    if ('problem' in greeting) {
      await detach();
      throw new InputError(greeting.problem);
    }
    socket.unref();
    return { url: greeting.url, closed, detach };
  }
  throw new InputError(`The supervisor of the embedded Postgres keeps stopping: see ${home.logFile}.`);
}

async function reachSupervisor(home: Home): Promise<Socket> {
  try {
    return (await dialSupervisor(home)) ?? spawnSupervisor(home);
  } catch (error) {
    throw new InputError(`Cannot use ${home.directory} for the embedded Postgres: ${messageOf(error)}`);
  }
}

function spawnSupervisor(home: Home): Socket {
  const log = openLog(home);
  const child = spawn(process.execPath, [SUPERVISOR_SCRIPT, home.directory], {
    // A signal to this process's group must not take the database from other clients.
    detached: true,
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['ignore', log, log, 'pipe'],
  });
  closeSync(log);
  const socket = child.stdio[FIRST_CLIENT_DESCRIPTOR] as Socket;
  child.on('error', () => socket.destroy()).unref();
  return socket;
}

function readGreeting(socket: Socket): Promise<Greeting | undefined> {
  return new Promise((done, fail) => {
    const timer = setTimeout(() => {
      fail(new InputError(`The embedded Postgres did not start within ${GREETING_TIMEOUT_MS / 1000} s.`));
      socket.destroy();
    }, GREETING_TIMEOUT_MS);
    const finish = (greeting?: Greeting): void => {
      clearTimeout(timer);
      done(greeting);
    };
    let text = '';
    socket.once('close', () => finish());
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      if (text.endsWith('\n')) finish(JSON.parse(text) as Greeting);
    });
  });
}
