import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../src/platform/database';
import { TimetableCopies } from '../../src/recorder/timetable-copies';
import { feedOf, writeFeedZip, zipOf } from '../support/gtfs';
import { query } from '../support/postgres';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';

const TIMETABLE = '/api/v1/areas/REF/timetable';
const REFERENCE = ['--line', REFERENCE_LINE];
const folder = scratchFolder();
const FEED = feedOf({ 2351: ['Albereto 08:00', 'Castellina 08:12'] });
let server: TestServer;
afterEach(() => server.stop());

const serveFeed = (time: string) =>
  startServer({
    args: [...REFERENCE, '--timetable', writeFeedZip(folder, FEED), '--date', '2026-05-13', '--time', time],
  });

test('serve imports a feed as a job and runs the chosen day, playing the DM at the gate', async () => {
  server = await serveFeed('07:59:30');
  expect(server.output.stdout).toContain('1 train on 2026-05-13');
  expect(await server.get('timetable')).toMatchObject({
    date: '2026-05-13',
    trains: [
      { number: '2351', calls: [{ place: 'ALB', departure: '2026-05-13T08:00:00+02:00' }, { place: 'CAS' }] },
    ],
  });
  expect(
    await query(server.databaseUrl, "SELECT state FROM bullmq.job WHERE queue = 'timetable-import'"),
  ).toEqual([{ state: 'completed' }]);
  await eventually(async () =>
    expect(await server.controls()).toMatchObject({ 'ALB/consent/B1': 'granted' }),
  );
  const commands = (await server.record()).filter(({ actor, command }) => command.id && !actor.train);
  expect(commands.slice(0, 2).map(({ actor, command }) => `${actor.id} ${command.type}`)).toEqual([
    'simulated-dm route.set',
    'auto-routing departure.consent',
  ]);
  await eventually(async () =>
    expect((await server.record()).find(({ command }) => command.type === 'dispatch.plan')).toMatchObject({
      actor: { id: 'auto-routing' },
      changes: { 'ALB/departures/B': '2351', 'BOR/departures/B': '2351' },
    }),
  );
});

test('the simulated DM keeps its hands off while a real one is signed in', async () => {
  server = await startServer({ args: [...REFERENCE, '--time', '07:59:30'] });
  const dm = await server.connect(await server.token({ role: 'dm', stations: ['ALB'] }));
  await server.request('PUT', TIMETABLE, zipOf(FEED), await server.token({ role: 'admin' }));
  await eventually(async () => expect((await server.controls())['ALB/train/2']).toBe('2351'));
  await sleep(2000);
  expect((await server.controls())['ALB/route/2-B1']).toBe('idle');
  dm.disconnect();
  await eventually(async () => expect((await server.controls())['ALB/route/2-B1']).not.toBe('idle'));
});

/** Declares a size, sends only the first bytes, and waits for the answer. */
async function startUpload(token: string, mebibytes: number, head: string) {
  const headers = { authorization: `Bearer ${token}`, 'content-length': mebibytes * 1024 * 1024 };
  const sending = request(`${server.origin}${TIMETABLE}/draft`, { method: 'PUT', headers });
  sending.flushHeaders();
  sending.write(head);
  const [response] = (await once(sending, 'response')) as [IncomingMessage];
  const body = await json(response);
  sending.destroy();
  return { status: response.statusCode, body };
}

