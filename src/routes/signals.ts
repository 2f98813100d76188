import type { Route, Signal, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { slot, type AreaState } from '../rules/state';
import { isClosed } from '../stations/equipment';
import { inhibitionWaits } from './inhibition';
import { pathWaits } from './locking';
import { setRoutes, type SetRoute } from './settings';

/** A condition that another feature puts on clearing a route's signal. It lists what is missing. */
export type SignalCondition = (state: AreaState, route: Route) => Wait[];

/** The route for which a home or starting signal is clear. */
const clearedFor = slot<Signal, string | undefined>('cleared-for', undefined);

export function clearedRoute(state: AreaState, signal: Signal): Route | undefined {
  const name = clearedFor.get(state, signal);
  return name === undefined ? undefined : signal.station.routes.get(name);
}

export function signalWaits(state: AreaState, set: SetRoute, conditions: readonly SignalCondition[]): Wait[] {
  const { route, destroyed, releaseAt } = set;
  if (destroyed) return [releaseAt === undefined ? 'release' : 'timer'];
  return [pathWaits, crossingWaits, inhibitionWaits, ...conditions].flatMap((waits) => waits(state, route));
}

function crossingWaits(state: AreaState, route: Route): Wait[] {
  return [...new Set(route.sections.flatMap(({ crossings }) => crossings))]
    .filter((crossing) => !isClosed(state, crossing))
    .map(({ name }): Wait => `crossing:${name}`);
}

/** A signal is clear only while every condition holds, and clears again if one that was lost returns. */
export function workSignals(
  state: AreaState,
  station: Station,
  conditions: readonly SignalCondition[],
): void {
  const clear = setRoutes(state, station).filter(
    (set) => set.phase === 'locked' && signalWaits(state, set, conditions).length === 0,
  );
  for (const signal of station.signals.values()) {
    clearedFor.set(state, signal, clear.find(({ route }) => route.signal === signal)?.route.name);
  }
}
