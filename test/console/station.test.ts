import type { Locator, Page } from 'playwright-core';
import type { Grant } from '../../src/access/grant';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { attachEquipment, type Equipment } from './equipment';
import { confirm, element, reads, reports, setRoute, shows } from './page';

const LINE = exampleLineFile('reference');
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const group = (where: Page | Locator, name: string): Locator =>
  where.getByRole('group', { name, exact: true });
const button = (where: Page | Locator, name: string): Locator =>
  where.getByRole('button', { name: new RegExp(`^${name}`) });
const lamp = (where: Page | Locator, name: string): Promise<void> =>
  where.getByRole('img', { name, exact: true }).waitFor();

/** What a thumb would miss, and what would need sideways scrolling. */
function unfitForAPhone(page: Page): Promise<string[]> {
  return page.locator('.works, dialog').evaluateAll((roots) =>
    roots
      .flatMap((root) => [...root.querySelectorAll('*')])
      .filter((each) => each.checkVisibility())
      .flatMap((each) => {
        const { width, height, right } = each.getBoundingClientRect();
        const isSmall = each.matches('button, select, summary') && Math.min(width, height) < 44;
        return isSmall || right > screen.width ? each.outerHTML.slice(0, 120) : [];
      }),
  );
}

// The tests share a server, so each works a PdS of its own.
describeInBrowser("the DM's banco and the field staff's phone", (open) => {
  let server: TestServer;
  let equipment: Equipment;
  const openAs = async (grant: Grant, options = {}): Promise<Page> =>
    open(`${server.origin}/#token=${await server.token(grant)}`, { reducedMotion: 'reduce', ...options });
  const given = async (text: string, token?: string): Promise<void> =>
    expect(await server.command(text, token)).toMatchObject({ status: 'accepted' });
  const becomes = (key: string, value: string): Promise<void> =>
    eventually(async () => expect((await server.controls())[key]).toBe(value));
  beforeAll(async () => {
    server = await startServer({ args: ['--line', LINE, '--field', 'external'] });
    equipment = await attachEquipment(server, LINE);
  });
  afterAll(() => {
    equipment.stop();
    return server.stop();
  });

  test('a DM takes a PdS by consent and lever, sets a route, gives out a key and hands back', async () => {
    const dm = await openAs({ role: 'dm', stations: ['BOR'] }, { viewport: { width: 1366, height: 768 } });
    const place = await dm.locator('.post-name').innerText();
    const [levers, lever] = [dm.getByRole('region', { name: 'Regime levers' }), group(dm, 'Lever J/SP')];
    await reads(levers, /ask the DCO's consent to SPT/);
    await button(lever, 'SPT').click();
    await reports(dm, /Refused.*has not consented.*3\.1\.2/s);
    await lamp(lever, 'J: steady');
    await element(dm, `${place}, Signal A1`).click();
    await element(dm, `${place}, Track 2`).hover();
    await reads(
      dm.getByRole('region', { name: 'Track panel' }).getByRole('status'),
      /would be refused.*3\.1\.1\.3/i,
    );
    await dm.keyboard.press('Escape');

    await given('regime.consent BOR SPT');
    await reads(levers, /Consent given.*turn the lever to SPT/);
    await button(lever, 'SPT').press('Enter');
    await lamp(lever, 'SPT: steady');
    await lamp(lever, 'J: dark');

    const end = group(dm, 'Line point B1');
    await setRoute(dm, `${place}, Track 2`, `${place}, Line point B1`);
    await lamp(end, 'Consent: flashing');
    await given('departure.consent BOR B1');
    await lamp(end, 'Consent: steady');
    await shows(dm, `${place}, Signal 2B`, 'clear');
    await button(end, 'Destroy route').click();
    await dm.keyboard.press('Escape');

    const key = group(dm.getByRole('region', { name: 'Key board' }), 'Key 4');
    const maintainer = await server.token({ role: 'maintainer', name: 'AM 1' });
    await lamp(key, 'Lamp: steady');
    await button(key, 'Take').click();
    await button(key, 'Hand over').click();
    await becomes('BOR/key-offered/4', 'on');
    await given('key.take BOR 4', maintainer);
    await reads(key, /out, with AM 1/);
    await given('regime.consent BOR J');
    await reads(levers, /Still out: 4/);
    await expectAccessible(dm);
    expect(await dm.locator('.other-screen').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);

    await button(key, 'Return').click();
    await reads(levers, /turn the lever to J/);
    await button(lever, 'J').click();
    await lamp(lever, 'J: steady');
    await becomes('BOR/regime', 'J');

    await button(dm, 'Write to the DCO').click();
    const queue = await dm.getByRole('region', { name: 'Alarms and requests' }).boundingBox();
    expect(queue?.y).toBeLessThan(100);
  });

  test('a maintainer takes and returns a key on a phone, which vouches for nothing without its link', async () => {
    const phone = await openAs({ role: 'maintainer', stations: ['CAS', 'DOS'] }, PHONE);
    const [picker, held] = [
      phone.getByRole('combobox', { name: 'PdS' }),
      phone.getByRole('region', { name: 'With you' }),
    ];
    const [zone, ti] = [group(phone, 'Zone 4'), group(phone, 'Key TI')];
    await picker.selectOption('DOS');
    expect(await picker.getByRole('option').count()).toBe(2);
    await reads(zone, /IN SERVICE.*has not excluded zone 4.*6\.1\.3/s);

    await given('zone.exclude DOS 4');
    await lamp(zone, 'Key free: steady');
    await button(zone, 'Take').tap();
    await reads(zone, /TI STILL IN/);
    await button(ti, 'Take').tap();
    await reads(zone, /YOURS/);
    await expectAccessible(phone);
    expect(await unfitForAPhone(phone)).toEqual([]);

    await picker.selectOption('CAS');
    await button(phone, 'Points').tap();
    const point = group(phone, 'Point 1');
    await point.getByText('Other commands').tap();
    await button(point, 'Break the seal').tap();
    await phone.getByRole('dialog').waitFor();
    expect(await unfitForAPhone(phone)).toEqual([]);
    await confirm(phone);
    await reads(held, /CAS\s+point 1.*DOS\s+key 4.*DOS\s+key TI/s);
    await button(point, 'Return').tap();
    await button(held, 'DOS key 4').tap();
    await reads(zone, /YOURS/);

    server.process.kill('SIGSTOP');
    try {
      await phone.getByRole('alert').filter({ hasText: 'Connection lost' }).waitFor();
      expect(await zone.innerText()).toMatch(/UNKNOWN/);
      expect(await phone.locator('.works').innerText()).not.toMatch(/yours|with you|in service/i);
      expect(await phone.locator('.works-actions button:enabled').count()).toBe(0);
      await expectAccessible(phone);
    } finally {
      server.process.kill('SIGCONT');
    }
    await reads(zone, /YOURS/);
    await button(zone, 'Return').tap();
    await button(ti, 'Return').tap();
    await reads(held, /You hold nothing/);
    await becomes('DOS/key/4', 'in');

    await phone.goto(`${server.origin}/`);
    expect(await picker.inputValue()).toBe('DOS');
  });

  test('an escort stabilises and releases a line and a carrello path on a phone', async () => {
    const phone = await openAs({ role: 'escort', stations: ['CAS'] }, PHONE);
    const end = phone.getByRole('region', { name: 'Line point B1' });
    const [line, path] = [group(end, 'Line'), group(end, 'Carrello path')];
    await reads(line, /IN SERVICE.*Ask the DCO/s);
    for (const text of ['line.close CAS B1', 'zone.exclude CAS 2', 'carrello.route CAS B1'])
      await given(text);

    for (const device of [line, path]) {
      await reads(device, /NOT STABILISED/);
      await button(device, 'Stabilise').tap();
      await reads(device, /STABILISED BY YOU.*consent to release it at B1/s);
    }
    await lamp(line, 'Rear C: flashing');
    await lamp(path, 'Front C: flashing');
    await button(path, 'Release').tap();
    await reports(phone, /Refused.*has not been given.*7\.1\.5/s);
    await expectAccessible(phone);
    expect(await unfitForAPhone(phone)).toEqual([]);

    await given('carrello.release-consent CAS B1');
    await reads(path.getByRole('timer'), /^[3-6]\d s left/);
    await button(path, 'Release').tap();
    await reads(path, /NO PATH/);
    await given('line.release-consent CAS B1');
    await button(line, 'Release').tap();
    await becomes('CAS/line/B1', 'closed');
  });
});
