import { IANAZone } from 'luxon';
import type { Feed } from '../timetable/gtfs/feed';
import { TIME, WHOLE_NUMBER } from '../timetable/gtfs/formats';
import { limitCount } from '../timetable/gtfs/limits';
import { decimalOf } from '../timetable/gtfs/positions';
import { isRail } from '../timetable/gtfs/trips';
import { Network, type NetworkCall } from './network';
import { readStops } from './stops';

const MAX_RAIL_CALLS = 3_000_000;

interface CallRow extends Omit<NetworkCall, 'stop'> {
  readonly sequence: number;
  readonly stopId: string;
}

/** Every rail trip of a feed, whatever its days. Bad values count once the line is known, if they concern it. */
export async function readNetwork(feed: Feed): Promise<Network> {
  const runs = await readRuns(feed, await readRailTripIds(feed));
  const stops = await readStops(feed, new Set(runs.flatMap((run) => run.map(({ stopId }) => stopId))));
  const network = new Network(feed.name, stops, await readTimezone(feed));
  for (const run of runs) {
    network.add(
      run.flatMap((call) => {
        const stop = stops.get(call.stopId);
        return stop ? [{ ...call, stop }] : [];
      }),
    );
  }
  if (network.patterns.length === 0)
    feed.findings.stop(`${feed.name}: none of its rail trips calls at two stops that are in stops.txt.`);
  return network;
}

async function readRailTripIds(feed: Feed): Promise<Set<string>> {
  const routeIds = new Set<string>();
  await feed.eachRow('routes', { required: ['route_id', 'route_type'] }, (row) => {
    if (isRail(WHOLE_NUMBER.parse(row.text('route_type')))) routeIds.add(row.text('route_id'));
  });
  if (routeIds.size === 0) {
    feed.findings.stop(
      `${feed.name}: has no trains: none of its routes is rail (route_type 2 or 100 to 117), and buses are left out.`,
    );
  }
  const tripIds = new Set<string>();
  await feed.eachRow('trips', { required: ['trip_id', 'route_id'] }, (row) => {
    if (routeIds.has(row.text('route_id'))) tripIds.add(row.text('trip_id'));
  });
  return tripIds;
}

async function readRuns(feed: Feed, tripIds: ReadonlySet<string>): Promise<CallRow[][]> {
  const runs = new Map<string, CallRow[]>([...tripIds].map((id) => [id, []]));
  const columns = {
    required: ['trip_id', 'arrival_time', 'departure_time', 'stop_id', 'stop_sequence'],
    optional: ['shape_dist_traveled'],
  } as const;
  let count = 0;
  await feed.eachRow('stop_times', columns, (row) => {
    const run = runs.get(row.text('trip_id'));
    if (!run) return;
    const [arrival, departure] = [row.text('arrival_time'), row.text('departure_time')];
    run.push({
      sequence: WHOLE_NUMBER.parse(row.text('stop_sequence')) ?? run.at(-1)?.sequence ?? 0,
      stopId: row.text('stop_id'),
      arrivalSeconds: TIME.parse(arrival || departure) ?? NaN,
      departureSeconds: TIME.parse(departure || arrival) ?? NaN,
      shapeDistance: decimalOf(row.text('shape_dist_traveled')),
    });
    limitCount(feed.name, ++count, MAX_RAIL_CALLS, 'stop times of trains');
  });
  return [...runs.values()].map((run) => run.sort((first, second) => first.sequence - second.sequence));
}

async function readTimezone(feed: Feed): Promise<string | undefined> {
  let timezone: string | undefined;
  await feed.eachRow('agency', { required: [], optional: ['agency_timezone'] }, (row) => {
    const text = row.text('agency_timezone');
    if (timezone === undefined && IANAZone.isValidZone(text)) timezone = text;
  });
  return timezone;
}
