import { legPosition, settingsOf } from '../line/graph';
import type { Segment } from '../line/model';
import type { Side } from '../protocol/names';
import type { Yard } from './yard';

/** Where the rails lead from a segment, as the points lie. Nowhere at the end of the area. */
export function onward(yard: Yard, segment: Segment, heading: Side): Segment | undefined {
  const { point, towards } = segment.ends[heading];
  const legs = towards[heading];
  return (point && legs.length > 1 && legs.find((leg) => legPosition(leg) === yard.lie(point))) || legs[0];
}

/** The segments up to the next signal for this heading, the first included. */
export function wayToNextSignal(yard: Yard, first: Segment, heading: Side): Segment[] {
  const next = first.ends[heading].signals[heading] ? undefined : onward(yard, first, heading);
  return next ? [first, ...wayToNextSignal(yard, next, heading)] : [first];
}

export function pointsLieFor(yard: Yard, segment: Segment): boolean {
  return settingsOf(segment).every(({ point, position }) => yard.lie(point) === position);
}
