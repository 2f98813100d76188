import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { SYSTEM } from '../../src/protocol/actor';
import { chain, EMPTY_RECORD } from '../../src/recorder/chain';
import { Lease } from '../../src/recorder/lease';
import type { ControlsPush } from '../../src/protocol/controls';
import { query } from '../support/postgres';
import { eventually } from '../support/eventually';
import { EXECUTABLE, REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type ServerOptions, type TestServer } from '../support/server';
import { expectSoundChain } from './chain';

const REFERENCE = ['--line', REFERENCE_LINE];
const folder = scratchFolder();
const servers: TestServer[] = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

async function start(options: ServerOptions) {
  const server = await startServer(options);
  servers.push(server);
  return server;
}

const readiness = async (server: TestServer) =>
  (await server.request('GET', '/health/ready', undefined, '')).status;

test('after kill -9 in mid-burst on the embedded Postgres, nothing acknowledged is missing', async () => {
  const dataDirectory = join(folder, 'data');
  const first = await start({ args: REFERENCE, dataDirectory });
  const create = [EXECUTABLE, 'token', 'create', '--role', 'dm', '--station', 'DOS', '--data', dataDirectory];
  const dm = execFileSync(process.execPath, create, {
    encoding: 'utf8',
    env: { ...process.env, DATABASE_URL: '' },
  }).trim();
  const route = await first.command('route.set CAS A1-1', first.dcoToken, 'route');
  await first.command('regime.select DOS EDCO', dm);
  await first.command('signals.inhibit LAM B1');
  await eventually(async () => expect((await first.controls())['CAS/signal/A1']).toBe('clear'));

  const socket = await first.connect();
  const acknowledged = new Map<string, object>();
  await new Promise<void>((resolve) => {
    let count = 0;
    const send = () => {
      const id = `burst-${count++}`;
      const position = count % 2 ? 'reverse' : 'normal';
      socket.emit(
        'command',
        { area: 'REF', id, type: 'point.move', station: 'ISO', point: '5', position },
        (outcome: object) => {
          acknowledged.set(id, outcome);
          if (acknowledged.size === 1100) resolve();
          send();
        },
      );
    };
    for (let sender = 0; sender < 16; sender++) send();
  });
  await first.kill();

  const second = await start({ args: REFERENCE, dataDirectory });
  const entries = await second.record();
  expectSoundChain('REF', entries);
  const recorded = new Map(entries.map(({ command, outcome }) => [command.id, outcome]));
  expect([...acknowledged.keys()].map((id) => recorded.get(id))).toEqual([...acknowledged.values()]);
  expect(await second.controls()).toMatchObject({
    'CAS/route/A1-1': 'locked',
    'CAS/point/5': 'reverse',
    'CAS/signal/A1': 'clear',
    'DOS/regime': 'EDCO',
    'LAM/inhibition/B1': 'on',
  });
  expect(await second.command('route.set CAS A1-1', first.dcoToken, 'route')).toEqual(route);
  expect((await second.command('route.set DOS A1-2', dm)).status).toBe('accepted');
}, 120_000);

test("the demo's trains are moving, and after kill -9 they carry on from where they were", async () => {
  const trainsOf = async (server: TestServer) =>
    Object.entries(await server.controls()).filter(
      ([key, value]) => key.includes('/train/') && value !== 'none',
    );
  // At this minute the first train into a throat is not a freight train, which takes twice as long to clear it.
  const args = ['--time', '08:27'];
  const first = await start({ args });
  await eventually(
    async () =>
      expect((await trainsOf(first)).map(([key]) => key)).toContainEqual(
        expect.stringMatching(/train\/[AB][12]$/),
      ),
    90_000,
  );
  const before = await trainsOf(first);
  await first.kill();

  const second = await start({ args, databaseUrl: first.databaseUrl });
  const [throat, number] = before.find(([key]) => /train\/[AB][12]$/.test(key))!;
  const after = (await trainsOf(second)).map(([, train]) => train);
  expect(after).toEqual(expect.arrayContaining(before.map(([, train]) => train)));
  await eventually(async () => {
    const controls = await second.controls();
    expect([controls[throat], controls[throat.replace('train', 'locking')]]).toEqual(['none', 'none']);
    expect(Object.values(controls)).toContain(number);
  }, 180_000);
  expect(Object.values(await second.controls())).not.toContain('?');
  expect(first.output.stderr + second.output.stderr).not.toContain('in danger');
  const actors = (await second.record())
    .filter(({ command }) => command.type === 'route.set')
    .map(({ actor }) => actor.id);
  expect(actors).toContain('auto-routing');
}, 300_000);

