import type { EnteredSlowdown } from '../protocol';

/** How far ahead a driver is told of one. */
const HORIZON_METRES = 10_000;

export interface Position {
  km: number;
  /** 1 if the km rise as the train runs, -1 if they fall. */
  sense: number;
  /** Unknown within a PdS, where those of both lines are listed. */
  line: number | undefined;
}

export interface SlowdownAhead {
  slowdown: EnteredSlowdown;
  /** Not above 0 once the front is in it. */
  startMetres: number;
  endMetres: number;
}

/** Those in force that the train is in or is coming to, the nearest first. */
export function slowdownsAhead(
  all: readonly EnteredSlowdown[],
  { km, sense, line }: Position,
): SlowdownAhead[] {
  return all
    .filter((slowdown) => slowdown.inForce && (line === undefined || (slowdown.line ?? line) === line))
    .map((slowdown) => {
      const ends = [slowdown.fromKm, slowdown.toKm].map((end) => Math.round((end - km) * sense * 1000));
      return { slowdown, startMetres: Math.min(...ends), endMetres: Math.max(...ends) };
    })
    .filter(({ startMetres, endMetres }) => endMetres > 0 && startMetres <= HORIZON_METRES)
    .sort((first, second) => first.startMetres - second.startMetres);
}
