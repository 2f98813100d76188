import type { Locator, Page } from 'playwright-core';
import type { Grant } from '../../src/access/grant';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { element, reads } from './page';

// The first test opens three consoles.
jest.setTimeout(120_000);

const PRESCRIPTION = 'On sight past <img src=x onerror="throw 1"> the <b>quarry</b>';

const view = (page: Page): Locator => page.getByRole('region', { name: 'Messages and running' });
const button = (page: Page, name: string | RegExp): Locator =>
  view(page).getByRole('button', { name, exact: true });
const sheet = (page: Page): Locator => view(page).getByRole('article');
const alarm = (page: Page): Locator => page.locator('.message-alarm');

async function compose(page: Page, form: string): Promise<void> {
  await page.getByRole('button', { name: /^Messages/ }).click();
  await view(page).getByLabel('New message…').selectOption({ label: form });
}

/** From now on, counts the tones that the page sounds. */
async function listenTo(page: Page): Promise<() => number> {
  let tones = 0;
  await page.exposeFunction('heard', () => tones++);
  await page.evaluate(`{
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) { heard(); start.call(this, when); };
  }`);
  return () => tones;
}

describeInBrowser('messages at the console', (open) => {
  let server: TestServer;
  const openAs = async (grant: Grant): Promise<Page> =>
    open(`${server.origin}/#token=${await server.token(grant)}`, {
      reducedMotion: 'reduce',
      viewport: { width: 1366, height: 768 },
    });
  beforeAll(async () => {
    server = await startServer({ args: ['--line', exampleLineFile('reference'), '--field', 'external'] });
  });
  afterAll(() => server.stop());

  test("the DCO's prescription is confirmed at a station, and an auditor finds and replays it", async () => {
    const dco = await openAs({ role: 'dco' });
    const dm = await openAs({ role: 'dm', stations: ['ALB'], name: 'Albereto' });
    await element(dm, 'Albereto').click();
    const tones = await listenTo(dm);

    await compose(dco, 'Prescription assignment');
    expect(await view(dco).locator('.ticks label').allInnerTexts()).toEqual([
      'ROC',
      'DCI',
      'Albereto',
      'Faggiola',
      'Montecà',
    ]);
    await view(dco).getByLabel('Albereto').check();
    await view(dco).locator('[name=text]').fill(PRESCRIPTION);
    await view(dco).locator('[name=train]').fill('2104');
    await button(dco, 'Send').click();
    await reads(sheet(dco), /Prescription assignment no\. 1.*DM Albereto incoming no\. 1.*Received/s);

    await reads(alarm(dm), /Message to confirm: Prescription assignment no\. 1, DCO → DM ALB/);
    await reads(dm.locator('[aria-live=assertive]'), /Message to confirm: Prescription assignment/);
    await eventually(() => expect(tones()).toBeGreaterThan(0));
    await dm.getByRole('button', { name: 'Silence' }).click();
    await dm.getByRole('button', { name: 'Silenced' }).waitFor();
    await button(dco, 'Remind').click();
    await dm.getByRole('button', { name: 'Silence', exact: true }).waitFor();

    await alarm(dm).click();
    await sheet(dm).getByText(`Give train 2104 this prescription: ${PRESCRIPTION}`).waitFor();
    await view(dm).getByLabel('Your surname').fill('Rossi');
    await view(dm).getByLabel('Your confirmation, in full').fill('Given to <i>2104</i>');
    await button(dm, 'Confirm receipt').click();
    await alarm(dm).waitFor({ state: 'detached' });

    await reads(alarm(dco), /Confirmation to judge/);
    await reads(
      view(dco).getByRole('group', { name: 'Confirmation of DM ALB' }),
      /<b>quarry<\/b>.*Given to <i>2104<\/i>/s,
    );
    await button(dco, 'Accept').click();
    await reads(sheet(dco), /sent and confirmed.*Confirmed · Rossi \(Albereto\).*Accepted/s);
    await alarm(dco).waitFor({ state: 'detached' });
    expect(await sheet(dco).locator('img, b, i').count()).toBe(0);
    const receipts = (await server.record()).filter(({ command }) => command.type === 'message.receive');
    expect(receipts[0]).toMatchObject({ actor: { name: 'Albereto' }, command: { id: 'receive:ALB:1' } });
    await Promise.all([dco.close(), dm.close()]);

    const auditor = await openAs({ role: 'auditor' });
    await auditor.getByLabel('Find a message by its text').fill('QUARRY');
    await auditor.locator('.messages-toggle').click();
    await view(auditor)
      .getByRole('button', { name: /Prescription assignment no\. 1/ })
      .click();
    await reads(sheet(auditor), /sent and confirmed/);
    await auditor.locator('.event', { hasText: '<b>quarry</b>' }).first().click();
    await reads(sheet(auditor), /awaits confirmation.*not received/s);
    expect(await sheet(auditor).locator('form').count()).toBe(0);
    expect(await alarm(auditor).count()).toBe(0);
    await auditor.getByRole('button', { name: 'Play', exact: true }).click();
    await reads(sheet(auditor), /Received/);
    await auditor.getByRole('button', { name: 'End of the record' }).click();
    await reads(sheet(auditor), /sent and confirmed.*Given to <i>2104<\/i>/s);
  });

  test('an extra train keeps what was typed through a refusal, and runs only once its draft is sent', async () => {
    const roc = await openAs({ role: 'roc' });
    const day = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10);
    await compose(roc, 'Extra train');
    await view(roc).locator('[name=train]').fill('9001');
    await view(roc).locator('[name=date]').fill(day);
    await view(roc).getByLabel('Place 1').selectOption('ALB');
    await view(roc).getByLabel('Departure 1').fill('900');
    await view(roc).getByLabel('Place 2').selectOption('CAS');
    await view(roc).getByLabel('Arrival 2').fill('8.50');
    await button(roc, 'Send').click();
    await reads(view(roc).getByRole('alert'), /Refused.*The times at Castellina.*All\. 2, 2\.2\.1/s);

    await button(roc, 'Close').click();
    await compose(roc, 'Extra train');
    await view(roc).getByLabel('Arrival 2').fill('9.20');
    await button(roc, 'Save as a draft').click();
    await reads(sheet(roc), /draft.*extra train 9001 runs: Albereto 09:00, Castellina 09:20/s);
    expect((await server.controls())['centre/running-changes']).toBe('[]');

    await button(roc, 'Drafts').click();
    await button(roc, /^Extra train/).click();
    await button(roc, 'Send the draft').click();
    await reads(view(roc).getByRole('list', { name: 'Transmission report' }), /DM Albereto.*DCO/s);
    await button(roc, 'Running').click();
    await reads(
      view(roc).getByRole('list'),
      /Train 9001.*Runs \(stopping\): Albereto 09:00, Castellina 09:20/s,
    );
  });

  test("the DCI's slowdown is drawn on the line until it is removed", async () => {
    const dci = await openAs({ role: 'dci' });
    await dci.getByRole('button', { name: /^Messages/ }).click();
    for (const name of ['Running', 'Slowdowns', /Enter a slowdown/]) await button(dci, name).click();
    for (const [name, typed] of Object.entries({ fromKm: '10+500', toKm: '11,5', speed: '30' }))
      await view(dci).locator(`[name=${name}]`).fill(typed);
    await button(dci, 'Enter').click();
    const board = dci.getByRole('button', {
      name: 'Slowdown no. 1: 30 km/h, km 10+500 – 11+500, both lines, in force',
    });
    await board.waitFor();
    await dci
      .getByText('Enter a slowdown · from km 10.500, to km 11.5, speed (km/h) 30')
      .first()
      .waitFor({ state: 'attached' });
    await button(dci, 'Remove').click();
    await board.waitFor({ state: 'detached' });
  });
});
