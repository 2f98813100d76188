import type { Locator, Page } from 'playwright-core';
import type { Role } from '../../src/protocol/actor';
import { describeInBrowser } from '../support/browser';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { attachEquipment, type Equipment } from './equipment';
import {
  confirm,
  element,
  give,
  misplacedLabels,
  panel,
  reads,
  reports,
  select,
  setRoute,
  shows,
} from './page';

const LINE = exampleLineFile('junctions');

const group = (page: Page, name: string): Locator => panel(page).getByRole('group', { name, exact: true });
/** A signal's lights are drawn beside its button, not inside it. */
const drawn = (page: Page, name: string, selector: string): Promise<void> =>
  (name.includes('Signal') ? element(page, name).locator('..') : element(page, name))
    .locator(selector)
    .first()
    .waitFor({ state: 'attached' });

// The tests share a server, so each works a PdS of its own.
describeInBrowser('the roles at the console', (open) => {
  let server: TestServer;
  let equipment: Equipment;
  const openAs = async (role: Role, name?: string): Promise<Page> =>
    open(`${server.origin}/#token=${await server.token({ role, name })}`, { reducedMotion: 'reduce' });
  beforeAll(async () => {
    server = await startServer({ args: ['--line', LINE, '--field', 'external'] });
    equipment = await attachEquipment(server, LINE);
  });
  afterAll(() => {
    equipment.stop();
    return server.stop();
  });

  test('the permanent route lights the letters, which flash over a point without detection', async () => {
    const dco = await openAs('dco');
    await element(dco, 'Due Ponti').waitFor();
    expect(await dco.locator('.diagram .light').count()).toBe(0);

    await give(dco, 'Due Ponti', 'Set the permanent route');
    await shows(dco, 'Due Ponti', 'TP/J');
    await shows(dco, 'Due Ponti, Signal A1', 'Letter P, steady');
    expect(await element(dco, 'Due Ponti, Signal A1').locator('+ g .light').textContent()).toBe('P');
    expect(await dco.locator('.diagram .rays').count()).toBe(0);

    equipment.setFailed('DUP/point/5', true);
    await shows(dco, 'Due Ponti, Signal A1', 'Letter P, flashing');
    await drawn(dco, 'Due Ponti, Signal A1', '.rays');
    equipment.setFailed('DUP/point/5', false);
  });

  test('a zone that the DCO excludes frees its key for a maintainer', async () => {
    const [dco, maintainer] = [await openAs('dco'), await openAs('maintainer', 'Bianchi')];
    await select(maintainer, 'Scalo Merci');
    const key = group(maintainer, 'Key 3');
    await key.getByRole('button', { name: 'Take' }).click();
    await reports(maintainer, /Refused Take the key.*6\.1\.3/s);
    expect(await panel(maintainer).getByRole('button', { name: 'Exclude' }).count()).toBe(0);

    await give(dco, 'Scalo Merci, Track 3', 'Exclude the zone');
    await key.getByRole('img', { name: 'it can be drawn' }).waitFor();
    await key.getByRole('button', { name: 'Take' }).click();

    await reads(key, /key with Bianchi/);
    await reads(panel(dco), /Holder of key 3 Bianchi.*Repair needs\s+zone 3 \(excluded and stabilised\)/s);
    expect(await dco.locator('.diagram .zone .fence').count()).toBe(1);
  });

  test('an escort stabilises the carrello path and the line that the DCO has prepared', async () => {
    const [dco, escort] = [await openAs('dco'), await openAs('escort')];
    const end = 'Spondella, Line point B1';
    await give(dco, end, 'Put the line out of service');
    await give(dco, 'Spondella, Track 2', 'Exclude the zone');
    await give(dco, end, 'Command a carrello path');
    await drawn(escort, 'Spondella, Track circuit B1', '.carrello-commanded');

    await give(escort, end, 'Stabilise the carrello path');
    await give(escort, end, 'Stabilise the fuori servizio');
    await shows(dco, 'Spondella, Signal B1', 'Front C lit, Rear C lit');
    await drawn(dco, 'Spondella, Track 2', '.carrello');
    await drawn(dco, 'Spondella, Block section B1.1', '.closure.stabilised');
    expect(await misplacedLabels(dco)).toEqual([]);

    await give(dco, end, 'Consent to release the carrello path');
    await shows(escort, end, 'may be released');
    await give(escort, end, 'Release the carrello path');
    await shows(dco, 'Spondella, Signal B1', '(red), Rear C lit');
  });

  test('a failed point is acknowledged, and passed with the flashing avanzamento', async () => {
    const dco = await openAs('dco');
    const signal = 'Pluviano, Signal A1';
    equipment.setFailed('PLU/point/5', true);
    await reads(dco.locator('[aria-live=assertive]'), /Alarm at Pluviano: Point 5 is not detected/);
    await shows(dco, 'Pluviano', '! 1');

    const alarms = dco.getByRole('region', { name: 'Alarms' });
    const alarm = alarms.getByRole('listitem').filter({ hasText: 'Pluviano' });
    await alarm.getByRole('button', { name: 'Point 5' }).click();
    await reads(panel(dco), /^Pluviano · Point 5/);
    await alarm.getByRole('button', { name: 'Acknowledge' }).click();
    await reads(alarm, /acknowledged/);
    await panel(dco).getByLabel('Minutes').fill('5');
    await dco.keyboard.press('Enter');
    await reads(alarms.getByRole('listitem').last(), /Pluviano.*shelved/s);

    await setRoute(dco, signal, 'Pluviano, Track 2');
    await panel(dco).getByRole('button', { name: 'for a steady light (Tb)' }).click();
    await panel(dco).getByLabel('Train number').fill('10231');
    await dco.keyboard.press('Enter');
    await reads(dco.getByRole('log').locator('.notice'), /10231/);
    await panel(dco).getByRole('button', { name: 'Light it flashing' }).click();
    await confirm(dco);

    await drawn(dco, signal, '.avanzamento .rays');
    await drawn(dco, 'Pluviano, Point 1', '.blue-light');
    expect(await element(dco, 'Pluviano, Point 5').locator('.blue-light').count()).toBe(0);
  });

  test("a crew leaves for a Dirigente Unico's line by the lever", async () => {
    const [dco, driver] = [await openAs('dco'), await openAs('driver')];
    const signal = 'Dunarola, Signal 4B';
    await select(driver, signal);
    await group(driver, 'Lever to the right: request the departure').getByRole('button').click();
    await drawn(dco, signal, '.lever-white.flashing');

    await setRoute(dco, 'Dunarola, Track 4', 'Dunarola, Line point B3');
    await shows(driver, signal, 'stop (red), White lamp steady, Green lamp flashing');
    await group(driver, 'Lever to the left: clear the signal').getByRole('button').click();
    await shows(dco, signal, 'clear');
  });

  test("in J-DL the DM answers and confirms with one click each, and the branch's DCO consents", async () => {
    await server.command('regime.consent CTC J-DL');
    const [dm, branchDco] = [await openAs('dm'), await openAs('branch-dco')];
    await select(dm, 'Confluenza');
    await group(dm, 'Change the regime').getByRole('button', { name: 'J-DL' }).click();
    await dm.locator('.diagram .ambit').waitFor();
    await dm.keyboard.press('Escape');

    await server.command('route.request CTC A1-4');
    await shows(dm, 'Confluenza, Line point A1', 'A1-4?');
    await dm.getByRole('button', { name: 'Confluenza: Set requested route A1-4' }).click();
    await shows(dm, 'Confluenza, Signal A1', 'clear');

    // That route has opened the boundary between the ambits.
    await server.command('route.set CTC 1-B1');
    await shows(dm, 'Confluenza, Line point B1', 'DM?');
    await dm.getByRole('button', { name: 'Confluenza: Confirm route 1-B1' }).click();
    await shows(dm, 'Confluenza, Signal 1B', 'clear');

    await setRoute(dm, 'Confluenza, Track 4', 'Confluenza, Line point B3');
    await shows(branchDco, 'Confluenza, Line point B3', 'DCO?');
    await give(branchDco, 'Confluenza, Line point B3', 'Consent to the departure on to the branch');
    await shows(dm, 'Confluenza, Signal 4B', 'clear');
  });
});
