import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Socket } from 'socket.io-client';
import { readLine } from '../../src/line/line-file';
import type { ControlsPush } from '../../src/protocol/controls';
import { Yard } from '../../src/simulator/yard';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { expectSoundChain } from './chain';

const SILENCE_MS = 5000;
const folder = scratchFolder();
const lineFile = join(folder, 'short-silence.line.yaml');
writeFileSync(
  lineFile,
  `${readFileSync(REFERENCE_LINE, 'utf8')}rules: { ssbSilence: ${SILENCE_MS / 1000}s }\n`,
);
const args = ['--line', lineFile, '--field', 'external'];
const AT_REST = new Yard(readLine(lineFile)).indications();
/** Where the field has each train that the describer must know. */
const STANDING = [
  { train: '501', station: 'BOR', circuit: 'B1.4' },
  { train: '502', station: 'DOS', circuit: 'B1.2' },
];

let server: TestServer;
let heartbeat: NodeJS.Timeout;
beforeAll(() => start());
afterAll(async () => {
  clearInterval(heartbeat);
  await server.stop();
});

async function start(databaseUrl?: string) {
  clearInterval(heartbeat);
  server = await startServer({ args, databaseUrl });
  const field = await server.connect(await server.token({ role: 'field' }), '/field');
  const { epoch } = await field.emitWithAck('attach', { area: 'REF' });
  const occupied = STANDING.map(({ station, circuit }) => [`${station}/circuit/${circuit}`, 'occupied']);
  const indications = { ...AT_REST, ...Object.fromEntries(occupied) };
  let seq = 1;
  await field.emitWithAck('report', { epoch, seq, indications, trains: STANDING });
  heartbeat = setInterval(() => field.emit('report', { epoch, seq: ++seq, indications: {} }), 500);
}

const reportOf = (train: string, more: object = {}) => ({
  area: 'REF',
  id: randomUUID(),
  type: 'ssb.report',
  train,
  mode: 'SCMT',
  speed: 0,
  ...more,
});
const send = (socket: Socket, command: object) => socket.emitWithAck('command', command);
const post = (token: string, command: object) =>
  server.request('POST', '/api/v1/areas/REF/commands', command, token);
const ssbOf = async (train: string) => server.connect(await server.token({ role: 'train', train }));
const expectControls = (expected: object) =>
  eventually(async () => expect(await server.controls()).toMatchObject(expected));

async function subscriber(after?: number) {
  const socket = await server.connect();
  const pushes: ControlsPush[] = [];
  socket.on('controls', (push) => pushes.push(push));
  return { socket, pushes, answer: await socket.emitWithAck('subscribe', { area: 'REF', after }) };
}

test('a train reports over a socket and over HTTP, with numbers or their digits, and is recorded', async () => {
  const token = await server.token({ role: 'train', train: '101' });
  const socket = await server.connect(token);
  const overHttp = async (command: object) => (await post(token, command)).body;
  let speed = 40;
  for (const give of [(command: object) => send(socket, command), overHttp]) {
    for (const form of [Number, String]) {
      const faults = form === Number ? ['recorder', 'vigilante'] : 'recorder,vigilante';
      const report = reportOf('101', { speed: form(++speed), km: form(-1.25), seq: form(speed), faults });
      const outcome = await give(report);
      expect(outcome.status).toBe('accepted');
      const [entry] = (await server.get(`record?after=${outcome.seq - 1}&limit=1`)).entries;
      expect(entry).toMatchObject({
        actor: { name: 'train 101', train: '101' },
        command: { id: report.id, speed: form(speed) },
        changes: { 'train/101/speed': String(speed) },
      });
    }
  }
  await expectControls({ 'train/101/km': '-1.250', 'train/101/faults': 'vigilante recorder' });
});

