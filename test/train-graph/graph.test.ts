// The train graph (Disp. 52/2001 All. 3, 1.3).
import type { Page } from 'playwright-core';
import { readLine } from '../../src/line/line-file';
import { graphSchema, trialResultSchema, type Graph } from '../../src/protocol/graph';
import { Yard } from '../../src/simulator/yard';
import { reads, reports } from '../console/page';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { feedOf, writeFeedZip } from '../support/gtfs';
import { query } from '../support/postgres';
import { REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';

// It is 01:50 on the night when the clocks go back. That day's times count from 01:00, which is noon less 12 hours.
const FEED = feedOf({
  2301: ['Albereto 00:48', 'Borgonovo 00:54'],
  2351: ['Borgonovo 01:10', 'Castellina 01:17 01:18', 'Dossena 01:25 01:26', 'Faggiola 01:38'],
  2353: ['Borgonovo 01:15', 'Castellina 01:22 01:23', 'Dossena 01:30 01:31', 'Faggiola 01:43'],
  2355: ['Albereto 01:55', 'Borgonovo 02:05'],
  2399: ['Albereto 23:55', 'Borgonovo 24:05'],
});
const ORDER = { type: 'list.order', station: 'CAS', side: 'B', trains: ['2353', '2351'] };
const line = readLine(REFERENCE_LINE);
const folder = scratchFolder();
let server: TestServer;
let heartbeat: NodeJS.Timeout;
let report: (indications: object) => Promise<unknown>;

beforeAll(async () => {
  const timetable = ['--timetable', writeFeedZip(folder, FEED), '--date', '2026-10-25', '--time', '01:50'];
  server = await startServer({ args: ['--line', REFERENCE_LINE, '--field', 'external', ...timetable] });
  const socket = await server.connect(await server.token({ role: 'field' }), '/field');
  const { epoch } = await socket.emitWithAck('attach', { area: 'REF' });
  let seq = 0;
  report = (indications) => socket.emitWithAck('report', { epoch, seq: ++seq, indications });
  await report(new Yard(line).indications());
  heartbeat = setInterval(() => void report({}), 500);
});
afterAll(async () => {
  clearInterval(heartbeat);
  await server.stop();
});

const graph = async (search = ''): Promise<Graph> => graphSchema.parse(await server.get(`graph?${search}`));
const trial = (body: object, token?: string) =>
  server.request('POST', '/api/v1/areas/REF/graph/trial', body, token);
const metresOf = (place: string) => line.places.get(place)!.metres;
const timesOf = ({ planned }: Graph) =>
  planned.map(({ journey, points }) => [
    journey,
    ...points.map(({ departure }) => new Date(departure!).toISOString()),
  ]);

async function give(text: string, token?: string) {
  const first = await server.command(text, token);
  const outcome = first.result.token
    ? await server.command(`command.confirm ${first.result.token}`, token)
    : first;
  expect(outcome).toMatchObject({ status: 'accepted', reasons: [] });
  return outcome.result;
}

test('planned paths run on through both changes of the clocks, and through midnight', async () => {
  expect(timesOf(await graph('from=2027-10-31T02:50+02:00&to=2027-10-31T02:10+01:00'))).toContainEqual([
    '2027-10-31/2355',
    '2027-10-31T00:55:00.000Z',
    '2027-10-31T01:05:00.000Z',
  ]);
  expect(timesOf(await graph('from=2027-03-28T00:00&to=2027-03-28T03:00'))).toContainEqual([
    '2027-03-28/2355',
    '2027-03-27T23:55:00.000Z',
    '2027-03-28T00:05:00.000Z',
  ]);
  expect((await graph('from=2027-05-14T00:01&to=2027-05-14T00:30')).planned).toMatchObject([
    { journey: '2027-05-13/2399' },
  ]);
});

test('a train that took the other line has its actual path, under the journey of its planned one', async () => {
  const ALB = line.stations.get('ALB')!;
  const { circuits, exit } = ALB.routes.get('3-B2')!;
  const arrival = line.stations.get('BOR')!.routes.get('A2-3')!;
  const way = [ALB.circuits.get('3')!, ...circuits, ...exit!.lineTrack.sections, ...arrival.circuits];
  const key = ({ station, name }: (typeof way)[number]) => `${station.code}/circuit/${name}`;
  const dm = await server.token({ role: 'dm', stations: ['ALB'] });
  await give('block.request ALB B2', dm);
  await give('block.consent BOR A2');
  await report({ [key(way[0])]: 'occupied' });
  await give('train.identify ALB 3 2301', dm);
  for (const [index, circuit] of way.slice(1).entries()) {
    await report({ [key(circuit)]: 'occupied' });
    await report({ [key(way[index])]: 'free' });
  }
  const { actual, planned, now } = await graph();
  expect(actual).toMatchObject([
    {
      journey: '2026-10-25/2301',
      points: [
        { place: 'ALB', track: '3', otherLine: true },
        { place: 'BOR', track: '3' },
      ],
    },
  ]);
  expect(planned[0].journey).toBe('2026-10-25/2301');
  expect(actual[0].points[1].arrival).toBeGreaterThan(Date.parse('2026-10-25T01:50+02:00'));
  expect(actual[0].points[1].arrival).toBeLessThanOrEqual(now);
});

test('closures and slowdowns are told as over, in force or planned, each only in its own period', async () => {
  const dci = await server.token({ role: 'dci' });
  await give('line.close ISO B1');
  await give('interruption.describe ISO B1 05:00 "Broken rail"');
  await graph();
  await give('line.reopen ISO B1');
  await give('line.close ISO A2');
  await give('interruption.plan LAM B1 04:00 06:00 Tamping');
  for (const text of ['slowdown.enter 57 58 30', 'slowdown.enter 64 65 40 starts=04:00']) {
    await give(`slowdown.remove ${(await give(text, dci)).slowdown}`, dci);
  }
  await give('slowdown.enter 66 67 60 line=2 starts=04:00 ends=05:00', dci);

  const { closures, slowdowns, now } = await graph('from=2026-10-25T01:00&to=2026-10-25T07:00');
  expect(closures).toMatchObject([
    { state: 'past', line: 1, fromMetres: metresOf('ISO'), toMetres: metresOf('LAM'), text: 'Broken rail' },
    // Gelsomino is not connected: the block runs through it.
    { state: 'in-force', line: 2, from: 'FAG', to: 'ISO' },
    { state: 'planned', line: 1, from: 'LAM', to: 'MON', ends: Date.parse('2026-10-25T06:00+01:00') },
  ]);
  expect(closures[0].ends).toBeLessThanOrEqual(now);
  expect(closures[1].ends).toBeUndefined();
  expect(slowdowns).toMatchObject([
    { state: 'past', speedKmh: 30, fromMetres: metresOf('ISO') + 1000 },
    { state: 'planned', speedKmh: 60, line: 2, starts: Date.parse('2026-10-25T04:00+01:00') },
  ]);
  expect(await graph('from=2026-10-26')).toMatchObject({ closures: [{ from: 'FAG' }], slowdowns: [] });
  expect(await graph('from=2026-10-24')).toMatchObject({ closures: [], slowdowns: [], forecast: null });
});

test('a trial tells who would gain and lose, and leaves no trace', async () => {
  const { status, body } = await trial(ORDER);
  expect(status).toBe(200);
  const result = trialResultSchema.parse(body);
  const leaves = ({ paths }: typeof result.trial, train: string) =>
    paths.find(({ number }) => number === train)!.points.find(({ place }) => place === 'CAS')!.departure!;
  expect(leaves(result.present, '2351')).toBeLessThan(leaves(result.present, '2353'));
  expect(leaves(result.trial, '2351')).toBeGreaterThan(leaves(result.trial, '2353'));
  expect(result.feasible).toBe(true);
  expect(result.trains[0].number).toBe('2351');
  expect(result.changeMs).toBeGreaterThan(60_000);
  expect(leaves((await graph()).forecast!, '2351')).toBe(leaves(result.present, '2351'));
  expect(await query(server.databaseUrl, "SELECT seq FROM record_entries WHERE type LIKE 'list.%'")).toEqual(
    [],
  );
});

test.each([
  [{ ...ORDER, station: 'XYZ' }, 'This line has no PdS "XYZ".'],
  [{ ...ORDER, side: 'A' }, 'Train 2353 is not foreseen to leave Castellina towards side A.'],
  [{ ...ORDER, trains: ['2351', '2351'] }, 'trains: must name each train once'],
  [{ type: 'list.track', station: 'CAS', train: '2351', track: 'A1' }, 'Castellina has no track "A1".'],
  [
    { type: 'list.track', station: 'LAM', train: '2351', track: '1' },
    'Train 2351 is not foreseen at Lamone.',
  ],
  [{ type: 'route.set' }, expect.stringMatching(/^type: /)],
])('the trial %j is invalid', async (body, message) => {
  const answer = await trial(body);
  expect([answer.status, answer.body.reasons[0].message]).toEqual([400, message]);
});

test.each([
  ['from=yesterday', /^from: must be an ISO 8601 time/],
  ['from=2026-10-25T09:00&to=2026-10-25T08:00', /must come after/],
  ['from=2026-10-25&to=2026-10-27', /at most 30 hours/],
])('the period %s is invalid', async (search, message) => {
  expect(await server.get(`graph?${search}`)).toMatchObject({
    status: 'invalid',
    reasons: [{ message: expect.stringMatching(message) }],
  });
});

test('a DM reads the graph but tries nothing, and a DCO tries only within his jurisdiction', async () => {
  const dm = await server.token({ role: 'dm', stations: ['CAS'] });
  expect((await server.request('GET', '/api/v1/areas/REF/graph', undefined, dm)).status).toBe(200);
  expect((await trial(ORDER, dm)).status).toBe(403);
  expect((await trial(ORDER, await server.token({ role: 'dco', stations: ['LAM'] }))).status).toBe(403);
});

describeInBrowser('the train graph', (open) => {
  const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
  const ticks = (page: Page) => page.locator('.graph-view .tick').allTextContents();

  test('a DCO in another zone tries an order, applies and releases it, moves about, and prints', async () => {
    const page = await open(server.link, { timezoneId: 'America/New_York' });
    await page.getByRole('link', { name: 'Train graph' }).click();
    const [own] = await Promise.all([
      page.waitForEvent('popup'),
      press(page, 'Open this screen in a new window'),
    ]);
    await own.getByRole('application').waitFor();
    await own.close();
    expect(new URL(page.url()).searchParams.get('screen')).toBe('graph');
    // The closure that is still to be described.
    await page.getByRole('link', { name: /^Line \d+ waiting now/ }).waitFor();
    await eventually(async () => expect(await ticks(page)).toContain('02:30 (1st)'));
    await page.locator('[data-train="2301"] .actual .other-line').waitFor({ state: 'attached' });

    await page.locator('[data-train="2351"] text').click();
    await press(page, 'Order at Castellina');
    await press(page, '2351 later');
    const panel = page.getByRole('region', { name: 'Trial' });
    await reads(panel, /2351\s.*\+[\d.]+ min.*Total\s+\+[\d.]+ min/s);
    await page.locator('[data-train="2351"] .trial').waitFor();
    await page.locator('.graph-view .conflict-mark').first().waitFor();
    expect((await server.controls())['CAS/bound-order/B']).toBe('none');
    await press(page, 'Apply');
    await reports(page, /Accepted Bind the order/);
    expect((await server.controls())['CAS/bound-order/B']).toBe('2353 2351');
    await press(page, 'Close');
    await reads(
      page.getByRole('region', { name: 'Conflicts' }),
      /2351 loses [\d.]+ min at Castellina, to let 2353/,
    );
    await press(page, 'Release');
    await reports(page, /Accepted Release the order/);

    await page.getByLabel('Train', { exact: true }).selectOption('2351');
    await page.getByLabel('Track of 2351 at Dossena').last().selectOption('1');
    await give('zone.exclude DOS 1');
    await press(page, 'Apply');
    await reads(panel, /2351\s.*held.*Refused.*track 1/s);
    await press(page, 'Discard');

    const sheet = page.getByRole('application');
    await sheet.press('ArrowRight');
    await eventually(async () => expect(await ticks(page)).toContain('02:00 (2nd)'));
    await page.mouse.move(1200, 500);
    await page.mouse.down();
    await page.mouse.move(300, 500, { steps: 2 });
    await page.mouse.up();
    await eventually(async () => expect(await ticks(page)).toContain('03:00'));
    await page.mouse.wheel(0, -600);
    await eventually(async () => expect(await ticks(page)).toContain('02:05 (2nd)'));

    await page.getByLabel('Day', { exact: true }).fill('2027-03-28');
    await page.getByText('clocks change: 02:00 → 03:00').waitFor();
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    await reads(
      page.locator('body'),
      /^Train graph · .*28 Mar 2027 00:00 – .*29 Mar 2027 00:00 \(Europe\/Rome\)/s,
    );
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/MediaBox \[0 0 \d+/g)).toEqual(['/MediaBox [0 0 841']);
  });
});
