import { orientation } from '../block/block';
import type { Circuit, LinePoint } from '../line/model';
import { slot, type AreaState, type Train } from '../rules/state';
import { circuitsOf } from './describer';

/** The last train to have left the area by each line point. */
export const handedOver = slot<LinePoint, string>('train-handed-over', 'none');

/** At an end of the line, or on a branch. */
export function isAtBoundary({ lineTrack: { ends } }: LinePoint): boolean {
  return !ends.A || !ends.B;
}

/** For the section beyond such a line point. */
export function boundaryOf({ lineTrack }: Circuit): LinePoint | undefined {
  const end = lineTrack?.ends.A ?? lineTrack?.ends.B;
  return end && isAtBoundary(end) ? end : undefined;
}

export function isWayOut(state: AreaState, circuit: Circuit): boolean {
  const end = boundaryOf(circuit);
  return end !== undefined && orientation.get(state, end.lineTrack.block) === end.side;
}

/** Once its tail is out too, which no flicker ahead of it can feign. */
export function handOver(state: AreaState, { number }: Train): void {
  const [rear] = circuitsOf(state, number);
  const end = rear && isWayOut(state, rear) && boundaryOf(rear);
  if (end) handedOver.set(state, end, number);
}
