import { readLine } from '../../src/line/line-file';
import { pick } from '../../src/protocol/controls';
import type { Outputs } from '../../src/protocol/field';
import { Yard } from '../../src/simulator/yard';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';

const EXTERNAL = ['--line', REFERENCE_LINE, '--field', 'external'];
const AT_REST = new Yard(readLine(REFERENCE_LINE)).indications();
let server: TestServer;
const heartbeats: NodeJS.Timeout[] = [];
beforeAll(async () => (server = await startServer({ args: EXTERNAL })));
afterEach(() => heartbeats.splice(0).forEach(clearInterval));
afterAll(() => server.stop());

/** The equipment of one PdS, speaking the protocol as the manual describes it. */
async function equipment(station: string) {
  const socket = await server.connect(await server.token({ role: 'field', stations: [station] }), '/field');
  const messages: Outputs[] = [];
  socket.on('outputs', (message) => messages.push(message));
  const greeting: Outputs = await eventually(async () => {
    const answer = await socket.emitWithAck('attach', { area: 'REF' });
    expect(answer.seq).toBe(0);
    return answer;
  });
  let seq = 0;
  const report = (indications: object, more: object = {}) =>
    socket.emitWithAck('report', { epoch: greeting.epoch, seq: ++seq, indications, ...more });
  await report(pick(AT_REST, (key) => key.startsWith(`${station}/`)));
  const heartbeat = setInterval(() => void report({}), 500);
  heartbeats.push(heartbeat);
  const outputs = () => Object.assign({}, greeting.outputs, ...messages.map((message) => message.outputs));
  return { socket, report, messages, outputs, fallSilent: () => clearInterval(heartbeat) };
}

const expectControls = (expected: object) =>
  eventually(async () => expect(await server.controls()).toMatchObject(expected));

test('with no equipment the server is ready, everything is unknown and no signal clears', async () => {
  expect((await server.request('GET', '/health/ready')).status).toBe(200);
  expect((await server.command('route.set LAM A1-2')).status).toBe('accepted');
  await expectControls({
    'LAM/link': 'down',
    'LAM/circuit/2': 'unknown',
    'LAM/route/A1-2': 'registered',
    'LAM/signal/A1': 'stop',
  });
});

test('equipment is told to move a point, and the signal clears only when it answers that order', async () => {
  const { report, outputs, messages } = await equipment('CAS');
  await server.command('route.set CAS A1-1');
  await eventually(() => expect(outputs()).toMatchObject({ 'CAS/point/5': 'reverse', 'CAS/order': '1' }));
  await report({ 'CAS/point/5': 'reverse' });
  expect((await server.controls())['CAS/signal/A1']).toBe('stop');
  await report({ 'CAS/order': '1' });
  await eventually(() => expect(outputs()['CAS/aspect/A1']).toBe('red-yellow'));

  await report(
    { 'CAS/circuit/A1': 'occupied' },
    { trains: [{ station: 'CAS', circuit: 'A1', train: '2351' }] },
  );
  expect(await server.controls()).toMatchObject({ 'CAS/train/A1': '2351', 'CAS/signal/A1': 'stop' });
  expect(messages.map(({ seq }) => seq)).toEqual(messages.map((_, index) => index + 1));
  expect(Object.keys(outputs()).filter((key) => !key.startsWith('CAS/'))).toEqual([]);
});

test('heartbeats and repeated reports are not recorded, and silence makes the PdS unknown', async () => {
  const { report, fallSilent } = await equipment('DOS');
  const ownEntries = async () =>
    (await server.record()).filter(({ actor }) => actor.name === 'field DOS').length;
  expect(await report({ 'DOS/circuit/2': 'free' })).toEqual({ status: 'accepted' });
  expect(await report({ 'DOS/circuit/2': 'occupied' }, { seq: 1 })).toEqual({ status: 'repeated' });
  fallSilent();
  await expectControls({ 'DOS/link': 'down', 'DOS/circuit/2': 'unknown', 'DOS/point/5': 'unknown' });
  expect(await ownEntries()).toBe(1);
  expect(await report({})).toMatchObject({ reasons: [{ code: 'not-attached' }] });
});

