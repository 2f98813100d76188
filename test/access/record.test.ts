import { io } from 'socket.io-client';
import { Server } from 'socket.io';
import { DataSource } from 'typeorm';
import { SocketAccess, Tokens } from '../../src/access';
import { FailedSignIns } from '../../src/access/failed-sign-ins';
import { ACCESS_AREA, describeAccess } from '../../src/protocol/access';
import { SYSTEM } from '../../src/protocol/actor';
import { AccessRecord } from '../../src/recorder/access-record';
import { Archive } from '../../src/recorder/archive';
import { expectSoundChain } from '../server/chain';
import { query } from '../support/postgres';
import { startApplication, type Application } from './application';

const SESSION = '/api/v1/session';
const RECORD = '/api/v1/access/record';
const PASSWORD = 'via-libera-2001';
let app: Application;
let sockets: Server;

beforeAll(async () => {
  app = await startApplication();
  sockets = new Server(app.nest.getHttpServer());
  app.nest.get(SocketAccess).guard(sockets.of('/'));
  await app.users.create('rossi', PASSWORD, { role: 'dco' });
});
afterAll(async () => {
  sockets.disconnectSockets(true);
  await app.stop();
});

const entries = (after = 0) => new Archive(app.nest.get(DataSource), ACCESS_AREA).entries(after, 1000);
const signIn = (username: string, password = PASSWORD) =>
  app.request('POST', SESSION, { body: { username, password } });

async function addedBy(act: () => Promise<unknown>) {
  const { length } = await entries();
  await act();
  return entries(length);
}

async function connect(token: string) {
  const socket = io(await app.nest.getUrl(), { auth: { token }, forceNew: true, transports: ['websocket'] });
  return new Promise((resolve) =>
    socket.on('connect', () => resolve('open')).on('connect_error', ({ message }) => resolve(message)),
  ).finally(() => socket.disconnect());
}

test("a person's whole life is recorded, and no secret with it", async () => {
  let token = '';
  const added = await addedBy(async () => {
    await app.users.create('verdi', PASSWORD, { role: 'dm', name: 'G. Verdi', stations: ['CAS'] });
    await signIn('verdi', 'a wrong guess');
    await signIn(PASSWORD, 'verdi');
    token = (await signIn('verdi')).body.token;
    await app.request('DELETE', SESSION, { token });
    await app.users.setPassword('verdi', 'another password');
    await app.users.remove('verdi');
  });
  expect(added.map((entry) => `${entry.outcome.status}: ${describeAccess(entry).en}`)).toEqual([
    'accepted: User created: G. Verdi (dm, CAS, user:verdi)',
    'refused: Failed sign-in as G. Verdi, from 127.0.0.1',
    'refused: Failed sign-in as an unknown user, from 127.0.0.1',
    'accepted: Signed in, from 127.0.0.1',
    'accepted: Signed out',
    'accepted: Password changed: G. Verdi (dm, CAS, user:verdi)',
    'accepted: User removed: G. Verdi (dm, CAS, user:verdi)',
  ]);
  const local = expect.stringMatching(/^local:./);
  const ids = [local, 'system', 'system', 'user:verdi', 'user:verdi', local, local];
  expect(added.map(({ actor }) => actor.id)).toEqual(ids);
  for (const secret of [token, PASSWORD, 'a wrong guess', 'another password', 'argon2'])
    expect(JSON.stringify(added)).not.toContain(secret);
});

test("a terminal's sockets are recorded once a minute, and neither a person's nor a pass's", async () => {
  const session = (await signIn('rossi')).body.token;
  const added = await addedBy(async () => {
    const token = await app.tokens.create({ role: 'dm', stations: ['CAS'] });
    const pass = app.nest.get(SocketAccess).issuePass(SYSTEM);
    expect(await Promise.all([token, token, session, pass].map(connect))).toEqual(Array(4).fill('open'));
    await connect(token);
    await app.tokens.revoke(token);
    await app.tokens.revoke(token);
    expect(await connect(token)).toBe('unauthorised');
    await app.nest.get(FailedSignIns).recordCount();
  });
  expect(added).toMatchObject([
    { command: { type: 'token.create', holder: { name: 'dm CAS' } } },
    { command: { type: 'token.connect', address: '127.0.0.1' }, actor: { name: 'dm CAS' } },
    { command: { type: 'token.revoke', holder: { name: 'dm CAS' } } },
    { command: { type: 'session.sign-ins-failed', attempts: 1, addresses: { '127.0.0.1': 1 } } },
  ]);
});

