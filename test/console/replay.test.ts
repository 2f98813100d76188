import type { Locator, Page } from 'playwright-core';
import { twoLines } from '../replay/lines';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { startServer, type TestServer } from '../support/server';
import { element, panel, reads, select, shows } from './page';

const TEXT = 'Rallentare: <b>però</b> con calma';
const { older, newer } = twoLines();

const timeline = (page: Page): Locator => page.getByRole('list', { name: 'Timeline' });
const current = (page: Page): Locator => timeline(page).locator('[aria-current]');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const isAt = (page: Page, seq: number) =>
  eventually(() => expect(new URL(page.url()).searchParams.get('at')).toBe(String(seq)));

describeInBrowser('replay', (open) => {
  let server: TestServer;
  let auditor: string;
  const at = { route: 0, refusal: 0, message: 0, later: 0 };
  const openAt = (search: string, token = auditor) => open(`${server.origin}/?${search}#token=${token}`);

  beforeAll(async () => {
    const first = await startServer({ args: ['--line', older] });
    const rossi = await first.token({ role: 'dco', name: 'Rossi' });
    at.route = (await first.command('route.set BOR A1-2', rossi)).seq;
    at.refusal = (await first.command('route.set BOR B1-2', rossi)).seq;
    at.message = (await first.command(`message.send ALB "${TEXT}" 2351`)).seq;
    await first.stop();
    server = await startServer({ databaseUrl: first.databaseUrl, args: ['--line', newer] });
    at.later = (await server.command('route.set NOV B2-3')).seq;
    auditor = await server.token({ role: 'auditor' });
  });
  afterAll(() => server.stop());

  test('an auditor picks an event of the older line, steps, and plays on into the newer', async () => {
    const page = await openAt('');
    await reads(page.getByRole('banner'), /The newer line.*REPLAY/s);
    await timeline(page)
      .getByRole('button', { name: /Set a route · BOR A1-2/ })
      .click();
    await reads(page.getByRole('banner'), /The older line/);
    await shows(page, 'Borgonovo, Signal A1', 'clear');
    expect(await element(page, 'Novella').count()).toBe(0);

    await page.keyboard.press(',');
    await isAt(page, at.route - 1);
    await shows(page, 'Borgonovo, Signal A1', 'stop');
    await page.keyboard.press('ArrowRight');
    await press(page, 'Next event');
    await reads(current(page), /Refusal.*Rossi.*BOR B1-2 — refused/s);
    await press(page, 'Previous event');
    await isAt(page, at.route);

    await page.getByLabel('Speed').selectOption('300');
    await press(page, 'Play');
    await shows(page, 'Novella, Signal B2', 'clear');
    await page.getByText('This is the end of the record.').waitFor();
    expect(await element(page, 'Borgonovo').count()).toBe(0);

    await page.getByRole('slider').press('Home');
    await reads(page.getByRole('banner'), /The older line/);
  });

  test("an instant is typed in the line's time zone, whatever the browser's", async () => {
    const entries = await server.record();
    const secondOf = ({ time }: { time: string }) => Math.floor(Date.parse(time) / 1000) * 1000;
    const second = secondOf(entries[at.message - 1]);
    const typed = new Date(second).toLocaleString('sv-SE', { timeZone: 'Europe/Rome' }).replace(' ', 'T');
    const page = await open(`${server.origin}/#token=${auditor}`, { timezoneId: 'Asia/Tokyo' });
    await page.getByLabel('Date and time').fill(typed.replace(/:00$/, ''));
    await page.getByLabel('Date and time').press('Enter');
    await isAt(page, entries.findLast((entry) => secondOf(entry) <= second).seq);
  });

  test('a message is found by its text, and its link opens that moment through sign-in', async () => {
    await server.withAccess((_tokens, users) =>
      users.create('verdi', 'a long enough secret', { role: 'roc' }),
    );
    const page = await open(`${server.origin}/#token=${auditor}`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const events = timeline(page).locator('.event');
    await page.getByLabel('Person').fill('rossi');
    await eventually(async () => expect(await events.count()).toBe(2));
    await press(page, 'Clear filters');
    await page.getByLabel('Find a message by its text').fill('PERO calma');
    await eventually(async () =>
      expect(await events.allInnerTexts()).toEqual([expect.stringContaining(TEXT)]),
    );
    await events.click();
    await isAt(page, at.message);
    await press(page, 'Train 2351');
    await press(page, 'Copy link');
    await page.getByText('Link copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(link).toBe(`${server.origin}/?area=REP&at=${at.message}&train=2351`);

    const other = await open(link);
    await other.getByLabel('Username').fill('verdi');
    await other.getByLabel('Password').fill('a long enough secret');
    await press(other, 'Sign in');
    await reads(current(other), /Rallentare: <b>però<\/b>/);
    expect(await timeline(other).locator('.event').count()).toBe(1);
    await shows(other, 'Borgonovo, Signal A1', 'clear');
  });

  test('a DCO is offered no command in the past, and gets them back with the live picture', async () => {
    const page = await openAt(`at=${at.later}`, server.dcoToken);
    await select(page, 'Castellina, Signal A1');
    expect(await panel(page).getByRole('button').allInnerTexts()).toEqual(['Enlarge', 'Close']);
    await page.getByRole('button', { name: /^Live/ }).click();
    await reads(page.getByRole('banner'), /Connected/);
    await select(page, 'Castellina, Signal A1');
    await panel(page).getByRole('button', { name: 'A1-2' }).waitFor();
    expect(await timeline(page).count()).toBe(0);
  });
});
