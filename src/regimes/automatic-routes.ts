import { firstSection, isClosedAt, isForDepartures } from '../block/block';
import type { Crossing, LinePoint, Route, Station } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import { SIDES } from '../protocol/names';
import { crossingNeeded } from '../routes/crossings';
import { destroyRoute } from '../routes/release';
import { setRoute } from '../routes/set-route';
import {
  heldSections,
  isAwaited,
  isAwaitingTrain,
  progressOf,
  register,
  setProgress,
  setRoutes,
} from '../routes/settings';
import { forEach, onOff, type Feature } from '../rules/feature';
import { slot, type AreaState } from '../rules/state';
import { isFree, isOccupied, orderedCrossing } from '../stations/equipment';
import { hasPermanentRoute, isRemote, isUnattended, regimeOf } from '../stations/regime';
import { coveredBranches } from './layouts';

/** The train on the approach has had its arrival, so one that is destroyed is not set again. */
const served = slot<LinePoint, boolean>('announcement-served', false);
/** It is to follow an arrival that an announcement has set. */
const departureDue = slot<Route, boolean>('departure-due', false);

/** Nobody is there to set or release a route. */
function isLeftAlone(state: AreaState, station: Station): boolean {
  return station.control === 'unconnected' || isUnattended(state, station);
}

function setsItsOwnRoutes(state: AreaState, station: Station): boolean {
  return station.control === 'unconnected' || hasPermanentRoute(state, station);
}

/** Annuncio treni: a train on the approach to a home signal, with the block oriented towards it. */
function isAnnounced(state: AreaState, linePoint: LinePoint): boolean {
  return isOccupied(state, firstSection(linePoint)) && !isForDepartures(state, linePoint);
}

/** Each is an arrival and the departure that follows it, or a route that stands alone. */
function sequencesOf(state: AreaState, station: Station): Route[][] {
  return [
    ...station.runningLines.flatMap(({ routes }) => SIDES.map((heading) => routes[heading])),
    ...coveredBranches(station, regimeOf.get(state, station)).map(({ arrival }) => [arrival]),
  ];
}

/** Under a permanent route, trains set the routes of the corretto tracciato as they come (3.1.1.4, 3.1.8.1). */
function workAutomaticRoutes(state: AreaState, station: Station): void {
  if (!setsItsOwnRoutes(state, station)) return;
  if (isLeftAlone(state, station)) dropStaleRoutes(state, station);
  for (const [arrival, departure] of sequencesOf(state, station)) {
    if (!arrival?.entry) continue;
    if (isFree(state, arrival.approach)) served.set(state, arrival.entry, false);
    const isDue = isAnnounced(state, arrival.entry) && !served.get(state, arrival.entry);
    if (isDue && (isAwaited(state, arrival) || trySetting(state, arrival))) {
      served.set(state, arrival.entry, true);
      if (departure) departureDue.set(state, departure, true);
    }
    if (departure) followOn(state, arrival, departure);
  }
}

/** An announcement is the approach's becoming occupied: what was there before stays the DCO's, if there is one. */
export function forgetAnnouncements(state: AreaState, station: Station): void {
  for (const linePoint of station.linePoints.values()) {
    served.set(state, linePoint, isRemote(state, station) && isAnnounced(state, linePoint));
  }
  for (const route of station.routes.values()) departureDue.set(state, route, false);
}

/** What the DCO destroys stays destroyed, even if the departure had yet to be set. */
function cancelDueDepartures(state: AreaState, linePoint: LinePoint): void {
  for (const route of linePoint.station.routes.values()) {
    if (route.exit === linePoint) departureDue.set(state, route, false);
  }
}

function followOn(state: AreaState, arrival: Route, departure: Route): void {
  const isArriving = progressOf(state, arrival) !== undefined;
  if (!isArriving && isFree(state, departure.approach)) departureDue.set(state, departure, false);
  const isStranded =
    isLeftAlone(state, departure.station) && (isArriving || isOccupied(state, departure.approach));
  if ((departureDue.get(state, departure) || isStranded) && trySetting(state, departure)) {
    // The train on the track takes this one, so another that waits at the home signal is still owed its own.
    departureDue.set(state, departure, isOccupied(state, departure.approach) && isServed(state, arrival));
  }
}

function isServed(state: AreaState, arrival: Route): boolean {
  return arrival.entry !== undefined && served.get(state, arrival.entry) && isAwaited(state, arrival);
}

function trySetting(state: AreaState, route: Route): boolean {
  const { station } = route;
  const possible =
    !progressOf(state, route) &&
    followsBlock(state, route) &&
    setRoute.isAllowed(state, SYSTEM, { station, route });
  if (possible) register(state, route);
  return possible;
}

function followsBlock(state: AreaState, { entry, exit }: Route): boolean {
  if (exit && (!isForDepartures(state, exit) || isClosedAt(state, exit))) return false;
  return !entry || (!isForDepartures(state, entry) && !isClosedAt(state, entry));
}

function dropStaleRoutes(state: AreaState, station: Station): void {
  for (const set of setRoutes(state, station)) {
    const { route } = set;
    // Its points never move, so a free path is proof enough that the train has gone.
    const finished =
      !isAwaitingTrain(set) && heldSections(set).every(({ circuit }) => isFree(state, circuit));
    const overtaken = isAwaitingTrain(set) && !route.exit?.branch && !followsBlock(state, route);
    if (finished || overtaken) setProgress(state, route, undefined);
  }
}

/** The routes that an announced train is owed, and has yet to be given. */
function owedRoutes(state: AreaState, station: Station): Route[] {
  return sequencesOf(state, station)
    .flatMap((routes) => {
      const entry = routes[0]?.entry;
      const isUnserved = entry && isAnnounced(state, entry) && !served.get(state, entry);
      return isUnserved ? routes : routes.filter((route) => departureDue.get(state, route));
    })
    .filter((route) => followsBlock(state, route));
}

/** Barriers that are down stay down for a train that is announced behind, or on the other line (3.1.1.4). */
function awaitsAnotherTrain(state: AreaState, crossing: Crossing): boolean {
  const { station } = crossing;
  return (
    setsItsOwnRoutes(state, station) &&
    orderedCrossing(state, crossing) === 'closed' &&
    owedRoutes(state, station).some(({ crossings }) => crossings.includes(crossing))
  );
}

export const automaticRoutesFeature: Feature = {
  contributes: [
    crossingNeeded.when(awaitsAnotherTrain),
    destroyRoute.followedBy(({ state, linePoint }) => cancelDueDepartures(state, linePoint)),
  ],
  settle: workAutomaticRoutes,
  controls: ({ linePoints }) => forEach(linePoints.values(), 'announcement', onOff(isAnnounced)),
};
