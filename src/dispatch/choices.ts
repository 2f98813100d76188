import { reversals } from '../line/derive-routes';
import { runningLineAt } from '../line/graph';
import type { Circuit, Route, Signal, Station } from '../line/model';
import { opposite, SIDES, type Side } from '../protocol/names';
import { stopAt, type Journey } from '../timetable/journey';
import { departuresFrom, isForTimetable, keepsToItsSide, mayTake } from '../timetable/tracks';

// What the track plan offers a train, whatever the state. Route setting and the forecast choose from the same.

/** A train that stands this long is kept off the main track. */
const LONG_STOP_MS = 4 * 60_000;

const routesBySignal = new WeakMap<Signal, readonly Route[]>();
const tracksByStation = new WeakMap<Station, Partial<Record<Side, readonly Circuit[]>>>();

/** Those to the normal line first, then the straightest. */
export function routesFrom(signal: Signal): readonly Route[] {
  let routes = routesBySignal.get(signal);
  if (!routes) {
    routes = [...signal.station.routes.values()]
      .filter((route) => route.signal === signal && isForTimetable(route))
      .sort(
        (one, other) =>
          Number(isWrongLine(one)) - Number(isWrongLine(other)) || reversals(one) - reversals(other),
      );
    routesBySignal.set(signal, routes);
  }
  return routes;
}

export function isWrongLine({ exit, signal }: Route): boolean {
  return exit !== undefined && exit.lineTrack.block.normalHeading !== signal.heading;
}

/** The tracks that a train on its normal line reaches without crossing the other, the main track first. */
export function ownTracks(station: Station, heading: Side): readonly Circuit[] {
  const known = tracksByStation.get(station) ?? {};
  tracksByStation.set(station, known);
  return (known[heading] ??= [...station.linePoints.values()]
    .filter((end) => end.side === opposite(heading) && runningLineAt(end))
    .filter(({ lineTrack }) => lineTrack.block.normalHeading === heading)
    .flatMap(({ signal }) => routesFrom(signal))
    .filter((route) => !route.exit && keepsToItsSide(route))
    .map(({ destination }) => destination));
}

/** The arrivals among some routes that bring a train to its own side, the main track's first. */
export function toOwnSide(routes: readonly Route[]): Route[] {
  const [first] = routes;
  if (!first) return [];
  return ownTracks(first.station, first.signal.heading).flatMap((track) =>
    routes.filter(({ destination }) => destination === track),
  );
}

/** Whether a train that comes in on the other line, from either side, can get to a track of its own. */
export function allowsCrossing({ runningLines }: Station): boolean {
  return runningLines.every(({ ends }) =>
    SIDES.every((side) => toOwnSide(routesFrom(ends[side].signal)).length > 0),
  );
}

/** A dead end is only for a train that ends there, and a short track only if it is on a running line. */
export function suits(
  { station, destination, exit }: Route,
  { kind, heading, terminus }: Journey,
  lengthMetres: number | undefined,
  isInUse: (route: Route) => boolean,
): boolean {
  return (
    !exit &&
    (terminus === station.code || departuresFrom(destination, heading).some(isInUse)) &&
    mayTake(kind, destination, lengthMetres)
  );
}

/** For a train that will not be there before a given time. */
export function staysLong(journey: Journey, { code }: Station, notBefore: number): boolean {
  const stop = stopAt(journey, code);
  const standsMs = stop ? stop.departure - Math.max(stop.arrival, notBefore) : 0;
  return journey.terminus === code || standsMs >= LONG_STOP_MS;
}
