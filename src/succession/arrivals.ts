import { isForDepartures } from '../block/block';
import type { LinePoint } from '../line/model';
import type { AreaState } from '../rules/state';
import { trainOn } from '../trains/describer';

/** The trains on the line that leads to a line point, the nearest first: they can no longer change places (All. 3, 1.4). */
export function effectiveArrivals(state: AreaState, linePoint: LinePoint): string[] {
  if (isForDepartures(state, linePoint)) return [];
  const trains: string[] = [];
  let last: string | undefined;
  for (const section of linePoint.lineTrack.sections) {
    const train = trainOn(state, section);
    if (train !== undefined && train !== last) trains.push(train);
    last = train;
  }
  return linePoint.side === 'A' ? trains.reverse() : trains;
}
