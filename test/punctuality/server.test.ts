import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Locator } from 'playwright-core';
import { punctualitySchema } from '../../src/protocol/punctuality-report';
import { encodeFeed, feedMessageSchema } from '../../src/punctuality/feed-message';
import { attachEquipment, type Equipment } from '../console/equipment';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { feedOf, writeFeedFolder } from '../support/gtfs';
import { EXECUTABLE, REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { at, DAY, openStore, Past, timetableOf } from './past';

const BOR_CAS = 'BOR/2 BOR/B1 BOR/B1.1 BOR/B1.2 BOR/B1.3 BOR/B1.4 CAS/A1 CAS/2';
const LIVE_DAY = '2026-06-01';

let server: TestServer;
let equipment: Equipment;

// A day from before the server's start, which runs another timetable on another clock.
beforeAll(async () => {
  const store = await openStore();
  const timetable = timetableOf(
    'may',
    ['101', ['BOR 08:00', 'CAS 08:04']],
    ['103', ['BOR 09:00', 'CAS 09:04']],
    ['105', ['BOR 10:00', 'CAS 10:04']],
  );
  const past = new Past(store, 'reference', 'REF').start(at('07:00')).load(at('07:00'), timetable);
  await past
    .move('101', '08:01', BOR_CAS)
    .move('103', '09:20', BOR_CAS)
    .move('@7', '11:00', BOR_CAS)
    .history('12:00');
  await store.dataSource.destroy();
  const feed = writeFeedFolder(
    process.env.TEST_SCRATCH_DIRECTORY!,
    feedOf({
      201: ['Borgonovo 08:30', 'Castellina 08:38 08:39', 'Dossena 08:47'],
      203: ['Borgonovo 09:00', 'Castellina 09:08'],
    }),
  );
  const clock = ['--date', LIVE_DAY, '--time', '08:00'];
  server = await startServer({
    databaseUrl: store.url,
    args: ['--line', REFERENCE_LINE, '--field', 'external', '--timetable', feed, ...clock],
  });
  equipment = await attachEquipment(server, REFERENCE_LINE);
});
afterAll(() => {
  equipment.stop();
  return server.stop();
});

const ask = (path: string, token = server.dcoToken) =>
  fetch(`${server.origin}/api/v1/areas/REF/${path}`, { headers: { authorization: `Bearer ${token}` } });

function punctuality(...args: string[]) {
  const env = { ...process.env, DATABASE_URL: server.databaseUrl };
  return promisify(execFile)(process.execPath, [EXECUTABLE, 'punctuality', ...args], { env });
}

test('the API and the command line give the same report of a past day', async () => {
  const report = punctualitySchema.parse(await server.get(`punctuality?date=${DAY}`));
  expect(report.trains.map(({ number, status, arrival }) => [number, status, arrival.delaySeconds])).toEqual([
    ['101', 'completed', 40],
    ['103', 'completed', 1180],
    ['105', 'not-run', null],
    ['@7', 'unplanned', null],
  ]);
  expect((await server.get('punctuality')).from).toBe(LIVE_DAY);

  const response = await ask(`punctuality?date=${DAY}&format=csv&table=trains`);
  expect(response.headers.get('content-disposition')).toContain(`REF-punctuality-trains-${DAY}.csv`);
  const csv = Buffer.from(await response.arrayBuffer()).toString();
  expect(csv).toMatch(/^\ufeffdata;treno;stato;.*\r\n13\/05\/2026;101;giunto;BOR;CAS;/);
  expect(csv).toContain(";'@7;fuori programma;");
  expect((await punctuality('--date', DAY, '--format', 'csv', '--table', 'trains')).stdout).toBe(csv);
});

test.each([
  ['date=2026-02-30', /date: must be a real day/],
  ['date=2026-05-13&to=2026-05-12', /to: must not be before 2026-05-13/],
  ['date=2026-05-01&to=2026-06-01', /at most 31 days/],
  ['to=2026-05-13', /needs the first day/],
  ['place=XYZ', /no place "XYZ". It has ALB, BOR/],
  ['day=2026-05-13', /day/],
])('?%s is refused with its cause', async (query, cause) => {
  const { status, body } = await server.request('GET', `/api/v1/areas/REF/punctuality?${query}`);
  expect([status, body.reasons[0].message]).toEqual([400, expect.stringMatching(cause)]);
});

test('the report is for the posts that run trains, and both are kept to their area', async () => {
  const [driver, elsewhere] = [
    await server.token({ role: 'driver' }),
    await server.token({ role: 'dco', areas: ['OTHER'] }),
  ];
  const answers = [driver, elsewhere, ''].flatMap((token) => [
    ask('punctuality', token),
    ask('gtfs-rt/trip-updates', token),
  ]);
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 200, 403, 403, 401, 401]);
});

