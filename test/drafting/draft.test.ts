import fc from 'fast-check';
import { busyDay } from '../../src/drafting/busy-day';
import { parseLine } from '../../src/line/line-file';
import { simulateDay } from '../../src/simulator/day';
import { serviceDay } from '../../src/timetable/service-day';
import { CALENDAR_HEADER, feedOf, lines, STOP_TIMES_HEADER } from '../support/gtfs';
import { problemsOf } from '../timetable/fixtures';
import { calling, degrees, draft, LOCAL, MAP, mappedFeed, namesOn } from './fixtures';

const WHOLE = 'Alba Borgo Colle Duna Erba Fiume';
const feedCalling = (...runs: string[]) =>
  mappedFeed(Object.fromEntries(runs.map((run, index) => [index + 1, calling(run)])));

describe('the corridor', () => {
  test.each([
    ['one train that runs further', [`Ovest ${WHOLE} Levante`]],
    ['a train the other way', ['Fiume Erba Duna Colle Borgo Alba']],
    ['trains that skip alternate stops', ['Alba Borgo Duna Fiume', 'Fiume Erba Colle Alba']],
    ['trains that overlap', ['Alba Borgo Colle Duna', 'Colle Duna Erba Fiume']],
    ['trains that meet end to end', ['Alba Borgo Colle', 'Fiume Erba Duna Colle']],
    ['an express and a local that ends short', ['Alba Fiume', 'Alba Borgo Colle Duna Erba']],
    ['an express and two locals', ['Alba Fiume', 'Alba Borgo Colle', 'Colle Duna Erba Fiume']],
    ['a train that takes a branch', ['Alba Duna Erba Fiume', 'Alba Borgo Colle Duna Ramo']],
    ['a train that runs out and back', [`${WHOLE} Erba Duna`, WHOLE]],
  ])('is merged from %s', async (_, runs) => {
    expect(namesOn(await draft(feedCalling(...runs)))).toBe(WHOLE);
  });

  test('has every stop in order, whichever of them each train skips', async () => {
    const stops = WHOLE.split(' ');
    const run = fc.tuple(fc.subarray(stops.slice(1, -1)), fc.boolean());
    const property = fc.asyncProperty(fc.array(run, { minLength: 1, maxLength: 4 }), async (runs) => {
      const calls = runs.map(([some, isBack]) =>
        isBack ? ['Fiume', ...some.toReversed(), 'Alba'] : ['Alba', ...some, 'Fiume'],
      );
      const result = await draft(feedCalling(...calls.map((each) => each.join(' '))));
      expect(namesOn(result)).toBe(stops.filter((stop) => calls.flat().includes(stop)).join(' '));
      expect(result.timetable.trips).toHaveLength(runs.length);
    });
    await fc.assert(property, { seed: 6, numRuns: 20 });
  });

  test('follows most trains where there are two ways, says so, and takes the other on request', async () => {
    const feed = feedCalling(WHOLE, WHOLE, 'Alba Xeno Yuta Duna Erba Fiume', 'Alba Fiume');
    const usual = await draft(feed);
    expect([namesOn(usual), usual.notes]).toEqual([WHOLE, [expect.stringContaining('--via "Yuta"')]]);
    expect(namesOn(await draft(feed, { via: ['yuta'] }))).toBe('Alba Xeno Yuta Duna Erba Fiume');
  });

  test.each([
    ['a terminus beside it', 'Alba Xeno', [2.5, 0.45]],
    ['the other half of one of its stations', 'Alba Xeno Duna', [4.8, 0]],
  ] as const)('leaves out %s', async (_, run, Xeno) => {
    const feed = mappedFeed({ 1: calling(WHOLE), 2: calling(run) }, { ...MAP, Xeno });
    expect(namesOn(await draft(feed))).toBe(WHOLE);
  });

  test('joins two branches only on request', async () => {
    const feed = feedCalling('Colle Duna Erba Fiume', 'Colle Duna Ramo');
    expect(await problemsOf(draft(feed, { from: 'Ramo' }))).toEqual([
      expect.stringContaining('no train joins Ramo and Fiume: they lie on two branches that meet at Duna'),
    ]);
    expect(namesOn(await draft(feed, { from: 'Ramo', via: ['Duna'] }))).toBe('Ramo Duna Erba Fiume');
  });

  test.each([
    [{ to: 'Xeno' }, 'feed.zip: no train joins Alba and Xeno, directly or with changes.'],
    [{ to: 'ALBA' }, 'Alba is given twice: a line joins different stops.'],
    [{ to: 'Colle', via: ['Erba'] }, 'No way from Alba to Colle passes Erba without turning back.'],
  ])('%j is refused', async (request, problem) => {
    expect(await problemsOf(draft(feedCalling(WHOLE, 'Xeno Yuta'), request))).toEqual([problem]);
  });

  test('is refused, and not cut short, for a bad row on it', async () => {
    const rows = ['trip-1,8:00:00,,Alba,1', 'trip-1,8:10:00,,Colle,2.5', 'trip-1,8:25:00,,Fiume,3'];
    const feed = { ...feedCalling(WHOLE), 'stop_times.txt': lines(STOP_TIMES_HEADER, ...rows) };
    expect(await problemsOf(draft(feed))).toEqual([expect.stringContaining('row 3: stop_sequence must be')]);
  });

  test('needs a rail route, and a train that can run', async () => {
    const buses = { ...feedCalling(WHOLE), 'routes.txt': lines('route_id,route_type', 'rail,3') };
    expect(await problemsOf(draft(buses))).toEqual([expect.stringContaining('none of its routes is rail')]);
    expect(await problemsOf(draft(mappedFeed({ 1: ['Alba 09:00', 'Fiume 08:00'] })))).toEqual([
      'feed.zip: no train can be run on Alba - Fiume.',
      expect.stringContaining('its times run backwards'),
    ]);
  });
});

