import { writeFileSync } from 'node:fs';
import { POSSESSION, written } from '../exercises/fixtures';
import { expectAccessible } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { give, reads } from './page';

describeInBrowser('exercises', (open) => {
  const file = written(POSSESSION);
  const args = ['--line', exampleLineFile('school'), '--exercises', file];
  let server: TestServer;
  let instructor: string;
  const ask = (method: string, path: string, body?: object, token?: string) =>
    server.request(method, `/api/v1/areas/${path}`, body, token);
  const launch = async (token?: string): Promise<string> =>
    (await ask('POST', 'SCUOLA/exercises/short/attempts', {}, token)).body.area;
  const attemptIn = async (area: string) => (await ask('GET', `${area}/attempt`)).body.attempt;

  beforeAll(async () => {
    server = await startServer({ args });
    instructor = await server.token({ role: 'instructor' });
  });
  afterAll(() => server.stop());

  test('an instructor launches one, plays it as the trainee, and follows a mark into the replay', async () => {
    const desk = await open(`${server.origin}/?screen=exercises#token=${instructor}`);
    const card = desk.getByRole('button', { name: 'Launch: A short possession' });
    await card.waitFor();
    await expectAccessible(desk);
    await card.click();
    const opened = desk.waitForEvent('popup');
    await desk.getByRole('button', { name: 'Play it myself' }).click();
    const page = await opened;
    const panel = page.getByRole('complementary', { name: 'Exercise' });

    await reads(panel, /The maintainer will call/);
    await expectAccessible(page);
    await panel.getByRole('button', { name: 'Start' }).click();
    await reads(panel, /I need zone 2/);
    await panel.getByRole('button', { name: 'Hint' }).click();
    await reads(panel, /Exclude zone 2/);
    await expectAccessible(page);
    await give(page, 'Belpoggio, Track 2', 'Exclude the zone');
    await panel.getByRole('button', { name: '×10' }).click();
    await reads(panel, /The key is back/);
    await panel.getByRole('button', { name: '×1', exact: true, pressed: true }).waitFor();
    await give(page, 'Belpoggio, Track 2', 'Return the zone to traffic');

    await reads(panel, /95 \/ 100[^]*Passed[^]*6\.2\.2\.2/);
    await expectAccessible(page);
    await reads(desk.getByRole('complementary', { name: 'Exercise' }), /95 \/ 100/);
    await panel.getByRole('link', { name: 'Replay entry' }).first().click();
    await page.getByText('Exclude the zone · BEL 2').first().waitFor();
  }, 120_000);

  test('only those whose exercise it is may launch or play it, and a trainee cannot read its answers', async () => {
    const area = await launch();
    const [dm, linked] = [
      await server.token({ role: 'dm' }),
      await server.token({ role: 'dco', areas: [area] }),
    ];
    const answers = [
      await ask('POST', 'SCUOLA/exercises/none/attempts'),
      await ask('POST', 'SCUOLA/exercises/taking-a-station/attempts'),
      await ask('POST', `${area}/exercises/short/attempts`, {}, linked),
      await ask('POST', `${area}/attempt/start`, {}, dm),
      await ask('POST', `${area}/attempt/hints`),
      await ask('POST', `${area}/attempt/pace`, { rate: 0 }),
      await ask('POST', 'SCUOLA/attempt/pace', { rate: 10 }),
    ];
    expect(answers.map(({ status, body }) => `${status} ${body.reasons[0].code}`)).toEqual([
      '404 unknown-exercise',
      '403 needs-an-instructor',
      '403 needs-an-instructor',
      '403 not-the-trainee',
      '409 exercise-briefing',
      '400 invalid-field',
      '404 no-exercise',
    ]);
    const recordFor = async (token?: string) =>
      JSON.stringify(await ask('GET', `${area}/record`, undefined, token));
    expect(await recordFor(instructor)).toContain('Exclude zone 2');
    expect(await recordFor()).not.toContain('Exclude zone 2');
  });

  test('a restart resumes the script, an edited file changes no mark, and a closed attempt keeps its own', async () => {
    const area = await launch();
    const command = (type: string) =>
      ask('POST', `${area}/commands`, { id: type, type, station: 'BEL', zone: '2' });
    await ask('POST', `${area}/attempt/start`);
    await command('zone.exclude');
    await eventually(async () => {
      expect((await ask('GET', `${area}/controls`)).body.controls).toMatchObject({
        'BEL/key/2': 'out',
        'CER/lamp/A1': 'failed',
      });
    });
    await server.kill();
    writeFileSync(file, POSSESSION.replace('points: 60', 'points: 1').replace('wait: 1m', 'wait: 20m'));
    server = await startServer({ args, databaseUrl: server.databaseUrl });

    await ask('POST', `${area}/clock`, { rate: 20 }, instructor);
    await eventually(async () => expect((await attemptIn(area)).said).toHaveLength(2));
    await command('zone.restore');
    const result = { score: 100, outOf: 100, percent: 100, passed: true };
    await eventually(async () =>
      expect(await attemptIn(area)).toMatchObject({ ending: 'completed', result }),
    );

    // The fourth that a DCO launches closes their first, and the fifth this one.
    const later = [await launch(), await launch(), await launch()];
    const { attempts } = (await ask('GET', 'SCUOLA/exercises')).body;
    expect(attempts).toMatchObject([
      ...later.toReversed().map((each) => ({ area: each, isOpen: true })),
      { area, isOpen: false, result },
      { isOpen: false, phase: 'briefing' },
    ]);
  });
});
