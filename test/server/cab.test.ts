import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Grant } from '../../src/access/grant';
import type { CabFrame } from '../../src/protocol/cab-events';
import { SILENCE_MS, twoStandingTrains } from '../support/cab';
import { eventually } from '../support/eventually';
import { query } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { expectSoundChain } from './chain';

const folder = scratchFolder();
const args = twoStandingTrains(folder);
let server: TestServer;
let instructor: string;
beforeAll(async () => {
  server = await startServer({ args });
  instructor = await server.token({ role: 'instructor' });
  await expectControls({ 'train/11/link': 'live', 'train/22/link': 'live' });
});
afterAll(() => server.stop());

const expectControls = (expected: object) =>
  eventually(async () => expect(await server.controls()).toMatchObject(expected), 50_000);
const inject = (body: object, token = instructor) =>
  server.request('POST', '/api/v1/areas/CAB/train-faults', body, token);
const causeOf = ({ status, reasons }: { status: string; reasons: { code: string }[] }) =>
  `${status} ${reasons[0]?.code ?? ''}`.trim();
const recorded = async (pattern: RegExp) =>
  (await server.record())
    .filter(({ command }) => pattern.test(command.type))
    .map(({ actor, command }) => `${actor.name}: ${command.type} ${command.train}`);

async function visitor(grant: Grant, train = '22') {
  const socket = await server.connect(await server.token(grant), '/cab');
  const frames: CabFrame[] = [];
  socket.on('cab', (frame) => frames.push(frame));
  const ask = async (event: string, message: object) =>
    causeOf(await socket.emitWithAck(event, { area: 'CAB', train, ...message }));
  return {
    socket,
    ask,
    watching: await ask('watch', {}),
    input: (type: string, more: object = {}) => ask('input', { type, ...more }),
    sees: (expected: object) => eventually(() => expect(frames.at(-1)).toMatchObject(expected)),
  };
}

test('each simulated train reports as itself, with a token that is stored nowhere', async () => {
  const entries = (await server.record()).filter(({ command }) => command.train === '11');
  expect(entries.slice(0, 2).map(({ command }) => command.type)).toEqual(['ssb.data', 'ssb.report']);
  expect(entries[1].actor).toEqual({
    id: 'simulated-train-11',
    name: 'simulated train 11',
    role: 'train',
    areas: ['CAB'],
    train: '11',
  });
  expect(
    await query(server.databaseUrl, "SELECT 1 FROM tokens WHERE actor ->> 'id' LIKE 'simulated%'"),
  ).toEqual([]);
});

test('the trains come through an outage of the record and a kill -9 with no alarm, and their cabs are given back', async () => {
  const driver = await visitor({ role: 'driver', name: 'Eva' });
  expect(await driver.input('take')).toBe('accepted');
  // Or the frame from before the taking could be mistaken for the one after the outage.
  await driver.sees({ isDriving: true });
  const table = (change: string) => query(server.databaseUrl, `ALTER TABLE record_entries ${change}`);
  await table('ADD CONSTRAINT full_disk CHECK (false) NOT VALID');
  expect((await inject({ train: '22', fault: 'long-hours' })).status).toBe(503);
  expect(await driver.input('lever', { position: 1 })).toBe('unavailable area-unavailable');
  await table('DROP CONSTRAINT full_disk');
  await driver.sees({ isDriving: false, view: { drivenBy: 'simulator' } });

  expect(await driver.input('take')).toBe('accepted');
  await eventually(async () => {
    const [{ state }] = await query(server.databaseUrl, 'SELECT state::text FROM simulations');
    expect(state).toContain('"desk"');
  });
  await server.kill();
  // As if it had been down for longer than a train may be silent.
  await sleep(SILENCE_MS);
  server = await startServer({ args, databaseUrl: server.databaseUrl });
  await (await visitor({ role: 'instructor' })).sees({ view: { drivenBy: 'simulator' } });
  await expectControls({ 'train/11/link': 'live', 'train/22/link': 'live' });
  const changes = (await server.record()).flatMap((entry) => Object.entries(entry.changes));
  expect(changes).toContainEqual(['train/11/link', 'stale']);
  expect(changes.filter(([key, value]) => /^train.*alarm/.test(key) && value !== 'none')).toEqual([]);
}, 120_000);

test('a cab is for an instructor, or for a driver whose train it is', async () => {
  const [dco, other] = [await visitor({ role: 'dco' }), await visitor({ role: 'driver', train: '11' })];
  expect([dco.watching, await dco.input('take')]).toEqual(['forbidden role', 'forbidden role']);
  expect([other.watching, await other.input('take')]).toEqual(Array(2).fill('forbidden jurisdiction'));
  expect((await visitor({ role: 'instructor', areas: ['REF'] })).watching).toBe('forbidden jurisdiction');
  await other.ask('watch', { train: undefined });
  await other.sees({ trains: [{ train: '11', driver: null }], view: null });
  expect((await inject({ train: '11', fault: 'recorder' }, server.dcoToken)).status).toBe(403);
});

