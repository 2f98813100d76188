import type { DispatchMode } from '../dispatch/dispatcher';
import { signalAtEnd } from '../line/graph';
import type { Line } from '../line/model';
import type { Injection } from '../protocol/cab';
import { describeHeld, parseHeld } from '../protocol/held';
import { trainKey } from '../protocol/onboard';
import { describeWaits } from '../protocol/waits';
import { journeyOf, lastStop, shifted } from '../timetable/journey';
import type { PlannedTrain } from '../timetable/model';
import { entryOf, type Entry } from './entry';
import type { Violation } from './judge';
import { Run, type TrainAlarm } from './run';
import type { Possession } from './stand-in-possessions';

const PUNCTUAL_MINUTES = 5;
/** A possession that begins this long after a lone train should have finished is taken not to touch it. */
const SLACK_MS = 3_600_000;

export interface TrainResult {
  readonly number: string;
  /** At its last call on the line; null if it did not finish. */
  readonly lateMinutes: number | null;
  readonly knockOnMinutes: number | null;
}

export interface DayResult {
  readonly trains: number;
  readonly completed: number;
  readonly safetyViolations: number;
  readonly within5MinPercent: number;
  readonly knockOnMinutes: number;
  /** What the trains' SSB did. A trip is an emergency brake too. */
  readonly speedWarnings: number;
  readonly emergencyBrakes: number;
  readonly trips: number;
  readonly trainAlarms: number;
  readonly violations: readonly Violation[];
  readonly alarms: readonly TrainAlarm[];
  /** The injected faults that found no occasion to strike. */
  readonly unstruck: readonly Injection[];
  /** The trains that did not finish, each with where it stands and what for. */
  readonly unfinished: readonly { readonly number: string; readonly cause: string }[];
  readonly results: readonly TrainResult[];
}

export interface DayOptions {
  readonly mode: DispatchMode;
  /** Minutes late at entry, by train number. */
  readonly delays?: ReadonlyMap<string, number>;
  readonly faults?: readonly Injection[];
  readonly possessions?: readonly Possession[];
}

export function simulateDay(line: Line, trains: readonly PlannedTrain[], options: DayOptions): DayResult {
  const entries = trains.map((train) => ({
    ...entryOf(journeyOf(line, train), Math.round((options.delays?.get(train.number) ?? 0) * 60_000)),
    faults: options.faults
      ?.filter((each) => each.train === train.number)
      .map(({ fault, place }) => ({ fault, place })),
  }));
  const { mode, possessions = [] } = options;
  const run = new Run(line, entries, mode, { possessions }).toEnd();
  const lateAlone = aloneOn(line, possessions);
  const minutes = entries.map((entry) => {
    const late = minutesLate(run, entry);
    // A train that is on time has lost nothing, however it would have run alone.
    const knockOn = late ? Math.max(0, late - (lateAlone(entry) ?? 0)) : late;
    return { number: entry.journey.number, late, knockOn };
  });
  const punctual = minutes.filter(({ late }) => late !== undefined && late <= PUNCTUAL_MINUTES);
  const total = (count: 'warnings' | 'emergencyBrakes' | 'trips'): number =>
    run.trains.reduce((sum, { ssb }) => sum + ssb.state.counts[count], 0);
  return {
    trains: entries.length,
    completed: run.arrivals.size,
    safetyViolations: run.violations.length,
    within5MinPercent: entries.length === 0 ? 100 : rounded((100 * punctual.length) / entries.length),
    knockOnMinutes: rounded(minutes.reduce((sum, { knockOn = 0 }) => sum + knockOn, 0)),
    speedWarnings: total('warnings'),
    emergencyBrakes: total('emergencyBrakes'),
    trips: total('trips'),
    trainAlarms: run.alarms.length,
    violations: run.violations,
    alarms: run.alarms,
    unstruck: run.trains.flatMap(({ journey, ssb }) =>
      ssb.injected.pending.map((fault) => ({ ...fault, train: journey.number })),
    ),
    unfinished: entries
      .filter(({ journey }) => !run.arrivals.has(journey))
      .map((entry) => ({ number: entry.journey.number, cause: whyUnfinished(run, entry) })),
    results: minutes.map(({ number, late, knockOn }) => ({
      number,
      lateMinutes: late === undefined ? null : rounded(late),
      knockOnMinutes: knockOn === undefined ? null : rounded(knockOn),
    })),
  };
}

function minutesLate(run: Run, { journey }: Entry): number | undefined {
  const last = journey.stops.findLastIndex(({ added }) => !added);
  const [actual, planned] = [run.arrivals.get(journey)?.[last], journey.stops[last]?.arrival];
  return actual === undefined || planned === undefined ? undefined : Math.max(0, actual - planned) / 60_000;
}

const loneRuns = new WeakMap<Line, Map<string, number | undefined>>();

/** How late a train would be with the line to itself. Trains that differ only in their hour are run once. */
function aloneOn(line: Line, all: readonly Possession[]): (entry: Entry) => number | undefined {
  const known = loneRuns.get(line) ?? new Map<string, number | undefined>();
  loneRuns.set(line, known);
  return (planned) => {
    // Alone, it has no other train's stock to wait for.
    const entry = { ...planned, journey: { ...planned.journey, formedOf: undefined, gtfs: undefined } };
    const start = Math.floor(entry.journey.startsAt / 1000) * 1000;
    const possessions = all.filter(
      ({ from, until }) =>
        entry.at < until && from < lastStop(entry.journey).arrival + entry.delayMs + SLACK_MS,
    );
    const key = JSON.stringify([
      { ...shifted(entry.journey, -start), id: '', number: '' },
      entry.delayMs,
      entry.faults ?? [],
      possessions.map(({ block, from, until }) => [block.id, from - start, until - start]),
    ]);
    if (!known.has(key))
      known.set(key, minutesLate(new Run(line, [entry], 'fcfs', { possessions }).toEnd(), entry));
    return known.get(key);
  };
}

function whyUnfinished({ traffic, bench }: Run, { journey }: Entry): string {
  const { number, id, origin, heading } = journey;
  const circuit = traffic.trains.find((train) => train.journey.id === id)?.motion.head.circuit;
  if (!circuit)
    return `It found no room to ${origin === undefined ? 'enter the area' : `start from ${origin}`}.`;
  const { controls } = bench.area;
  const held = parseHeld(controls.get(trainKey(number, 'held')));
  const signal = signalAtEnd(circuit, heading);
  const waits = describeWaits(
    (signal && controls.get(`${signal.station.code}/waiting/${signal.name}`)) ?? '',
  );
  return [
    `It stands on ${circuit.name} of ${circuit.station.code}.`,
    ...(held ? [describeHeld(held).en] : []),
    ...waits.map(({ en }) => `Its signal waits for ${en}.`),
  ].join(' ');
}

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
