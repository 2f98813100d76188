import type { Line, Place } from '../../line/model';
import { quoted } from '../findings';
import type { Timetable, Trip } from '../model';
import { isPassengerPlace } from '../passenger-place';
import { buildTrip } from './build-trip';
import { readServices } from './calendar';
import { Course } from './course';
import { Feed } from './feed';
import { readFrequencies, repeatTrip } from './frequencies';
import { limitCount, MAX_CALLS } from './limits';
import { findTables, openContainer, type GtfsSource } from './open-feed';
import { paced } from './paced';
import { findTripsOnLine, readStopTimes } from './stop-times';
import { matchStops } from './stops';
import { trainNumberOf } from './train-number';
import { readRailTrips, type FeedTrip } from './trips';

export type { GtfsSource };

/** The trains of a feed, zip or folder, that run on a line. Progress rises to 1, in at most 100 steps. */
export async function readGtfs(
  source: GtfsSource,
  line: Line,
  onProgress?: (fraction: number) => void,
): Promise<Timetable> {
  const container = await openContainer(source);
  try {
    const feed = new Feed(source.name, findTables(source.name, container.files), onProgress);
    const timetable = await readFeed(feed, line);
    onProgress?.(1);
    return timetable;
  } finally {
    container.close();
  }
}

export async function readFeed(feed: Feed, line: Line): Promise<Timetable> {
  await checkTimezone(feed, line);
  const stops = await matchStops(feed, line);
  const rail = await readRailTrips(feed, await findTripsOnLine(feed, stops));
  const built = await buildTrips(feed, line, stops, rail.trips);
  const services = await readServices(feed, new Set(built.map(({ service }) => service)));
  feed.findings.stopIfProblems();

  const trips: Trip[] = [];
  await paced(built, (trip) => {
    if (services.has(trip.service)) trips.push(trip);
    else
      feed.findings.warn(
        `Train ${trip.number} is left out: service ${quoted(trip.service)} is in no calendar.`,
      );
  });
  const warnings = feed.findings.listWarnings();
  if (rail.trips.size === 0) {
    warnings.unshift(`The feed has no train on this line: ${whyNoTrains(rail.hasRailRoutes, stops)}.`);
  }
  return { source: feed.name, trips, services: Object.fromEntries(services), warnings };
}

async function checkTimezone(feed: Feed, { timezone }: Line): Promise<void> {
  await feed.eachRow('agency', { required: [], optional: ['agency_timezone'] }, (row) => {
    const feedTimezone = row.text('agency_timezone');
    if (feedTimezone === '' || feedTimezone.toLowerCase() === timezone.toLowerCase()) return;
    feed.findings.warn(
      `The feed's time zone is ${quoted(feedTimezone)}, but its times are read in the line's, ${timezone}.`,
    );
  });
}

async function buildTrips(
  feed: Feed,
  line: Line,
  stops: ReadonlyMap<string, Place>,
  feedTrips: ReadonlyMap<string, FeedTrip>,
): Promise<Trip[]> {
  const stopTimes = await readStopTimes(feed, stops, feedTrips);
  const course = await Course.read(feed, stops, stopTimes.values());
  const frequencies = await readFrequencies(feed, feedTrips);
  const passengerPlaces = [...line.places.values()].filter(isPassengerPlace);
  const trips: Trip[] = [];
  const patterns: { trip: Trip; startSeconds: number; starts: readonly number[] }[] = [];
  await paced(feedTrips.values(), (feedTrip) => {
    const run = [...(stopTimes.get(feedTrip.id)?.values() ?? [])];
    run.sort((first, second) => first.sequence - second.sequence);
    for (const part of course.partsOf(trainNumberOf(feedTrip.shortName, feedTrip.id), run)) {
      const trip = buildTrip(feedTrip, part, passengerPlaces, feed.findings);
      if (!trip) continue;
      const starts = frequencies.get(feedTrip.id);
      const startSeconds = run[0]?.departureSeconds;
      if (!starts) trips.push(trip);
      else if (startSeconds !== undefined) patterns.push({ trip, startSeconds, starts });
      else
        feed.findings.warn(
          `Train ${trip.number} is left out: it has frequencies, but no time at its first stop.`,
        );
    }
  });
  course.warnOfStrays(feed.findings);

  const repeatedCalls = patterns.reduce(
    (sum, { trip, starts }) => sum + trip.calls.length * starts.length,
    0,
  );
  limitCount(feed.name, repeatedCalls, MAX_CALLS, 'stop times of trains on the line');
  const repeats = patterns.flatMap((pattern) => pattern.starts.map((seconds) => ({ pattern, seconds })));
  await paced(repeats, ({ pattern, seconds }) =>
    trips.push(repeatTrip(pattern.trip, pattern.startSeconds, seconds)),
  );
  return trips;
}

function whyNoTrains(hasRailRoutes: boolean, stops: ReadonlyMap<string, Place>): string {
  if (!hasRailRoutes)
    return 'none of its routes is rail (route_type 2 or 100 to 117), and buses are left out';
  if (new Set(stops.values()).size < 2) return 'fewer than two places of the line match its stops';
  return 'no rail trip calls at two or more places of the line';
}
