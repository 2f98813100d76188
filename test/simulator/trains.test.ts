import { parseLine } from '../../src/line/line-file';
import { runningMs, STOCK } from '../../src/timetable/running';
import { at, exampleLine, planned, watch } from '../support/trains';

const reference = exampleLine('reference');
const demo = exampleLine('demo');

test('a train with no time in hand runs as the running-time model says, less what its SSB costs it', () => {
  const { finish, arrivalsOf } = watch(reference, [
    planned(reference, '1', ['CAS 08:00 #2', 'DOS 08:01 #2']),
  ]);
  finish();
  const seconds = (arrivalsOf('1')[1] - at('08:00')) / 1000;
  expect(runningMs(reference, STOCK.stopping, 0, 8000) / 1000).toBeCloseTo(257.8, 1);
  // 225 m at 30 km/h to the first beacon, and the approach under codes 180 and 75.
  expect(seconds - 257.8).toBeCloseTo(29, 0);
});

test('it keeps to its own rates, to the line speed, and to 60 km/h over a diverging leg', () => {
  const { run, until } = watch(reference, [planned(reference, '1', ['CAS 08:00 #1', 'DOS 08:01 #1'])]);
  const seen = { fastest: 0, fastestDiverging: 0, acceleration: 0, braking: 0, before: 0 };
  until(() => {
    for (const { speed, path } of run.traffic.trains.map(({ motion }) => motion)) {
      seen.fastest = Math.max(seen.fastest, speed * 3.6);
      if (path.some(({ diverging }) => diverging))
        seen.fastestDiverging = Math.max(seen.fastestDiverging, speed * 3.6);
      seen.acceleration = Math.max(seen.acceleration, speed - seen.before);
      seen.braking = Math.max(seen.braking, seen.before - speed);
      seen.before = speed;
    }
    return run.arrivals.size === 1;
  });
  expect(seen.fastest).toBeCloseTo(140);
  expect(seen.fastestDiverging).toBeCloseTo(60, 0);
  expect(seen.acceleration).toBeCloseTo(0.8);
  expect(seen.braking).toBeCloseTo(0.7, 1);
});

test('a long train covers several circuits, and the route is released behind its tail', () => {
  const freight = planned(reference, '51', ['BOR 08:00', 'DOS 08:15'], { kind: 'freight' });
  const { until, control } = watch(reference, [freight]);
  until(() => control('CAS/train/2') === '51');
  expect(['BOR/train/B1.4', 'CAS/train/A1', 'CAS/route/A1-2'].map(control)).toEqual(['51', '51', 'occupied']);
  until(() => control('CAS/circuit/A1') === 'free');
  expect(control('CAS/route/A1-2')).toBe('idle');
});

test('it calls at a halt, and does not leave before its time', () => {
  const { run, untilTime, finish, arrivalsOf } = watch(demo, [
    planned(demo, '1', ['SAL 08:00', 'MUL 08:04 08:10', 'RUP 08:15']),
  ]);
  untilTime('08:09:59');
  const { speed, frontMetres } = run.traffic.trains[0].motion;
  expect(speed).toBe(0);
  expect(Math.abs(frontMetres - 75 - demo.places.get('MUL')!.metres)).toBeLessThan(2);
  finish();
  expect(arrivalsOf('1')[2]).toBeLessThanOrEqual(at('08:15'));
});

test('it stops short of a signal at stop, and goes on when the DCO sets the route', () => {
  const { run, give, untilTime, control, finish } = watch(reference, [
    planned(reference, '1', ['BOR 08:00', 'DOS 08:12']),
  ]);
  give('auto-routing.suspend CAS');
  untilTime('08:20');
  expect([run.traffic.trains[0].motion.speed, control('BOR/train/B1.4'), control('CAS/circuit/A1')]).toEqual([
    0,
    '1',
    'free',
  ]);
  give('route.set CAS A1-4');
  give('route.set CAS 4-B1');
  finish();
  expect(run.violations).toEqual([]);
});