test('bad input is answered with its cause', async () => {
  const { input, ask, socket } = await visitor({ role: 'instructor' });
  expect(await input('lever', { position: 1 })).toBe('refused not-driving');
  expect(await input('take', { train: '99' })).toBe('refused not-running');
  expect(await ask('watch', { area: 'NONE' })).toBe('invalid unknown-area');
  for (const wrong of [
    { position: 2 },
    { position: '1' },
    { type: 'fly' },
    { position: 0, train: undefined },
  ])
    expect(await input('lever', wrong)).toBe('invalid invalid-field');
  for (const event of ['watch', 'input', 'command'])
    expect(causeOf(await socket.emitWithAck(event, null))).toBe('invalid invalid-field');

  for (const [body, status, cause] of [
    [{ train: '99', fault: 'recorder' }, 409, 'No simulated train 99'],
    [{ train: '11', fault: 'wrong-level' }, 409, 'has no ETCS'],
    [{ train: '11', fault: 'recorder', place: 'ALB' }, 409, 'does not pass ALB'],
    [{ train: '11', fault: 'gremlins' }, 400, 'fault'],
    [{ train: '11', fault: 'recorder', palce: 'CAS' }, 400, 'palce'],
  ] as const) {
    expect(await inject(body)).toMatchObject({
      status,
      body: { reasons: [{ message: expect.stringContaining(cause) }] },
    });
  }
  expect(await recorded(/^fault/)).toEqual([]);
});

test('one person drives and makes the calls, until they give the cab back or their socket goes', async () => {
  const [ada, bea] = [
    await visitor({ role: 'instructor', name: 'Ada' }),
    await visitor({ role: 'driver', name: 'Bea' }),
  ];
  const call = { id: randomUUID(), type: 'supero-rosso.request', station: 'CAS', signal: '3A' };
  expect(await ada.input('take')).toBe('accepted');
  await ada.sees({ isDriving: true, view: { drivenBy: 'person' } });
  await bea.sees({ isDriving: false, trains: [{ driver: null }, { driver: 'Ada' }] });
  for (const type of ['take', 'release', 'vigilante'])
    expect(await bea.input(type)).toBe('refused cab-taken');
  expect(await bea.ask('command', call)).toBe('refused not-driving');
  expect(await ada.input('take', { train: '11' })).toBe('refused driving-another');
  expect(await ada.input('press', { button: 'RF' })).toBe('refused no-effect');
  expect(await ada.ask('command', { ...call, train: '11' })).toBe('forbidden jurisdiction');
  expect(await ada.ask('command', call)).toBe('accepted');
  await expectControls({ 'train/22/supero-rosso': 'requested' });

  expect(await ada.input('release')).toBe('accepted');
  expect(await bea.input('take')).toBe('accepted');
  bea.socket.disconnect();
  await ada.sees({ view: { drivenBy: 'simulator' } });
  await eventually(async () =>
    expect((await recorded(/^(cab|supero)/)).slice(-5)).toEqual([
      'Ada: cab.take 22',
      'Ada: supero-rosso.request 22',
      'Ada: cab.release 22',
      'Bea: cab.take 22',
      'Bea: cab.release 22',
    ]),
  );
});

test('a simulated driver who ignores a red is tripped, alarmed and recorded, and hears the answer to his call', async () => {
  const { body } = await inject({ train: '11', fault: 'ignore-red' });
  await expectControls({
    'train/11/speed': '0',
    'train/11/overrun': 'BOR/2B',
    'train/11/alarm/overrun': 'raised',
    'train/11/restart': 'requested',
  });
  const entries = await server.record();
  expectSoundChain('CAB', entries);
  expect(entries[body.seq - 1]).toMatchObject({
    actor: { role: 'instructor' },
    command: { type: 'fault.inject', train: '11', fault: 'ignore-red' },
  });
  expect(entries.find(({ command }) => command.error === 'trip')).toMatchObject({
    actor: { train: '11' },
    command: { braking: 'emergency' },
    changes: { 'train/11/alarm/trip': 'raised', 'train/11/alarm/emergency-brake': 'raised' },
  });

  for (const answer of ['overrun.review 11', 'restart.authorise 11'])
    await server.command(`command.confirm ${(await server.command(answer)).result.token}`);
  await expectControls({ 'train/11/restart': 'none' });
  expect(await recorded(/^(restart|order)/)).toEqual([
    'simulated driver 11: restart.request 11',
    'DCO: restart.authorise 11',
    'simulated driver 11: order.read-back 11',
  ]);
});