test('only that train, or a gateway for any, may report; nonsense is invalid; none of it is recorded', async () => {
  const own = await server.token({ role: 'train', train: '102' });
  const others = [
    await server.token({ role: 'train', train: '103' }),
    await server.token({ role: 'train', areas: ['OTHER'] }),
    await server.token({ role: 'driver', train: '102' }),
    server.dcoToken,
  ];
  for (const token of others) {
    expect((await post(token, reportOf('102'))).status).toBe(403);
    expect((await send(await server.connect(token), reportOf('102'))).status).toBe('forbidden');
  }
  expect((await server.command('ground-fault.report 102', own)).status).toBe('forbidden');
  for (const wrong of [{ speed: -1 }, { speed: '' }, { speed: null }, { mode: 'FAST' }, { faults: ['x'] }])
    expect((await post(own, reportOf('102', wrong))).status).toBe(400);
  expect((await server.record()).filter(({ command }) => command.train === '102')).toEqual([]);
  expect((await post(await server.token({ role: 'train' }), reportOf('102'))).status).toBe(200);
});

test('a late report is refused and recorded, and one sent again gets its first outcome', async () => {
  const ssb = await ssbOf('104');
  const first = reportOf('104', { speed: 50, seq: 10 });
  const outcome = await send(ssb, first);
  await send(ssb, reportOf('104', { speed: 60, seq: 12 }));
  for (const seq of [11, 12]) {
    expect(await send(ssb, reportOf('104', { speed: 0, seq }))).toMatchObject({
      status: 'refused',
      reasons: [{ code: 'report-out-of-order' }],
    });
  }
  expect(await send(ssb, first)).toEqual(outcome);
  expect((await server.controls())['train/104/speed']).toBe('60');
  const entries = (await server.record()).filter(({ command }) => command.train === '104');
  expect(entries.map((entry) => entry.outcome.status)).toEqual([
    'accepted',
    'accepted',
    'refused',
    'refused',
  ]);
});

test('routine reports share a push each second, in a chain that no console finds broken', async () => {
  const ssb = await ssbOf('105');
  await send(ssb, reportOf('105', { speed: 1 }));
  const early = await subscriber();
  let pulses = 0;
  early.socket.on('pulse', () => pulses++);
  const consoles = [early];
  const seqs: number[] = [];
  for (let speed = 2; speed <= 100; speed++) {
    seqs[speed] = (await send(ssb, reportOf('105', { speed }))).seq;
    if (speed === 40) consoles.push(await subscriber());
    if (speed === 60) {
      // From an entry in the middle of a shared push.
      const { controls } = await server.get(`controls?at=${seqs[50]}`);
      consoles.push({ ...(await subscriber(seqs[50])), answer: { seq: seqs[50], controls } });
    }
    await sleep(25);
  }
  const { seq } = await send(ssb, reportOf('105', { speed: 100, braking: 'emergency' }));
  // Each pulse, each newcomer and each entry of another kind sends what was held.
  const others = seq - early.answer.seq - 100;
  await eventually(() => expect(early.pushes.at(-1)!.seq).toBeGreaterThanOrEqual(seq));
  expect(early.pushes.length).toBeLessThanOrEqual(pulses + 2 + others + 2);
  expect(early.pushes.length).toBeGreaterThanOrEqual(pulses);

  for (const { answer, pushes } of consoles) {
    await eventually(() => expect(pushes.at(-1)!.seq).toBeGreaterThanOrEqual(seq));
    let { seq: last, controls } = answer;
    for (const push of pushes.slice()) {
      expect(push.after).toBe(last);
      [last, controls] = [push.seq, { ...controls, ...push.changes }];
      expect(controls).toEqual((await server.get(`controls?at=${last}`)).controls);
    }
  }
  expect((await server.get(`controls?at=${seqs[73]}`)).controls['train/105/speed']).toBe('73');
});

test('what is not routine is pushed before its report is acknowledged', async () => {
  const ssb = await ssbOf('106');
  const seen: Record<string, string> = {};
  ssb.on('controls', ({ changes }) => Object.assign(seen, changes));
  await ssb.emitWithAck('subscribe', { area: 'REF' });
  await send(ssb, reportOf('106', { speed: 100 }));
  await send(ssb, reportOf('106', { speed: 160 }));
  expect(seen).toMatchObject({ 'train/106/speed': '160', 'train/106/alarm/overspeed': 'raised' });
});

