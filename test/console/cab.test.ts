import type { Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser';
import { twoStandingTrains } from '../support/cab';
import { eventually } from '../support/eventually';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const lamp = (page: Page, name: string | RegExp) => page.getByRole('img', { name }).waitFor();

describeInBrowser('the cab', (open) => {
  const folder = scratchFolder();
  let server: TestServer;
  const expectControls = (expected: object) =>
    eventually(async () => expect(await server.controls()).toMatchObject(expected));
  beforeAll(async () => (server = await startServer({ args: twoStandingTrains(folder) })));
  afterAll(() => server.stop());

  test('from the printed link, an instructor asks for Supero Rosso, goes without it, and is tripped', async () => {
    const link = await eventually(() => /http\S+screen=instructor#token=\S+/.exec(server.output.stdout)![0]);
    const page = await open(link);
    await button(page, 'Cabs').click();
    await button(page, /^11 /).click();
    await page.getByRole('list', { name: 'The line ahead' }).getByText('stop (red)').waitFor();
    await lamp(page, 'RSC code: 75');
    expect(await page.getByRole('slider').isDisabled()).toBe(true);

    await button(page, 'Take the cab').click();
    await button(page, 'Supero Rosso…').click();
    await button(page, 'Ask for Supero Rosso').click();
    await expectControls({ 'train/11/supero-rosso': 'requested' });
    await server.command('supero-rosso.refuse 11');
    await page.getByRole('region', { name: 'Radio' }).getByText('stay where you are').waitFor();
    await page.keyboard.press('f');
    await page.getByText('That button is not lit.').waitFor();

    for (let notch = 0; notch < 8; notch++) await page.keyboard.press('ArrowUp');
    await page.getByText('Traction 100%').waitFor();
    await lamp(page, 'Brake: lit');
    await page.getByRole('region', { name: 'Onboard equipment' }).getByText('Train trip').waitFor();
    await expectControls({ 'train/11/alarm/trip': 'raised', 'train/11/overrun': 'BOR/2B' });
    await page.getByRole('slider').fill('-1');
    await button(page, 'RF, Rearm the brake: lit').click();
    await lamp(page, 'Brake: dark');

    await page.getByRole('combobox', { name: 'Fault or error' }).selectOption('long-hours');
    await button(page, 'Inject').click();
    await expectControls({ 'train/11/self-test': '3h' });
  });

  test("a driver starts in their own train's cab, which greys when the server is lost", async () => {
    const token = await server.token({ role: 'driver', train: '22' });
    const page = await open(`${server.origin}/#token=${token}`, { locale: 'it-IT' });
    await button(page, 'Prendi la condotta').click();
    await page.getByText('Conduci tu').waitFor();
    await button(page, 'SR, Supero Rosso: spento').click();
    await button(page, 'SR, Supero Rosso: acceso').waitFor();
    expect(await button(page, 'Provoca').count()).toBe(0);

    await server.kill();
    await page.getByRole('alert').getByText('Connessione persa').waitFor();
    expect(await page.getByRole('slider').isDisabled()).toBe(true);
    expect(await page.locator('.cab-view').evaluate((view) => getComputedStyle(view).filter)).toBe(
      'grayscale(1)',
    );
  });
});