test('while the record cannot be written nothing is acknowledged or shown, and then the area reloads', async () => {
  const server = await start({ args: REFERENCE });
  const socket = await server.connect();
  const pushes: ControlsPush[] = [];
  const { seq } = await socket
    .on('controls', (push) => pushes.push(push))
    .emitWithAck('subscribe', { area: 'REF' });
  await query(
    server.databaseUrl,
    'ALTER TABLE record_entries ADD CONSTRAINT full_disk CHECK (false) NOT VALID',
  );

  expect(await server.command('route.set CAS A1-2', server.dcoToken, 'retried')).toMatchObject({
    status: 'unavailable',
    seq: null,
  });
  expect([await readiness(server), (await server.get('controls')).status, pushes]).toEqual([
    503,
    'unavailable',
    [],
  ]);

  await query(server.databaseUrl, 'ALTER TABLE record_entries DROP CONSTRAINT full_disk');
  await eventually(async () => expect(await readiness(server)).toBe(200));
  expect(await server.controls()).toMatchObject({ 'CAS/route/A1-2': 'idle', 'CAS/circuit/2': 'free' });
  expect((await server.command('route.set CAS A1-2', server.dcoToken, 'retried')).status).toBe('accepted');
  await eventually(() => expect(pushes.at(-1)!.changes['CAS/signal/A1']).toBe('clear'));
  expect(pushes.map(({ after }) => after)).toEqual([seq, ...pushes.slice(0, -1).map((push) => push.seq)]);
  expectSoundChain('REF', await server.record());
});

test('it outlives the loss of all its connections to Postgres', async () => {
  const server = await start({ args: REFERENCE });
  await server.command('route.set CAS A1-2');
  await query(
    server.databaseUrl,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  await eventually(() => expect(server.output.stderr).toContain('reloaded from its record'));
  await eventually(async () => expect((await server.controls())['CAS/signal/A1']).toBe('clear'));
});

test('an area has one writer: a second cannot start, and one whose epoch has passed cannot append', async () => {
  const server = await start({ args: REFERENCE });
  await expect(startServer({ args: REFERENCE, databaseUrl: server.databaseUrl })).rejects.toThrow(
    /status 2: Area REF is already being served/,
  );

  const lease = await Lease.acquire(server.databaseUrl, 'OTHER', () => undefined);
  const draft = {
    time: EMPTY_RECORD.time,
    actor: SYSTEM,
    command: { type: 'clock.due' },
    changes: {},
    inner: {},
  };
  const verdict = { status: 'accepted' as const, reasons: [], result: {} };
  const first = chain('OTHER', EMPTY_RECORD, { ...draft, verdict });
  await lease.append([first]);
  await query(server.databaseUrl, "UPDATE leases SET epoch = epoch + 1 WHERE area = 'OTHER'");
  await expect(lease.append([chain('OTHER', first, { ...draft, verdict })])).rejects.toThrow(
    'Another writer',
  );
  await lease.release();
  expect(await query(server.databaseUrl, "SELECT seq::int FROM record_entries WHERE area = 'OTHER'")).toEqual(
    [{ seq: 1 }],
  );
});

const changedLine = join(folder, 'changed.line.yaml');
writeFileSync(changedLine, readFileSync(REFERENCE_LINE, 'utf8').replace('code: CAS', 'code: NEW'));
const EXTERNAL = ['--field', 'external'];

test('a changed line starts afresh and keeps the past', async () => {
  const first = await start({ args: REFERENCE });
  const { seq } = await first.command('route.set CAS A1-2');
  expect(await first.stop()).toBe(0);

  const second = await start({ args: ['--line', changedLine], databaseUrl: first.databaseUrl });
  const controls = await second.controls();
  expect([controls['NEW/route/A1-2'], controls['CAS/route/A1-2']]).toEqual(['idle', undefined]);
  expect((await second.get(`controls?at=${seq}`)).controls['CAS/route/A1-2']).toBe('locked');
  const socket = await second.connect();
  const push = new Promise((resolve) => socket.once('controls', resolve));
  socket.emit('subscribe', { area: 'REF', after: seq });
  expect(await push).toMatchObject({ lineChanged: true });
});

test('nothing simulated reaches real equipment, and nothing real is dropped for a new line or a simulator', async () => {
  const simulated = await start({ args: REFERENCE });
  const { databaseUrl } = simulated;
  await simulated.command('route.set CAS A1-2');
  await simulated.stop();

  const real = await start({ args: [...REFERENCE, ...EXTERNAL], databaseUrl });
  expect((await real.controls())['CAS/route/A1-2']).toBe('idle');
  const field = await real.connect(await real.token({ role: 'field' }), '/field');
  const { epoch } = await field.emitWithAck('attach', { area: 'REF' });
  await field.emitWithAck('report', { epoch, seq: 1, indications: { 'CAS/circuit/A1': 'free' } });
  for (const command of ['point.move CAS 5 reverse', 'auto-routing.suspend CAS', 'route.set DOS A1-2'])
    await real.command(command);
  await real.stop();

  for (const args of [REFERENCE, ['--line', changedLine, ...EXTERNAL]]) {
    await expect(startServer({ args, databaseUrl })).rejects.toThrow(
      /status 2: .*not at rest.*CAS\/auto-routing is off, CAS\/point\/5 is reverse, DOS\/route\/A1-2 is registered\./,
    );
  }
});

test('a command that meets a stalled database is answered, and is not carried out afterwards', async () => {
  const server = await start({ args: REFERENCE });
  const blocker = new Client(server.databaseUrl);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK TABLE tokens, leases');
  expect((await server.command('route.set CAS A1-2')).status).toBe('unavailable');
  await eventually(async () => expect(await readiness(server)).toBe(503));
  await eventually(() => expect(server.output.stderr).toContain('cannot be reloaded yet'));
  await blocker.end();
  await eventually(async () => expect(await readiness(server)).toBe(200));
  expect((await server.controls())['CAS/route/A1-2']).toBe('idle');
});
