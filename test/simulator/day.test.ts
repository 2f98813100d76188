import fc from 'fast-check';
import { simulateDay } from '../../src/simulator/day';
import { entryOf } from '../../src/simulator/entry';
import { Run } from '../../src/simulator/run';
import { demoTimetable } from '../../src/timetable/demo';
import { journeyOf } from '../../src/timetable/journey';
import { serviceDay } from '../../src/timetable/service-day';
import { exampleLine, planned } from '../support/trains';

const demo = exampleLine('demo');
const reference = exampleLine('reference');
const demoTrains = serviceDay(demoTimetable(demo), demo, '2026-05-13').trains;

test('the demo, which repeats every hour, runs to time', () => {
  expect(new Set(demoTrains.map(({ number }) => number)).size).toBe(288);
  expect(new Set(demoTrains.map(({ kind }) => kind))).toEqual(new Set(['stopping', 'fast', 'freight']));
  const { results, ...totals } = simulateDay(demo, demoTrains.slice(0, 36), { mode: 'auto' });
  expect(totals).toMatchObject({ trains: 36, completed: 36, safetyViolations: 0, within5MinPercent: 100 });
  const latest = (kind: string) =>
    Math.max(
      ...results.filter((_, index) => demoTrains[index].kind === kind).map(({ lateMinutes }) => lateMinutes!),
    );
  expect(['fast', 'stopping', 'freight'].map(latest)).toEqual([0, 0, 0]);
});

test('however late trains enter, all finish, safely, in either mode', () => {
  const trains = demoTrains.slice(0, 14);
  const delays = fc.array(fc.nat(45), { minLength: trains.length, maxLength: trains.length });
  fc.assert(
    fc.property(delays, fc.constantFrom('auto', 'fcfs'), (minutes, mode) => {
      const entries = trains.map((train, index) => entryOf(journeyOf(demo, train), minutes[index] * 60_000));
      const { arrivals, violations } = new Run(demo, entries, mode).toEnd();
      expect({ finished: arrivals.size, violations }).toEqual({ finished: trains.length, violations: [] });
    }),
    { seed: 52, numRuns: 12 },
  );
});

test("a train's own delay is no knock-on; what it costs the train behind is", () => {
  const through = { comesFromBeyond: true, goesBeyond: true };
  const slow = planned(reference, '51', ['ALB 08:00', 'DOS 08:17'], { kind: 'freight', ...through });
  const fast = planned(reference, '9', ['ALB 08:16', 'DOS 08:28'], { kind: 'fast', ...through });
  const delays = new Map([['51', 14]]);

  const alone = simulateDay(reference, [slow], { mode: 'fcfs', delays });
  expect(alone).toMatchObject({ completed: 1, within5MinPercent: 0, knockOnMinutes: 0 });
  const together = simulateDay(reference, [slow, fast], { mode: 'fcfs', delays });
  expect(together.results[0]).toEqual(alone.results[0]);
  expect(together.results[1].knockOnMinutes).toBeGreaterThan(2);
  expect(together.knockOnMinutes).toBe(together.results[1].knockOnMinutes);
});

test('a line that cannot be passed ends the run, with its trains not completed', () => {
  const run = new Run(
    reference,
    [entryOf(journeyOf(reference, planned(reference, '1', ['BOR 08:00', 'DOS 08:12'])))],
    'auto',
  );
  run.bench.yard.setOccupied(reference.stations.get('CAS')!.circuits.get('B1.2')!, true);
  expect(run.toEnd().arrivals.size).toBe(0);
  expect(run.traffic.trains.map(({ motion }) => motion.head.circuit.id)).toEqual(['CAS/B1.1']);
});
