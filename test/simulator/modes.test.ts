import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import { TRAIN_KINDS, type Side } from '../../src/protocol/names';
import { entryOf } from '../../src/simulator/entry';
import { Run } from '../../src/simulator/run';
import { journeyOf } from '../../src/timetable/journey';
import type { PlannedTrain } from '../../src/timetable/model';
import { exampleLineFile } from '../support/product';
import { at, exampleLine } from '../support/trains';
import { NO_INTERVENTION, ride } from './ride';

// IEAT 11, 15, 21.10, 21.11, 37; SRS SCMT 6.13, 6.23, 6.26, 6.29; Disp. 6/2003 4
// Prescrizione ETCS/SCMT b.3

test('a train leaves its origin at 30 km/h in Predisposizione, and then takes the mode of each stretch', () => {
  const { finish, sequence, fastest, counts } = ride(['ACE 08:00 #2', 'NOC 08:40'], {
    train: { kind: 'fast' },
  });
  finish();
  expect(sequence(({ mode }) => mode)).toEqual([
    'PREDISPOSIZIONE+RSC',
    'ETCS-STM',
    'SSC',
    'PREDISPOSIZIONE',
    'ETCS-STM',
    'ETCS-2',
    'ETCS-STM',
  ]);
  const fastestIn = (name: string) => Math.round(fastest(({ mode }) => mode === name));
  expect(['PREDISPOSIZIONE+RSC', 'PREDISPOSIZIONE'].map(fastestIn)).toEqual([30, 50]);
  expect(fastestIn('ETCS-2')).toBeGreaterThan(200);
  expect(counts()).toEqual(NO_INTERVENTION);
});

test('one with the first-phase ETCS shows SCMT and RSC as any other train does', () => {
  const { finish, sequence } = ride(['ACE 08:00 #2', 'ERI 08:20']);
  finish();
  expect(sequence(({ mode }) => mode)).toEqual(['PREDISPOSIZIONE+RSC', 'SCMT+RSC', 'SCMT', 'SSC']);
});

test('the VMC is 30 km/h until it is raised, which is done only at a stand', () => {
  const { apply, view, driveUntil } = ride(['FRA 08:00 #2', 'GIN 08:12'], { train: { kind: 'freight' } });
  apply({ type: 'take' });
  driveUntil(1, ({ speedKmh }) => speedKmh > 0);
  expect([apply({ type: 'raise-vmc' }), view().vmcKmh]).toEqual(['Only at a stand.', 30]);
  driveUntil(-1, ({ speedKmh }) => speedKmh === 0);
  expect([apply({ type: 'raise-vmc' }), view().vmcKmh]).toEqual([undefined, 50]);
});

test('a line that takes the ceilings of Disp. 6/2003 lets one driver run unprotected above 50 km/h', () => {
  const text = `${readFileSync(exampleLineFile('protection'), 'utf8')}rules: { ceilings: Disp. 6/2003 }\n`;
  const { finish, fastest, alarms } = ride(['ERI 08:00 #2', 'FRA 08:03'], {
    line: parseLine(text, 'edited'),
  });
  finish();
  expect([Math.round(fastest()), alarms()]).toEqual([90, []]);
});

test.each([
  ['stopping', 'alstom-first-phase', 60],
  ['fast', 'alstom', 140],
] as const)('a %s train (%s) leaves level 2 at %d km/h', (kind, _etcs, kmh) => {
  const { untilPast, log, fastest } = ride(['ILE 08:00 #2', 'NOC 08:10'], { train: { kind } });
  untilPast('MIR/A1');
  log.length = 0;
  untilPast('MIR/2B', -50);
  expect(Math.round(fastest())).toBe(kmh);
});

test('the cab answers only to whoever has taken it, and the simulated driver finishes what a person began', () => {
  const { apply, driveUntil, view, finish, run, counts } = ride(['BET 08:00 #2', 'CER 08:06']);
  expect(apply({ type: 'lever', position: 1 })).toBe('The simulator is driving this train.');
  expect(run.cabs.apply('2', { type: 'take' })?.en).toBe('No simulated train 2 is on the line.');
  driveUntil(-1, ({ signals }) => signals[0].aspect !== 'red');
  driveUntil(1, ({ speedKmh }) => speedKmh > 20);
  apply({ type: 'release' });
  expect(view().drivenBy).toBe('simulator');
  finish();
  expect([run.violations, counts()]).toEqual([[], NO_INTERVENTION]);
});

test('a person who runs through a stop is due at the next', () => {
  const { until, driveUntil, view } = ride(['BET 08:00 #2', 'CER 08:04', 'DAF 08:12']);
  until(({ speedKmh }) => speedKmh > 48);
  driveUntil(0, ({ km }) => km < 63.3);
  expect(view().nextStop?.place).toBe('DAF');
});

/** Stopping trains call everywhere; the others only at the ends. */
function trainOn(line: Line, index: number, minute: number, through: boolean): PlannedTrain {
  const heading: Side = index % 2 ? 'A' : 'B';
  const kind = TRAIN_KINDS[index % 3];
  const all = [...line.places.values()].filter(
    ({ station }) => station?.runningLines.every(({ track }) => track) ?? true,
  );
  if (heading === 'A') all.reverse();
  const calls = (kind === 'stopping' ? all : [all[0], all.at(-1)!]).map(({ code, metres }) => {
    const time = at('08:00') + minute * 60_000 + Math.round(Math.abs(metres - all[0].metres) / 30) * 1000;
    return { place: code, arrival: time, departure: time };
  });
  const number = String(index + 1);
  return { id: number, number, kind, heading, calls, comesFromBeyond: through, goesBeyond: through };
}

test.each(['demo', 'reference', 'protection', 'junctions', 'axle-counters', 'sidings'])(
  'on the %s line, trains that hinder each other finish with no intervention, refusal or alarm',
  (name) => {
    const line = exampleLine(name);
    const starts = fc.array(fc.tuple(fc.nat(30), fc.boolean()), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(starts, (each) => {
        const entries = each.map((start, index) => entryOf(journeyOf(line, trainOn(line, index, ...start))));
        const { arrivals, violations, rejected, alarms, trains } = new Run(line, entries, 'auto').toEnd();
        expect([arrivals.size, violations, rejected, alarms]).toEqual([12, [], [], []]);
        for (const { ssb } of trains) expect(ssb.state.counts).toEqual(NO_INTERVENTION);
      }),
      { seed: 52, numRuns: 1, endOnFailure: true },
    );
  },
);
