import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { element, give, panel, reports, setRoute, shows } from './page';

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

  test('a command with a choice sends the value chosen', async () => {
    const page = await open(server.link);
    await give(page, 'Elceto, Point 3', 'reverse');
    await shows(page, 'Elceto, Point 3', 'reverse');
    await give(page, 'Elceto', 'SPT');
    await shows(page, 'Elceto', '→ SPT');
  });

  test('a DM has commands at their own station only', async () => {
    const page = await open(
      `${server.origin}/#token=${await server.token({ role: 'dm', stations: ['MON'] })}`,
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