describe('stops', () => {
  const named = (...rows: string[]) => ({
    ...feedOf({ 1: calling('1 2 3 4 5') }),
    'stops.txt': lines('stop_id,stop_name,parent_station', ...rows),
  });
  const feed = named(
    '1,Montecà',
    '2,Porto Nord',
    '3,Porto Sud',
    '4,"Rocca, #2: ""alta"""',
    '5,Porto',
    '6,Piazza',
  );

  test.each([
    ["MONTECA'", 'Montecà'],
    ['3', 'Porto Sud'],
    ['nord', 'Porto Nord'],
    ['sud porto', 'Porto Sud'],
    ['rocc', 'Rocca, #2: "alta"'],
  ])('%s is %s', async (from, name) => {
    expect((await draft(feed, { from, to: 'porto' })).line.name).toBe(`${name} - Porto`);
  });

  test.each([
    ['port', /"port" is ambiguous.*\n {2}Porto \(5\)\n {2}Porto Nord \(2\)\n {2}Porto Sud \(3\)$/],
    ['Montaca', /no stop is called "Montaca".*\n {2}Montecà \(1\)/],
    ['Piazza', /no train calls at "Piazza"/],
    ['?', /no stop is called "\?"/],
  ])('%s is refused, with candidates', async (from, message) => {
    await expect(draft(feed, { from, to: '5' })).rejects.toThrow(message);
  });

  test('get codes that are unique and free, whatever their names', async () => {
    const { line } = await draft(named('1,Lecco Sud', '2,Lecco', '3,Rocca', '4,Москва', '5,東京'), {
      from: '1',
      to: '5',
    });
    expect([line.area, ...line.places.keys()]).toEqual(['LESP2', 'LES', 'LEC', 'ROA', 'P1', 'P2']);
  });

  test('are one place with their platforms, whether or not these have a parent', async () => {
    const { line, timetable } = await draft({
      ...feedOf({ 1: calling('a1 b1 007'), 2: calling('007 b2 a2') }),
      'stops.txt': lines(
        'stop_id,stop_name,parent_station',
        'a1,1,a',
        'a2,2,a',
        'a,Alba,',
        'b1,Borgo,',
        'b2,Borgo,',
        '007,Fiume,',
      ),
    });
    expect([...line.places.values()].map(({ stopId }) => stopId)).toEqual(['a', undefined, '007']);
    expect(timetable.trips.map(({ calls }) => calls.length)).toEqual([3, 3]);
  });
});

