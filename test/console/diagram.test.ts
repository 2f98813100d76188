import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { startServer, type TestServer } from '../support/server';
import { element, misplacedLabels, panel, reads, setRoute, stateOf, trainPanel } from './page';

const lines = ['demo', 'rogoredo-pavia', 'junctions'].flatMap((name) => [
  '--line',
  `examples/lines/${name}.line.yaml`,
]);

describeInBrowser('the diagram', (open) => {
  let server: TestServer | undefined;
  let startedWith: string | undefined;
  afterAll(() => server?.stop());

  /** Neighbouring tests that ask for the same share it. */
  async function serverWith(...args: string[]): Promise<TestServer> {
    if (server && startedWith === args.join()) return server;
    await server?.stop();
    startedWith = args.join();
    return (server = await startServer({ args }));
  }

  test('shows each example line whole, with no labels overlapping, on a desk and on a laptop', async () => {
    const server = await serverWith(...lines);
    for (const viewport of [
      { width: 1920, height: 1080 },
      { width: 1366, height: 700 },
    ]) {
      const page = await open(server.link, { viewport });
      for (const [area, halt] of [
        ['DEMO', 'Tre Querce'],
        ['ROGPAV', 'Pieve Emanuele'],
      ] as const) {
        await page.getByRole('combobox', { name: 'Area' }).selectOption(area);
        await page.getByRole('application').getByText(halt).waitFor();
        expect(await misplacedLabels(page)).toEqual([]);
      }
    }
  });

  test('draws a plan from its line file, and every part of it can be selected', async () => {
    const server = await serverWith(...lines);
    const page = await open(`${server.origin}/?area=JUN#token=${server.dcoToken}`);
    await page.getByRole('application').getByText('Fontebella').waitFor();
    expect(await misplacedLabels(page)).toEqual([]);
    // Three traps at the junctions; Spondella's trap and bay; the siding of Scalo Merci; Pluviano's trap.
    expect(await page.locator('.diagram .buffer[transform]').count()).toBe(7);

    for (const name of [
      'Confluenza, Block section B3.1',
      'Confluenza, Level crossing PL11',
      'Confluenza, Point R1',
      'Due Ponti, Rockfall detector CM2',
      'Scalo Merci, Derailing shoe SA',
      'Scalo Merci, Point 21',
      'Pluviano, Signal A1i',
    ]) {
      await element(page, name).click();
      expect(await panel(page).getByRole('heading', { level: 2 }).innerText()).toBe(
        name.replace(', ', ' · '),
      );
    }
    await setRoute(page, 'Spondella, Line point A1', 'Spondella, Track 1');
    await eventually(async () => expect(await stateOf(page, 'Spondella, Signal A1')).toContain('clear'));
  });

  test('shows a field that has never reported as unknown, and does not call it simulated', async () => {
    const server = await serverWith(...lines, '--field', 'external');
    const page = await open(`${server.origin}/?area=DEMO#token=${server.dcoToken}`);
    expect(await stateOf(page, 'Salicelle')).toContain('NO LINK');
    expect(await stateOf(page, 'Salicelle, Point 5')).toBe('unknown');
    expect(await page.locator('.diagram .rail:not(.unknown)').count()).toBe(0);
    expect(await page.getByRole('banner').innerText()).not.toContain('SIMULATED');
  });

  test('lets the DCO take back the number of a train and give it another', async () => {
    const server = await serverWith('--time', '08:10');
    // With its signal at stop the train stays on its track for as long as the test needs.
    await server.command('signals.inhibit PIA B1');
    const page = await open(server.link);
    const trains = page.getByRole('region', { name: 'Trains on the line' });
    await trains
      .getByRole('row', { name: /PIA track 2/ })
      .getByRole('button')
      .click();
    await trainPanel(page).getByRole('button', { name: 'PIA track 2' }).click();

    await panel(page).getByRole('button', { name: 'Take back a wrong number' }).click();
    await page.locator('.diagram .train', { hasText: '?' }).waitFor();
    await panel(page).getByLabel('Train number').fill('99001');
    await page.keyboard.press('Enter');

    await page.locator('.diagram .train', { hasText: '99001' }).waitFor();
    expect((await server.controls())['PIA/train/2']).toBe('99001');
  });

  test("shows the demo's trains, their next calls, a forecast and the timetable's clock", async () => {
    const server = await serverWith('--time', '08:10');
    const page = await open(server.link, { timezoneId: 'America/New_York' });
    const rows = page.getByRole('region', { name: 'Trains on the line' }).getByRole('row');
    const row = rows.filter({ hasText: /08:\d\d/ }).first();

    await eventually(async () => {
      const number = await row.getByRole('button').innerText();
      expect(await page.locator('.diagram .train').allTextContents()).toContain(number);
    });
    expect(await page.getByRole('banner').getByRole('time').innerText()).toMatch(/^08:1\d:\d\d$/);

    await row.getByRole('button').click();
    await reads(trainPanel(page).getByRole('table', { name: 'Forecast' }), /08:\d\d\s+08:\d\d/);
  });
});
