import type { Locator, Page } from 'playwright-core';
import type { Socket } from 'socket.io-client';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startRelay, type Relay } from '../support/relay';
import { startServer, type TestServer } from '../support/server';
import { element, give, panel, reads, reports, setRoute, shows, stateOf } from './page';

const args = ['--line', REFERENCE_LINE];
const lostAlert = (page: Page): Locator => page.getByRole('alert').filter({ hasText: 'Connection lost' });
const greying = (page: Page, part = '.diagram'): Promise<string> =>
  page.locator(part).evaluate((picture) => getComputedStyle(picture).filter);
const screens = (page: Page): Locator => page.getByRole('navigation', { name: 'Screens' }).getByRole('link');

describeInBrowser('the console and its server', (open) => {
  let server: TestServer;
  let relay: Relay;
  let [fallenSilent, listener]: Socket[] = [];
  beforeAll(async () => {
    server = await startServer({ args });
    relay = await startRelay(server.port);
    // They have their seconds of silence while the other tests run.
    [fallenSilent, listener] = [(await server.connect()).emit('heard'), await server.connect()];
  });
  afterEach(() => relay.restore());
  afterAll(async () => {
    relay.close();
    await server.kill();
  });

  async function openThroughRelay(token = server.dcoToken): Promise<Page> {
    const page = await open(`${relay.origin}/?screen=line#token=${token}`);
    await element(page, 'Castellina').waitFor();
    return page;
  }

  test('the printed link signs in, and leaves no token in the address', async () => {
    const page = await open(server.link);
    await element(page, 'Castellina').waitFor();
    expect(page.url()).toBe(`${server.origin}/`);
    expect(await page.getByRole('banner').innerText()).toMatch(/Reference line.*SIMULATED.*Connected/s);
    expect(await page.title()).toBe('SIMULATED · Reference line · telecomando');

    await page.reload();
    expect(await stateOf(page, 'Castellina')).toContain('J: remote control');
  });

  test('a bad link leads to the form, where only the right password signs in', async () => {
    await server.withAccess((_tokens, users) =>
      users.create('rossi', 'a long enough secret', { role: 'dco' }),
    );
    const page = await open(`${server.origin}/#token=nonsense`);
    const signIn = async (password: string): Promise<void> => {
      await page.getByLabel('Username').fill('rossi');
      await page.getByLabel('Password').fill(password);
      await page.getByRole('button', { name: 'Sign in' }).click();
    };
    expect(await page.getByRole('alert').innerText()).toContain('not valid');

    await signIn('not the secret');
    await eventually(async () =>
      expect(await page.getByRole('alert').innerText()).toContain('password is wrong'),
    );
    await expectAccessible(page);
    await signIn('a long enough secret');
    expect(await page.getByRole('banner').innerText()).toContain('rossi');

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.reload();
    expect(await page.getByLabel('Username').inputValue()).toBe('');
  });

  test('the keyboard skips the bar and opens its help, and a phone folds the bar into a menu', async () => {
    const page = await open(server.link, { locale: 'it-IT' });
    await element(page, 'Castellina').waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').evaluate(({ tagName }) => tagName)).toBe('MAIN');
    await page.keyboard.press('?');
    await reads(page.getByRole('dialog', { name: 'Scorciatoie' }), /PdS precedente o successivo/);
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await page.setViewportSize({ width: 390, height: 844 });
    const timetable = page.getByRole('link', { name: 'Orario' });
    await timetable.waitFor({ state: 'hidden' });
    await page.getByRole('button', { name: 'Menu' }).click();
    await timetable.click();
    await timetable.waitFor({ state: 'hidden' });
    expect(await page.title()).toMatch(/^SIMULATO · Orario/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('an area that is unknown or closed is never replaced by another, and the picker follows', async () => {
    const token = await server.token({ role: 'instructor' });
    const page = await open(`${server.origin}/?area=NOWHERE#token=${token}`);
    await reads(page.getByRole('alert'), /There is no area NOWHERE/);
    await page.getByRole('button', { name: /^REF/ }).click();
    await reads(page.getByRole('banner'), /Connected/);

    const { area } = (await server.request('POST', '/api/v1/areas/REF/forks', { name: 'Drill' }, token)).body;
    await page.getByRole('combobox', { name: 'Area', exact: true }).selectOption(area);
    await reads(page.getByRole('banner'), /Drill.*TRAINING.*SIMULATED.*PAUSED/s);
    expect(await page.title()).toMatch(/^TRAINING · SIMULATED/);
    await server.request('POST', `/api/v1/areas/${area}/clock`, { rate: 10 }, token);
    await reads(page.getByRole('banner'), /×10/);

    await server.request('DELETE', `/api/v1/areas/${area}`, undefined, token);
    await page.getByRole('alert').getByText(`${area} · Drill has been closed`).waitFor();
    expect(await page.getByRole('navigation').getByRole('button').count()).toBe(1);
    await expectAccessible(page);
  });

  test('a screen that cannot be drawn looks unknown, and the rest of the console works on', async () => {
    const page = await open(server.link);
    await page.route('**/punctuality?*', (route) => route.fulfill({ json: {} }), { times: 1 });
    await screens(page).getByText('Punctuality').click();
    await reads(page.getByRole('alert'), /could not be drawn/);
    await reads(page.getByRole('banner'), /Connected/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByRole('heading', { name: /^Punctuality: / }).waitFor();
  });

  test('a cut greys every screen and reaches an open dialog, and each comes back', async () => {
    const page = await openThroughRelay(await server.token({ role: 'admin' }));
    const links = await screens(page).all();
    expect(links.length).toBeGreaterThan(3);
    for (const link of links.slice(1)) {
      await link.click();
      await page.locator('.other-screen :is(table, svg, h2)').first().waitFor();
      relay.cut();
      await lostAlert(page).waitFor();
      expect(await greying(page, '.other-screen')).toBe('grayscale(1)');
      await expectAccessible(page);
      relay.restore();
      await lostAlert(page).waitFor({ state: 'detached' });
    }

    await page.getByRole('button', { name: 'Replay', exact: true }).click();
    await page.getByRole('banner').getByRole('button', { name: 'Integrity' }).click();
    const dialog = page.getByRole('dialog');
    relay.cut();
    await reads(dialog.getByRole('alert').filter({ hasText: 'Connection lost' }), /replay cannot move on/);
    expect(await dialog.getByRole('button', { name: 'Verify' }).isDisabled()).toBe(true);
  });

  test('a dead network loses one console its command, which never arrives late, and disturbs no other', async () => {
    const [page, other] = [await openThroughRelay(), await open(server.link)];
    await element(other, 'Castellina').waitFor();
    await element(page, 'Borgonovo, Line point A1').click();
    relay.hold();
    await element(page, 'Borgonovo, Track 2').click();
    await lostAlert(page).waitFor();
    await reports(page, /No answer|Not sent/);
    expect(await page.title()).toMatch(/^Not connected/);
    await setRoute(other, 'Isolella, Line point A1', 'Isolella, Track 2');
    await shows(other, 'Isolella, Signal A1', 'clear');
    expect(await stateOf(page, 'Isolella, Signal A1')).toContain('stop');
    await other.close();

    relay.restore();
    await lostAlert(page).waitFor({ state: 'detached' });
    expect(await stateOf(page, 'Isolella, Signal A1')).toContain('clear');
    expect(await server.controls()).toMatchObject({ 'BOR/route/A1-2': 'idle' });
  });

  test("the alert is up within 3 s of the last pulse, by the page's own clock", async () => {
    const page = await openThroughRelay();
    await page.clock.install();
    await page.reload();
    await element(page, 'Castellina').waitFor();
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);
    const time = page.getByRole('banner').getByRole('time');
    const before = await time.innerText();
    await eventually(async () => expect(await time.innerText()).not.toBe(before));
    relay.hold();

    await page.clock.runFor(2000);
    expect(await lostAlert(page).count()).toBe(0);
    await page.clock.runFor(900);
    await lostAlert(page).waitFor();
  });

  test('a stopped server greys even a tab whose timers are held back, and drops a half-made route', async () => {
    const page = await open(server.link);
    await element(page, 'Castellina').waitFor();
    await page.evaluate(() => {
      const { setTimeout: prompt } = window;
      const late = (run: () => void, ms = 0) => prompt(run, ms > 2000 ? 600_000 : ms);
      Object.assign(window, { setTimeout: late });
    });
    const time = page.getByRole('banner').getByRole('time');
    const before = await time.innerText();
    await eventually(async () => expect(await time.innerText()).not.toBe(before));
    await element(page, 'Castellina, Signal B2').click();

    server.process.kill('SIGSTOP');
    try {
      await lostAlert(page).waitFor();
      expect(await greying(page)).toBe('grayscale(1)');
    } finally {
      server.process.kill('SIGCONT');
    }
    await lostAlert(page).waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('none');
    await element(page, 'Castellina, Track 3').click();
    await reads(panel(page), /Track 3/);
    expect(await server.controls()).toMatchObject({ 'CAS/route/B2-3': 'idle' });
  });

  test('the server closes a socket that stops answering its pulse, and not one that never did', async () => {
    await eventually(() => expect(fallenSilent?.connected).toBe(false));
    expect(listener?.connected).toBe(true);
  });

  test('it greys while the server is down, sends nothing later, and catches up', async () => {
    await server.command('signals.inhibit CAS A1');
    const page = await openThroughRelay();
    await give(page, 'Castellina, Line point A1', 'Lift the inhibition');
    await page.getByRole('dialog').waitFor();

    await server.kill();
    await lostAlert(page).waitFor();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('grayscale(1)');
    expect(await panel(page).getByRole('button', { name: 'Destroy the route' }).isDisabled()).toBe(true);
    await element(page, 'Castellina, Signal B2').click();
    await element(page, 'Castellina, Track 3').click();

    // The line changes out of the page's sight.
    relay.cut();
    server = await startServer({ args, databaseUrl: server.databaseUrl, port: server.port });
    await server.command('signals.inhibit DOS B1');
    relay.restore();

    await lostAlert(page).waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('none');
    expect(await stateOf(page, 'Dossena, Line point B1')).toContain('INH');
    expect(await server.controls()).toMatchObject({ 'CAS/route/B2-3': 'idle', 'CAS/inhibition/A1': 'on' });
  });
});
