/** The detached process that runs Postgres for as long as some client is connected to it. */
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../errors';
import { runningAccount } from './account';
import { usableBinaries } from './binaries';
import { claim } from './claim';
import { ensureCluster } from './cluster';
import { homeAt, type Home } from './home';
import { FIRST_CLIENT_DESCRIPTOR, type Greeting } from './messages';
import { startPostmaster, type Postmaster } from './postmaster';

const RESTART_DELAY_MS = 1000;

class Supervisor {
  private readonly clients = new Set<Socket>();
  private readonly waiting = new Set<Socket>();
  private readonly abandoned = new AbortController();
  private url: string | undefined;
  private port: number | undefined;

  constructor(private readonly home: Home) {}

  admit(client: Socket): void {
    client.on('error', () => client.destroy());
    // A latecomer waits for this process to exit, then starts another.
    if (this.abandoned.signal.aborted) return;
    this.clients.add(client);
    this.waiting.add(client);
    client.once('data', () => this.dismiss(client)).once('close', () => this.dismiss(client));
    if (this.url) this.greet({ url: this.url });
  }

  async run(): Promise<void> {
    const { signal } = this.abandoned;
    while (!signal.aborted) {
      try {
        const postmaster = await this.start();
        await postmaster.exited;
        this.url = undefined;
      } catch (error) {
        this.greet({ problem: messageOf(error) });
        await sleep(RESTART_DELAY_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async start(): Promise<Postmaster> {
    const account = runningAccount(this.home);
    const binaries = await usableBinaries(account);
    const installation = { home: this.home, account, binaries };
    const credentials = await ensureCluster(installation);
    const postmaster = await startPostmaster(installation, this.port, this.abandoned.signal);
    this.port = postmaster.port;
    this.url = `postgres://${credentials}@127.0.0.1:${this.port}/postgres`;
    this.greet({ url: this.url });
    return postmaster;
  }

  private greet(greeting: Greeting): void {
    for (const client of this.waiting) client.write(`${JSON.stringify(greeting)}\n`);
    this.waiting.clear();
  }

  private dismiss(client: Socket): void {
    this.waiting.delete(client);
    if (!this.clients.delete(client)) return;
    // The last client's connection closes only when this process exits, which tells it that all is still.
    if (this.clients.size > 0) client.destroy();
    else this.abandoned.abort();
  }
}

async function main(home: Home): Promise<void> {
  const supervisor = new Supervisor(home);
  const firstClient = new Socket({ fd: FIRST_CLIENT_DESCRIPTOR });
  supervisor.admit(firstClient);
  const giveUp = await claim(home, (client) => supervisor.admit(client)).catch(async (error: unknown) => {
    const greeting: Greeting = { problem: `Cannot keep a socket in ${home.claims}: ${messageOf(error)}` };
    await new Promise((done) => firstClient.write(`${JSON.stringify(greeting)}\n`, done));
    return undefined;
  });
  if (giveUp) {
    await supervisor.run();
    giveUp();
  }
  process.exit();
}

const directory = process.argv[2];
if (directory === undefined) throw new Error('The supervisor needs the directory of its Postgres.');
void main(homeAt(directory));
