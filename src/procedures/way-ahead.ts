import { circuitBeyond, signalAtEnd } from '../line/graph';
import type { Circuit, Signal } from '../line/model';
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
