import { parsePossession } from '../../src/cli/possession';
import { simulateDay } from '../../src/simulator/day';
import { at, exampleLine, planned, watch } from '../support/trains';

// km 0    8    16   24   32   40   48   56
//   ALB--BOR--CAS--DOS--ELC--FAG--GEL--ISO      ALB and FAG are gates, ELC has only crossovers, GEL is TP/NC
const line = exampleLine('reference');
const closing = (end: string, from: string, until: string) => {
  const [station, linePoint] = end.split(' ');
  const { block } = line.stations.get(station)!.linePoints.get(linePoint)!.lineTrack;
  return { block, from: at(from), until: at(until) };
};
const minute = (count: number) => `08:${String(count).padStart(2, '0')}`;
/** Trains every three minutes each way, odd towards side B. */
const bothWays = (from: string, to: string, count: number, minutes: number) =>
  Array.from({ length: count }, (_, index) => [
    planned(line, String(2 * index + 1), [
      `${from} ${minute(3 * index)}`,
      `${to} ${minute(3 * index + minutes)}`,
    ]),
    planned(line, String(2 * index + 2), [
      `${to} ${minute(3 * index)}`,
      `${from} ${minute(3 * index + minutes)}`,
    ]),
  ]).flat();

test('past a closure both directions share the other line, and each has its own again afterwards', () => {
  const trains = [
    planned(line, '1', ['BOR 08:00', 'DOS 08:12']),
    planned(line, '2', ['DOS 08:06', 'BOR 08:18']),
    planned(line, '3', ['BOR 08:14', 'DOS 08:26']),
    planned(line, '4', ['DOS 08:40', 'BOR 08:52']),
    planned(line, '5', ['BOR 08:40', 'DOS 08:52']),
  ];
  const reasons = new Set<string>();
  const { finish, visits, run } = watch(line, trains, {
    possessions: [closing('CAS B1', '07:59', '08:30')],
    onStep: (_, { changes }) => reasons.add(changes['train/2/held']),
  });
  finish();
  expect([visits['CAS/B2.2'], visits['CAS/B1.2']]).toEqual([['1', '2', '3', '4'], ['5']]);
  expect(visits['DOS/3'] ?? []).not.toContain('1');
  expect([...reasons].filter((reason) => /^(meeting|line-taken):DOS/.test(reason))).not.toEqual([]);
  expect(run.violations).toEqual([]);
});

test('first come, first served takes turns, where the plan sends trains through in groups and loses less', () => {
  const trains = bothWays('CAS', 'DOS', 3, 6);
  const possessions = [closing('CAS B1', '07:58', '09:30')];
  const orderUnder = (mode: 'auto' | 'fcfs') => {
    const { finish, visits } = watch(line, trains, { mode, possessions });
    finish();
    const odd = visits['CAS/B2.2'].map((number) => Number(number) % 2);
    return odd.filter((each, index) => index > 0 && each !== odd[index - 1]).length;
  };
  expect(orderUnder('auto')).toBeLessThan(orderUnder('fcfs'));
  const [auto, fcfs] = (['auto', 'fcfs'] as const).map(
    (mode) => simulateDay(line, trains, { mode, possessions }).knockOnMinutes,
  );
  expect(auto).toBeLessThan(0.8 * fcfs);
});

describe.each(['auto', 'fcfs'] as const)(
  'under %s, more trains than there are tracks all get through',
  (mode) => {
    test.each([
      ['two closures either side of a station', 'BOR', 'DOS', ['BOR B1', 'CAS B2']],
      ['two closures either side of a crossover post, up to a gate', 'DOS', 'FAG', ['DOS B1', 'ELC B2']],
      ['a closure through a TP/NC place', 'FAG', 'ISO', ['FAG B1']],
    ])('%s', (_, from, to, ends) => {
      const possessions = ends.map((end) => closing(end, '07:58', '12:00'));
      const { finish, run } = watch(line, bothWays(from, to, 4, 12), { mode, possessions });
      finish();
      expect(run.violations).toEqual([]);
      expect(run.bench.now).toBeLessThan(at('11:00'));
    });
  },
);

