import type { Circuit, PointSetting, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { question } from '../rules/question';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied, isProved, orderedPosition, orderPoint } from '../stations/equipment';
import { keepExitZone, reachOf, releaseExitZones } from './claims';
import { canThrow } from './point-holds';
import { heldSections, setProgress, setRoutes, updateProgress, type SetRoute } from './settings';

/** What keeps a registered route from moving its points and locking. */
export const formationWaits = question<Route, Wait>('formation-waits');

/** Takes each route of a PdS a stage further: registered, locked, entered, released. */
export function advanceRoutes(state: AreaState, station: Station): void {
  for (const set of setRoutes(state, station)) {
    if (set.forgiven?.some((name) => readsFree(state, station, name))) forgetHealed(state, set);
    else if (set.phase === 'registered') form(state, set.route);
    else if (set.phase === 'locked') awaitTrain(state, set);
    else followTrain(state, set);
  }
  releaseExitZones(state, station);
}

/** What a route needs in order to lock, and its signal needs for as long as it is clear. */
export function pathWaits(state: AreaState, route: Route): Wait[] {
  const waits: Wait[] = [];
  for (const setting of route.settings) if (!isProved(state, setting)) waits.push(pointWait(setting));
  for (const circuit of reachOf(route)) if (!isFree(state, circuit)) waits.push(`circuit:${circuit.name}`);
  return waits;
}

export function pointWait({ point }: PointSetting): Wait {
  return `${point.drive === 'hand' ? 'hand-lock' : 'point'}:${point.name}`;
}

/** Locks a route although circuits on it do not read free. Those cannot then tell that a train has entered. */
export function lockRegardless(state: AreaState, route: Route): void {
  const forgiven = route.circuits.filter((circuit) => !isFree(state, circuit)).map(({ name }) => name);
  updateProgress(state, route, { phase: 'locked', forgiven });
}

export function isForgiven({ forgiven }: SetRoute, circuit: Circuit): boolean {
  return forgiven?.includes(circuit.name) ?? false;
}

/** Whether a train has shown itself at or beyond a circuit of the route, on one that can tell. */
export function isReached(state: AreaState, set: SetRoute, index: number): boolean {
  const { route } = set;
  const ahead = route.exit ? [...route.circuits, route.destination] : route.circuits;
  const witness = ahead.slice(index).find((circuit) => !isForgiven(set, circuit));
  return set.released > index || (witness !== undefined && isOccupied(state, witness));
}

function readsFree(state: AreaState, station: Station, name: string): boolean {
  const circuit = station.circuits.get(name);
  return circuit !== undefined && isFree(state, circuit);
}

function forgetHealed(state: AreaState, { route, forgiven }: SetRoute): void {
  updateProgress(state, route, {
    forgiven: forgiven?.filter((name) => !readsFree(state, route.station, name)),
  });
}

function form(state: AreaState, route: Route): void {
  if (formationWaits.ask(state, route).length > 0) return;
  for (const setting of route.settings) {
    if (orderedPosition(state, setting.point) !== setting.position && canThrow(state, setting)) {
      orderPoint(state, setting);
    }
  }
  if (pathWaits(state, route).length === 0) updateProgress(state, route, { phase: 'locked' });
}

function awaitTrain(state: AreaState, set: SetRoute): void {
  const { route, releaseAt, forgiven, owed } = set;
  const [first] = route.sections;
  if (first && isOccupied(state, first.circuit) && !isForgiven(set, first.circuit)) {
    // From here on only the train releases it, whatever timer was running.
    setProgress(state, route, { phase: 'occupied', released: 0, forgiven, owed });
  } else if (releaseAt === undefined) {
    return;
  } else if (state.now < releaseAt) {
    state.wakeAt(route.station, releaseAt);
  } else if (route.sections.every(({ circuit }) => isFree(state, circuit) || isForgiven(set, circuit))) {
    // While a circuit is unknown the train may have entered, so the release waits.
    setProgress(state, route, undefined);
  }
}

function followTrain(state: AreaState, set: SetRoute): void {
  const { route, passed = 0 } = set;
  const next = route.innerSignals[passed];
  if (next && isReached(state, set, next.protects)) updateProgress(state, route, { passed: passed + 1 });
  else releaseBehindTrain(state, set);
}

/** A section is released when it is free and the train is seen further on: a flicker releases nothing. */
function releaseBehindTrain(state: AreaState, set: SetRoute): void {
  const { route, released } = set;
  const ahead = [...heldSections(set).map(({ circuit }) => circuit), route.destination];
  // One report may free several sections at once, as the first after a silence does.
  const rear = ahead.find((circuit) => !isFree(state, circuit));
  if (!rear || !isOccupied(state, rear)) return;
  if (rear === route.destination) {
    setProgress(state, route, undefined);
    keepExitZone(state, route);
  } else if (rear !== ahead[0]) {
    updateProgress(state, route, { released: released + ahead.indexOf(rear) });
  }
}