test('a signal put back in its face is passed at stop: the judge says so, and the train is tripped, and goes on when told', () => {
  const { run, give, until, finish } = watch(reference, [
    planned(reference, '1', ['BOR 08:00', 'DOS 08:05']),
  ]);
  const homeSignal = reference.places.get('CAS')!.metres - 760;
  until(() => run.traffic.trains[0]?.motion.frontMetres > homeSignal - 200);
  give('route.destroy CAS A1');
  until(() => run.traffic.trains[0].motion.speed === 0);
  expect(run.violations).toMatchObject([{ kind: 'signal-passed-at-stop', element: 'CAS/A1', train: '1' }]);
  expect(run.cabs.view('1')?.error).toBe('trip');
  finish();
  expect(run.violations).toHaveLength(1);
});

describe.each([
  ['halts as first and last call', 'station, halt, station, halt, station', ['P1 08:00', 'P3 08:12']],
  ['crossover posts at both ends', 'crossovers, halt, station, halt, crossovers', ['P1 08:00', 'P3 08:12']],
  ['a call at a crossover post', 'station, crossovers, station', ['P0 08:00', 'P1 08:06', 'P2 08:12']],
  ['TP/NC places at both ends', 'unconnected, station, unconnected', ['P0 08:00', 'P2 08:12']],
  ['two TP/NC places in a row', 'gate, unconnected, unconnected, gate', ['P0 08:00', 'P2 08:12', 'P3 08:18']],
])('a line with %s', (_, kinds, calls) => {
  const places = kinds.split(', ').map((kind, index) => ({
    code: `P${index}`,
    name: `Place ${index}`,
    km: 100 - 5 * index,
    ...(['gate', 'unconnected'].includes(kind) ? { plan: 'station', control: kind } : { plan: kind }),
  }));
  const line = parseLine(JSON.stringify({ format: 1, area: 'T', name: 'Test', places }), 'test');
  const backwards = calls.map(
    (call, index) => `${calls.at(-1 - index)!.split(' ')[0]} ${call.split(' ')[1]}`,
  );

  test.each([false, true])('is run both ways (through trains: %s)', (through) => {
    const ends = { comesFromBeyond: through, goesBeyond: through };
    const { run, finish, arrivalsOf } = watch(line, [
      planned(line, '1', calls, ends),
      planned(line, '2', backwards, ends),
    ]);
    finish();
    expect(run.violations).toEqual([]);
    expect(arrivalsOf('1').length).toBeGreaterThanOrEqual(calls.length);
  });
});

test('a train that waits to enter behind another keeps its own number', () => {
  const through = { comesFromBeyond: true, goesBeyond: true };
  const trains = ['1', '3'].map((number) => planned(reference, number, ['ALB 08:00', 'BOR 08:07'], through));
  const { finish, visits } = watch(reference, trains);
  finish();
  expect(visits['ALB/A1.1']).toEqual(['1', '3']);
});

test.each([
  ['has signed off', false],
  ['could not sign off', true],
])(
  'one that %s and vanishes from its track with the way ahead occupied is held to have overrun: %s',
  (_case, isSilent) => {
    const { run, until, finish, untilTime, control } = watch(reference, [
      planned(reference, '1', ['BOR 08:00', 'CAS 08:06 #2']),
    ]);
    until(() => control('CAS/train/A1') === '1');
    // Before it is on its track, so that its number cannot step there.
    run.bench.yard.setOccupied(reference.stations.get('CAS')!.circuits.get('B1')!, true);
    until(() => run.cabs.view('1')!.speedKmh < 10);
    if (isSilent) run.cabs.inject({ train: '1', fault: 'radio-silence' });
    finish();
    untilTime('08:15');
    expect([control('CAS/circuit/2'), run.alarms.some(({ kind }) => kind === 'overrun')]).toEqual([
      'free',
      isSilent,
    ]);
  },
);
