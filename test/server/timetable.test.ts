import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { feedOf, writeFeedZip, zipOf } from '../support/gtfs';
import { query } from '../support/postgres';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';

const TIMETABLE = '/api/v1/areas/REF/timetable';
const REFERENCE = ['--line', REFERENCE_LINE];
const folder = mkdtempSync(join(tmpdir(), 'telecomando-timetable-'));
const FEED = feedOf({ 2351: ['Albereto 08:00', 'Castellina 08:12'] });
let server: TestServer;
afterEach(() => server.stop());
afterAll(() => rmSync(folder, { recursive: true }));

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
