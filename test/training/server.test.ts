import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { promisify } from 'node:util';
import pino from 'pino';
import type { DataSource } from 'typeorm';
import { parseCommandText } from '../../src/area/command-text';
import { Centre } from '../../src/centre/centre';
import { AreaClock } from '../../src/centre/clock';
import { openArea, type Opening } from '../../src/centre/opening';
import type { AreaSpec, ServedArea } from '../../src/centre/served-area';
import { Attempts } from '../../src/exercises/attempts';
import { Launcher } from '../../src/exercises/launcher';
import { fileNameOf, findExtract } from '../../src/exports/extract';
import { Host } from '../../src/hosting/host';
import { compileLine } from '../../src/line/compile';
import { recordedLineSchema } from '../../src/line/definition';
import { openDatabase } from '../../src/platform/database';
import { SYSTEM } from '../../src/protocol/actor';
import type { Pulse } from '../../src/protocol/events';
import { originOf } from '../../src/protocol/training-code';
import { Archive } from '../../src/recorder/archive';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { Lease } from '../../src/recorder/lease';
import { emptySchedule } from '../../src/timetable/schedule';
import { Register } from '../../src/training/register';
import { TrainingAreas } from '../../src/training/training-areas';
import { twoStandingTrains } from '../support/cab';
import { eventually } from '../support/eventually';
import { EXECUTABLE } from '../support/product';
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

/** As a server does that dies after recording its start, and before loading the timetable. */
async function cutAStartShort(area: string): Promise<void> {
  const dataSource = await openDatabase(server.databaseUrl, RECORDER_ENTITIES);
  const lease = await Lease.acquire(server.databaseUrl, area, () => undefined);
  try {
    const archive = new Archive(dataSource, area);
    const line = compileLine(recordedLineSchema.parse((await archive.lastLineLoad())!.command.line));
    await openArea(
      { line, field: 'simulated' },
      { archive, lease, clock: new AreaClock() },
      emptySchedule(line),
    );
  } finally {
    await Promise.all([lease.release(), dataSource.destroy()]);
  }
}

let moment: number;

test('only an instructor sets the clock, and in a pause nothing falls due', async () => {
  expect(await clockOf('CAB')).toBeUndefined();
  expect(causeOf(await post('CAB', 'clock', { rate: 0 }, server.dcoToken))).toBe('403 role');
  const ofOnePds = await server.token({ role: 'instructor', stations: ['BOR'] });
  expect(causeOf(await post('CAB', 'clock', { rate: 0 }, ofOnePds))).toBe('403 jurisdiction');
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
  await cutAStartShort('CAB.T1');
  server = await startServer({ args, databaseUrl: server.databaseUrl });
  expect(await areas()).toEqual(['CAB', 'CAB.T1']);
  expect(server.output.stdout).toMatch(/ {2}CAB: .*\n {2}and 1 training area, still open\n/);
  expect(server.output.stdout).not.toContain('CAB.T1');
  expect((await get('CAB.T1', 'timetable/planned')).trains).toHaveLength(2);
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

test("the command line reports on the only line, training areas apart, and by that area's clock", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [EXECUTABLE, 'punctuality', '--json'], {
    env: { ...process.env, DATABASE_URL: server.databaseUrl },
  });
  const { area, asOf } = JSON.parse(stdout);
  expect({ area, asOf }).toEqual({ area: 'CAB', asOf: (await get('CAB', 'punctuality')).asOf });
});

test('an area whose clock has run ahead is exported to its end, and cannot be given real equipment', async () => {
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
    await open({ seed: { timeMs: Date.parse('2100-01-01T12:00Z'), rate: 20, inner: {} } });
    const extract = await findExtract(dataSource, line.area, { format: 'csv' } as never, SYSTEM);
    expect(fileNameOf(extract)).toBe('REF_21000101T1300.csv');
    await expect(open({ field: 'external' })).rejects.toThrow(/clock of area REF has run ahead/);
  } finally {
    await Promise.all([lease.release(), dataSource.destroy()]);
  }
});

