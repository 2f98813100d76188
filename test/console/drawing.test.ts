import { readdirSync } from 'node:fs';
import type { Page } from 'playwright-core';
import type { LineLayout } from '../../src/protocol/layout';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { startServer, type TestServer } from '../support/server';
import { clashes, crowd } from './busy-picture';
import { awkwardLine, longLine } from './made-up-lines';
import { element, reads, setRoute, shows, stateOf } from './page';

const DESK = { width: 1920, height: 1080 };
const LAPTOP = { width: 1366, height: 768 };

const drawn = (page: Page): Promise<unknown> =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
  );

async function isInView(page: Page, name: string): Promise<boolean> {
  if ((await element(page, name).count()) === 0) return false;
  const [box, frame] = [
    (await element(page, name).boundingBox())!,
    (await page.locator('.diagram').boundingBox())!,
  ];
  return box.y >= frame.y - 1 && box.y + box.height <= frame.y + frame.height + 1;
}

describeInBrowser('the drawing of a line', (open) => {
  let server: TestServer;
  const address = (area: string, more = ''): string =>
    `${server.origin}/?area=${area}${more}#token=${server.dcoToken}`;
  const api = (area: string, path: string): string => `/api/v1/areas/${area}/${path}`;

  beforeAll(async () => {
    const examples = readdirSync('examples/lines').map((name) => `examples/lines/${name}`);
    server = await startServer({
      args: [...examples, awkwardLine(), longLine(36)].flatMap((file) => ['--line', file]),
    });
  }, 120_000);
  afterAll(() => server.stop());

  test('has no label over another or cut: at rest and busy, on a desk and a laptop, whole and in detail', async () => {
    const { areas } = (await server.request('GET', '/api/v1/areas')).body as { areas: { area: string }[] };
    const layouts = await Promise.all(
      areas.map(async ({ area }) => (await server.request('GET', api(area, 'line'))).body as LineLayout),
    );
    const page = await open(server.link, { viewport: LAPTOP });
    let busy: LineLayout | undefined;
    await crowd(page, () => busy);
    await page.reload();
    const found = new Set<string>();
    const look = async (where: string): Promise<void> => {
      await drawn(page);
      for (const clash of await clashes(page)) found.add(`${where}: ${clash}`);
    };
    const show = async ({ area, stations }: LineLayout): Promise<void> => {
      await page.getByRole('combobox', { name: 'Area' }).selectOption(area);
      await page.locator(`[data-subject="${stations[0]?.code}/station/${stations[0]?.code}"]`).waitFor();
    };
    const lines = layouts.filter(({ area }) => area !== 'LONG');
    for (const layout of lines) {
      await show(layout);
      await look(`${layout.area} at rest`);
    }

    const plans = new Set<string>();
    for (busy of lines) {
      const { area, stations } = busy;
      await show(busy);
      await page.locator('.diagram .delay').first().waitFor();
      await look(`${area} busy, laptop`);
      await page.setViewportSize(DESK);
      await look(`${area} busy, desk`);
      for (const [index, { code, plan, crossings, signals, tracks }] of stations.entries()) {
        const kind = `${plan} ${crossings.map(({ metres }) => metres).join()}`;
        if (plans.has(kind)) continue;
        plans.add(kind);
        await page.locator(`[data-place="${2 * index + 1}"] .station-ground`).dispatchEvent('dblclick');
        await page.locator('.pds-detail .plate').first().waitFor();
        await look(`${area} ${code}`);
        const names = await page.locator('.diagram text').allTextContents();
        for (const name of [
          ...signals.map((signal) => signal.name),
          ...tracks.map((track) => `zone ${track.name}`),
        ])
          if (!names.includes(name)) found.add(`${area} ${code}: ${name} is not named`);
        await page.locator('.detail-switch').dispatchEvent('click');
      }
      await page.setViewportSize(LAPTOP);
    }
    expect([...found]).toEqual([]);
  }, 400_000);

  test('opens a PdS in detail, where routes are set and a signal says what it waits for', async () => {
    await server.request('POST', api('DEMO', 'commands'), {
      id: 'inhibit',
      type: 'signals.inhibit',
      station: 'SAL',
      linePoint: 'A1',
    });
    const page = await open(address('DEMO'));
    await element(page, 'Salicelle').dblclick();
    await page.getByRole('region', { name: 'Salicelle in detail' }).waitFor();
    await setRoute(page, 'Salicelle, Line point A1', 'Salicelle, Track 2');
    await reads(
      page.getByRole('group', { name: 'Signals that wait' }),
      /Signal A1 waits for the inhibition at A1/,
    );
    await reads(page.getByRole('group', { name: 'Zones and keys' }), /TI key in/);
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Next PdS: Rupefiorita' }).click();
    await page.reload();
    await page.getByRole('region', { name: 'Rupefiorita in detail' }).waitFor();
    await page.getByRole('button', { name: 'Replay', exact: true }).click();
    await page.locator('.replay').getByRole('region', { name: 'Rupefiorita in detail' }).waitFor();
    await page.getByRole('application').press('ArrowUp');
    await eventually(async () => expect(page.url()).toContain('pds=SAL'));
    await page.keyboard.press('Escape');
    await element(page, 'Montesereno').waitFor();
    expect(page.url()).not.toContain('pds=');
  });

  test('draws only the part of a long line that is in view, and goes where it is asked to', async () => {
    const page = await open(address('LONG'));
    const strip = page.getByRole('slider', { name: 'Position on the line' });
    const comesIntoView = (name: string): Promise<void> =>
      eventually(async () => expect(await isInView(page, name)).toBe(true));
    await comesIntoView('Posto 1');
    expect(await element(page, 'Posto 36').count()).toBe(0);
    await strip.click({ position: { x: DESK.width - 40, y: 30 } });
    await comesIntoView('Posto 36');
    await page.getByRole('application').press('Home');
    await comesIntoView('Posto 1');

    // A drag from one end of a route to the other pans, and selects nothing.
    const from = (await element(page, 'Posto 10, Line point A1').boundingBox())!;
    await page.mouse.move(from.x + 8, from.y + 8);
    await page.mouse.down();
    await page.mouse.move(from.x + 8, from.y - 292, { steps: 3 });
    await page.mouse.up();
    expect((await element(page, 'Posto 10, Line point A1').boundingBox())!.y).toBeCloseTo(from.y - 300, 0);
    expect(await page.locator('.diagram [aria-pressed=true]').count()).toBe(0);

    const middleOf = async (): Promise<[number, number, number]> => {
      const { x, y, width, height } = (await element(page, 'Posto 11, Line point B1').boundingBox())!;
      return [x + width / 2, y + height / 2, width];
    };
    const [x, y, width] = await middleOf();
    await page.mouse.move(x, y);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -300);
    await page.keyboard.up('Control');
    await eventually(async () => {
      const [newX, newY, newWidth] = await middleOf();
      expect(newWidth / width).toBeCloseTo(2, 1);
      expect(Math.hypot(newX - x, newY - y)).toBeLessThan(4);
    });
    await expectAccessible(page);

    const instructor = await server.token({ role: 'instructor', name: 'Instructor' });
    await server.request('POST', api('LONG', 'faults'), { fault: 'link.cut', station: 'P30' }, instructor);
    await page
      .getByRole('button', { name: /Posto 30/ })
      .first()
      .click();
    await comesIntoView('Posto 30');
    await shows(page, 'Posto 30', 'NO LINK');
    expect(await stateOf(page, 'Posto 30, Signal A1')).toBe('unknown');
    const silent = page.locator('.place', { has: element(page, 'Posto 30') });
    expect(await silent.locator('.lamp, .rail, .lead, .point').count()).toBeGreaterThan(20);
    expect(await silent.locator(':is(.lamp, .rail, .lead, .point):not(.unknown)').count()).toBe(0);
  }, 180_000);
});
