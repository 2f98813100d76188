import type { Locator, Page } from 'playwright-core';
import { SYSTEM } from '../../src/protocol/actor';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { newWav } from '../voice/samples';
import { panel, reads, select } from './page';

const args = ['--line', REFERENCE_LINE];
const sheet = (page: Page): Locator => page.getByRole('dialog', { name: 'Shift handover' });
const chip = (page: Page, name: string): Locator =>
  page.getByRole('banner').getByRole('button', { name, exact: true });
const button = (page: Page, name: string): Locator => sheet(page).getByRole('button', { name });

describeInBrowser('shifts', (open) => {
  let server: TestServer;
  let second: string;
  const openAs = (token: string): Promise<Page> => open(`${server.origin}/#token=${token}`);
  const give = async (text: string, token?: string) => (await server.command(text, token)).status;
  beforeAll(async () => {
    server = await startServer({ args });
    second = await server.token({ role: 'dco', name: 'DCO 2' });
  });
  afterAll(() => server.kill());

  test('one DCO takes duty, the other watches and asks, and both sign', async () => {
    const [outgoing, incoming] = [await open(server.link), await openAs(second)];
    await chip(incoming, 'Nobody on duty').waitFor();
    await chip(outgoing, 'Take duty').click();
    await chip(incoming, 'Watching DCO').waitFor();
    await select(incoming, 'Castellina, Signal A1');
    await reads(panel(incoming), /Signal A1.*You are watching/s);
    expect(await incoming.locator('.actor').innerText()).toBe('DCO 2');
    expect(
      await panel(incoming)
        .getByRole('button', { name: /Inhibit/ })
        .count(),
    ).toBe(0);

    const { seq } = await server.command(
      'message.send DCO Text station=ALB',
      await server.token({ role: 'dm' }),
    );
    await outgoing.locator('.message-alarm').waitFor();
    await eventually(async () => expect((await server.controls())['centre/messages/dco']).toBe('1:confirm'));
    expect(await incoming.locator('.message-alarm').count()).toBe(0);
    expect((await server.record()).filter(({ actor }) => actor.name === 'DCO 2')).toEqual([]);
    const watching = {
      status: 'refused',
      reasons: [{ code: 'not-on-duty', message: expect.stringMatching(/^DCO is on/) }],
    };
    expect(await server.command('message.confirm 1', second)).toMatchObject(watching);
    const attach = (token: string) =>
      server.request('PUT', `/api/v1/areas/REF/communications/${seq}/recordings`, newWav(), token);
    expect(await attach(second)).toMatchObject({ status: 409, body: watching });
    expect((await attach(server.dcoToken)).status).toBe(201);

    await chip(incoming, 'Watching DCO').click();
    await button(incoming, 'Ask to take over').click();
    await chip(outgoing, 'Handover to sign').waitFor();
    await outgoing.getByRole('button', { name: /DCO 2 asks to take over/ }).click();
    await reads(sheet(outgoing), /DM ALB n\. 1.*to be confirmed by DCO/s);
    await sheet(outgoing).getByLabel('Notes').fill('Call <Alba> at noon');
    await sheet(outgoing).getByLabel('Your surname').fill('Morning');
    await expectAccessible(outgoing);
    await button(outgoing, 'Sign and hand over').click();
    await reads(sheet(incoming), /Morning \(DCO\).*Call <Alba> at noon/s);

    expect(await give('signals.inhibit CAS A1')).toBe('accepted');
    await reads(sheet(incoming), /Changed since the list was signed.*New Signals inhibited at A1/is);
    await sheet(incoming).getByLabel('Your surname').fill('Afternoon');
    expect(await button(incoming, 'Sign and take over').isDisabled()).toBe(true);
    await sheet(incoming).getByLabel('I have read the changes').check();
    await expectAccessible(incoming);
    await button(incoming, 'Sign and take over').click();
    await chip(incoming, 'On duty').waitFor();
    await incoming.locator('.message-alarm').waitFor();
    await reads(sheet(outgoing), /On duty: Afternoon \(DCO 2\).*You are watching/s);
    expect(await give('route.set DOS A1-2')).toBe('refused');
  });

  test('the ROC gives the area to a DCO who is connected, who signs the list before commanding', async () => {
    const [roc, dco] = [await openAs(await server.token({ role: 'roc' })), await open(server.link)];
    await chip(dco, 'Watching Afternoon (DCO 2)').waitFor();
    await chip(roc, 'On duty: Afternoon (DCO 2)').click();
    await sheet(roc).getByLabel('Assign the area to').selectOption({ label: 'DCO (connected)' });
    await sheet(roc).getByLabel('Reason').fill('No answer');
    await button(roc, 'Reassign the area').click();
    await roc.getByRole('button', { name: 'Confirm', exact: true }).click();

    await reads(sheet(dco), /Signals inhibited at A1.*No answer/s);
    expect(await give('route.set DOS A1-2')).toBe('refused');
    await sheet(dco).getByLabel('Your surname').fill('Night');
    await button(dco, 'Sign and take over').click();
    await chip(dco, 'On duty').waitFor();
    expect(await give('route.set DOS A1-2')).toBe('accepted');

    await button(roc, 'Past handovers').click();
    await button(roc, 'n. 2').click();
    await reads(sheet(roc), /Outgoing DCO\s+Morning \(DCO\).*Incoming DCO\s+Afternoon \(DCO 2\)/s);
    await expectAccessible(roc);
  });

  test('after a restart the new printed link is the same holder, and the record has every sheet', async () => {
    const demoAdmin = await server.withAccess((tokens) =>
      tokens.issue({ role: 'admin' }, SYSTEM, 'token:link-admin'),
    );
    await server.kill();
    server = await startServer({ args, databaseUrl: server.databaseUrl });
    // What the demo printed opens no other line.
    expect((await server.request('GET', '/api/v1/areas', undefined, demoAdmin.token)).status).toBe(401);
    expect([await give('route.set BOR A1-2', second), await give('route.set BOR A1-2')]).toEqual([
      'refused',
      'accepted',
    ]);
    expect(server.output.stdout).toContain('/?area=REF&screen=instructor#token=');

    const latest = await server.get('shift/sheets?limit=2');
    const { sheets, next } = await server.get(`shift/sheets?before=${latest.next}`);
    const kinds = [...latest.sheets, ...sheets].map(({ kind }) => kind);
    expect([kinds, next]).toEqual([['acknowledged', 'reassigned', 'handed-over', 'taken'], null]);
    const { items } = await server.get('timeline?kinds=shift');
    expect(items.find(({ seq }: { seq: number }) => seq === sheets[0].seq).text.en).toMatch(
      /Outgoing DCO: Morning.*Incoming DCO: Afternoon.*at noon.*In force: DM ALB.*New, Castellina: Signals inhibited/,
    );
    const print = (seq: number, token = server.dcoToken) =>
      fetch(`${server.origin}/api/v1/areas/REF/shift/sheets/${seq}/print`, {
        headers: { authorization: `Bearer ${token}` },
      });
    expect(await (await print(sheets[0].seq)).text()).toMatch(
      /Call &#60;Alba.*Segnali inibiti su A1.*DCO cessante/s,
    );
    expect((await print(1)).status).toBe(404);
    expect((await print(sheets[0].seq, await server.token({ role: 'driver' }))).status).toBe(403);
  });
});
