import { opposite, SIDES, type Side } from '../protocol/names';
import { crosses, settingAt } from './graph';
import type { PointSetting, Segment, Shoe } from './model';

export interface Flank {
  readonly points: PointSetting[];
  readonly shoes: Shoe[];
}

/**
 * What keeps other movements off some segments of a way. Each rail that joins or crosses them is followed to
 * the first point that turns a movement away, or to a signal or a shoe.
 * The points in `needed` are spoken for; of those, the way itself runs over the ones in `own`.
 */
export function flankOf(segments: Segment[], needed: readonly PointSetting[], own = needed): Flank {
  const flank: Flank = { points: [], shoes: [] };
  const seen = { A: new Set(segments), B: new Set(segments) };
  const follow = (segment: Segment, side: Side): void => {
    if (seen[side].has(segment) || segment.circuit.kind === 'siding') return;
    seen[side].add(segment);
    const node = segment.ends[side];
    if (node.shoe) flank.shoes.push(node.shoe);
    const signal = node.signals[opposite(side)];
    // An inner signal does not count: the track behind it has points of its own that can do better.
    if (signal?.kind === 'home' || signal?.kind === 'starting' || node.linePoint) return;
    const otherLeg = node.towards[opposite(side)].find((leg) => leg !== segment);
    const away = otherLeg && settingAt(otherLeg, side);
    if (otherLeg && away) {
      const taken = [...needed, ...flank.points].find(({ point }) => point === away.point);
      if (taken ? taken.position === away.position : canBeAsked(away, otherLeg, opposite(side))) {
        if (![...own, ...flank.points].some(({ point }) => point === away.point)) flank.points.push(away);
        return;
      }
    }
    for (const next of node.towards[side]) follow(next, side);
  };
  for (const segment of segments) {
    for (const side of SIDES) {
      for (const leg of segment.ends[opposite(side)].towards[side]) follow(leg, side);
      for (const rail of segment.circuit.segments) if (crosses(rail, segment)) follow(rail, side);
    }
  }
  return flank;
}

/** Reversing a point sends the movement across some other route, unless the leg is a trap. */
function canBeAsked({ point, position }: PointSetting, leg: Segment, heading: Side): boolean {
  return position === 'normal' || (point.drive !== 'hand' && isTrap(leg, heading));
}

/** A stub that leads nowhere. */
export function isTrap({ circuit, ends }: Segment, heading: Side): boolean {
  const { towards, point, linePoint } = ends[heading];
  if (circuit.kind === 'siding') return true;
  return (
    circuit.kind === 'throat' &&
    !point &&
    !linePoint &&
    towards[heading].every((next) => isTrap(next, heading))
  );
}
