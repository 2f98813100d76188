import { along } from '../line/geography';
import type { Side } from '../protocol/names';
import type { Fix } from './trail';

/** Across a longer silence, reports do not say when something happened. */
export const MAX_SILENCE_MS = 30_000;
/** A train that has moved no further than this has only just started. */
const JUST_STARTED_METRES = 20;

/** A train at rest, by its reports. */
export interface Stand {
  readonly metres?: number;
  /** Its first report at rest, and the first on the move again. */
  readonly from: number;
  readonly until?: number;
  /** Whether it was heard to stop, and to start. */
  readonly isStopTimed: boolean;
  readonly isStartTimed: boolean;
}

export function standsOf(fixes: readonly Fix[]): Stand[] {
  return fixes.flatMap(({ time, isMoving, metres }, index) => {
    const before = fixes[index - 1];
    if (isMoving || before?.isMoving === false) return [];
    const end = fixes.findIndex((fix, later) => later > index && fix.isMoving);
    const [last, moving] = [fixes[end - 1], fixes[end]];
    const movedMetres = Math.abs((moving?.metres ?? NaN) - (last?.metres ?? NaN));
    return {
      metres,
      from: time,
      until: moving?.time,
      isStopTimed: isHeard(before, fixes[index]),
      isStartTimed: isHeard(last, moving) || movedMetres <= JUST_STARTED_METRES,
    };
  });
}

/** When the train's front went by a spot, at an even speed between two reports. */
export function passingTime(fixes: readonly Fix[], heading: Side, spot: number): number | undefined {
  const index = fixes.findIndex(({ metres }) => metres !== undefined && along(heading, metres - spot) >= 0);
  const [before, after] = [fixes[index - 1], fixes[index]];
  if (before?.metres === undefined || after?.metres === undefined || !isHeard(before, after))
    return undefined;
  const fraction = (spot - before.metres) / (after.metres - before.metres);
  return Math.round(before.time + fraction * (after.time - before.time));
}

function isHeard(one?: Fix, next?: Fix): boolean {
  return one !== undefined && next !== undefined && next.time - one.time <= MAX_SILENCE_MS;
}
