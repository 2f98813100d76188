import { overlap } from '../line/conflicts';
import { signalAtEnd } from '../line/graph';
import type { Route, Signal, Station } from '../line/model';
import { codeOf, type Wait, type WaitCode } from '../protocol/waits';
import { hasTrailLock } from '../rules/monitors';
import { question } from '../rules/question';
import { slot, type AreaState } from '../rules/state';
import { isClosed } from '../stations/equipment';
import { isSound } from '../stations/monitored';
import { inhibitionWaits } from './inhibition';
import { formationWaits, pathWaits } from './locking';
import { isAwaitingTrain, setRoutes, updateProgress, type SetRoute } from './settings';

/** What the other features ask before a route's signal clears. */
export const signalWaits = question<Route, Wait>('signal-waits');

/** These are asked only of a route that awaits its train, so entering it must not be taken for meeting them. */
const ASKED_UNTIL_ENTRY: readonly WaitCode[] = [
  'consent',
  'confirmation',
  'branch-consent',
  'lever',
  'release',
  'timer',
];

/** The route for which a signal of a PdS is clear. */
const clearedFor = slot<Signal, string | undefined>('cleared-for', undefined);

/** A signal that a route's train has yet to pass, with the part of the route that lies beyond it. */
export interface SignalAhead {
  readonly signal: Signal;
  readonly set: SetRoute;
  readonly beyond: Route;
}

export function clearedRoute(state: AreaState, signal: Signal): Route | undefined {
  const name = clearedFor.get(state, signal);
  return name === undefined ? undefined : signal.station.routes.get(name);
}

export function stationSignals({ signals }: Station): Signal[] {
  return [...signals.values()].filter(({ kind }) => kind !== 'block');
}

export function signalsAhead(set: SetRoute): SignalAhead[] {
  const { route, passed = 0 } = set;
  const inner = route.innerSignals
    .slice(passed)
    .map(({ signal, protects }) => ({ signal, set, beyond: remainder(route, signal, protects) }));
  return isAwaitingTrain(set) ? [{ signal: route.signal, set, beyond: route }, ...inner] : inner;
}

export function signalAhead(state: AreaState, signal: Signal): SignalAhead | undefined {
  for (const set of setRoutes(state, signal.station)) {
    const found = signalsAhead(set).find((ahead) => ahead.signal === signal);
    if (found) return found;
  }
  return undefined;
}

/** The next signal that a train meets after one of a route's own. */
export function signalAfter(route: Route, signal: Signal): Signal | undefined {
  const next = route.innerSignals[route.innerSignals.findIndex((inner) => inner.signal === signal) + 1];
  return next?.signal ?? signalAtEnd(route.destination, signal.heading);
}

export function waitsOf(state: AreaState, { signal, set, beyond }: SignalAhead): Wait[] {
  if (set.destroyed) return [set.releaseAt === undefined ? 'release' : 'timer'];
  if (set.used && signal === set.route.signal) return ['destruction'];
  return [
    ...(set.phase === 'registered' ? formationWaits.ask(state, set.route) : []),
    ...pathWaits(state, beyond),
    ...equipmentWaits(state, beyond),
    ...inhibitionWaits(state, beyond),
    ...signalWaits.ask(state, beyond),
    ...(isAwaitingTrain(set) ? [] : (set.owed ?? [])),
  ];
}

/** For the signals further along a route, should its first be passed at stop. */
function noteWhatIsOwed(state: AreaState, set: SetRoute): void {
  const { route, phase, owed: noted = [] } = set;
  if (phase !== 'locked' || route.innerSignals.length === 0) return;
  const owed = waitsOf(state, { signal: route.signal, set, beyond: route }).filter((wait) =>
    ASKED_UNTIL_ENTRY.includes(codeOf(wait)),
  );
  if (owed.join() !== noted.join()) updateProgress(state, route, { owed });
}

/** A signal is clear only while every condition holds, and clears again if one that was lost returns. */
export function workSignals(state: AreaState, station: Station): void {
  for (const set of setRoutes(state, station)) noteWhatIsOwed(state, set);
  const clear = setRoutes(state, station)
    .filter(({ phase }) => phase !== 'registered')
    .flatMap(signalsAhead)
    .filter((ahead) => waitsOf(state, ahead).length === 0);
  for (const signal of station.signals.values()) {
    if (signal.kind === 'block') continue;
    clearedFor.set(state, signal, clear.find((ahead) => ahead.signal === signal)?.set.route.name);
  }
}

function remainder(route: Route, signal: Signal, from: number): Route {
  const [sections, circuits] = [route.sections.slice(from), route.circuits.slice(from)];
  const points = sections.flatMap((section) => section.points);
  return {
    ...route,
    signal,
    innerSignals: route.innerSignals.filter(({ protects }) => protects > from),
    sections,
    circuits,
    points,
    settings: [...points, ...sections.flatMap(({ flank }) => flank), ...(route.exitZone?.points ?? [])],
    crossings: route.crossings.filter((crossing) => overlap(crossing.circuits, circuits)),
  };
}

function equipmentWaits(state: AreaState, route: Route): Wait[] {
  const waits: Wait[] = [];
  for (const crossing of route.crossings)
    if (!isClosed(state, crossing)) waits.push(`crossing:${crossing.name}`);
  for (const { point } of route.points) {
    if (!isSound(state, 'trail-lock', point) && hasTrailLock(point)) waits.push(`trail-lock:${point.name}`);
  }
  // The signal at which the train must be able to stop counts too, unless it is the line's.
  const next = route.exit && route.innerSignals.length === 0 ? undefined : signalAfter(route, route.signal);
  for (const signal of [route.signal, next]) {
    if (signal && !isSound(state, 'lamp', signal)) waits.push(`lamp:${signal.name}`);
  }
  return waits;
}