describe('areas that come and go at an awkward moment', () => {
  let dataSource: DataSource;
  let centre: Centre;
  let host: Host;
  const custodian = { open: ({ writer }: ServedArea) => writer.open(), close: () => Promise.resolve() };
  const lineOf = (area: string, name = area) =>
    compileLine({ ...exampleLine('reference').definition, area, name });
  const specOf = (area: string): AreaSpec => ({ line: lineOf(area), field: 'external', start: {} });
  const trainingSpec = (area: string): AreaSpec => ({
    ...specOf(area),
    field: 'simulated',
    training: { origin: originOf(area), by: 'DCO', created: '' },
  });

  beforeAll(async () => (dataSource = await openDatabase(server.databaseUrl, RECORDER_ENTITIES)));
  beforeEach(() => {
    centre = new Centre('test', {
      dataSource,
      databaseUrl: server.databaseUrl,
      logger: pino({ level: 'silent' }),
    });
    host = new Host(centre, custodian as never, undefined as never, undefined as never);
  });
  afterEach(async () => {
    jest.restoreAllMocks();
    await host.stop();
  });
  afterAll(() => dataSource.destroy());

  test('one that is closed while it waits for its start never starts', async () => {
    const area = centre.add(specOf('EARLY'));
    expect(await host.close(area)).toBe(true);
    await expect(host.start(area)).rejects.toThrow('has been closed');
    expect([centre.areas, await area.archive.last()]).toEqual([[], undefined]);
  });

  test('a line that fails to start gives way to the old one, unless the server is stopping', async () => {
    const replace = (area: ServedArea) => host.replaceLine(SYSTEM, area, lineOf('SWAP', 'New'), () => true);
    const first = await host.open(specOf('SWAP'));
    const opening = jest.spyOn(custodian, 'open').mockRejectedValueOnce(new Error('no start'));
    await expect(replace(first)).rejects.toThrow('no start');
    const [restored] = await once(centre, 'opened');
    expect([restored.line.name, restored.isReady]).toEqual(['SWAP', true]);

    opening.mockRejectedValueOnce(new Error('no start'));
    const failing = expect(replace(restored)).rejects.toThrow('no start');
    await Promise.all([host.stop(), failing]);
    expect(centre.areas.filter(({ isReady }) => isReady)).toEqual([]);
  });

  test('a training area that cannot be noted as open is not left running', async () => {
    jest.spyOn(Register.prototype, 'mark').mockRejectedValue(new Error('no database'));
    jest.spyOn(host, 'open').mockImplementation((spec) => Promise.resolve(centre.add(spec)));
    const origin = centre.add(specOf('ORIGIN'));
    const creating = new TrainingAreas(centre, host).create(SYSTEM, origin, {
      line: origin.line,
      name: 'Lost',
    });
    await expect(creating).rejects.toThrow('no database');
    expect(centre.areas.map(({ line }) => line.area)).toEqual(['ORIGIN']);
  });

  test('no exercise is resumed in an area that has been closed', async () => {
    const area = centre.add(trainingSpec('GONE.T1'));
    const attempts = new Attempts(centre, undefined as never);
    await host.close(area);
    const reading = jest.spyOn(area.archive, 'entries');
    expect(await attempts.in(area)).toBeUndefined();
    expect(reading).not.toHaveBeenCalled();
  });

  test("a DCO who launches an exercise closes nobody's attempt in another jurisdiction", async () => {
    const own = centre.add({ ...specOf('OWN'), field: 'simulated' });
    const idle = { area: centre.add(trainingSpec('FAR.T1')), progress: { phase: 'ended' } };
    const [areas, attempts] = [{ close: jest.fn() }, { open: () => Array(10).fill(idle) }];
    const launcher = new Launcher(centre, areas as never, attempts as never);
    const dco = { id: 'dco', name: 'DCO', role: 'dco' as const, areas: ['OWN'] };
    const file = { exercise: { trainee: { role: 'dco' } } };
    await expect(launcher.launch(dco, own, file as never, '')).rejects.toMatchObject({ status: 409 });
    expect(areas.close).not.toHaveBeenCalled();
  });
});
