import type { Locator, Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { sample, sha256 } from '../voice/samples';
import { attachEquipment, type Equipment } from './equipment';
import { element, reads, trainPanel } from './page';

const LINE = exampleLineFile('protection');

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

describeInBrowser('voice recordings at the console', (open) => {
  let server: TestServer;
  let equipment: Equipment;
  beforeAll(async () => {
    server = await startServer({ args: ['--line', LINE, '--field', 'external'] });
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

    await button(dco, 'Refuse').click();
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
});
