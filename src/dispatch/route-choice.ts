import { blockAt, closed, isForDepartures } from '../block/block';
import { reversals } from '../line/derive-routes';
import { signalAtEnd } from '../line/graph';
import type { Route, Signal } from '../line/model';
import type { Actor } from '../protocol/actor';
import { setRoute } from '../routes/set-route';
import { holderOf, routeFrom } from '../routes/settings';
import { trainOf, type AreaState } from '../rules/state';
import { notesOf } from '../running/notes';
import { isFree, pointStatus } from '../stations/equipment';
import { stopAt, type Journey } from '../timetable/journey';
import { departuresFrom, fits, isForTimetable, keepsToItsSide } from '../timetable/tracks';

/** A train that stands this long is kept off the main track. */
const LONG_STOP_MS = 4 * 60_000;

/** On to the normal line if the block allows it, and otherwise the other. The DCO decides by inverting it. */
export function chooseDeparture(state: AreaState, actor: Actor, signal: Signal): Route | undefined {
  const isNormal = ({ exit }: Route): number =>
    Number(exit && blockAt(exit).normalHeading === signal.heading);
  return workableRoutes(state, actor, signal)
    .filter(({ exit }) => exit && isForDepartures(state, exit) && !closed.get(state, blockAt(exit)))
    .sort((first, second) => isNormal(second) - isNormal(first))[0];
}

/** The timetable's track, or one that crosses no other line. Nothing while it is better to wait outside. */
export function chooseArrival(
  state: AreaState,
  actor: Actor,
  signal: Signal,
  journey: Journey,
  toBeOvertaken: boolean,
): Route | undefined {
  const { code } = signal.station;
  const stop = stopAt(journey, code);
  const routes = workableRoutes(state, actor, signal).filter(
    (route) => !route.exit && suits(state, actor, route, journey),
  );
  const isOpen = ({ destination }: Route): boolean => isFree(state, destination);
  const planned = routes.find(({ to }) => to === stop?.track);
  if (planned && isOpen(planned)) return planned;

  const ownSide = routes.filter(keepsToItsSide).sort((first, second) => reversals(first) - reversals(second));
  const staysLong = journey.terminus === code || (stop && stop.departure - stop.arrival >= LONG_STOP_MS);
  if (toBeOvertaken || staysLong) return ownSide.findLast(isOpen);
  const [main] = ownSide;
  // A train that runs through loses more in the loop than behind one that is already leaving.
  if (main && !stop && isBeingLeft(state, main)) return undefined;
  return ownSide.find(isOpen);
}

/** A dead end is only for a train that ends there, and a short track only if it is on a running line. */
function suits(
  state: AreaState,
  actor: Actor,
  { station, destination }: Route,
  { number, kind, heading, terminus }: Journey,
): boolean {
  const lengthMetres = notesOf(state, trainOf(number)).composition?.lengthMetres;
  return (
    (terminus === station.code ||
      departuresFrom(destination, heading).some((route) => isInUse(state, actor, route))) &&
    (fits(kind, destination, lengthMetres) || station.runningLines.some(({ track }) => track === destination))
  );
}

function workableRoutes(state: AreaState, actor: Actor, signal: Signal): Route[] {
  return [...signal.station.routes.values()].filter(
    (route) =>
      route.signal === signal &&
      isForTimetable(route) &&
      isInUse(state, actor, route) &&
      route.settings.every(({ point }) => pointStatus(state, point) !== 'unknown') &&
      // A circuit that is not free although no route runs over it has failed, and the route would never lock.
      route.sections.every(({ circuit }) => isFree(state, circuit) || holderOf(state, circuit)),
  );
}

/** Not barred by an excluded zone, the regime or the like. A conflict with another route soon passes. */
function isInUse(state: AreaState, actor: Actor, route: Route): boolean {
  return !setRoute.isRestrained(state, actor, { station: route.station, route });
}

function isBeingLeft(state: AreaState, { destination, signal }: Route): boolean {
  const starting = signalAtEnd(destination, signal.heading);
  return !isFree(state, destination) && starting !== undefined && routeFrom(state, starting) !== undefined;
}
