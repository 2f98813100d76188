import { placeOf } from '../line/geography';
import type { Line } from '../line/model';
import type { Trip } from '../timetable/model';
import { LEAST_DWELL_MS, runningMs, STOCK } from '../timetable/running';
import { pairsOf, sumOf } from './lists';

/** None is lower than a double-track line usually allows: a slack timetable says nothing of the track. */
const SPEEDS_KMH = [100, 110, 120, 130, 140, 150, 160, 180, 200, 250];
export const TOP_SPEED_KMH = Math.max(...SPEEDS_KMH);
/** Timetables allow for more than the bare running time: for signals, points and a driver's caution. */
const MARGIN = 1.1;
/** Feeds give whole minutes, and the odd wrong time, which must not set the speed of the line. */
const ROUNDING_MS = 30_000;
const SHARE_KEEPING_TIME = 0.98;

export interface LineSpeed {
  readonly kmh: number;
  /** The numbers of the trains that it is too low for, even with no margin. */
  readonly tooFast: readonly string[];
}

/** The lowest speed at which the trains keep time. The line given has the top speed. */
export function speedFor(line: Line, trips: readonly Trip[]): LineSpeed {
  const needed = trips
    .flatMap((trip) => SPEEDS_KMH.find((kmh) => keepsTime(line, trip, kmh, MARGIN)) ?? [])
    .sort((one, other) => one - other);
  const kmh = needed[Math.ceil(needed.length * SHARE_KEEPING_TIME) - 1] ?? STOCK.stopping.maxSpeedKmh;
  const tooFast = trips.filter((trip) => !keepsTime(line, trip, kmh, 1)).map(({ number }) => number);
  return { kmh, tooFast: [...new Set(tooFast)] };
}

function keepsTime(line: Line, { kind, calls }: Trip, kmh: number, margin: number): boolean {
  const stock = { ...STOCK[kind], maxSpeedKmh: Math.min(kmh, STOCK[kind].maxSpeedKmh) };
  const metres = calls.map(({ place }) => placeOf(line, place).metres);
  const runMs = sumOf(pairsOf(metres), ([from, to]) => runningMs(line, stock, from, to));
  const allowedMs = ((calls.at(-1)?.arrivalSeconds ?? 0) - (calls[0]?.departureSeconds ?? 0)) * 1000;
  return runMs * margin + (calls.length - 2) * LEAST_DWELL_MS <= allowedMs + ROUNDING_MS;
}