test('a draft changes nothing until its owner applies it; a table is put in force as a feed is', async () => {
  server = await startServer({ args: [...REFERENCE, '--field', 'external'] });
  const [roc, other] = [await server.token({ role: 'roc' }), await server.token({ role: 'admin' })];
  const draft = (method: string, tail = '', body?: unknown, token = roc) =>
    server.request(method, `${TIMETABLE}/draft${tail}`, body, token);
  const table = (...rows: string[]) => Buffer.from(['train,place,arrival,departure', ...rows].join('\n'));
  const read = async (file: Buffer, state: string): Promise<{ id: string }> => {
    const { status, body } = await draft('PUT', '?name=new.csv', file);
    expect(status).toBe(202);
    await eventually(async () => expect((await draft('GET')).body.state).toBe(state));
    return { id: body.id };
  };
  const kept = ['1,ALB,,8:00', '1,BOR,8:06,'];
  const old = table(...kept, '3,ALB,,9:00', '3,BOR,9:06,', '5,ALB,,10:00', '5,BOR,10:06,');
  expect((await server.request('PUT', `${TIMETABLE}?name=old.csv`, old, roc)).status).toBe(200);

  const refused = await read(table('1,ALB,,8:61'), 'refused');
  expect((await draft('GET')).body).toMatchObject({
    problems: [expect.stringMatching(/^new.csv, row 2: departure/)],
    translations: { it: [expect.stringMatching(/^new.csv, riga 2: partenza deve essere un'ora/)] },
  });
  expect((await draft('POST', '/apply', refused)).body.reasons[0].code).toBe('draft-not-ready');

  const file = table(...kept, '3,ALB,,9:00', '3,BOR,9:07,', '7,ALB,,11:00', '7,BOR,11:06,');
  const ready = await read(file, 'ready');
  expect((await draft('GET', '?date=2026-05-13')).body).toMatchObject({
    progress: 1,
    preview: { date: '2026-05-13', from: null, trainsToday: 3 },
    difference: {
      added: ['2026-05-13/7'],
      changed: [{ id: '2026-05-13/3', was: { calls: [{}, { arrival: '2026-05-13T09:06:00+02:00' }] } }],
      removed: [{ number: '5' }],
    },
  });
  expect((await draft('GET', '?date=2026-02-30')).status).toBe(400);
  expect((await draft('POST', '/apply', refused)).body.reasons[0].code).toBe('draft-replaced');
  expect((await draft('POST', '/apply', ready, other)).status).toBe(404);
  expect((await draft('POST', '/apply', ready, server.dcoToken)).status).toBe(403);
  expect((await draft('PUT', '', file, await server.token({ role: 'roc', areas: ['FAR'] }))).status).toBe(
    403,
  );
  const tooLarge = {
    status: 413,
    body: { reasons: [{ message: expect.stringContaining('a table 4 MiB') }] },
  };
  expect(await startUpload(roc, 513, '')).toMatchObject(tooLarge);
  expect(await startUpload(roc, 5, 'train,place')).toMatchObject(tooLarge);
  expect(await server.get('timetable/planned')).toMatchObject({ source: 'old.csv' });

  expect(await draft('POST', '/apply', ready)).toMatchObject({ status: 200, body: { source: 'new.csv' } });
  expect((await draft('GET')).status).toBe(404);
  const discarded = await read(old, 'ready');
  expect(
    (
      await fetch(`${server.origin}${TIMETABLE}/draft`, {
        method: 'DELETE',
        headers: { authorization: `Bearer ${roc}` },
      })
    ).status,
  ).toBe(204);
  expect((await draft('POST', '/apply', discarded)).status).toBe(404);
  const loads = (await server.record()).filter(({ command }) => command.type === 'timetable.load');
  expect(loads.map(({ command }) => command.source)).toEqual(['old.csv', 'new.csv']);
  expect(await lastUploaded()).toBe('new.csv');

  // As a version that kept no copies left it.
  await query(
    server.databaseUrl,
    `DELETE FROM timetable_copies; INSERT INTO timetables VALUES ('REF', '{"source":"earlier.zip"}')`,
  );
  expect(await lastUploaded()).toBe('earlier.zip');
});

/** What the next start would run. */
async function lastUploaded(): Promise<string | undefined> {
  const dataSource = await openDatabase(server.databaseUrl, []);
  const copies = new TimetableCopies(dataSource, 'REF');
  return (await copies.lastUploaded().finally(() => dataSource.destroy()))?.source;
}

test('an uploaded feed is recorded and survives a restart; a bad one is refused with its cause', async () => {
  server = await startServer({ args: REFERENCE });
  expect(await server.get('timetable')).toMatchObject({ source: null, trains: [] });
  const admin = await server.token({ role: 'admin' });
  const upload = (body: unknown, token = admin) =>
    server.request('PUT', `${TIMETABLE}?name=winter.zip`, body, token);
  expect((await upload(zipOf(FEED), server.dcoToken)).status).toBe(403);
  expect(await upload(zipOf(FEED))).toMatchObject({ status: 200, body: { source: 'winter.zip' } });

  for (const [body, cause] of [
    [Buffer.from('not a zip'), 'winter.zip'],
    [zipOf({ ...FEED, 'trips.txt': undefined }), 'trips.txt'],
    [zipOf(feedOf({ 1: ['Roma 08:00', 'Napoli 09:00'] })), 'no train on this line'],
    [{ feed: 'json' }, 'winter.zip'],
  ] as const) {
    expect(await upload(body)).toMatchObject({
      status: 400,
      body: { reasons: [{ message: expect.stringContaining(cause) }] },
    });
  }
  const loads = (await server.record()).filter(({ command }) => command.type === 'timetable.load');
  expect(loads).toMatchObject([{ actor: { role: 'admin' }, command: { source: 'winter.zip' } }]);

  await server.kill();
  server = await startServer({ args: REFERENCE, databaseUrl: server.databaseUrl });
  expect(await server.get('timetable')).toMatchObject({ source: 'winter.zip', trains: [{ number: '2351' }] });
});
