import type { Place } from '../../line/model';
import { quoted } from '../findings';
import { isPassengerPlace } from '../passenger-place';
import type { Feed } from './feed';
import { TIME, WHOLE_NUMBER } from './formats';
import { limitCount, MAX_CALLS, MAX_TRIPS } from './limits';

const COLUMNS = {
  required: ['trip_id', 'arrival_time', 'departure_time', 'stop_id', 'stop_sequence'],
} as const;

/** It has both times or neither. */
export interface StopTime {
  readonly sequence: number;
  readonly stopId: string;
  /** Absent off the line. */
  readonly place?: Place;
  readonly arrivalSeconds?: number;
  readonly departureSeconds?: number;
}

/** The trips, of any mode, that call at two or more places of the line. */
export async function findTripsOnLine(feed: Feed, stops: ReadonlyMap<string, Place>): Promise<Set<string>> {
  const firstPlaces = new Map<string, Place>();
  const tripIds = new Set<string>();
  const unserved = new Set(stops.values());
  await feed.eachRow('stop_times', COLUMNS, (row) => {
    const place = stops.get(row.text('stop_id'));
    if (!place) return;
    unserved.delete(place);
    const tripId = row.text('trip_id');
    const firstPlace = firstPlaces.get(tripId);
    if (tripId === '') row.problem('trip_id is empty');
    else if (!firstPlace) firstPlaces.set(tripId, place);
    else if (firstPlace !== place) tripIds.add(tripId);
    limitCount(feed.name, firstPlaces.size, MAX_TRIPS, 'trips that call on the line');
  });
  for (const { code, name } of [...unserved].filter(isPassengerPlace)) {
    feed.findings.warn(`${code} (${name}) is in stops.txt, but no row of stop_times.txt names its stop_id.`);
  }
  return tripIds;
}

/** Every stop of the given trips, by sequence. Those off the line tell where a train comes from. */
export async function readStopTimes(
  feed: Feed,
  stops: ReadonlyMap<string, Place>,
  trips: ReadonlyMap<string, unknown>,
): Promise<Map<string, Map<number, StopTime>>> {
  const stopTimes = new Map<string, Map<number, StopTime>>();
  let count = 0;
  await feed.eachRow('stop_times', COLUMNS, (row) => {
    const tripId = row.text('trip_id');
    if (!trips.has(tripId)) return;
    const stopId = row.text('stop_id');
    const place = stops.get(stopId);
    const [arrival, departure] = (['arrival_time', 'departure_time'] as const).map((column) =>
      place ? row.optional(column, TIME) : TIME.parse(row.text(column)),
    );
    const sequence = row.required('stop_sequence', WHOLE_NUMBER);
    if (sequence === undefined) return;
    const stopTime = {
      sequence,
      stopId,
      place,
      arrivalSeconds: arrival ?? departure,
      departureSeconds: departure ?? arrival,
    };
    const run = stopTimes.get(tripId) ?? new Map<number, StopTime>();
    const twin = run.get(sequence);
    if (twin && (place ?? twin.place) && !isSame(twin, stopTime)) {
      row.problem(`trip ${quoted(tripId)} has stop_sequence ${sequence} twice, with different values`);
    }
    stopTimes.set(tripId, run.set(sequence, stopTime));
    limitCount(feed.name, ++count, MAX_CALLS, 'stop times of trains on the line');
  });
  return stopTimes;
}

function isSame(first: StopTime, second: StopTime): boolean {
  return (
    first.stopId === second.stopId &&
    first.arrivalSeconds === second.arrivalSeconds &&
    first.departureSeconds === second.departureSeconds
  );
}
