import { blockAt, isClosedAt, isForDepartures } from '../block/block';
import { spanFrom } from '../block/span';
import type { Circuit, LinePoint, Route, Signal } from '../line/model';
import type { Actor } from '../protocol/actor';
import { opposite, type Side } from '../protocol/names';
import { consentAt } from '../regimes/departure-consent';
import { setRoute } from '../routes/set-route';
import { holderOf, setRoutes, type SetRoute } from '../routes/settings';
import { trainOf, type AreaState } from '../rules/state';
import { notesOf } from '../running/notes';
import { isFree, pointStatus } from '../stations/equipment';
import { hasPermanentRoute, operatorOf } from '../stations/regime';
import { assignedTrack } from '../succession/lists';
import { stopAt } from '../timetable/journey';
import { departuresFrom } from '../timetable/tracks';
import { trainOn } from '../trains/describer';
import { isWrongLine, ownTracks, routesFrom, staysLong, suits, toOwnSide } from './choices';
import { AUTO_ROUTING, isOrientedByHand } from './feature';
import { arrangementAt } from './plan';
import type { Sighting } from './roster';
import type { Situation } from './situation';

/** A train's track is chosen about this long before it comes to the home signal. */
const APPROACH_MS = 90_000;

/** On to the normal line, and to the other past a closure or where the DCO has turned it for the purpose. */
export function chooseDeparture(state: AreaState, actor: Actor, signal: Signal): Route | undefined {
  const routes = workableRoutes(state, actor, signal).filter(({ exit }) => exit && !isClosedAt(state, exit));
  const normal = routes.find((route) => !isWrongLine(route));
  if (normal?.exit && isForDepartures(state, normal.exit)) return normal;
  const other = routes.find(isWrongLine);
  if (!other?.exit) return normal;
  if (isForDepartures(state, other.exit) && isOrientedByHand(state, blockAt(other.exit))) return other;
  return isPastClosure(state, other) && canBeLeft(state, other.exit) ? other : normal;
}

function isPastClosure(state: AreaState, { signal }: Route): boolean {
  return [...signal.station.linePoints.values()].some(
    (end) =>
      end.side === signal.heading && blockAt(end).normalHeading === signal.heading && isClosedAt(state, end),
  );
}

/** A route that route setting would not choose is no way on. */
function isWayOn(state: AreaState, actor: Actor, route: Route): boolean {
  const { exit } = route;
  const isTurnedForIt = exit && isForDepartures(state, exit) && isOrientedByHand(state, blockAt(exit));
  return (
    isWorkable(state, actor, route) &&
    (!isWrongLine(route) || isTurnedForIt === true || isPastClosure(state, route))
  );
}

/** Nobody is sent on to the other line unless there is a way off it at the far end, or past a further closure. */
function canBeLeft(state: AreaState, exit: LinePoint): boolean {
  const { farEnd } = spanFrom(state, exit);
  if (!farEnd) return isForDepartures(state, exit);
  const role = operatorOf(state, farEnd.station);
  if (!role || hasPermanentRoute(state, farEnd.station)) return false;
  const actor = { ...AUTO_ROUTING, role };
  return workableRoutes(state, actor, farEnd.signal)
    .flatMap((route) => (route.exit ? route : departuresFrom(route.destination, exit.side)))
    .some(
      (route) =>
        isWayOn(state, actor, route) && (!isWrongLine(route) || (route.exit && canBeLeft(state, route.exit))),
    );
}

/** The DCO's track, the timetable's, the plan's, or one on its own side. Nothing while it is better to wait outside. */
export function chooseArrival(
  situation: Situation,
  actor: Actor,
  signal: Signal,
  { journey }: Sighting,
  isToWait: boolean,
): Route | undefined {
  const { state } = situation;
  const { station } = signal;
  const { number, heading } = journey;
  const lengthMetres = notesOf(state, trainOf(number)).composition?.lengthMetres;
  const workable = workableRoutes(state, actor, signal);
  const isOpen = ({ destination }: Route): boolean => isFree(state, destination);
  const assigned = assignedTrack(state, station, number);
  if (assigned) return workable.find((route) => route.destination === assigned && isOpen(route));

  const routes = workable.filter((route) =>
    suits(route, journey, lengthMetres, (onward) => isWayOn(state, actor, onward)),
  );
  const stop = stopAt(journey, station.code);
  for (const track of [arrangementAt(state, station, number).track, stop?.track]) {
    const route = routes.find(({ to }) => to === track);
    if (route && isOpen(route) && !shutsOutOpposing(situation, route)) return route;
  }
  const ownSide = toOwnSide(routes);
  // No track of its own will come free by itself: they are barred, or held by something that does not go its way.
  if (ownSide.every((route) => !isOpen(route) && headingOn(situation, route.destination) !== heading))
    return routes.find(isOpen);
  if (isToWait || staysLong(journey, station, situation.now + APPROACH_MS)) return ownSide.findLast(isOpen);
  const [main] = ownSide;
  const leaving = main && departureOff(state, main.destination, signal);
  // The loop costs more than waiting for a train that is leaving or, if this one is to call, has the line to leave by.
  if (leaving && (!stop || leaving.phase === 'occupied' || isFree(state, leaving.route.destination)))
    return undefined;
  return ownSide.find(isOpen);
}

function headingOn({ state, trains }: Situation, track: Circuit): Side | undefined {
  return trains.find(({ journey }) => journey.number === trainOn(state, track))?.journey.heading;
}

/** Beside a closure, the last track of the other side is kept for the trains that must get off the single line. */
function shutsOutOpposing(situation: Situation, { station, signal, destination }: Route): boolean {
  const { state } = situation;
  const theirs = ownTracks(station, opposite(signal.heading));
  return (
    theirs.includes(destination) &&
    [...station.linePoints.values()].some((end) => isClosedAt(state, end)) &&
    theirs.every((track) => track === destination || headingOn(situation, track) === signal.heading)
  );
}

function workableRoutes(state: AreaState, actor: Actor, signal: Signal): Route[] {
  return routesFrom(signal).filter((route) => isWorkable(state, actor, route));
}

/** Not barred by an excluded zone, the regime or a failure. A conflict with another route soon passes. */
export function isWorkable(state: AreaState, actor: Actor, route: Route): boolean {
  return (
    !setRoute.isRestrained(state, actor, { station: route.station, route }) &&
    route.settings.every(({ point }) => pointStatus(state, point) !== 'unknown') &&
    // A circuit that is not free although no route runs over it has failed, and the route would never lock.
    route.sections.every(({ circuit }) => isFree(state, circuit) || holderOf(state, circuit))
  );
}

/** The departure of the train that is on a track, if it is set and lacks no consent. */
export function departureOff(state: AreaState, track: Circuit, { heading }: Signal): SetRoute | undefined {
  if (isFree(state, track)) return undefined;
  return setRoutes(state, track.station).find(
    ({ route: { approach, signal, exit }, destroyed }) =>
      approach === track &&
      signal.heading === heading &&
      !destroyed &&
      exit &&
      consentAt(state, exit) !== 'requested',
  );
}