test('nothing changes without its entry, and a change that fails leaves none', async () => {
  const token = await app.tokens.create({ role: 'dco' });
  const stored = async () => query(app.databaseUrl, 'SELECT * FROM users, tokens ORDER BY 1, digest');
  const before = await stored();
  const table = (change: string) => query(app.databaseUrl, `ALTER TABLE record_entries ${change}`);
  await table('ADD CONSTRAINT full_disk CHECK (false) NOT VALID');
  const attempts = await Promise.allSettled([
    app.tokens.create({ role: 'admin' }),
    app.tokens.revoke(token),
    app.users.create('neri', PASSWORD, { role: 'admin' }),
    app.users.setPassword('rossi', 'another password'),
    app.users.remove('rossi'),
    app.users.signIn('rossi', PASSWORD),
  ]);
  expect(attempts.map(({ status }) => status)).toEqual(Array(6).fill('rejected'));
  expect(await connect(token)).toBe('unavailable');
  await table('DROP CONSTRAINT full_disk');
  expect(await stored()).toEqual(before);

  const added = await addedBy(async () => {
    await expect(app.users.create('rossi', PASSWORD, { role: 'admin' })).rejects.toThrow('already exists');
    await expect(app.users.remove('nobody')).rejects.toThrow('no user');
    await connect(token);
  });
  expect(added.map(({ command }) => command.type)).toEqual(['token.connect']);
});

test('a flood of failures is counted, not listed', async () => {
  const failures = new FailedSignIns(app.nest.get(AccessRecord));
  const rossi = await app.users.named('rossi');
  const added = await addedBy(async () => {
    const guess = (_: unknown, index: number) => failures.wrongPassword(`address ${index}`, rossi);
    await Promise.all(Array.from({ length: 5000 }, guess));
    await failures.onModuleDestroy();
  });
  expect(added).toHaveLength(51);
  expect(added[50]!.command).toMatchObject({ attempts: 4950, usernames: { rossi: 4950 } });
  expect(Object.keys(added[50]!.command.addresses as object)).toHaveLength(20);
});

test('writers that know nothing of each other make one chain', async () => {
  const create = () => new Tokens(app.nest.get(DataSource)).create({ role: 'field' });
  expect(await addedBy(() => Promise.all(Array.from({ length: 20 }, create)))).toHaveLength(20);
  expectSoundChain(ACCESS_AREA, await entries());
});

describe('reading it', () => {
  async function readAll(token: string, limit: number) {
    const read = [];
    for (let before: number | null = 1e9; before !== null;) {
      const { body } = await app.request('GET', `${RECORD}?before=${before}&limit=${limit}`, { token });
      read.push(...body.entries);
      before = body.next;
    }
    return read;
  }

  test('is for auditors and admins, newest first', async () => {
    const dco = await app.tokens.create({ role: 'dco' });
    const token = await app.tokens.create({ role: 'auditor' });
    expect((await app.request('GET', RECORD, { token: dco })).status).toBe(403);
    expect((await app.request('GET', `${RECORD}?limit=0`, { token })).status).toBe(400);
    expect(await readAll(token, 30)).toEqual((await entries()).reverse());
  });

  test("an area's auditor sees only what concerns that area", async () => {
    const token = await app.tokens.create({ role: 'auditor', areas: ['N'] });
    for (const area of ['N', 'S']) {
      await app.tokens.create({ role: 'dco', name: `dco of ${area}`, areas: [area] });
      const event = { type: 'record.export', area, format: 'csv', after: 0, until: 1, filters: {} } as const;
      await app.nest.get(AccessRecord).note({ actor: SYSTEM, event });
    }
    const seen = await readAll(token, 30);
    expect(seen.slice(0, 2).map((entry) => describeAccess(entry).en)).toEqual([
      'Export of N (csv)',
      expect.stringContaining('dco of N'),
    ]);
    // All but the two of area S and the two counts, which name people of every area.
    expect(seen).toHaveLength((await entries()).length - 4);

    for (const area of ['N.T1', 'S.T1']) await app.tokens.create({ role: 'dco', name: area, areas: [area] });
    expect(describeAccess((await readAll(token, 30))[0]).en).toContain('N.T1');
  });
});
