import { along } from '../line/geography';
import { circuitBeyond, signalAtEnd, signalsLeaving } from '../line/graph';
import type { Circuit, LineTrack, Signal } from '../line/model';
import type { Side } from '../protocol/names';
import { holderOf, routeFrom } from '../routes/settings';
import { signalAfter } from '../routes/signals';
import type { AreaState } from '../rules/state';

/** Undefined in a throat that no route holds, and where the rails or the area end. */
export function nextSignalFrom(
  state: AreaState,
  circuit: Circuit,
  heading: Side | undefined,
): Signal | undefined {
  if (circuit.kind !== 'throat') return heading && signalAtEnd(circuit, heading);
  const route = holderOf(state, circuit)?.route;
  const inner = route?.innerSignals.find(({ protects }) => protects > route.circuits.indexOf(circuit));
  return route && (inner?.signal ?? signalAtEnd(route.destination, route.signal.heading));
}

export function nextSignalAfter(state: AreaState, signal: Signal): Signal | undefined {
  const route = routeFrom(state, signal)?.route;
  return route ? signalAfter(route, signal) : nextSignalFrom(state, circuitBeyond(signal), signal.heading);
}

export function signalName(signal: Signal | undefined): string {
  return signal?.id ?? 'next-signal';
}

/** The train's own line track or, within a PdS, that of its route on one side; failing a route, all on that side. */
export function lineTracksTo(state: AreaState, circuit: Circuit, side: Side): LineTrack[] {
  if (circuit.lineTrack) return [circuit.lineTrack];
  const sets = [
    holderOf(state, circuit),
    ...signalsLeaving(circuit).map((signal) => routeFrom(state, signal)),
  ];
  const routed = sets.flatMap((set) => [set?.route.entry, set?.route.exit]).find((end) => end?.side === side);
  const ends = routed
    ? [routed]
    : [...circuit.station.linePoints.values()].filter((end) => end.side === side);
  return ends.map(({ lineTrack }) => lineTrack);
}

/** Whether a train there is past the last track of its PdS. In one without tracks, it always is. */
export function isOnWayOut({ kind, segments }: Circuit, heading: Side): boolean {
  const ends = segments.flatMap(({ ends: { A, B } }) => [A.metres, B.metres]);
  return kind === 'throat' && Math.max(...ends.map((metres) => along(heading, metres))) > 0;
}
