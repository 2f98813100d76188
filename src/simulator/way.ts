import { along, placeOf } from '../line/geography';
import { legPosition, settingsOf } from '../line/graph';
import type { Circuit, Crossing, Line, Segment, Signal, Station } from '../line/model';
import { opposite, type Side } from '../protocol/names';
import type { Yard } from './yard';

/** Where the rails lead from a segment, as the points lie. Nowhere at a buffer stop, or at the end of the area. */
export function onward(yard: Yard, segment: Segment, heading: Side): Segment | undefined {
  const { point, towards } = segment.ends[heading];
  const legs = towards[heading];
  return (point && legs.length > 1 && legs.find((leg) => legPosition(leg) === yard.lie(point))) || legs[0];
}

/** The segments up to the next signal for this heading at which a route can end, the first included. */
export function wayToRouteEnd(yard: Yard, first: Segment, heading: Side): Segment[] {
  const endsHere = first.circuit.kind !== 'throat' && first.ends[heading].signals[heading];
  const next = endsHere ? undefined : onward(yard, first, heading);
  return next ? [first, ...wayToRouteEnd(yard, next, heading)] : [first];
}

/** The track of a PdS that the rails lead to from a segment, or that it is part of. */
export function trackAhead(yard: Yard, first: Segment, heading: Side, station: Station): Circuit | undefined {
  for (let segment: Segment | undefined = first; segment; segment = onward(yard, segment, heading)) {
    const { circuit, ends } = segment;
    if (circuit.kind === 'track' && circuit.station === station) return circuit;
    if (ends[heading].linePoint?.side === heading && circuit.station === station) return undefined;
  }
  return undefined;
}

export function endsAtBuffer({ circuit, ends }: Segment, heading: Side): boolean {
  return circuit.kind !== 'section' && ends[heading].towards[heading].length === 0;
}

export function pointsLieFor(yard: Yard, segment: Segment): boolean {
  return settingsOf(segment).every(({ point, position }) => yard.lie(point) === position);
}

/** The signal that a train passes on entering a segment. */
export function signalInto({ ends }: Segment, heading: Side): Signal | undefined {
  return ends[opposite(heading)].signals[heading];
}

/** Those of its circuit that lie on this very rail. A block section has but one. */
export function crossingsOn({ circuit, ends }: Segment): Crossing[] {
  if (circuit.kind === 'section') return circuit.lineEquipment.crossings;
  return [...circuit.station.crossings.values()].filter(
    ({ circuits, metres }) =>
      circuits.includes(circuit) && ends.A.metres <= metres && metres <= ends.B.metres,
  );
}

export function crossingMetres(line: Line, { station, metres }: Crossing, heading: Side): number {
  return along(heading, placeOf(line, station.code).metres + metres);
}
