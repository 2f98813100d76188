import type { Circuit, ExitZone, PointSetting, Signal } from './model';

/** What a route, or the part of it that is not yet released, keeps from others. A `Route` is one. */
export interface Claim {
  /** Where it begins, if it is a train's. */
  readonly signal?: Signal;
  readonly circuits: readonly Circuit[];
  readonly settings: readonly PointSetting[];
  readonly exitZone?: ExitZone;
}

/** Two claims conflict when they share a circuit, need one point both ways, or one fouls the other's exit zone. */
export function conflict(first: Claim, second: Claim): boolean {
  return (
    overlap(first.circuits, second.circuits) ||
    contradicts(first.settings, second.settings) ||
    foulsExitZone(first, second) ||
    foulsExitZone(second, first)
  );
}

export function contradicts(first: readonly PointSetting[], second: readonly PointSetting[]): boolean {
  return first.some(({ point, position }) =>
    second.some((other) => other.point === point && other.position !== position),
  );
}

export function overlap<T>(first: readonly T[], second: readonly T[]): boolean {
  return first.some((each) => second.includes(each));
}

function foulsExitZone(claim: Claim, { exitZone }: Claim): boolean {
  if (!exitZone || claim.signal === exitZone.signal) return false;
  if (claim.exitZone?.signal === exitZone.signal) return false;
  return overlap(exitZone.circuits, [...claim.circuits, ...(claim.exitZone?.circuits ?? [])]);
}
