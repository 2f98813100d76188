import { along } from '../line/geography';
import type { Circuit } from '../line/model';
import { stretchesAt } from '../protection/equipment';
import type { Side } from '../protocol/names';
import type { Stock } from '../timetable/running';

// The braking model, which stands in for the tables of the PGOS. Speeds are in metres per second.

export const EMERGENCY_BRAKING_FACTOR = 1.5;
const GRAVITY = 9.81;
/** However steep the line, a train is taken to be able to start and to stop on it. */
const LEAST_RATE = 0.1;

/** A speed to be reached by a point ahead. */
export interface Target {
  readonly metres: number;
  readonly speed: number;
  /** The service braking that can be counted on as far as that point. */
  readonly rate: number;
  /** For a stop: the speed below which the curve is not enforced. */
  readonly release?: number;
}

export interface Limits {
  readonly ceiling: number;
  readonly targets: readonly Target[];
}

export function kmh(speed: number): number {
  return speed * 3.6;
}

/** Positive uphill. A PdS is level. */
export function gradientOf({ lineTrack }: Circuit, heading: Side): number {
  return along(heading, lineTrack?.stretch.gradientPerMille ?? 0) + 0;
}

/** What a gradient takes from a train's acceleration. */
export function drag(gradientPerMille: number): number {
  return (GRAVITY * gradientPerMille) / 1000;
}

/** A rate of traction or braking that gravity works against. */
export function net(rate: number, adverse: number): number {
  return Math.max(LEAST_RATE, rate - adverse);
}

/** Curves allow for a descent, and take no credit for a climb. In a PdS they allow for the line either side. */
export function brakingRateOn(circuit: Circuit, heading: Side, { braking }: Stock): number {
  const gradients = stretchesAt(circuit).map(({ gradientPerMille }) => along(heading, gradientPerMille));
  return net(braking, -drag(Math.min(0, ...gradients)));
}

/** The speed from which braking at a rate reaches another speed in a distance. */
export function speedBefore(speed: number, rate: number, metres: number): number {
  return Math.sqrt(speed ** 2 + 2 * rate * Math.max(0, metres));
}

export function curveAt({ metres, speed, rate, release = 0 }: Target, frontMetres: number): number {
  return Math.max(release, speedBefore(speed, rate, metres - frontMetres));
}

/** The nominal curve (IEAT 9). */
export function permittedAt({ ceiling, targets }: Limits, frontMetres: number): number {
  return targets.reduce((least, target) => Math.min(least, curveAt(target, frontMetres)), ceiling);
}
