import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import pino from 'pino';
import { lineInForce } from '../../src/admin/recall';
import { parseLine } from '../../src/line/line-file';
import { openDatabase } from '../../src/platform/database';
import type { Pulse } from '../../src/protocol/events';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { element, reads } from './page';

const REFERENCE = readFileSync(REFERENCE_LINE, 'utf8');
const WITHOUT_BOR = REFERENCE.replace(/.*code: BOR.*\n/, '');
const named = (name: string, text = WITHOUT_BOR): string => text.replace('Reference line', name);
const PASSWORD = 'a long enough secret';

let server: TestServer;
let admin: string;
beforeAll(async () => {
  server = await startServer({ args: ['--line', REFERENCE_LINE] });
  admin = await server.token({ role: 'admin', name: 'Admin 1' });
});
afterAll(() => server.stop());

async function ask(method: string, path: string, body?: unknown, token = admin) {
  const response = await fetch(`${server.origin}/api/v1/${path}`, {
    method,
    headers: { authorization: `Bearer ${token}` },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, text, body: text.startsWith('{') ? JSON.parse(text) : undefined };
}
const upload = (text: string, token?: string) => ask('PUT', 'line-draft?name=new.yaml', text, token);
const apply = (id: string, discardSimulation?: boolean) =>
  ask('POST', 'line-draft/apply', { id, discardSimulation });
const said = ({ body }: { body: { reasons: { message: string }[] } }) =>
  body.reasons.map(({ message }) => message);
const refusal = ({ status, body }: Awaited<ReturnType<typeof ask>>) => `${status} ${body.reasons[0].code}`;
const lineName = async (): Promise<string> => (await server.get('line')).name;

describeInBrowser("the admin's screen", (open) => {
  const press = (where: Page | Locator, name: string) =>
    where.getByRole('button', { name, exact: true }).click();
  const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
  const signInForm = (page: Page) => page.getByRole('button', { name: 'Sign in', exact: true });
  async function signIn(page: Page, password: string): Promise<void> {
    await page.getByLabel('Username').fill('dm.cas');
    await page.getByLabel('Password', { exact: true }).fill(password);
    await signInForm(page).click();
  }

  test('people and terminals are let in, changed and turned out', async () => {
    const page = await open(`${server.origin}/#token=${admin}`);
    const dialog = page.getByRole('dialog');
    await press(page, 'Add a person');
    await dialog.getByLabel('Username').fill('dm.cas');
    await dialog.getByLabel('New password').fill(PASSWORD);
    await dialog.getByLabel('Type it again').fill(PASSWORD);
    await dialog.getByLabel('Role').selectOption('dm');
    await dialog.getByLabel('Every station').uncheck();
    expect(await dialog.getByRole('button', { name: 'Add' }).isDisabled()).toBe(true);
    await dialog.getByLabel('CAS Castellina').check();
    await expectAccessible(page);
    await press(dialog, 'Add');
    await reads(region(page, 'People'), /dm\.cas\s+DM.*CAS/s);
    await press(page, 'Open it all…');
    await reads(dialog, /Administrator/);
    await page.keyboard.press('Escape');

    const other = await open(server.origin);
    await signIn(other, PASSWORD);
    await reads(other.getByRole('banner'), /DM CAS/);
    await press(other, 'Password');
    await other.getByLabel('Current password').fill(PASSWORD);
    await other.getByLabel('New password').fill('another long secret');
    await other.getByLabel('Type it again').fill('another long secret');
    await press(other, 'Save');
    await other.getByRole('dialog', { name: 'Your password has been changed.' }).waitFor();

    await press(page, 'Change: dm.cas');
    await dialog.getByLabel('CAS Castellina').uncheck();
    await dialog.getByLabel('BOR Borgonovo').check();
    await press(dialog, 'Save');
    await signInForm(other).waitFor();
    await signIn(other, 'another long secret');
    await reads(other.getByRole('banner'), /DM BOR/);

    await press(page, 'Create a token');
    await dialog.getByLabel('Name in the record').fill('Desk 2');
    await press(dialog, 'Create');
    const link = await dialog.getByRole('textbox', { name: 'Console link' }).inputValue();
    await expectAccessible(page);
    await press(dialog, 'Close');
    await other.goto(link);
    await reads(other.getByRole('banner'), /Connected.*Desk 2/s);
    await server.token({ role: 'dm', name: 'Mistyped', stations: ['CSA'] });
    await press(page, 'Revoke: Desk 2');
    await reads(dialog, /It is connected now/);
    await press(dialog, 'Revoke');
    await signInForm(other).waitFor();
    await reads(region(page, 'Terminal tokens'), /Mistyped.*CSA: not served/s);
    await reads(
      region(page, 'Access record'),
      /Admin 1\s+Token revoked: Desk 2.*User changed: dm\.cas \(dm, CAS\) → dm\.cas \(dm, BOR\)/s,
    );
    await expectAccessible(page);
  });

  test('a line is refused while a route is set, and accepted once it is destroyed', async () => {
    const page = await open(`${server.origin}/?screen=admin#token=${admin}`);
    const choose = (text: string) =>
      page
        .locator('[type=file]')
        .setInputFiles({ name: 'new.yaml', mimeType: 'text/plain', buffer: Buffer.from(text) });
    await press(page, 'Lines and timetables');
    await choose(REFERENCE.replace('km: 16', 'km: far'));
    await reads(page.getByRole('alert'), /new\.yaml:11: places\[2\]\.km: must be a number/);

    const draft = region(page, 'Uploaded line');
    await choose(WITHOUT_BOR);
    await reads(draft, /BOR\s+Place\s+Borgonovo.*removed.*Safe: the line is at rest/s);
    await press(draft, 'Switch to this line');
    await server.command('route.set CAS A1-1');
    await press(page.getByRole('dialog'), 'Switch to this line');
    await reads(page.getByRole('dialog').getByRole('alert'), /CAS: route A1-1 is set/);
    await page.keyboard.press('Escape');
    await reads(draft, /Not safe: 1 obstacle\.\s+CAS: route A1-1 is set/);
    expect(await draft.getByRole('button', { name: 'Switch to this line' }).isDisabled()).toBe(true);
    await expectAccessible(page);

    await server.command('route.destroy CAS A1');
    await press(draft, 'Switch to this line');
    await press(page.getByRole('dialog'), 'Switch to this line');
    await page.getByText('The new line of REF is in force.').waitFor();
    await reads(region(page, 'REF · Reference line'), /in force\s+Reference line\s+9\s+Admin 1\s+new\.yaml/);
    await press(page, 'Timetable…');
    await page.getByRole('button', { name: /^Choose/ }).waitFor();
    await page.getByRole('link', { name: 'Line', exact: true }).click();
    await element(page, 'Castellina').waitFor();
    expect(await element(page, 'Borgonovo').count()).toBe(0);
  });
});

describe('lines over HTTP', () => {
  const SECOND = named('Second').replace('area: REF', 'area: TWO');

  test('a file that cannot be used, or is beyond the admin, leaves no draft', async () => {
    const ofArea = await server.token({ role: 'admin', areas: ['TWO'] });
    const ofStation = await server.token({ role: 'admin', stations: ['CAS'] });
    const answers = [
      await upload(REFERENCE, server.dcoToken),
      await upload(REFERENCE, ofArea),
      await upload(REFERENCE, ofStation),
      await ask('GET', 'lines/REF/file', undefined, ofArea),
      await upload(''),
      await upload(REFERENCE.replace('area: REF', 'area: ref')),
      await upload('#'.repeat(4 * 1024 * 1024 + 1)),
      await ask('GET', 'line-draft'),
    ];
    expect(answers.map(refusal)).toEqual([
      ...['403 role', '403 jurisdiction', '403 jurisdiction', '403 jurisdiction'],
      ...['400 invalid-line', '400 invalid-line', '413 too-large', '404 no-draft'],
    ]);
  });

  test('a busy simulation is discarded only when asked, and its past can still be replayed', async () => {
    const rows = ['1,ALB,,03:00', '1,ISO,03:40,', '3,ALB,,03:10', '3,DOS,03:30,'];
    const table = ['train,place,arrival,departure,date', ...rows.map((row) => `${row},2020-01-01`)].join(
      '\n',
    );
    await server.token({ role: 'dm', name: 'Isolella', stations: ['ISO', 'LAM'] });
    const { seq } = await server.command('route.set CAS A1-2');
    expect((await ask('PUT', 'areas/REF/timetable?name=day.csv', table)).status).toBe(200);
    const text = named('Shorter').replace(/.*code: ISO.*\n/, '');
    const { body: draft } = await upload(text);
    expect(draft).toMatchObject({
      effect: 'replaces',
      timetable: { source: 'day.csv', trains: 2, leftOut: 1, misfits: [{ trains: ['1'] }] },
      stranded: [{ actor: { name: 'Isolella' }, stations: ['ISO'] }],
    });

    const before = (await server.get('controls')).seq;
    expect(said(await apply(draft.id))).toEqual(['CAS: route A1-2 is set']);
    expect(
      (await server.get(`record?after=${before}`)).entries.map(({ command }: never) => command),
    ).not.toContainEqual(
      expect.objectContaining({ type: expect.stringMatching(/^(line\.load|area\.start|field\.lost)$/) }),
    );
    expect((await apply(draft.id, true)).body).toMatchObject({ area: 'REF', name: 'Shorter' });

    expect((await server.controls())['CAS/route/A1-2']).toBe('idle');
    expect((await server.get(`controls?at=${seq}`)).controls['CAS/route/A1-2']).toMatch(/registered|locked/);
    expect((await server.get(`line?at=${seq}`)).name).toBe('Reference line');
    const { trains, warnings } = await server.get('timetable/planned?date=2020-01-01');
    expect([trains.length, warnings]).toEqual([1, ['Train 1 is left out: ISO is not a place of this line.']]);
    expect((await server.record()).findLast(({ command }) => command.type === 'line.load').actor.name).toBe(
      'Admin 1',
    );
    expect((await ask('GET', 'access/record?limit=1')).body.entries[0].command).toEqual({
      type: 'line.replace',
      area: 'REF',
      source: 'new.yaml',
      discarded: true,
    });
    expect((await ask('GET', 'lines/REF/file')).text).toBe(text);
    expect(refusal(await apply((await upload(text)).body.id))).toBe('409 line-unchanged');
  });

  test('a route that is accepted while a switch is asked for is never lost', async () => {
    const socket = await server.connect();
    for (const delayMs of [0, 4, 8, 12, 20]) {
      const { id } = (await upload(named(`Race ${delayMs}`))).body;
      const switching = apply(id);
      await new Promise((resolve) => setTimeout(resolve, delayMs));
      const command = {
        area: 'REF',
        id: `race-${delayMs}`,
        type: 'route.set',
        station: 'CAS',
        route: 'A1-2',
      };
      const { status } = await socket.emitWithAck('command', command);
      const isSwitched = (await switching).status === 200;
      expect((await server.controls())['CAS/route/A1-2'] !== 'idle').toBe(status === 'accepted');
      expect((await lineName()) === `Race ${delayMs}`).toBe(isSwitched);
      await server.command('route.destroy CAS A1');
    }
  });

  test("a new line keeps the area's own clock, and those who watch its cabs", async () => {
    const instructor = await server.token({ role: 'instructor' });
    const [socket, cab] = await Promise.all([server.connect(instructor), server.connect(instructor, '/cab')]);
    const next = <Value>(from: typeof socket, event: string) =>
      new Promise<Value>((resolve) => from.once(event, resolve));
    expect((await cab.emitWithAck('watch', { area: 'REF' })).status).toBe('accepted');
    expect((await ask('POST', 'areas/REF/clock', { rate: 1 }, instructor)).status).toBe(200);
    const { id } = (await upload(named('Clocked'))).body;
    await next(socket, 'pulse');
    const { clocks } = await next<Pulse>(socket, 'pulse');

    expect((await apply(id, true)).status).toBe(200);
    const { time } = (await server.record()).findLast(({ command }) => command.type === 'line.load');
    expect(Date.parse(time)).toBeGreaterThanOrEqual(Date.parse(clocks!.REF!));
    await next(socket, 'pulse');
    expect(await next(cab, 'cab')).toMatchObject({ trains: [] });
  });

  test('a new code adds an area, which alone can be withdrawn, and only at rest', async () => {
    const third = SECOND.replace('TWO', 'THREE');
    for (const text of [SECOND, third]) expect((await apply((await upload(text)).body.id)).status).toBe(200);
    const command = (type: string, rest: object) =>
      ask('POST', 'areas/THREE/commands', { id: type, type, station: 'CAS', ...rest }, server.dcoToken);
    await command('route.set', { route: 'A1-2' });
    expect(said(await ask('DELETE', 'lines/THREE'))).toEqual(['CAS: route A1-2 is set']);
    expect(refusal(await ask('DELETE', 'lines/REF'))).toBe('409 not-added');

    const { id } = (await upload(third.replace('Second', 'Third'))).body;
    await command('route.destroy', { linePoint: 'A1' });
    expect((await ask('DELETE', 'lines/THREE')).status).toBe(204);
    expect(refusal(await apply(id))).toBe('409 draft-outdated');
  });

  test('after a restart the uploaded lines are in force, here on real equipment, unless the file has changed', async () => {
    const inForce = await lineName();
    await server.stop();
    server = await startServer({
      args: ['--line', REFERENCE_LINE, '--field', 'external'],
      databaseUrl: server.databaseUrl,
    });
    expect((await ask('GET', 'lines')).body.lines).toMatchObject([
      { area: 'REF', name: inForce, field: 'external', added: false },
      { area: 'TWO', name: 'Second', field: 'external', added: true },
    ]);
    expect(server.output.stderr).toContain('The uploaded line new.yaml stays in force');

    const dataSource = await openDatabase(server.databaseUrl, []);
    const edited = parseLine(named('Edited'), 'edited.yaml');
    const chosen = await lineInForce({ dataSource, logger: pino({ level: 'silent' }) }, edited).finally(() =>
      dataSource.destroy(),
    );
    expect(chosen.name).toBe('Edited');
  });

  test('real equipment is never discarded, and a point left reverse or an occupied circuit bars the switch', async () => {
    const field = await server.connect(await server.token({ role: 'field' }), '/field');
    const { epoch } = await field.emitWithAck('attach', { area: 'REF' });
    const report = (seq: number, value: string) =>
      field.emitWithAck('report', {
        epoch,
        seq,
        indications: { 'CAS/circuit/A1': 'free', 'DOS/circuit/A1': value },
      });
    await report(1, 'occupied');
    await server.command('point.move CAS 5 reverse');
    const { id } = (await upload(named('Real'))).body;
    expect(refusal(await apply(id, true))).toBe('409 not-simulated');
    expect(said(await apply(id))).toEqual([
      'CAS: point 5 is ordered reverse',
      expect.stringMatching(/^DOS: .*circuit A1/),
    ]);

    await report(2, 'free');
    await server.command('point.move CAS 5 normal');
    await eventually(async () => expect((await ask('GET', 'lines/REF/safety')).body.obstacles).toEqual([]));
    expect((await apply(id)).status).toBe(200);
    expect(await report(3, 'occupied')).not.toMatchObject({ status: 'accepted' });
    expect((await server.controls())['DOS/circuit/A1']).toBe('unknown');
  });
});
