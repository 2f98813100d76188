import { randomUUID } from 'node:crypto';
import { parseCommandText } from '../../src/area/command-text';
import { AreaClock } from '../../src/centre/clock';
import { openArea, type Opening } from '../../src/centre/opening';
import { openDatabase } from '../../src/platform/database';
import type { Pulse } from '../../src/protocol/events';
import { Archive } from '../../src/recorder/archive';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { Lease } from '../../src/recorder/lease';
import { emptySchedule } from '../../src/timetable/schedule';
import { twoStandingTrains } from '../support/cab';
import { eventually } from '../support/eventually';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { exampleLine } from '../support/trains';

const args = [...twoStandingTrains(scratchFolder()), '--time', '08:08:30'];
let server: TestServer;
let instructor: string;
beforeAll(async () => {
  server = await startServer({ args });
  instructor = await server.token({ role: 'instructor', areas: ['CAB'] });
  await expectControls('CAB', { 'train/11/link': 'live', 'train/22/link': 'live' });
});
afterAll(() => server.stop());

const post = (area: string, path: string, body?: object, token = instructor) =>
  server.request('POST', `/api/v1/areas/${area}/${path}`, body, token);
const get = async (area: string, path: string) =>
  (await server.request('GET', `/api/v1/areas/${area}/${path}`, undefined, instructor)).body;
const give = async (area: string, text: string, token = server.dcoToken) =>
  (await post(area, 'commands', { id: randomUUID(), ...parseCommandText(text) }, token)).body;
const expectControls = (area: string, expected: object) =>
  eventually(async () => expect((await get(area, 'controls')).controls).toMatchObject(expected), 90_000);
const areas = async (token = instructor) =>
  (await server.request('GET', '/api/v1/areas', undefined, token)).body.areas.map(
    ({ area }: { area: string }) => area,
  );
const causeOf = ({ status, body }: { status: number; body: { reasons: { code: string }[] } }) =>
  `${status} ${body.reasons[0]?.code}`;

async function clockOf(area: string): Promise<string | undefined> {
  const socket = await server.connect(instructor);
  const { clocks } = await new Promise<Pulse>((resolve) => socket.once('pulse', resolve));
  socket.disconnect();
  return clocks?.[area];
}

let moment: number;

test('only an instructor sets the clock, and in a pause nothing falls due', async () => {
  expect(await clockOf('CAB')).toBeUndefined();
  expect(causeOf(await post('CAB', 'clock', { rate: 0 }, server.dcoToken))).toBe('403 role');
  for (const rate of [-1, 21, 1.5, '2'])
    expect(causeOf(await post('CAB', 'clock', { rate }))).toBe('400 invalid-field');

  expect((await post('CAB', 'clock', { rate: 0 })).status).toBe(200);
  await expectControls('CAB', { 'centre/clock-rate': '0' });
  const pausedAt = await clockOf('CAB');
  expect((await give('CAB', 'signals.inhibit BOR A2')).status).toBe('accepted');
  const sent = await give('CAB', 'message.send ALB "Prova di trasmissione"');
  moment = sent.seq;
  expect(await clockOf('CAB')).toBe(pausedAt);
  expect((await server.record()).at(-1).time).toBe(pausedAt);
});

