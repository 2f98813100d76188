import type { Line } from '../line/model';
import type { TrainKind } from '../protocol/names';

/** How a kind of train runs. Rates are in metres per second squared, on level track. */
export interface Stock {
  readonly lengthMetres: number;
  readonly maxSpeedKmh: number;
  readonly acceleration: number;
  readonly braking: number;
}

/** Typical figures, not those of any one class. Each fits a track of the standard station. */
export const STOCK: Readonly<Record<TrainKind, Stock>> = {
  stopping: { lengthMetres: 150, maxSpeedKmh: 160, acceleration: 0.8, braking: 0.7 },
  fast: { lengthMetres: 250, maxSpeedKmh: 250, acceleration: 0.5, braking: 0.6 },
  freight: { lengthMetres: 500, maxSpeedKmh: 100, acceleration: 0.25, braking: 0.4 },
  'light-engine': { lengthMetres: 50, maxSpeedKmh: 100, acceleration: 0.8, braking: 0.6 },
};

export const LEAST_DWELL_MS = 30_000;
/** At its terminus, or sent to a dead end, a train stands this long, and is then taken off the line. */
export const STABLING_MS = 90_000;
/** With time in hand a driver eases off, aiming to be this early, but runs no slower than the other. */
export const PACE = { earlySeconds: 75, leastKmh: 70 };

export function metresPerSecond(kmh: number): number {
  return kmh / 3.6;
}

/** To a stop, between two distances along the line, at the lowest line speed between them. */
export function runningMs(
  line: Line,
  stock: Stock,
  fromMetres: number,
  toMetres: number,
  startKmh = 0,
): number {
  const { acceleration, braking, maxSpeedKmh } = stock;
  const gap = Math.abs(toMetres - fromMetres);
  const speed = metresPerSecond(Math.min(maxSpeedKmh, lowestSpeedKmh(line, fromMetres, toMetres)));
  const start = Math.min(metresPerSecond(startKmh), speed, Math.sqrt(2 * braking * gap));
  // A train that is moving is one that started from rest further back.
  const metres = gap + start ** 2 / (2 * acceleration);
  const sluggishness = 1 / acceleration + 1 / braking;
  const peak = Math.min(speed, Math.sqrt((2 * metres) / sluggishness));
  return peak === 0
    ? 0
    : Math.round((metres / peak + (peak * sluggishness) / 2 - start / acceleration) * 1000);
}

function lowestSpeedKmh({ stretches, places }: Line, fromMetres: number, toMetres: number): number {
  const [low, high] = [Math.min(fromMetres, toMetres), Math.max(fromMetres, toMetres)];
  const speeds = stretches
    .filter(({ ends }) => (places.get(ends.A?.code ?? '')?.metres ?? -Infinity) < high)
    .filter(({ ends }) => (places.get(ends.B?.code ?? '')?.metres ?? Infinity) > low)
    .map(({ speedKmh }) => speedKmh);
  return Math.min(...speeds);
}