test('a block that the DCO has just turned is left as it is for a while', () => {
  const { give, untilTime, until, control, run } = watch(line, [
    planned(line, '2', ['DOS 08:00', 'CAS 08:06']),
  ]);
  untilTime('07:59');
  give('block.request CAS B2');
  give('block.consent DOS A2');
  untilTime('08:01');
  expect(control('train/2/held')).toBe('inversion:DOS');
  until(() => control('DOS/block/A2') === 'departures');
  expect(run.bench.now - at('07:59')).toBeGreaterThanOrEqual(180_000);
});

test('with both lines closed a train waits, and goes when one reopens', () => {
  const possessions = [closing('CAS B1', '07:58', '08:20'), closing('CAS B2', '07:58', '08:10')];
  const { untilTime, control, finish, visits } = watch(
    line,
    [planned(line, '1', ['CAS 08:00', 'DOS 08:06'])],
    { possessions },
  );
  untilTime('08:09');
  expect(control('train/1/held')).toBe('no-line:CAS');
  finish();
  expect(visits['CAS/B2.1']).toEqual(['1']);
});

test('a second closure waits for the trains that count on its line to get off the first', () => {
  const possessions = [closing('DOS B1', '07:59', '10:00'), closing('ELC B1', '08:02', '10:00')];
  const trains = [
    planned(line, '1', ['DOS 08:01', 'FAG 08:13']),
    planned(line, '2', ['FAG 08:01', 'DOS 08:13']),
  ];
  const { finish, run } = watch(line, trains, { possessions });
  finish();
  expect(run.bench.now).toBeLessThan(at('08:40'));
});

test("a real DM's request for the single line is consented to", () => {
  const { give, untilTime, control, run } = watch(line, [planned(line, '1', ['ALB 08:00', 'BOR 08:06'])], {
    possessions: [closing('ALB B1', '07:58', '10:00')],
    hasRealDm: ({ code }) => code === 'ALB',
  });
  untilTime('07:59:30');
  give('block.request ALB B2', 'dm');
  run.tick();
  expect(control('ALB/block/B2')).toBe('departures');
});

test('no train is sent on to the other line towards a permanent route', () => {
  const { give, untilTime, control } = watch(line, [planned(line, '1', ['BOR 08:05', 'DOS 08:17'])], {
    possessions: [closing('BOR B1', '08:03', '08:30')],
  });
  give('permanent-route.set CAS');
  untilTime('08:07');
  expect([control('train/1/held'), control('BOR/block/B2')]).toEqual(['no-line:BOR', 'arrivals']);
});

test('nor towards a station without crossovers', () => {
  const sidings = exampleLine('sidings');
  const { block } = sidings.stations.get('RAC')!.linePoints.get('B2')!.lineTrack;
  const { untilTime, control, finish } = watch(sidings, [planned(sidings, '2', ['SUD 08:00', 'NOR 08:12'])], {
    possessions: [{ block, from: at('07:58'), until: at('08:05') }],
  });
  untilTime('08:04');
  expect(control('train/2/held')).toBe('no-line:SUD');
  finish();
});

test('--close names a line between two PdS and a time, which may pass midnight', () => {
  const parse = (text: string) => parsePossession(text, line, '2026-05-13');
  expect(parse('CAS:B1@23:00-1:00')).toMatchObject({ from: at('21:00'), until: at('23:00') });
  expect(() => parse('CAS:B1')).toThrow('it must be PDS:LINEPOINT@HH:MM-HH:MM');
  expect(() => parse('XYZ:B1@10:00-12:00')).toThrow('there is no PdS XYZ');
  expect(() => parse('CAS:B9@10:00-12:00')).toThrow('CAS has no line point B9');
  expect(() => parse('ALB:A1@10:00-12:00')).toThrow('leaves the area');
});
