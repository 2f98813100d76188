import type { Locator, Page } from 'playwright-core';
import type { Grant } from '../../src/access/grant';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { attachEquipment, type Equipment } from './equipment';
import { confirm, element, misplacedLabels, reads, reports, shows, trainPanel } from './page';

const LINE = exampleLineFile('protection');

const button = (page: Page, name: string | RegExp): Locator => trainPanel(page).getByRole('button', { name });
const trainRow = (page: Page, train: string): Locator =>
  page.getByRole('region', { name: 'Trains on the line' }).getByRole('row').filter({ hasText: train });

function attention(page: Page, text: RegExp): Locator {
  return page.getByRole('region', { name: 'Alarms' }).getByRole('listitem').filter({ hasText: text });
}

// The tests share a server, so each has a train and a stretch of its own.
describeInBrowser('the procedures at the console', (open) => {
  let server: TestServer;
  let equipment: Equipment;
  const tokens: Record<string, string> = {};
  const openAs = async (grant: Grant): Promise<Page> =>
    open(`${server.origin}/#token=${await server.token(grant)}`, { reducedMotion: 'reduce' });
  const as = async (role: 'dco' | 'dm' | 'driver' | 'train', text: string): Promise<void> => {
    tokens[role] ??= await server.token({ role });
    expect(await server.command(text, tokens[role])).toMatchObject({ status: 'accepted' });
  };
  const place = async (train: string, circuit: string, report = 'SCMT+RSC 0'): Promise<void> => {
    await equipment.occupy(circuit.replace(' ', '/'));
    await as('dco', `train.identify ${circuit} ${train}`);
    await as('train', `ssb.report ${train} ${report}`);
  };
  const control = (key: string, value: string): Promise<void> =>
    eventually(async () => expect((await server.controls())[key]).toBe(value));
  beforeAll(async () => {
    server = await startServer({ args: ['--line', LINE, '--field', 'external'] });
    equipment = await attachEquipment(server, LINE);
  });
  afterAll(() => {
    equipment.stop();
    return server.stop();
  });

  test('the DCO declares the describer failed, notifies a gate, numbers an unknown train and ends the failure', async () => {
    const dco = await openAs({ role: 'dco' });
    await element(dco, 'Betulla').click();
    await dco.getByRole('button', { name: 'Declare the describer failed' }).click();
    await reads(dco.getByRole('banner'), /DESCRIBER FAILED/);
    await equipment.occupy('MIR/1');
    await attention(dco, /Unknown train/)
      .getByRole('button')
      .first()
      .click();
    const identify = dco.getByRole('form', { name: 'Give the train its number' });
    await identify.getByLabel('Train number').fill('777');
    await identify.getByRole('button').click();
    await control('MIR/train/1', '777');

    await dco
      .getByRole('listitem')
      .filter({ hasText: /Notify the succession/ })
      .getByRole('button')
      .first()
      .click();
    await dco.locator('[name=place]').selectOption('ACE');
    await dco.locator('select[name=side]').selectOption('B');
    await dco.getByLabel('departures, in order').fill('901, 903');
    await dco
      .getByRole('form', { name: 'Succession of trains' })
      .getByRole('button', { name: 'Send' })
      .click();
    await control('ACE/notified/B1', '901 903');

    await element(dco, 'Betulla').click();
    await dco.getByRole('button', { name: 'Put the describer back in service' }).click();
    await confirm(dco);
    await control('centre/describer', 'working');
  });

  test('a driver asks for Supero Rosso, and the DCO finds the call among the alarms and grants it', async () => {
    await place('10231', 'BET B1.4');
    await equipment.occupy('CER/2');
    await as('dco', 'route.set CER A1-2');
    await as('dco', 'degraded.steady CER A1');
    const [dco, driver] = [await openAs({ role: 'dco' }), await openAs({ role: 'driver', train: '10231' })];

    await element(driver, 'Train 10231').click();
    await button(driver, 'Supero Rosso…').click();
    await button(driver, 'Ask for Supero Rosso').click();
    await reads(trainPanel(driver), /Waiting for: DCO · Grant Supero Rosso/);

    await shows(dco, 'Train 10231', 'The train waits for you');
    await reads(dco.locator('[aria-live=assertive]'), /Train 10231, waits for you: Grant Supero Rosso/);
    const call = attention(dco, /Train 10231 Grant Supero Rosso/);
    await call.getByRole('button', { name: 'Train 10231' }).click();
    await reads(trainPanel(dco), /Driver → DCO Train 10231 stands at home signal A1 of Cerreto.*Refuse/s);
    await button(dco, 'Grant Supero Rosso').click();

    await reads(trainPanel(driver), /Supero Rosso granted.*DCO → Driver .*may pass home signal/s);
    await call.waitFor({ state: 'detached' });
  });

  test('a restart shows its prescription before it is given, and its alarm is acknowledged', async () => {
    await place('2104', 'ACE B1.3', 'SCMT+RSC 0 km=75.6 error=37 braking=emergency');
    await as('driver', 'restart.request 2104 37');
    const dco = await openAs({ role: 'dco' });
    await trainRow(dco, '2104').getByRole('button').press('Enter');
    await reads(trainPanel(dco), /Braking emergency\s+Error 37/);

    expect(await trainPanel(dco).and(dco.locator(':focus')).count()).toBe(1);
    await button(dco, 'Authorise it to restart').press('Enter');
    await reads(dco.getByRole('dialog'), /Run on sight.*level crossing PL75.*points R1/s);
    await confirm(dco);
    await reads(
      trainPanel(dco),
      /running on sight, 30 km\/h as far as.*Waiting for: Driver · Read the orders back/s,
    );

    const alarm = attention(dco, /Train 2104 Emergency brake/);
    await alarm.getByRole('button', { name: 'Acknowledge' }).click();
    await control('train/2104/alarm/emergency-brake', 'acknowledged');
    await reads(alarm, /acknowledged/);
  });

  test('at a gate the DM answers, and the DCO cannot', async () => {
    await place('3301', 'FRA B1.4');
    await as('driver', 'restart.request 3301 39 GIN A1');
    const [dco, dm] = [await openAs({ role: 'dco' }), await openAs({ role: 'dm', stations: ['GIN'] })];
    for (const page of [dco, dm]) await element(page, 'Train 3301').click();

    await reads(trainPanel(dco), /Waiting for: DM Ginepro · Authorise it to restart/);
    expect(await button(dco, 'Authorise').count()).toBe(0);
    await button(dco, 'Pass at stop…').click();
    await button(dco, 'Order it past the signal').click();
    await reports(dco, /Refused.*3301 Ginepro A1.*for the DM of GIN/s);

    await button(dm, 'Authorise it to restart').click();
    await confirm(dm);
    await reads(trainPanel(dco), /DM Ginepro → Driver .*you may restart/);
  });

  test('an unmanaged slowdown is marked until the maintainer closes its request', async () => {
    await place('5502', 'ACE B1.1', 'SCMT+RSC 0 error=44 braking=emergency');
    await as('driver', 'slowdown.report 5502 ahead');
    const maintainer = await openAs({ role: 'maintainer' });
    await shows(maintainer, 'Acereto, Slowdown S1', '60 km/h, Unmanaged odd line');
    await shows(maintainer, 'Acereto', 'MAINT');
    expect((await misplacedLabels(maintainer)).filter((fault) => fault.includes('meets'))).toEqual([]);

    const request = await attention(maintainer, /Acereto Beacons of slowdown S1/);
    await request.getByRole('button', { name: 'Repaired' }).click();
    await request.waitFor({ state: 'detached' });
    expect(await element(maintainer, 'Acereto, Slowdown S1').locator('text').textContent()).toBe('60');
  });

  test('a train that is not described is listed too, each with its speed against its limit', async () => {
    await place('7701', 'ILE B1.2', 'ETCS-2 90');
    await as('train', 'ssb.report 8801 SCMT 80');
    const dco = await openAs({ role: 'dco' });
    await reads(trainRow(dco, '8801'), /not described\s+SCMT\s+80\/150/);

    await as('train', 'ssb.report 7701 ETCS-2 95');
    await reads(trainRow(dco, '7701'), /ETCS L2\s+95\/250/);
    await as('train', 'ssb.report 8801 SCMT 170');
    await reads(trainRow(dco, '8801'), /170>150/);
    await trainRow(dco, '8801').getByRole('img', { name: 'Train alarm to acknowledge' }).waitFor();
  });
});
