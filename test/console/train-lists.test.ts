// The Lista Treni from two consoles at once, and across a restart (All. 3, 1.1, 1.4, 2.1, 2.3, 2.4).
import type { Locator, Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { attachEquipment, type Equipment } from './equipment';
import { reads, reports, trainPanel } from './page';

const args = ['--line', REFERENCE_LINE, '--field', 'external'];

const table = (page: Page, name: string): Locator => page.getByRole('region', { name });
const row = (where: Locator, train: string): Locator =>
  where.getByRole('row', { name: new RegExp(`^${train}`) });
const press = (where: Locator, name: string): Promise<void> =>
  where.getByRole('button', { name, exact: true }).click();
const lists = (where: Locator, trains: string[]): Promise<void> =>
  eventually(async () => expect(await where.locator('tbody th strong').allInnerTexts()).toEqual(trains));

describeInBrowser('the train lists', (open) => {
  let server: TestServer;
  let equipment: Equipment;
  beforeAll(async () => {
    server = await startServer({ args });
    equipment = await attachEquipment(server, REFERENCE_LINE);
    for (const [circuit, train] of [
      ['ELC B1.2', '10231'],
      ['CAS B1.2', '10233'],
    ]) {
      await equipment.occupy(circuit.replace(' ', '/'));
      expect((await server.command(`train.identify ${circuit} ${train}`)).status).toBe('accepted');
    }
  });
  afterAll(() => {
    equipment.stop();
    return server.stop();
  });

  test('a DM and the DCO work one list, which is the same after a restart', async () => {
    const dmToken = await server.token({ role: 'dm', stations: ['FAG'] });
    const dm = await open(`${server.origin}/?screen=lists#token=${dmToken}`);
    const dco = await open(server.link);
    const [arrivals, departures] = [
      table(dm, 'Arrivals from Elceto'),
      table(dm, 'Departures towards Gelsomino'),
    ];

    await dm
      .getByRole('group', { name: 'Train describer of Faggiola' })
      .getByRole('img', { name: 'B1.2: 10231' })
      .waitFor();
    await reads(row(arrivals, '10231'), /effective A1/);
    await press(row(arrivals, '10233'), 'Ask');
    await dco.getByRole('button', { name: 'Hold at DOS' }).click();
    await reads(row(arrivals, '10233'), /undetermined, granted \(at Dossena\)/);
    await press(row(arrivals, '10233'), 'Withdraw');
    await dco.getByRole('button', { name: /Faggiola can now receive it/ }).click();
    await press(trainPanel(dco), 'Release');
    await reports(dco, /Accepted Release the train/);
    await trainPanel(dco).getByRole('spinbutton').fill('3');
    await press(trainPanel(dco), 'Hold');
    await reads(trainPanel(dco), /Dossena: held by the DCO, 3 min/);

    await row(departures, '10231').getByRole('spinbutton').fill('7');
    await press(row(departures, '10231'), 'Notify');
    await dco.getByRole('link', { name: 'Train lists' }).click();
    await dco.getByRole('combobox', { name: 'Post' }).selectOption('FAG');
    const atCentre = table(dco, 'Departures towards Gelsomino');
    await reads(row(atCentre, '10231'), /7 min/);
    await dco.getByRole('button', { name: 'Move 10231 down' }).press('Alt+ArrowDown');
    await lists(atCentre, ['10233', '10231']);
    expect(await dco.locator(':focus').getAttribute('aria-label')).toBe('Move 10231 down');
    await dco.getByRole('combobox', { name: 'Track of 10231' }).selectOption('1');
    await press(atCentre, 'Suspend consents');
    await reads(departures, /Automatic consents suspended/);
    await lists(departures, ['10233', '10231']);
    await reads(row(arrivals, '10231'), /1 bound/);

    const before = await server.get('stations/FAG/trains');
    expect((await server.request('GET', '/api/v1/areas/REF/stations/XXX/trains')).status).toBe(404);
    expect((await server.command('list.delay ALB 10235 5', dmToken)).status).toBe('forbidden');
    equipment.stop();
    await server.kill();
    await dm.getByText('what is shown is old').waitFor();
    server = await startServer({ args, databaseUrl: server.databaseUrl });
    const entries = ({ sides, departures }: typeof before) => ({
      sides,
      departures: departures.map(({ number, bound, track, detentions }: never) => [
        number,
        bound,
        track,
        detentions,
      ]),
    });
    expect(entries(await server.get('stations/FAG/trains'))).toEqual(entries(before));
    expect((await server.controls())['DOS/detentions']).toBe('10233:dco-hold:3');
  });
});