describe('the file', () => {
  test('has gates, stations where there is room, and says what is illustrative', async () => {
    const agency = lines('agency_name,agency_timezone', 'FFS,Europe/Zurich');
    const { text } = await draft({ ...mappedFeed({ 1: LOCAL }), 'agency.txt': agency }, { area: 'VAL' });
    expect(text).toMatch(/^# .*illustrative/m);
    expect(parseLine(text, 'drafted').definition).toMatchObject({
      area: 'VAL',
      name: 'Alba - Fiume',
      timezone: 'Europe/Zurich',
      places: [
        { code: 'ALB', km: 0, plan: 'station', control: 'gate', stopId: 'Alba' },
        { code: 'BOR', km: 5, plan: 'station' },
        { code: 'COL', km: 10, plan: 'station' },
        { code: 'DUN', km: 15, plan: 'station' },
        { code: 'ERB', km: 17, plan: 'halt' },
        { code: 'FIU', km: 25, plan: 'station', control: 'gate', stopId: 'Fiume' },
      ],
    });
  });

  test('gives the station to the stop where trains end', async () => {
    const { line } = await draft(feedCalling(WHOLE, 'Fiume Erba'));
    expect([...line.stations.keys()]).toEqual(['ALB', 'BOR', 'COL', 'ERB', 'FIU']);
  });

  test.each([
    ['metres', 1000],
    ['km', 1],
    ['miles', 1 / 1.609344],
  ])('takes km from shape distances in %s', async (_, perKm) => {
    const rows = [
      `trip-1,8:00:00,,Alba,1,${3 * perKm}`,
      `trip-1,8:10:00,,Colle,2,${14.5 * perKm}`,
      `trip-1,8:25:00,,Fiume,3,${31 * perKm}`,
    ];
    const stopTimes = lines(`${STOP_TIMES_HEADER},shape_dist_traveled`, ...rows);
    const { line } = await draft({ ...mappedFeed({ 1: LOCAL }), 'stop_times.txt': stopTimes });
    expect(line.definition.places.map(({ km }) => km)).toEqual([0, 11.5, 28]);
  });

  test.each([['0,0'], [','], [degrees([900, 0])]])(
    'takes km from times for a stop at "%s"',
    async (position) => {
      const stops = [`Alba,Alba,${degrees([0, 0])}`, `Fiume,Fiume,${position}`];
      const { line, text } = await draft({
        ...feedCalling('Alba Fiume'),
        'stops.txt': lines('stop_id,stop_name,stop_lat,stop_lon', ...stops),
      });
      expect(line.definition.places.at(-1)?.km).toBe(12);
      expect(text).toContain('The km come from running times');
    },
  );

  test('keeps the km rising between stops that almost coincide', async () => {
    const { line } = await draft(mappedFeed({ 1: LOCAL }, { ...MAP, Erba: [15.01, 0] }));
    expect(line.definition.places.map(({ km }) => km)).toEqual([0, 5, 10, 15, 15.1, 25]);
  });

  test('has the speed that the trains need, and names those that no speed would serve', async () => {
    const slow = await draft(mappedFeed({ 1: LOCAL, 2: ['Alba 09:00', 'Fiume 09:01'] }));
    expect([slow.line.definition.defaults.speed, slow.notes]).toEqual([
      100,
      [expect.stringMatching(/will be late: 2\.$/)],
    ]);
    const fast = await draft(mappedFeed({ 1: LOCAL, 2: ['Alba 09:00', 'Fiume 09:13'] }));
    expect([fast.line.definition.defaults.speed, fast.notes]).toEqual([140, []]);
  });

  test('is tried on the next day with trains or, once the feed has ended, on its first', async () => {
    const calendar = lines(CALENDAR_HEADER, 'daily,0,0,0,0,0,0,1,20260501,20260930');
    const { timetable } = await draft({ ...feedCalling(WHOLE), 'calendar.txt': calendar });
    expect(['2026-01-01', '2026-07-01', '2027-01-01'].map((today) => busyDay(timetable, today))).toEqual([
      '2026-05-03',
      '2026-07-05',
      '2026-05-03',
    ]);
  });
});

describe('a train that shares only part of the line', () => {
  const read = async (run: string) => {
    const { line, timetable } = await draft(feedCalling(WHOLE, WHOLE, run));
    const parts = timetable.trips
      .filter(({ number }) => number === '3')
      .map(({ calls, comesFromBeyond, goesBeyond }) =>
        [comesFromBeyond ? '<' : [], calls.map(({ place }) => place), goesBeyond ? '>' : []].flat().join(' '),
      );
    return { parts, warnings: serviceDay(timetable, line, '2026-05-13').warnings };
  };

  test.each([
    ['Ovest Borgo Duna Levante', '< BOR DUN >'],
    ['Ovest Colle Duna Ramo', '< COL DUN'],
    ['Ramo Duna Colle Ovest', 'DUN COL >'],
    ['Xeno Alba Borgo', '< ALB BOR'],
  ])('%s runs as %s', async (run, expected) => {
    expect(await read(run)).toEqual({ parts: [expected], warnings: [] });
  });

  test.each([
    ['Alba Xeno Yuta Duna', []],
    ['Alba Xeno Yuta Duna Fiume', ['DUN FIU']],
    ['Fiume Duna Yuta Xeno Borgo Alba', ['FIU DUN', 'BOR ALB']],
  ])('%s is named, and runs as %j', async (run, parts) => {
    expect(await read(run)).toEqual({
      parts,
      warnings: [expect.stringMatching(/and DUN some trains go another way, .* not run there: 3\.$/)],
    });
  });
});

test('an awkward night runs to its end, as the clocks go back', async () => {
  const { line, timetable } = await draft(
    mappedFeed({
      1: ['Alba 25:50', 'Borgo 25:55', 'Colle 26:00', 'Duna 26:05', 'Erba 26:08', 'Fiume 26:15'],
      'R 1': ['Fiume 25:52', 'Colle 26:04'],
      3: ['Ramo 25:50', 'Duna 26:00', 'Colle 26:00', 'Ovest 26:20'],
      5: ['Borgo 25:58', 'Erba 26:10'],
      7: ['Erba 26:00', 'Fiume 26:08'],
    }),
  );
  const { trains, warnings } = serviceDay(timetable, line, '2026-10-24');
  expect(warnings).toEqual([expect.stringMatching(/^Number 1 is used by 2 trains .* the later waits/)]);
  expect(trains.map(({ number }) => number).sort()).toEqual(['1', '1', '3', '5', '7']);
  expect(simulateDay(line, trains, { mode: 'auto' })).toMatchObject({ completed: 5, safetyViolations: 0 });
});
