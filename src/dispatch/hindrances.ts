import { isClosedAt, isForDepartures } from '../block/block';
import { along, wayIn } from '../line/geography';
import { metresAtKm } from '../line/kilometres';
import type { Side } from '../protocol/names';
import type { AreaState } from '../rules/state';
import { reopensAt } from '../running/interruptions';
import { slowdownsInForce } from '../running/slowdowns';
import { metresAt } from '../timetable/journey';
import { slowingMs, type Stock } from '../timetable/running';

// What has been entered about the line, as a forecast needs it (Disp. 52/2001 All. 2, 3.1, 3.5).

/** What the slowdowns in force on its normal line add between two distances, as `along` counts them. */
export function slowdownLossMs(
  state: AreaState,
  heading: Side,
  stock: Stock,
  from: number,
  to: number,
): number {
  const { line } = state;
  const normalLine = wayIn(line, heading).section.lineTrack?.line;
  return slowdownsInForce(state)
    .filter((slowdown) => (slowdown.line ?? normalLine) === normalLine)
    .reduce((lossMs, { fromKm, toKm, speedKmh }) => {
      const ends = [fromKm, toKm].map((km) => along(heading, metresAtKm(line, km)));
      const [start, end] = [
        Math.max(from, Math.min(...ends)),
        Math.min(to, Math.max(...ends) + stock.lengthMetres),
      ];
      return start < end
        ? lossMs + slowingMs(line, stock, along(heading, start), along(heading, end), speedKmh)
        : lossMs;
    }, 0);
}

/** A PdS that no train with this heading can leave until an interruption ends. */
export interface Barrier {
  readonly metres: number;
  readonly until: number;
}

export function barriersFor(state: AreaState, heading: Side): Barrier[] {
  const { line } = state;
  return [...line.stations.values()].flatMap(({ code, linePoints }) => {
    const exits = [...linePoints.values()].filter(
      (end) => end.side === heading && !end.branch && isForDepartures(state, end),
    );
    if (!exits.every((end) => isClosedAt(state, end))) return [];
    const until = Math.min(...exits.map((end) => reopensAt(state, end) ?? Infinity));
    return until < Infinity ? { metres: metresAt(line, heading, code), until } : [];
  });
}
