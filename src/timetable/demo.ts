import { join } from 'node:path';
import type { Line } from '../line/model';
import type { TrainKind } from '../protocol/names';
import { placeOf } from '../line/geography';
import { ALWAYS, type Timetable, type Trip, type TripCall } from './model';
import { runningMs, STOCK } from './running';

export const DEMO_LINE_FILE = join(__dirname, '..', '..', 'examples', 'lines', 'demo.line.yaml');

/** Over the least running time, so that a late train can recover. */
const RECOVERY = 1.08;
const DWELL_MINUTES = 1;

/** A train that runs every hour, at each of its minutes. */
interface Pattern {
  readonly kind: TrainKind;
  /** Odd towards side B, on the odd line. */
  readonly firstNumber: number;
  readonly minutes: readonly number[];
  readonly places: readonly string[];
  /** Where it waits in the loop to be overtaken, and for how many minutes. */
  readonly waits?: Readonly<Record<string, number>>;
}

const ALL_STOPS = ['PTA', 'SAL', 'MUL', 'RUP', 'SER', 'VIG', 'TRE', 'CAM', 'PIA', 'MSE'];
const TOWNS = ['PTA', 'SER', 'CAM', 'MSE'];
const LOWER_VALLEY = ALL_STOPS.slice(0, ALL_STOPS.indexOf('SER') + 1);

const PATTERNS: readonly Pattern[] = [
  { kind: 'stopping', firstNumber: 21301, minutes: [0, 30], places: ALL_STOPS },
  { kind: 'stopping', firstNumber: 21302, minutes: [7, 37], places: ALL_STOPS.toReversed() },
  { kind: 'stopping', firstNumber: 21501, minutes: [37], places: LOWER_VALLEY },
  { kind: 'stopping', firstNumber: 21502, minutes: [21], places: LOWER_VALLEY.toReversed() },
  { kind: 'fast', firstNumber: 2101, minutes: [22, 52], places: TOWNS },
  { kind: 'fast', firstNumber: 2102, minutes: [29, 59], places: TOWNS.toReversed() },
  { kind: 'freight', firstNumber: 54101, minutes: [11], places: ['PTA', 'RUP', 'MSE'], waits: { RUP: 11 } },
  { kind: 'freight', firstNumber: 54102, minutes: [18], places: ['MSE', 'VIG', 'PTA'], waits: { VIG: 13 } },
];

/** The demo line's trains: the same every hour of every day. */
export function demoTimetable(line: Line): Timetable {
  const trips = PATTERNS.flatMap((pattern) =>
    Array.from({ length: 24 }, (_, hour) => pattern.minutes.map((minute) => hour * 60 + minute))
      .flat()
      .map((startMinute, index) => tripOf(line, pattern, pattern.firstNumber + 2 * index, startMinute)),
  );
  const weekly = { weekdays: [1, 2, 3, 4, 5, 6, 7], ...ALWAYS };
  return { source: 'demo', trips, services: { daily: { weekly, added: [], removed: [] } }, warnings: [] };
}

function tripOf(line: Line, { kind, places, waits }: Pattern, number: number, startMinute: number): Trip {
  let minute = startMinute;
  const calls = places.map((place, index): TripCall => {
    const before = places[index - 1];
    if (before === undefined)
      return { place, arrivalSeconds: (minute - 1) * 60, departureSeconds: minute * 60 };
    const leastMs = runningMs(line, STOCK[kind], placeOf(line, before).metres, placeOf(line, place).metres);
    const arrival = minute + Math.ceil((leastMs * RECOVERY) / 60_000);
    minute = arrival + (waits?.[place] ?? DWELL_MINUTES);
    return { place, arrivalSeconds: arrival * 60, departureSeconds: minute * 60 };
  });
  const through = kind !== 'stopping';
  return {
    number: String(number),
    kind,
    service: 'daily',
    calls,
    comesFromBeyond: through,
    goesBeyond: through,
  };
}
