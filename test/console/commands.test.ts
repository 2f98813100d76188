import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { element, give, panel, reads, reports, select, setRoute, shows } from './page';

// The tests share a server, so each works on elements of its own.
describeInBrowser('commands from the console', (open) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer({ args: ['--line', REFERENCE_LINE] });
    await eventually(async () => expect((await server.controls())['CAS/link']).toBe('up'));
  });
  afterAll(() => server.stop());

  test('a start and an end set a route, and a second browser sees it', async () => {
    const [page, other] = [await open(server.link), await open(server.link)];
    await shows(other, 'Castellina, Point 5', 'normal');
    await shows(other, 'Castellina, Signal A1', 'stop');

    await element(page, 'Castellina, Signal A1').click();
    await shows(page, 'Castellina, Track 1', 'sets route A1-1');
    expect(await page.getByRole('button', { name: /sets route/ }).count()).toBe(4);
    await element(page, 'Castellina, Track 1').click();

    await reports(page, /Accepted Set a route · Castellina A1-1/);
    for (const each of [page, other]) {
      await shows(each, 'Castellina, Point 5', 'reverse');
      await shows(each, 'Castellina, Signal A1', 'clear, diverging');
    }
  });

  test('a route is set by keyboard alone', async () => {
    const page = await open(server.link);
    const focused = (): Promise<string> => page.evaluate(() => document.activeElement?.ariaLabel ?? '');
    const pressUntil = async (key: string, name: string): Promise<void> => {
      for (let presses = 0; presses < 40 && !(await focused()).startsWith(name); presses++)
        await page.keyboard.press(key);
      expect(await focused()).toContain(name);
    };
    await element(page, 'Borgonovo').waitFor();

    await pressUntil('Tab', 'Track diagram');
    await pressUntil('ArrowDown', 'Borgonovo:');
    await pressUntil('ArrowRight', 'Borgonovo, Signal 2B');
    await page.keyboard.press('Enter');
    await pressUntil('ArrowRight', 'Borgonovo, Line point B1');
    await page.keyboard.press('Enter');

    await shows(page, 'Borgonovo, Level crossing PL1', 'closed');
    await shows(page, 'Borgonovo, Signal 2B', 'clear');
  });

  test('a refusal gives the reasons of the server, each with its clause', async () => {
    const { reasons } = await server.command('route.set ALB A1-2');
    const page = await open(server.link);
    await setRoute(page, 'Albereto, Signal A1', 'Albereto, Track 2');

    const alert = await page.getByRole('alert').innerText();
    expect(alert).toMatch(/Refused.*Disp\. 52\/2001 All\. 1, 3\.1\.7/s);
    for (const { message } of reasons) expect(alert).toContain(message);
  });

  test('a signal says what it waits for, and a protected command acts only once confirmed', async () => {
    const page = await open(server.link);
    const dialog = page.getByRole('dialog');
    await give(page, 'Dossena, Line point A1', 'Inhibit the signals');
    await shows(page, 'Dossena, Line point A1', 'INH');
    await setRoute(page, 'Dossena, Signal A1', 'Dossena, Track 2');
    await eventually(async () =>
      expect(await panel(page).innerText()).toMatch(/Waits for the inhibition at A1/),
    );

    await give(page, 'Dossena, Line point A1', 'Lift the inhibition');
    expect(await dialog.innerText()).toMatch(/Protected command.*Dossena A1/is);
    await page.keyboard.press('Enter');
    await reports(page, /Cancelled Lift the inhibition/);
    expect((await server.controls())['DOS/inhibition/A1']).toBe('on');

    await give(page, 'Dossena, Line point A1', 'Lift the inhibition');
    await dialog.getByRole('button', { name: 'Confirm' }).click();
    await shows(page, 'Dossena, Signal A1', 'clear');
  });

  test('a safe command states its consequence and needs its code retyped', async () => {
    const page = await open(server.link);
    const dialog = page.getByRole('dialog');
    const confirm = dialog.getByRole('button', { name: 'Confirm' });
    await give(page, 'Isolella, Block section B1.1', 'Reset the axle counter');
    expect(await dialog.innerText()).toMatch(/Safe command.*will read free, whatever stands on it/is);

    await dialog.getByRole('textbox').fill('wrong');
    expect(await confirm.isDisabled()).toBe(true);
    await dialog.getByRole('textbox').fill(await dialog.getByRole('code').innerText());
    await confirm.click();
    await reports(page, /Accepted Reset the axle counter/);
  });

  test('a newcomer is led to a first route, and told beforehand which would be refused', async () => {
    const page = await open(server.link);
    await page.getByRole('button', { name: 'Pick a start for me' }).click();
    await panel(page).getByRole('group', { name: 'Set a route' }).locator('.possible').first().waitFor();

    await select(page, 'Lamone, Signal A1');
    const route = panel(page).getByRole('button', { name: 'A1-1' });
    await route.and(page.locator('.possible')).waitFor();
    const [place, recorded] = [await route.boundingBox(), (await server.record()).length];
    await server.command('zone.exclude LAM 1');
    await route.and(page.locator('.impossible')).waitFor();

    const why = /zone 1, which is excluded.*Disp\. 52\/2001 All\. 1, 6\.1\.3/s;
    expect(await route.getAttribute('aria-description')).toMatch(why);
    expect(await element(page, 'Lamone, Track 1').locator('desc').textContent()).toMatch(why);
    await reads(panel(page).getByRole('group', { name: 'Not possible now' }), why);
    await reads(panel(page), /Waits for a route: no route is set/);
    expect([await route.boundingBox(), await route.isEnabled()]).toEqual([place, true]);
    const given = (await server.record()).slice(recorded).filter(({ actor }) => actor.role === 'dco');
    expect(given.map(({ command }) => command.type)).toEqual(['zone.exclude']);
    await expectAccessible(page);
  });

  test('the command line completes, warns, confirms and remembers, and N leads to what waits', async () => {
    const page = await open(server.link);
    const line = page.getByRole('combobox', { name: 'Command line' });
    const type = async (...keys: string[]): Promise<void> => {
      for (const each of keys)
        await (/^[A-Z][a-z]/.test(each) ? page.keyboard.press(each) : page.keyboard.type(each));
    };
    await element(page, 'Albereto').waitFor();
    await type(':', 'grant hand', 'Tab', 'albe', 'Tab');
    expect(await line.inputValue()).toBe('hand-operation.grant ALB ');
    await reads(page.locator('.advice'), /Not possible now.*3\.1\.7/s);

    await type('Escape', 'hand-operation.grant la', 'ArrowDown');
    await expectAccessible(page);
    await line.and(page.locator(':focus')).waitFor();
    await type('Enter', 'Enter');
    await reads(page.getByRole('dialog'), /Disp\. 52\/2001.*Grant hand operation.*Lamone.*s left/s);
    await expectAccessible(page);
    await type('Escape');
    await reports(page, /Cancelled Grant hand operation/);
    await line.and(page.locator(':focus')).waitFor();

    await page.reload();
    await element(page, 'Albereto').waitFor();
    await type('/', 'ArrowUp');
    expect(await line.inputValue()).toBe('hand-operation.grant LAM');
    await type('Escape', 'route.set CAS', 'Enter');
    await reads(page.locator('.advice'), /route must be given/i);
    await type('Escape', 'go dossena', 'Enter');
    await reads(panel(page), /^Dossena · PdS/);

    await server.command('route.set ALB 1-B1', await server.token({ role: 'dm' }));
    const request = page.getByRole('region', { name: 'Alarms and requests' }).getByRole('listitem');
    await reads(request, /Albereto Departure 1-B1 asks for consent/);
    await type('Escape', 'n');
    await reads(panel(page), /^Albereto · Line point B1/);
    await expectAccessible(page);
    await type('Tab', 'Enter');
    await shows(page, 'Albereto, Signal 1B', 'clear');
    await request.waitFor({ state: 'detached' });
  });

  test('a command with a choice sends the value chosen', async () => {
    const page = await open(server.link);
    await give(page, 'Elceto, Point 3', 'reverse');
    await shows(page, 'Elceto, Point 3', 'reverse');
    await give(page, 'Elceto', 'SPT');
    await shows(page, 'Elceto', '→ SPT');
  });

  test('a DM has commands at their own station only', async () => {
    const page = await open(
      `${server.origin}/?screen=line#token=${await server.token({ role: 'dm', stations: ['MON'] })}`,
    );
    await element(page, 'Lamone, Signal A1').click();
    expect(await panel(page).innerText()).toContain('You have no commands here.');

    await setRoute(page, 'Montecà, Signal 3A', 'Montecà, Line point A2');
    await shows(page, 'Montecà, Line point A2', 'CONS?');
  });

  test('an Italian browser gets Italian, refusals included, and can switch', async () => {
    const page = await open(server.link, { locale: 'it-IT' });
    await setRoute(page, 'Faggiola, Segnale A1', 'Faggiola, Binario 2');
    await reports(page, /Rifiutato Comando itinerario.*spetta al DM/s);
    expect(await page.getByRole('banner').innerText()).toContain('SIMULATO');

    await page.getByRole('button', { name: 'English' }).click();
    await reports(page, /Refused Set a route/);
    expect(await page.locator('html').getAttribute('lang')).toBe('en');
  });
});