test('OpenAPI gives numbers and lists both of their forms, in the dialect of 3.0', async () => {
  const { body } = await server.request('GET', '/api/openapi.json');
  const { oneOf } =
    body.paths['/api/v1/areas/{area}/commands'].post.requestBody.content['application/json'].schema;
  const { properties, required } = oneOf.find(({ title }: { title: string }) => title === 'ssb.report');
  expect(required).toEqual(['id', 'type', 'train', 'mode', 'speed']);
  expect(properties.speed.anyOf).toMatchObject([{ type: 'number' }, { type: 'string' }]);
  expect(properties.faults.anyOf.map(({ type }: { type: string }) => type).sort()).toEqual([
    'array',
    'string',
  ]);
  expect(body.openapi).toMatch(/^3\.0/);
  expect(JSON.stringify(body).match(/"(const|prefixItems|\$schema|\$defs)":|"type":(\[|"null")/g)).toBeNull();
  const { OutcomeDto, TimetableDto } = body.components.schemas;
  for (const schema of [
    OutcomeDto.properties.reasons.items.properties.clause,
    TimetableDto.properties.source,
  ])
    expect(schema).toMatchObject({ type: 'string', nullable: true });
});

test('the example client reports, calls, and reads back its answer', async () => {
  const env = {
    TRAIN_TOKEN: await server.token({ role: 'train', train: '502' }),
    DRIVER_TOKEN: await server.token({ role: 'driver', train: '502' }),
  };
  const example = join(__dirname, '..', '..', 'examples', 'train-client.mjs');
  const client = spawn(process.execPath, [example, server.origin, 'REF', '502', '27'], {
    env,
    timeout: 50_000,
  });
  const closed = once(client, 'close');
  let output = '';
  for (const stream of [client.stdout, client.stderr]) stream.on('data', (chunk) => (output += chunk));
  await expectControls({ 'train/502/awaiting': 'restart.authorise@dco' });
  const { result } = await server.command('restart.authorise 502');
  await server.command(`command.confirm ${result.token}`);
  expect((await closed)[0]).toBe(0);
  expect(output).toMatch(/data: brakedMass=135.*restart: requested.*Run on sight/s);
  expect(await server.controls()).toMatchObject({
    'train/502/link': 'off',
    'train/502/awaiting': 'none',
    'train/502/alarm/position': 'none',
  });
});

test('after kill -9 a train keeps its state, its open call, its order of reports and its deadline', async () => {
  const driver = await server.token({ role: 'driver', train: '501' });
  const report = reportOf('501', { km: 15.1, error: '39', seq: 7 });
  const { seq } = await send(await ssbOf('501'), report);
  expect((await server.command('restart.request 501 39', driver)).status).toBe('accepted');
  const before = await server.controls();
  await server.kill();

  await start(server.databaseUrl);
  const kept = ['ssb-mode', 'km', 'error', 'restart', 'awaiting', 'communications', 'alarm/ground-fault'];
  await expectControls(
    Object.fromEntries(kept.map((kind) => [`train/501/${kind}`, before[`train/501/${kind}`]])),
  );
  expect(before['train/501/awaiting']).toBe('restart.authorise@dco');
  const ssb = await ssbOf('501');
  expect((await send(ssb, { ...report, id: randomUUID() })).status).toBe('refused');

  await expectControls({ 'train/501/link': 'stale', 'train/501/alarm/silence': 'raised' });
  const entries = await server.record();
  expectSoundChain('REF', entries);
  const timeOf = (entry: { time: string }) => Date.parse(entry.time);
  const due = timeOf(entries[seq - 1]) + SILENCE_MS;
  const stale = entries.find(({ changes }) => changes['train/501/link'] === 'stale');
  expect(stale).toBe(entries.find((entry) => timeOf(entry) >= due));

  await send(ssb, { ...report, id: randomUUID(), seq: 8 });
  const { result } = await server.command('restart.authorise 501');
  await server.command(`command.confirm ${result.token}`);
  await expectControls({
    'train/501/link': 'live',
    'train/501/alarm/silence': 'cleared',
    'train/501/awaiting': 'order.read-back@driver',
  });
});

test('an external field has no cabs and takes no faults', async () => {
  const token = await server.token({ role: 'instructor' });
  const refusal = { status: 'refused', reasons: [{ code: 'field-external' }] };
  expect(await (await server.connect(token, '/cab')).emitWithAck('watch', { area: 'REF' })).toMatchObject(
    refusal,
  );
  const fault = { train: '501', fault: 'recorder' };
  expect(await server.request('POST', '/api/v1/areas/REF/train-faults', fault, token)).toMatchObject({
    status: 409,
    body: refusal,
  });
});
