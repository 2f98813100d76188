import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { io, type Socket } from 'socket.io-client';
import { ACCESS_ENTITIES } from '../../src/access/entities';
import type { Grant } from '../../src/access/grant';
import { Tokens } from '../../src/access/tokens';
import { Users } from '../../src/access/users';
import { parseCommandText } from '../../src/area/command-text';
import { openDatabase } from '../../src/platform/database';
import { freshDatabase } from './postgres';
import { EXECUTABLE } from './product';

export interface ServerOptions {
  /** After `serve`. Without `--line`, the demo. */
  args?: string[];
  /** That of an earlier server, to restart it. Otherwise a new one is made. */
  databaseUrl?: string;
  /** Uses the embedded Postgres of this directory instead. */
  dataDirectory?: string;
  port?: number;
  redisUrl?: string;
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** The built `telecomando serve`, as a process of its own on loopback. */
export async function startServer({ args = [], port = 0, dataDirectory, ...options }: ServerOptions = {}) {
  const databaseUrl = dataDirectory ? '' : (options.databaseUrl ?? (await freshDatabase()));
  // With any database, the signing key is in the data directory. One given in `args` comes later, and wins.
  const data = ['--data', dataDirectory ?? join(process.env.TEST_SCRATCH_DIRECTORY!, basename(databaseUrl))];
  const child = spawn(process.execPath, [EXECUTABLE, 'serve', '--port', String(port), ...data, ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl, REDIS_URL: options.redisUrl ?? '', LOG_LEVEL: 'info' },
  });
  const exited = once(child, 'close');
  const output = { stdout: '', stderr: '' };
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const [link, origin, dcoToken] = await new Promise<[string, string, string]>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const match = /(http:\S+)\/#token=(\S+)(?=\n)/.exec((output.stdout += chunk));
      if (match) resolve([match[0], match[1]!, match[2]!]);
    });
    void exited.then(([status]) => reject(new Error(`serve ended with status ${status}: ${output.stderr}`)));
  });
  const sockets: Socket[] = [];

  async function withAccess<Value>(use: (tokens: Tokens, users: Users) => Promise<Value>) {
    const dataSource = await openDatabase(databaseUrl, ACCESS_ENTITIES);
    return use(new Tokens(dataSource), new Users(dataSource)).finally(() => dataSource.destroy());
  }

  async function request(method: string, path: string, body?: unknown, token = dcoToken) {
    const isZip = Buffer.isBuffer(body);
    const response = await fetch(origin + path, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': `application/${isZip ? 'zip' : 'json'}` },
      body: isZip ? new Uint8Array(body) : typeof body === 'string' ? body : JSON.stringify(body),
    });
    return {
      status: response.status,
      body: response.status === 204 ? undefined : JSON.parse(await response.text()),
    };
  }

  async function end(signal: NodeJS.Signals) {
    for (const socket of sockets) socket.disconnect();
    child.kill(signal);
    return (await exited)[0] as number | null;
  }

  const area: string = (await request('GET', '/api/v1/areas')).body.areas[0].area;
  const get = async (path: string) => (await request('GET', `/api/v1/areas/${area}/${path}`)).body;

  return {
    origin,
    port: Number(new URL(origin).port),
    /** The sign-in link that it printed, and the DCO's token in it. */
    link,
    dcoToken,
    /** Its first area, which the helpers below address. */
    area,
    databaseUrl,
    process: child,
    output,
    request,
    get,
    withAccess,
    token: (grant: Grant) => withAccess((tokens) => tokens.create(grant)),
    controls: async (): Promise<Record<string, string>> => (await get('controls')).controls,

    async command(text: string, token = dcoToken, id: string = randomUUID()) {
      const command = { id, ...parseCommandText(text) };
      return (await request('POST', `/api/v1/areas/${area}/commands`, command, token)).body;
    },

    async record() {
      const entries = [];
      for (let page; (page = (await get(`record?after=${entries.length}`)).entries).length > 0;) {
        entries.push(...page);
      }
      return entries;
    },

    async connect(token = dcoToken, namespace = '/') {
      const socket = io(origin + namespace, { auth: { token }, forceNew: true, reconnection: false });
      sockets.push(socket);
      await new Promise<void>((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject));
      return socket;
    },

    /** Each resolves to the exit status. */
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}
