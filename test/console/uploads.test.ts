import type { Locator, Page } from 'playwright-core';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile, REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { sample, sha256 } from '../voice/samples';
import { attachEquipment, type Equipment } from './equipment';
import { element, reads, trainPanel } from './page';

const LINE = exampleLineFile('protection');

const table = (...rows: string[]): string => ['Treno;Località;Arrivo;Partenza;Binario', ...rows].join('\r\n');
const OLD = table('1;ALB;;8:00', ';CAS;8:10', '3;ALB;;9:00', ';CAS;9:10');
const NEW = table('1;ALB;;8:00', ';CAS;8:12;;II', "4;Monteca';;23.58", ';LAM;00.04');

const button = (where: Page | Locator, name: string) => where.getByRole('button', { name, exact: true });
const recordings = (page: Page) => page.getByRole('group', { name: 'Voice recordings' });

/** Loopback is always secure, and a test has no other address. */
const setSecure = (page: Page, value: boolean) =>
  page.evaluate(
    `void Object.defineProperty(window, 'isSecureContext', { value: ${value}, configurable: true })`,
  );

async function playToTheEnd(where: Locator): Promise<number> {
  await button(where, 'Listen').click();
  const player = where.locator('audio');
  await eventually(async () =>
    expect(await player.evaluate(({ ended }: HTMLAudioElement) => ended)).toBe(true),
  );
  return player.evaluate(({ duration }: HTMLAudioElement) => duration);
}

