import type { ControlsPush } from '../../src/protocol/controls';
import { query } from '../support/postgres';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { expectSoundChain } from './chain';

let server: TestServer;
beforeAll(async () => (server = await startServer({ args: ['--line', REFERENCE_LINE] })));
afterAll(() => server.stop());

async function subscriber(after?: number) {
  const socket = await server.connect();
  const pushes: ControlsPush[] = [];
  socket.on('controls', (push) => pushes.push(push));
  const answer = await socket.emitWithAck('subscribe', { area: 'REF', after });
  return { socket, pushes, answer };
}

const applied = (controls: object, steps: { changes: object }[]) =>
  Object.assign({}, controls, ...steps.map(({ changes }) => changes));

async function burst(count: number) {
  const socket = await server.connect();
  const ids = [...Array(count)].map(() => crypto.randomUUID());
  return Promise.all(
    ids.map((id, index) => {
      const position = index % 2 ? 'normal' : 'reverse';
      return socket.emitWithAck('command', {
        area: 'REF',
        id,
        type: 'point.move',
        station: 'DOS',
        point: '5',
        position,
      });
    }),
  );
}

test('consoles that join during a burst miss no push, and all end with the same picture', async () => {
  const early = await subscriber();
  const [outcomes, ...late] = await Promise.all([burst(1200), subscriber(), subscriber()]);
  expect(new Set(outcomes.map(({ seq }) => seq)).size).toBe(1200);
  await eventually(async () => {
    const { seq, controls } = await server.get('controls');
    for (const { answer, pushes } of [early, ...late]) {
      expect([...pushes.map(({ after }) => after), seq]).toEqual([
        answer.seq,
        ...pushes.map((push) => push.seq),
      ]);
      expect(applied(answer.controls, pushes)).toEqual(controls);
    }
  });
  const [{ commits }] = await query(
    server.databaseUrl,
    'SELECT count(DISTINCT xmin::text)::int AS commits FROM record_entries',
  );
  expect(commits).toBeLessThan(600);
});

test('a console catches up from where it left off, and then follows', async () => {
  const before = await server.get('controls');
  await server.command('signals.inhibit CAS A1');
  const { pushes, answer } = await subscriber(before.seq);
  await server.command('signals.inhibit CAS A2');
  await eventually(async () => expect(applied(before.controls, pushes)).toEqual(await server.controls()));
  expect(answer.controls).toBeUndefined();
  expect(pushes.slice(0, 2)).toMatchObject([{ after: before.seq, seq: answer.seq }, { after: answer.seq }]);
  expect((await subscriber(answer.seq + 1000)).answer).toMatchObject({
    reasons: [{ code: 'not-in-record' }],
  });
});

test('a socket has a pulse, and no pushes once it unsubscribes', async () => {
  const { socket, pushes } = await subscriber();
  await socket.emitWithAck('unsubscribe', { area: 'REF' });
  await server.command('signals.inhibit CAS B1');
  expect(await new Promise((resolve) => socket.once('pulse', resolve))).toMatchObject({ ready: ['REF'] });
  expect(pushes).toEqual([]);
});

test('the record is a gapless chain whose changes give the controls at any entry, either side of a snapshot', async () => {
  await burst(1000);
  const entries = await server.record();
  expectSoundChain('REF', entries);
  const [snapshot] = await query<{ seq: number }>(
    server.databaseUrl,
    'SELECT seq::int FROM snapshots ORDER BY seq',
  );
  for (const seq of [1, 2, snapshot.seq - 1, snapshot.seq, snapshot.seq + 1, entries.length]) {
    const expected = { seq, time: entries[seq - 1].time, controls: applied({}, entries.slice(0, seq)) };
    expect(await server.get(`controls?at=${seq}`)).toEqual(expected);
  }
});

test('a time gives the last entry at or before it, in any offset', async () => {
  const entries = await server.record();
  const { time } = entries[5];
  const { seq } = entries.findLast((entry) => entry.time <= time);
  const inRome = new Date(Date.parse(time) + 3_600_000).toISOString().replace('Z', '+01:00');
  for (const at of [time, inRome, encodeURIComponent(inRome)])
    expect((await server.get(`controls?at=${at}`)).seq).toBe(seq);
});

test.each([
  ['controls?at=yesterday', 'invalid-field'],
  ['controls?at=-1', 'invalid-field'],
  ['controls?at=99999999', 'not-in-record'],
  ['controls?at=2001-01-01T00:00:00Z', 'not-in-record'],
  ['record?limit=1001', 'invalid-field'],
  ['record?after=x', 'invalid-field'],
])('%s is invalid', async (path, code) => {
  expect(await server.get(path)).toMatchObject({ status: 'invalid', reasons: [{ code }] });
});

test('a train cannot read the record', async () => {
  const token = await server.token({ role: 'train', train: '1' });
  expect((await server.request('GET', '/api/v1/areas/REF/record', undefined, token)).status).toBe(403);
});

test('empty parameters are the same as none', async () => {
  expect(await server.get('record?after=&limit=')).toEqual(await server.get('record'));
  expect((await server.get('controls?at=')).controls).toHaveProperty(['CAS/regime'], 'J');
});

test('a refused catch-up leaves a subscription alone, and an unsubscribe is not undone by an earlier one', async () => {
  const [kept, dropped] = [await subscriber(), await subscriber()];
  await kept.socket.emitWithAck('subscribe', { area: 'REF', after: 99_999_999 });
  await Promise.all(
    ['subscribe', 'unsubscribe'].map((event) => dropped.socket.emitWithAck(event, { area: 'REF', after: 2 })),
  );
  await server.command('signals.inhibit CAS B2');
  await new Promise((resolve) => dropped.socket.once('pulse', resolve));
  await eventually(() => expect(applied({}, kept.pushes)['CAS/inhibition/B2']).toBe('on'));
  expect(applied({}, dropped.pushes)['CAS/inhibition/B2']).toBeUndefined();
});
