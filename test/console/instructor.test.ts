import type { Page } from 'playwright-core';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { feedOf, writeFeedZip } from '../support/gtfs';
import { exampleLineFile } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { element, reads, select, shows } from './page';

const feed = feedOf({
  11: ['Borgonovo 08:00 08:10', 'Castellina 08:17 08:18', 'Dossena 08:25'],
  22: ['Dossena 09:30', 'Albereto 09:50'],
});
const args = ['--line', exampleLineFile('reference'), '--timetable', writeFeedZip(scratchFolder(), feed)];
args.push('--date', '2026-05-13', '--time', '08:00:05');

let server: TestServer;
let instructor: string;
beforeAll(async () => {
  server = await startServer({ args });
  instructor = await server.token({ role: 'instructor', name: 'Instructor 1' });
});
afterAll(() => server.stop());

const ask = (method: string, path: string, body?: object, token = instructor) =>
  server.request(method, `/api/v1/areas/${path}`, body, token);
const causeOf = ({ status, body }: Awaited<ReturnType<typeof ask>>) => `${status} ${body.reasons?.[0]?.code}`;
const expectControls = (expected: object, area = 'REF') =>
  eventually(async () =>
    expect((await ask('GET', `${area}/controls`)).body.controls).toMatchObject(expected),
  );
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const pane = (page: Page, name: string) => page.getByRole('region', { name });

test('only an instructor sees or causes faults, and only of what exists in their jurisdiction', async () => {
  const fault = { fault: 'point.fail', station: 'CAS', element: '5' };
  const local = await server.token({ role: 'instructor', stations: ['BOR'] });
  const answers = await Promise.all([
    ask('GET', 'REF/faults', undefined, server.dcoToken),
    ask('POST', 'REF/faults', fault, server.dcoToken),
    ask('POST', 'REF/faults', fault, local),
    ask('POST', 'REF/faults', { ...fault, fault: 'point.melt' }),
    ask('POST', 'REF/faults', { ...fault, element: '99' }),
    ask('POST', 'REF/faults', { ...fault, fault: 'power.fail' }),
    ask('POST', 'REF/delays', { train: '11', minutes: 0 }),
    ask('POST', 'REF/delays', { train: '99', minutes: 5 }),
    ask('POST', 'REF/trainee-links', { role: 'dco' }),
    ask('POST', 'REF/trainee-links', { role: 'admin' }),
  ]);
  expect(answers.map(causeOf)).toEqual([
    '403 role',
    '403 role',
    '403 jurisdiction',
    '400 invalid-field',
    '409 no-such-element',
    '409 no-such-element',
    '400 invalid-field',
    '409 not-running',
    '409 not-a-training-area',
    '400 invalid-field',
  ]);
});

test('a cut link loses that PdS alone, and faults and delays outlast a kill -9', async () => {
  for (const station of ['ISO', 'LAM']) await server.command(`route.set ${station} A1-2`);
  await expectControls({ 'ISO/signal/A1': 'clear', 'LAM/signal/A1': 'clear' });
  await ask('POST', 'REF/faults', { fault: 'link.cut', station: 'ISO' });
  expect(await server.controls()).toMatchObject({
    'ISO/link': 'down',
    'ISO/circuit/2': 'unknown',
    'ISO/signal/A1': 'stop',
    'LAM/link': 'up',
    'LAM/signal/A1': 'clear',
  });
  await ask('POST', 'REF/repairs', { fault: 'link.cut', station: 'ISO' });
  expect(await server.controls()).toMatchObject({ 'ISO/link': 'up', 'ISO/circuit/2': 'free' });

  await ask('POST', 'REF/faults', { fault: 'link.cut', station: 'ISO' });
  await ask('POST', 'REF/faults', { fault: 'circuit.occupy', station: 'ISO', element: '2' });
  await ask('POST', 'REF/delays', { train: '22', minutes: 7 });
  await server.kill();
  server = await startServer({ args, databaseUrl: server.databaseUrl });
  const { field, trains } = (await ask('GET', 'REF/faults')).body;
  expect([field.length, trains[1].lateMinutes]).toEqual([2, 7]);
  await ask('POST', 'REF/repairs', { fault: 'link.cut', station: 'ISO' });
  expect(await server.controls()).toMatchObject({ 'ISO/link': 'up', 'ISO/circuit/2': 'occupied' });
  await ask('DELETE', 'REF/faults');
  expect(await server.controls()).toMatchObject({ 'ISO/circuit/2': 'free' });

  const { items } = await server.get('timeline?person=Instructor 1&order=newest&limit=5');
  expect(items.map(({ text }: { text: { en: string } }) => text.en).reverse()).toEqual([
    'Field fault injected · ISO 2: False occupation',
    'Delay injected · 22 +7 min',
    'Field fault repaired · ISO: Link to the centre cut',
    'Field fault repaired · ISO 2: False occupation',
    'Pending faults and delays withdrawn · 22',
  ]);
});