describeInBrowser('voice recordings and timetables, uploaded at the console', (open) => {
  let server: TestServer;
  let equipment: Equipment;
  beforeAll(async () => {
    server = await startServer({ args: ['--line', LINE, '--line', REFERENCE_LINE, '--field', 'external'] });
    equipment = await attachEquipment(server, LINE);
  });
  afterAll(() => {
    equipment.stop();
    return server.stop();
  });

  test('a driver records a call, loses nothing when the upload fails, and the DCO hears it, live and in replay', async () => {
    const token = await server.token({ role: 'driver', train: '11', name: 'Macchinista' });
    await equipment.occupy('BET/B1.4');
    await server.command('train.identify BET B1.4 11');
    await server.command('ssb.report 11 SCMT+RSC 0', await server.token({ role: 'train' }));
    const call = await server.command('supero-rosso.request 11 CER A1', token);
    const driver = await open(`${server.origin}/#token=${token}`, {
      reducedMotion: 'reduce',
      permissions: [],
    });
    const dco = await open(server.link, { reducedMotion: 'reduce' });
    for (const page of [driver, dco]) await element(page, 'Train 11').click();

    await button(driver, 'Voice recordings: 0').click();
    await button(driver, 'Record audio').click();
    await reads(recordings(driver), /The microphone is not allowed/);
    await setSecure(driver, false);
    await button(driver, 'Record audio').click();
    await reads(recordings(driver), /only over HTTPS or on localhost/);
    await setSecure(driver, true);
    await driver.context().grantPermissions(['microphone']);
    await button(driver, 'Record audio').click();
    await reads(recordings(driver).getByRole('timer'), /[1-9]/);

    await driver.route('**/recordings', (route) =>
      route.request().method() === 'PUT' ? route.abort() : route.continue(),
    );
    await button(driver, 'Stop and attach').click();
    await reads(recordings(driver), /was not attached. The server cannot be reached/);
    await driver.unrouteAll();
    await button(driver, 'Voice recordings: 0').click();
    await button(driver, 'Send again').click();

    await button(dco, 'Voice recordings: 1').click();
    await reads(trainPanel(dco), /Macchinista · WebM/);
    expect(await playToTheEnd(recordings(dco))).toBeGreaterThan(0.3);
    await button(driver, 'Send again').waitFor({ state: 'detached' });

    const choose = (name: string) =>
      recordings(dco)
        .locator('input')
        .setInputFiles({ name, mimeType: 'audio/mp4', buffer: sample(name) });
    await choose('film.mp4');
    await reads(recordings(dco), /was not attached. The file is a video/);
    await button(dco, 'Discard').click();
    await choose('tone.m4a');
    await button(driver, 'Voice recordings: 2').waitFor();
    await driver.close();
    expect((await server.get(`communications/${call.seq}/recordings`)).recordings).toMatchObject([
      { mediaType: 'audio/webm', actor: { role: 'driver' } },
      { mediaType: 'audio/mp4', actor: { role: 'dco' }, hash: sha256(sample('tone.m4a')) },
    ]);

    await button(dco.getByRole('region', { name: 'Alarms and requests' }), 'Refuse').click();
    await button(dco.getByRole('log'), 'Voice recordings').click();
    await dco.context().grantPermissions(['microphone']);
    await button(dco.getByRole('log'), 'Record audio').click();
    await reads(dco.getByRole('log').getByRole('timer'), /[1-9]/);
    // Closing it attaches what was recorded.
    await button(dco.getByRole('log'), 'Voice recordings').click();
    await button(dco, 'Voice recordings: 1').waitFor();

    const roc = await server.token({ role: 'roc' });
    const { message } = (await server.command('message.send dco "Pronto"', roc)).result;
    await dco.locator('.messages-toggle').click();
    await dco
      .getByRole('region', { name: 'Messages and running' })
      .getByRole('button', { name: /Open message no\. 1/ })
      .click();
    const sheet = dco.getByRole('article');
    await sheet
      .locator('[type=file]')
      .setInputFiles({ name: 'call', mimeType: 'text/plain', buffer: sample('tone.ogg') });
    expect(await playToTheEnd(sheet)).toBeCloseTo(0.3, 1);
    expect((await server.get(`messages/${message}/recordings`)).recordings).toHaveLength(1);

    await dco.goto(`${server.origin}/?at=${call.seq}`);
    const moment = dco.locator('[aria-current=time]');
    await reads(moment, /Macchinista · WebM.*DCO · M4A/s);
    expect(await playToTheEnd(moment.locator('.voice-row').first())).toBeGreaterThan(0.3);
    expect(await button(moment, 'Record audio').count()).toBe(0);
  });

  test('a bad file shows its rows, and a good one its differences, before it is applied', async () => {
    const token = await server.token({ role: 'roc' });
    await server.request('PUT', '/api/v1/areas/REF/timetable?name=old.csv', Buffer.from(OLD), token);
    const timetable = async () => (await server.request('GET', '/api/v1/areas/REF/timetable')).body;
    const page = await open(`${server.origin}/?area=REF&screen=timetable#token=${token}`);
    const inForce = page.getByRole('region', { name: 'Timetable in force', exact: true });
    const apply = page.getByRole('button', { name: 'Apply' });
    await reads(inForce, /old\.csv[^]*Trains today: 2/);

    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose a file' }).press('Enter');
    const buffer = Buffer.from(table('1;Alberto;;8:00'));
    await (await chooser).setFiles({ name: 'bad.csv', mimeType: 'text/csv', buffer });
    await reads(page.locator('.timetable-problems'), /in force stays[^]*row 2: .*did you mean Albereto/);
    expect(await apply.isDisabled()).toBe(true);

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'new.csv'));
      return transfer;
    }, NEW);
    await page.locator('.timetable-drop').dispatchEvent('drop', { dataTransfer });
    const draft = page.getByRole('region', { name: 'Draft: new.csv' });
    await reads(draft, /1 new, 1 changed, 1 removed/);
    await reads(
      draft,
      /changed.*CAS 08:12 \[2\][^]*was.*CAS 08:10[^]*3\s+− removed[^]*MON 23:58\s*LAM 00:04\+1/,
    );

    await expectAccessible(page);

    await page.reload();
    await draft.waitFor();
    expect(await timetable()).toMatchObject({ source: 'old.csv' });
    await apply.click();
    await reads(inForce, /new\.csv/);
    await reads(page.getByRole('region', { name: 'Import' }), /new\.csv is now in force/);
    expect(await timetable()).toMatchObject({ trains: [{ number: '1' }, { number: '4' }] });
  });
});