test('a fork has the moment, its trains and its open messages, and leaves the original untouched', async () => {
  await give('CAB', 'signals.inhibit CAS A1');
  const before = await server.record();
  const { status, body: fork } = await post('CAB', 'forks', { at: moment, name: 'Prova' });
  expect({ status, ...fork }).toMatchObject({
    status: 201,
    area: 'CAB.T1',
    name: 'Prova',
    field: 'simulated',
    training: { origin: 'CAB', forkedAt: { area: 'CAB', seq: moment } },
  });
  const then = (await get('CAB', `controls?at=${moment}`)).controls;
  const ofLine = Object.entries(then).filter(([key]) => /^(ALB|BOR|CAS|DOS)\//.test(key));
  await expectControls('CAB.T1', { ...Object.fromEntries(ofLine), 'centre/clock-rate': '0' });
  for (const query of ['messages', 'messages?open=true', 'messages?text=trasmissione'])
    expect((await get('CAB.T1', query)).messages).toHaveLength(1);

  expect((await give('CAB.T1', 'signals.inhibit BOR B2')).status).toBe('accepted');
  expect(await server.record()).toEqual(before);
  const [first] = (await get('CAB.T1', 'record?limit=1')).entries;
  expect(first).toMatchObject({
    actor: { role: 'instructor' },
    command: { type: 'line.load', training: fork.training },
  });
});

test('a fast clock brings the trains and the deadlines sooner, but leaves a person their 30 s', async () => {
  await post('CAB.T1', 'clock', { rate: 20 });
  const { result } = await give('CAB.T1', 'signals.allow BOR B2');
  const askedAt = Date.parse((await get('CAB.T1', 'controls')).time);
  await eventually(async () =>
    expect(Date.parse((await clockOf('CAB.T1'))!) - askedAt).toBeGreaterThan(35_000),
  );
  expect((await give('CAB.T1', `command.confirm ${result.token}`)).status).toBe('accepted');

  await expectControls('CAB.T1', { 'BOR/train/2': 'none', 'CAS/train/3': 'none' });
  await post('CAB.T1', 'clock', { rate: 0 });
  const { entries } = await get('CAB.T1', 'record');
  const raised = entries.flatMap(({ changes }: { changes: object }) =>
    Object.entries(changes).filter(([key, value]) => key.startsWith('train/') && value === 'raised'),
  );
  expect(raised).toEqual([]);
  expect((await get('CAB', 'controls')).controls).toMatchObject({ 'BOR/train/2': '11' });
});

test('whoever has an area has its training areas, and a trainee has no more than their own', async () => {
  const [trainee, stranger] = await Promise.all([
    server.token({ role: 'dco', areas: ['CAB.T1'] }),
    server.token({ role: 'instructor', areas: ['CAB.T1', 'OTHER'] }),
  ]);
  expect(await areas()).toEqual(['CAB', 'CAB.T1']);
  expect(await areas(trainee)).toEqual(['CAB.T1']);
  expect((await give('CAB', 'signals.inhibit BOR A1', trainee)).status).toBe('forbidden');
  expect(causeOf(await post('CAB.T1', 'forks', {}, stranger))).toBe('403 jurisdiction');
  expect(causeOf(await post('CAB', 'forks', {}, server.dcoToken))).toBe('403 role');
  for (const at of [999_999, '2001-01-01T00:00Z'])
    expect(causeOf(await post('CAB', 'forks', { at }))).toBe('400 not-in-record');

  const field = await server.connect(await server.token({ role: 'field' }), '/field');
  const { reasons } = await field.emitWithAck('attach', { area: 'CAB.T1' });
  expect(reasons[0].code).toBe('field-simulated');
});

test('clocks and training areas survive a crash, and one that is closed stays closed', async () => {
  expect((await post('CAB.T1', 'forks')).body).toMatchObject({
    area: 'CAB.T2',
    training: { origin: 'CAB', forkedAt: { area: 'CAB.T1' } },
  });
  const close = (area: string) =>
    fetch(`${server.origin}/api/v1/areas/${area}`, {
      method: 'DELETE',
      headers: { authorization: `Bearer ${instructor}` },
    });
  expect([(await close('CAB')).status, (await close('CAB.T2')).status]).toEqual([409, 204]);
  const trainsOf = (controls: object) => Object.entries(controls).filter(([key]) => key.includes('/train/'));
  const [before, pausedAt] = [(await get('CAB.T1', 'controls')).controls, await clockOf('CAB.T1')];

  await server.kill();
  server = await startServer({ args, databaseUrl: server.databaseUrl });
  expect(await areas()).toEqual(['CAB', 'CAB.T1']);
  await expectControls('CAB.T1', { ...Object.fromEntries(trainsOf(before)), 'centre/clock-rate': '0' });
  expect(Math.abs(Date.parse((await clockOf('CAB.T1'))!) - Date.parse(pausedAt!))).toBeLessThanOrEqual(1000);
  const { entries } = await get('CAB.T1', 'record');
  expect(
    entries.filter(({ outcome }: { outcome: { status: string } }) => outcome.status === 'refused'),
  ).toEqual([]);
  expect((await post('CAB', 'forks')).body.area).toBe('CAB.T3');
  const auditor = await server.token({ role: 'auditor' });
  await eventually(async () => {
    const { records } = (await server.request('GET', '/api/v1/areas/CAB.T3/proof', undefined, auditor)).body;
    expect(records.map(({ state }: { state: string }) => state)).toEqual(['intact', 'intact']);
  });
});

test('an area whose clock has run ahead cannot be given real equipment', async () => {
  const dataSource = await openDatabase(server.databaseUrl, RECORDER_ENTITIES);
  const line = exampleLine('reference');
  const lease = await Lease.acquire(server.databaseUrl, line.area, () => undefined);
  const open = (opening: Partial<Opening>) =>
    openArea(
      { line, field: 'simulated', ...opening },
      { archive: new Archive(dataSource, line.area), lease, clock: new AreaClock() },
      emptySchedule(line),
    );
  try {
    await open({ seed: { timeMs: Date.now() + 3_600_000, rate: 20, inner: {} } });
    await expect(open({ field: 'external' })).rejects.toThrow(/clock of area REF has run ahead/);
  } finally {
    await Promise.all([lease.release(), dataSource.destroy()]);
  }
});
