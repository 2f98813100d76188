import type { Locator, Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { element, give, panel, stateOf } from './page';

const args = ['--line', REFERENCE_LINE];
const lostAlert = (page: Page): Locator => page.getByRole('alert').filter({ hasText: 'Connection lost' });
const greying = (page: Page): Promise<string> =>
  page.locator('.diagram').evaluate((diagram) => getComputedStyle(diagram).filter);

describeInBrowser('the console and its server', (open) => {
  let server: TestServer;
  beforeEach(async () => {
    server = await startServer({ args });
  });
  afterEach(() => server.kill());

  test('the printed link signs in, and leaves no token in the address', async () => {
    const page = await open(server.link);
    await element(page, 'Castellina').waitFor();
    expect(page.url()).toBe(`${server.origin}/`);
    expect(await page.getByRole('banner').innerText()).toMatch(/Reference line.*SIMULATED.*Connected/s);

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
    await signIn('a long enough secret');
    expect(await page.getByRole('banner').innerText()).toContain('rossi');

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.reload();
    expect(await page.getByLabel('Username').inputValue()).toBe('');
  });

  test('it greys while the server is down, sends nothing later, and catches up', async () => {
    await server.command('signals.inhibit CAS A1');
    const page = await open(server.link);
    await give(page, 'Castellina, Line point A1', 'Lift the inhibition');
    await page.getByRole('dialog').waitFor();

    await server.kill();
    await lostAlert(page).waitFor();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('grayscale(1)');
    expect(await panel(page).getByRole('button', { name: 'Destroy the route' }).isDisabled()).toBe(true);
    await element(page, 'Castellina, Signal B2').click();
    await element(page, 'Castellina, Track 3').click();

    // On another port, out of the page's sight.
    const { databaseUrl, port } = server;
    server = await startServer({ args, databaseUrl });
    await server.command('signals.inhibit DOS B1');
    await server.stop();
    server = await startServer({ args, databaseUrl, port });

    await lostAlert(page).waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('none');
    expect(await stateOf(page, 'Dossena, Line point B1')).toContain('INH');
    expect(await server.controls()).toMatchObject({ 'CAS/route/B2-3': 'idle', 'CAS/inhibition/A1': 'on' });
  });

  test('it greys when the server goes silent without closing the connection', async () => {
    const page = await open(server.link);
    await element(page, 'Castellina').waitFor();

    server.process.kill('SIGSTOP');
    await lostAlert(page).waitFor();
    expect(await greying(page)).toBe('grayscale(1)');

    server.process.kill('SIGCONT');
    await lostAlert(page).waitFor({ state: 'detached' });
    expect(await greying(page)).toBe('none');
  });
});