test.each([
  ['a gap', {}, { seq: 1000 }, 'report-missed'],
  ['an impossible value', { 'ISO/point/5': 'sideways' }, {}, 'not-reportable'],
  ["another PdS's circuit", { 'CAS/circuit/2': 'free' }, {}, 'not-reportable'],
  ['a train on no circuit', {}, { trains: [{ station: 'ISO', circuit: '9', train: '1' }] }, 'not-reportable'],
  ["the loss of another's PdS", {}, { lost: ['CAS'] }, 'not-reportable'],
  ['a malformed report', { 'ISO/circuit/2': 7 }, {}, 'invalid-field'],
])('%s ends the attachment, and the PdS becomes unknown', async (_, indications, more, code) => {
  const { report } = await equipment('ISO');
  await expectControls({ 'ISO/circuit/2': 'free' });
  expect(await report(indications, more)).toMatchObject({ status: 'invalid', reasons: [{ code }] });
  expect(await report({})).toMatchObject({ reasons: [{ code: 'not-attached' }] });
  await expectControls({ 'ISO/circuit/2': 'unknown' });
});

test('only a field may attach, only where it may, and only one to a PdS', async () => {
  await equipment('BOR');
  const attach = async (grant: Parameters<TestServer['token']>[0], stations: string[]) => {
    const socket = await server.connect(await server.token(grant), '/field');
    return (await socket.emitWithAck('attach', { area: 'REF', stations })).reasons[0].code;
  };
  expect(await attach({ role: 'dco' }, ['MON'])).toBe('role');
  expect(await attach({ role: 'field', stations: ['ALB'] }, ['MON'])).toBe('jurisdiction');
  expect(await attach({ role: 'field' }, ['XYZ'])).toBe('unknown-name');
  expect(await attach({ role: 'field' }, ['BOR'])).toBe('already-attached');
});

test('a deadline survives kill -9, and falls due with no command to prompt it', async () => {
  await server.command('route.set ELC A1-B1');
  const { seq } = await server.command('route.destroy ELC A1');
  await server.kill();
  server = await startServer({ args: EXTERNAL, databaseUrl: server.databaseUrl });
  await eventually(async () => expect((await server.controls())['ELC/auto-routing']).toBe('on'), 90_000);
  const entries = await server.record();
  const due = entries.findLast(({ changes }) => changes['ELC/auto-routing'] === 'on');
  expect(Date.parse(due.time) - Date.parse(entries[seq - 1].time)).toBeGreaterThanOrEqual(60_000);
  expect(due.command.type).toBe('clock.due');
}, 120_000);

test('equipment cannot attach to a simulated area', async () => {
  const simulated = await startServer({ args: ['--line', REFERENCE_LINE] });
  try {
    const socket = await simulated.connect(await simulated.token({ role: 'field' }), '/field');
    expect(await socket.emitWithAck('attach', { area: 'REF' })).toMatchObject({
      reasons: [{ code: 'field-simulated' }],
    });
  } finally {
    await simulated.stop();
  }
});

test('its clock cannot be changed, and a fork of it is simulated and moves nothing real', async () => {
  const instructor = await server.token({ role: 'instructor' });
  const post = async (path: string, body: object, token = instructor) =>
    (await server.request('POST', `/api/v1/areas/${path}`, body, token)).body;
  expect((await post('REF/clock', { rate: 0 })).reasons[0].code).toBe('field-external');
  expect((await post('REF/faults', { fault: 'link.cut', station: 'LAM' })).reasons[0].code).toBe(
    'field-external',
  );

  const { outputs } = await equipment('ALB');
  await expectControls({ 'ALB/point/5': 'normal' });
  const before = outputs();
  expect(await post('REF/forks', {})).toMatchObject({ area: 'REF.T1', field: 'simulated' });
  const move = { id: 'fork', type: 'point.move', station: 'ALB', point: '5', position: 'reverse' };
  expect((await post('REF.T1/commands', move, await server.token({ role: 'dm' }))).status).toBe('accepted');
  await eventually(async () =>
    expect((await server.request('GET', '/api/v1/areas/REF.T1/controls')).body.controls).toMatchObject({
      'ALB/point/5': 'reverse',
      'GEL/point/5': 'unknown',
    }),
  );
  expect(outputs()).toEqual(before);
});
