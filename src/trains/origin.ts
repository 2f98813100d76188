import { orientation } from '../block/block';
import { settingAt } from '../line/graph';
import type { Circuit, Segment } from '../line/model';
import { opposite, SIDES, type Side } from '../protocol/names';
import { holderOf } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';

/**
 * Which train has just occupied a circuit: the one that a route leads there or, failing that, the only one
 * that could have come over the points as they lie. In doubt it is none: a wrong number is worse than `?`.
 */
export function cameFrom(
  state: AreaState,
  circuit: Circuit,
  labelOf: (circuit: Circuit) => string | undefined,
): string | undefined {
  const route = holderOf(state, circuit)?.route;
  const before = route && (route.circuits[route.circuits.indexOf(circuit) - 1] ?? route.approach);
  const routed = before && labelOf(before);
  if (routed !== undefined) return routed;

  const labels = new Set(
    SIDES.flatMap((heading) => neighboursBehind(state, circuit, heading)).flatMap(
      (neighbour) => labelOf(neighbour) ?? [],
    ),
  );
  return labels.size === 1 ? [...labels][0] : undefined;
}

/** The circuits from which a train with this heading can run into a circuit. */
function neighboursBehind(state: AreaState, circuit: Circuit, heading: Side): Circuit[] {
  const back = opposite(heading);
  if (!allowsHeading(state, circuit, heading)) return [];
  return circuit.segments.flatMap((segment) =>
    segment.ends[back].towards[back]
      .filter((behind) => behind.circuit !== circuit && allowsHeading(state, behind.circuit, heading))
      .filter((behind) => joinsUp(state, behind, back) && joinsUp(state, segment, heading))
      .map((behind) => behind.circuit),
  );
}

function allowsHeading(state: AreaState, circuit: Circuit, heading: Side): boolean {
  if (circuit.lineTrack) return orientation.get(state, circuit.lineTrack.block) === heading;
  const holder = holderOf(state, circuit);
  return holder?.phase !== 'occupied' || holder.route.signal.heading === heading;
}

/** Whether the first point met inside the circuit, going one way from a segment, lies for it. */
function joinsUp(state: AreaState, segment: Segment, heading: Side): boolean {
  const setting = settingAt(segment, heading);
  if (setting) return orderedPosition(state, setting.point) === setting.position;
  const [next, alternative] = segment.ends[heading].towards[heading];
  return (
    !next || alternative !== undefined || next.circuit !== segment.circuit || joinsUp(state, next, heading)
  );
}
