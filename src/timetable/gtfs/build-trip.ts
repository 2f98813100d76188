import type { Place } from '../../line/model';
import type { TrainKind } from '../../protocol/names';
import { quoted, type Findings } from '../findings';
import type { GtfsIdentity, Trip } from '../model';
import { callsOnLine } from './calls';
import type { StopTime } from './stop-times';
import { trainNumberOf } from './train-number';
import type { FeedTrip } from './trips';

/** The part of a trip that lies on the line, unless it has to be left out. The stop times are in order. */
export function buildTrip(
  { id, routeId, shortName, service, block }: FeedTrip,
  stopTimes: readonly StopTime[],
  passengerPlaces: readonly Place[],
  findings: Findings,
): Trip | undefined {
  const number = trainNumberOf(shortName, id);
  const result = callsOnLine(stopTimes);
  if ('cause' in result) {
    findings.warn(`Train ${number} (trip ${quoted(id)}) is left out: ${result.cause}.`);
    return undefined;
  }
  const places = result.calls.map(({ place }) => place);
  const firstIndex = stopTimes.findIndex(({ place }) => place === places[0]);
  const lastIndex = stopTimes.findLastIndex(({ place }) => place === places.at(-1));
  warnOfStopsOffLine(stopTimes.slice(firstIndex, lastIndex), findings);
  return {
    number,
    kind: kindByCalls(places, passengerPlaces),
    service,
    calls: result.calls.map(({ place, arrivalSeconds, departureSeconds }) => ({
      place: place.code,
      arrivalSeconds,
      departureSeconds,
    })),
    comesFromBeyond: firstIndex > 0,
    goesBeyond: lastIndex < stopTimes.length - 1,
    gtfs: { tripId: id, routeId, stops: stopsByPlace(stopTimes) },
    ...(block && { block }),
  };
}

/** Of two stops in a row at one place, the later: the one that the train leaves from. */
function stopsByPlace(stopTimes: readonly StopTime[]): GtfsIdentity['stops'] {
  return Object.fromEntries(
    stopTimes.flatMap(({ place, stopId, sequence }) => (place ? [[place.code, { stopId, sequence }]] : [])),
  );
}

export function kindByCalls(called: readonly Place[], passengerPlaces: readonly Place[]): TrainKind {
  return passengerPlaces.some((place) => skips(called, place)) ? 'fast' : 'stopping';
}

function skips(called: readonly Place[], place: Place): boolean {
  return (
    !called.includes(place) &&
    called.some(({ metres }) => metres < place.metres) &&
    called.some(({ metres }) => metres > place.metres)
  );
}

/** Either the line file lacks a halt or the train goes another way, and the feed cannot tell which. */
function warnOfStopsOffLine(stopTimes: readonly StopTime[], findings: Findings): void {
  const stop = stopTimes.find(({ place }) => !place);
  if (!stop) return;
  findings.warn(
    `Between two places of the line, trains call at stop ${quoted(stop.stopId)}, which is not on it; ` +
      'they are run along the line without that call.',
  );
}