test("the live feed names trains and calls as the timetable's feed does, in both formats", async () => {
  expect((await server.command('message.cancel-train 203')).status).toBe('accepted');
  const feed = feedMessageSchema.parse(await server.get('gtfs-rt/trip-updates?format=json'));
  const [expected, cancelled] = feed.entity.map(({ tripUpdate }) => tripUpdate);
  expect(expected.trip).toEqual({
    tripId: 'trip-201',
    routeId: 'rail',
    startDate: '20260601',
    scheduleRelationship: 'SCHEDULED',
  });
  expect(expected.stopTimeUpdate.map(({ stopId, stopSequence }) => `${stopSequence} ${stopId}`)).toEqual([
    '1 Borgonovo',
    '2 Castellina',
    '3 Dossena',
  ]);
  const { time, delay } = expected.stopTimeUpdate[0].departure!;
  expect(time! - delay!).toBe(at(`${LIVE_DAY}T08:30`) / 1000);
  expect(cancelled.trip).toMatchObject({ tripId: 'trip-203', scheduleRelationship: 'CANCELED' });

  // The two are alike when they are of the same second.
  await eventually(async () => {
    const [bytes, json] = await Promise.all([
      ask('gtfs-rt/trip-updates'),
      server.get('gtfs-rt/trip-updates?format=json'),
    ]);
    expect(bytes.headers.get('content-type')).toBe('application/x-protobuf');
    expect(Buffer.from(await bytes.arrayBuffer())).toEqual(encodeFeed(json));
  });
});

describeInBrowser('the punctuality screen', (open) => {
  const column = (table: Locator) => table.locator('tbody td:first-child').allInnerTexts();

  test('a past day is sorted, opened by train and by place, downloaded and printed', async () => {
    const page = await open(`${server.origin}/?screen=punctuality#token=${server.dcoToken}`);
    const trains = page.getByRole('table', { name: 'Trains' });
    await trains.waitFor();
    await page.getByLabel('Day', { exact: true }).fill(DAY);
    await eventually(async () => expect(await column(trains)).toEqual(['101', '103', '105', '@7']));
    expect(await page.locator('.headline dl').innerText()).toMatch(/Within 5 min\s+50%/);
    await trains.getByRole('button', { name: 'Delay in' }).click();
    expect(await column(trains)).toEqual(['103', '101', '105', '@7']);

    const detail = page.getByRole('region', { name: 'Detail' });
    await trains.getByRole('button', { name: '103' }).press('Enter');
    await eventually(async () =>
      expect(await detail.innerText()).toMatch(/Castellina\s+09:04\s+09:23:40 ≈\s+▲▲ \+19:40/),
    );
    await page.keyboard.press('Escape');
    await detail.waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'Castellina' }).click();
    await eventually(async () => expect(await column(detail)).toEqual(['101', '103', '@7']));

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download CSV' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('13/05/2026;103;completed;CAS;Castellina');

    await page.emulateMedia({ media: 'print' });
    const printed = [trains, page.locator('.top-bar'), page.locator('.toolbar')];
    expect(await Promise.all(printed.map((each) => each.isVisible()))).toEqual([true, false, false]);
  });
});
