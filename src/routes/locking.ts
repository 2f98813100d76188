import type { Crossing, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied, isProved, orderCrossing, orderPoint } from '../stations/equipment';
import { heldSections, setProgress, setRoutes, updateProgress, type SetRoute } from './settings';

/** Takes each route of a PdS a stage further: registered, locked, entered, released. */
export function advanceRoutes(state: AreaState, station: Station): void {
  for (const set of setRoutes(state, station)) {
    if (set.phase === 'registered') form(state, set.route);
    else if (set.phase === 'locked') awaitTrain(state, set);
    else releaseBehindTrain(state, set);
  }
  for (const crossing of station.crossings.values()) workCrossing(state, crossing);
}

/** What a route needs in order to lock, and its signal needs for as long as it is clear. */
export function pathWaits(state: AreaState, route: Route): Wait[] {
  return [
    ...route.points
      .filter((setting) => !isProved(state, setting))
      .map(({ point }): Wait => `point:${point.name}`),
    ...route.circuits.filter((circuit) => !isFree(state, circuit)).map(({ name }): Wait => `circuit:${name}`),
  ];
}

function form(state: AreaState, route: Route): void {
  for (const setting of route.points) {
    if (setting.point.circuits.every((circuit) => isFree(state, circuit))) orderPoint(state, setting);
  }
  if (pathWaits(state, route).length === 0) updateProgress(state, route, { phase: 'locked' });
}

function awaitTrain(state: AreaState, { route, releaseAt }: SetRoute): void {
  const [first] = route.sections;
  if (first && isOccupied(state, first.circuit)) {
    // From here on only the train releases it, whatever timer was running.
    setProgress(state, route, { phase: 'occupied', released: 0 });
  } else if (releaseAt === undefined) {
    return;
  } else if (state.now < releaseAt) {
    state.wakeAt(route.station, releaseAt);
  } else if (route.sections.every(({ circuit }) => isFree(state, circuit))) {
    // While a circuit is unknown the train may have entered, so the release waits.
    setProgress(state, route, undefined);
  }
}

/** A section is released when it is free and the train is seen further on: a flicker releases nothing. */
function releaseBehindTrain(state: AreaState, set: SetRoute): void {
  const { route, released } = set;
  const ahead = [...heldSections(set).map(({ circuit }) => circuit), route.destination];
  // One report may free several sections at once, as the first after a silence does.
  const rear = ahead.find((circuit) => !isFree(state, circuit));
  if (!rear || !isOccupied(state, rear)) return;
  if (rear === route.destination) setProgress(state, route, undefined);
  else if (rear !== ahead[0]) updateProgress(state, route, { released: released + ahead.indexOf(rear) });
}

/** Barriers close for every route over them, and open only once the road is known to be clear of trains. */
function workCrossing(state: AreaState, crossing: Crossing): void {
  const sections = setRoutes(state, crossing.station).flatMap(heldSections);
  if (sections.some(({ crossings }) => crossings.includes(crossing))) {
    orderCrossing(state, crossing, 'closed');
  } else if (crossing.circuits.every((circuit) => isFree(state, circuit))) {
    orderCrossing(state, crossing, 'open');
  }
}