test("a trainee's link needs a known PdS for a DM, and can be revoked only from its own area", async () => {
  const { area } = (await ask('POST', 'REF/forks', {})).body;
  const invite = (request: object) => ask('POST', `${area}/trainee-links`, { role: 'dm', ...request });
  expect([await invite({}), await invite({ stations: ['XYZ'] })].map(causeOf)).toEqual([
    '400 invalid-field',
    '400 unknown-name',
  ]);
  const { actor, token, expires } = (await invite({ stations: ['CAS'], hours: 2 })).body;
  expect(actor).toMatchObject({ role: 'dm', areas: [area], stations: ['CAS'] });
  expect((Date.parse(expires) - Date.now()) / 3_600_000).toBeCloseTo(2, 1);
  expect(causeOf(await ask('DELETE', `REF/trainee-links/${actor.id}`))).toBe('404 unknown-trainee');
  const remove = (path: string) =>
    fetch(`${server.origin}/api/v1/areas/${path}`, {
      method: 'DELETE',
      headers: { authorization: `Bearer ${instructor}` },
    });
  await remove(`${area}/trainee-links/${actor.id}`);
  expect((await ask('GET', `${area}/controls`, undefined, token)).status).toBe(401);
  await remove(area);
});

describeInBrowser("the instructor's desk", (open) => {
  test('runs the clock, fails and repairs a point, and delays trains', async () => {
    const page = await open(`${server.origin}/#token=${instructor}`);
    await button(page, 'Speed ×5').click();
    await expectControls({ 'centre/clock-rate': '5' });
    await page.getByRole('button', { name: 'Speed ×5', pressed: true }).waitFor();
    await button(page, 'Pause').click();
    await button(page, 'Start').waitFor();
    await expectControls({ 'centre/clock-rate': '0' });

    await select(page, 'Castellina, Point 5');
    await button(page, 'Point without detection').click();
    await shows(page, 'Castellina, Point 5', 'unknown');
    await element(page, 'Castellina, Point 5').locator('.fault-mark').waitFor();
    await server.command('block.reset CAS A1');
    await reads(
      pane(page, "Trainees' commands"),
      /DCO.*CAS A1 — refused: The line at A1 has no axle counter/,
    );
    await expectAccessible(page);
    await button(page, /^Repair Castellina · Point 5/).click();
    await expectControls({ 'CAS/point/5': 'normal' });

    await button(page, 'Delay 22 by 5 min').click();
    await page
      .locator('.diagram')
      .getByRole('button', { name: /^Train 11/ })
      .click();
    await page.getByRole('spinbutton', { name: 'Minutes' }).fill('12');
    await page.getByRole('combobox', { name: 'Where it is held' }).selectOption('CAS');
    await button(page, 'Delay it').click();
    await reads(
      pane(page, 'Faults in force'),
      /Train 11\s+To be held 12 min at Castellina[^]*Train 22\s+Comes 5 min late/,
    );

    await page.getByRole('link', { name: /^Line/ }).click();
    await button(page, 'Start').waitFor();
    await page.keyboard.press('k');
    await expectControls({ 'centre/clock-rate': '5' });
    await page.getByRole('button', { name: 'Speed ×5', exact: true, pressed: true }).waitFor();
    await page.keyboard.press('<');
    await expectControls({ 'centre/clock-rate': '2' });
  });

  test('forks a moment of the replay for a trainee, and leaves the original untouched', async () => {
    const fault = { fault: 'point.fail', station: 'CAS', element: '5' };
    await ask('POST', 'REF/clock', { rate: 0 });
    await ask('POST', 'REF/faults', fault);
    const { seq: whileFailed } = await server.get('controls');
    await ask('POST', 'REF/repairs', fault);
    const page = await open(`${server.origin}/?at=${whileFailed}#token=${instructor}`);
    await shows(page, 'Castellina, Point 5', 'unknown');
    const original = await server.get('controls');
    await button(page, 'Fork this moment').click();
    await reads(pane(page, 'Faults in force'), /Castellina · Point 5/);
    await button(page, /^Areas and trainee links/).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('DCO 1');
    await button(page, 'Make a link').click();
    const link = await page.getByRole('textbox', { name: 'Link of DCO 1' }).inputValue();
    await expectAccessible(page);

    const trainee = new URL(link).hash.slice('#token='.length);
    const fork = new URL(link).searchParams.get('area');
    const command = { id: 'first', type: 'route.set', station: 'DOS', route: 'A1-2' };
    expect(causeOf(await ask('POST', 'REF/commands', command, trainee))).toBe('403 jurisdiction');
    expect((await ask('POST', `${fork}/commands`, command, trainee)).body.status).toBe('accepted');
    await ask('POST', `${fork}/faults`, { fault: 'power.fail', station: 'DOS' });
    const injected = async (token: string) =>
      (await ask('GET', `${fork}/timeline?text=injected`, undefined, token)).body.items.length;
    expect([await injected(instructor), await injected(trainee)]).toEqual([1, 0]);
    expect(await server.get('controls')).toEqual(original);

    await button(page, 'Close area…').click();
    await button(page, 'Close it for good').click();
    await eventually(async () =>
      expect((await server.request('GET', '/api/v1/areas', undefined, trainee)).status).toBe(401),
    );
    await button(page, 'Training areas (0)').waitFor();
  });
});
