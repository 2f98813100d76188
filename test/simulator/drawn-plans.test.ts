import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import type { TrainKind } from '../../src/protocol/names';
import { simulateDay } from '../../src/simulator/day';
import { entryOf } from '../../src/simulator/entry';
import { Run } from '../../src/simulator/run';
import { journeyOf } from '../../src/timetable/journey';
import type { PlannedTrain } from '../../src/timetable/model';
import { exampleLineFile } from '../support/product';
import { at, exampleLine, planned, watch } from '../support/trains';

// The sketches are in the line file.
const line = exampleLine('junctions');
const text = readFileSync(exampleLineFile('junctions'), 'utf8');
const PLACES = [...line.places.keys()];

/** The track that the first train stands on once it has reached a stop, and its front from the PdS's centre. */
function standing({ run, until }: ReturnType<typeof watch>, on: Line, stop: number): [string, number] {
  until(() => (run.traffic.trains[0]?.itinerary.arrivals.length ?? 0) > stop);
  const { head, frontMetres, heading } = run.traffic.trains[0].motion;
  const metres =
    (heading === 'B' ? frontMetres : -frontMetres) - on.places.get(head.circuit.station.code)!.metres;
  return [head.circuit.id, Math.round(metres / 5) * 5];
}

test.each([
  ['ends in the bay, at its middle', 'stopping', ['DUN 08:00', 'SPO 08:06'], ['SPO/1', -15]],
  ['is too long for the bay', 'freight', ['DUN 08:00', 'SPO 08:09'], ['SPO/2', 250]],
  [
    'is kept out of a bay that it could not leave',
    'stopping',
    ['DUN 08:00', 'SPO 08:06 08:16 #1', 'SCA 08:22'],
    ['SPO/2', 75],
  ],
  ['is kept off a local track', 'stopping', ['PLU 08:00', 'SCA 08:06 #5'], ['SCA/4', -75]],
  [
    'stops on a track off the centre, past an inner signal',
    'fast',
    ['SCA 08:00', 'PLU 08:06 #1', 'EST 08:12'],
    ['PLU/1', 95],
  ],
] as const)('a train that %s', (_what, kind, calls, expected) => {
  const watched = watch(line, [planned(line, '1', [...calls], { kind })]);
  expect(standing(watched, line, 1)).toEqual(expected);
  watched.finish();
  expect(watched.run.violations).toEqual([]);
});

test('a train starts from the bay', () => {
  const watched = watch(line, [planned(line, '2', ['SPO 08:00 #1', 'DUN 08:06'])]);
  expect(standing(watched, line, 0)).toEqual(['SPO/1', -165]);
  watched.finish();
  expect(watched.run.violations).toEqual([]);
});

test('one that is longer than the main track stops at its signal, and leaves no route locked', () => {
  const short = parseLine(text.replace('2A: [-280, 1]', '2A: [-100, 1]'), 'short');
  const watched = watch(short, [planned(short, '51', ['SCA 08:00', 'PLU 08:09'], { kind: 'freight' })]);
  expect(standing(watched, short, 1)).toEqual(['PLU/2', 270]);
  watched.finish();
  expect(watched.control('PLU/route/A1-2')).toBe('idle');
});

test('one that starts across a road does not move until the barriers are down', () => {
  const { run, give, untilTime } = watch(line, [
    planned(line, '52', ['PLU 08:00', 'SCA 08:09'], { kind: 'freight' }),
  ]);
  give('auto-routing.suspend PLU');
  untilTime('08:05');
  expect([run.traffic.trains[0].motion.frontMetres + line.places.get('PLU')!.metres, run.violations]).toEqual(
    [250, []],
  );
});

test('one that the DCO sends into the bay stops short of the buffer, and is taken off', () => {
  const through = { comesFromBeyond: true, goesBeyond: true };
  const { run, give, until, finish, control } = watch(line, [
    planned(line, '1', ['OVE 08:00', 'EST 08:30'], through),
  ]);
  give('route.set SPO A1-1');
  until(() => control('SPO/train/1') === '1' && run.traffic.trains[0].motion.speed === 0);
  expect(run.traffic.trains[0].motion.frontMetres - line.places.get('SPO')!.metres).toBeCloseTo(50, -1);
  finish();
  expect([control('SPO/circuit/1'), run.violations]).toEqual(['free', []]);
});

test.each([
  ['excluded', 'zone.exclude CTC 1'],
  ['locked for stabling', 'stabling.confirm CTC 1'],
])('a loop that is %s is not waited for', (_how, command) => {
  const watched = watch(line, [planned(line, '1', ['OVE 08:00', 'CTC 08:06 08:16 #1', 'DUP 08:22'])]);
  watched.give(command);
  expect(standing(watched, line, 1)).toEqual(['CTC/2', 75]);
});

describe('a day of trains that start, call and end at every PdS', () => {
  const KINDS: TrainKind[] = ['stopping', 'fast', 'stopping', 'freight'];
  const trains = Array.from({ length: 128 }, (_, index): PlannedTrain => {
    const turn = index >> 1;
    const kind = KINDS[turn % KINDS.length];
    const all = index % 2 === 0 ? PLACES : PLACES.toReversed();
    const [first, last] = turn % 3 === 0 ? [0, 7] : [turn % 5, (turn % 5) + 1 + ((turn % 7) % 3)];
    const calls = all.slice(first, last + 1).map((place, call) => {
      const arrival = at('05:00') + (turn * 15 + (first + call) * 8) * 60_000;
      return { place, arrival, departure: arrival + 60_000 };
    });
    const through = turn % 3 === 0;
    const [number, heading] = [String(index + 1), index % 2 === 0 ? 'B' : 'A'] as const;
    return { id: number, number, kind, heading, calls, comesFromBeyond: through, goesBeyond: through };
  });

  test('ends with every train completed, and no violation', () => {
    expect(simulateDay(line, trains, { mode: 'auto' })).toMatchObject({ completed: 128, violations: [] });
  });

  test('does so however late they enter, with points and barriers that take time', () => {
    const slow = parseLine(text.replace(/^simulation:.*$/m, ''), 'slow');
    const delays = fc.array(fc.nat(90), { minLength: 16, maxLength: 16 });
    fc.assert(
      fc.property(fc.nat(100), delays, fc.constantFrom('auto', 'fcfs'), (from, minutes, mode) => {
        const entries = minutes.map((late, index) =>
          entryOf(journeyOf(slow, trains[from + index]), late * 60_000),
        );
        const { arrivals, violations } = new Run(slow, entries, mode).toEnd();
        expect({ finished: arrivals.size, violations }).toEqual({ finished: 16, violations: [] });
      }),
      { seed: 52, numRuns: 8 },
    );
  });
});
