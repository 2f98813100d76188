import { quoted } from '../findings';
import type { Feed } from './feed';
import { ID, WHOLE_NUMBER } from './formats';
import { paced } from './paced';

/** A row of trips.txt. */
export interface FeedTrip {
  readonly id: string;
  readonly routeId: string;
  readonly service: string;
  readonly shortName: string;
  /** Empty if it has none. */
  readonly block: string;
}

export interface RailTrips {
  readonly trips: Map<string, FeedTrip>;
  /** Anywhere in the feed, on the line or not. */
  readonly hasRailRoutes: boolean;
}

/** Those of the given trips that are trains. */
export async function readRailTrips(feed: Feed, tripIds: ReadonlySet<string>): Promise<RailTrips> {
  const trips = new Map<string, FeedTrip>();
  const routeIds = new Set<string>();
  const columns = {
    required: ['trip_id', 'route_id', 'service_id'],
    optional: ['trip_short_name', 'block_id'],
  } as const;
  await feed.eachRow('trips', columns, (row) => {
    const id = row.text('trip_id');
    if (!tripIds.has(id)) return;
    const routeId = row.required('route_id', ID);
    const service = row.required('service_id', ID);
    if (routeId === undefined || service === undefined) return;
    const trip = {
      id,
      routeId,
      service,
      shortName: row.text('trip_short_name'),
      block: row.text('block_id'),
    };
    if (trips.has(id) && JSON.stringify(trips.get(id)) !== JSON.stringify(trip)) {
      row.problem(`trip ${quoted(id)} is listed twice, with different values`);
    }
    trips.set(id, trip);
    routeIds.add(routeId);
  });

  const routeTypes = new Map<string, number | undefined>();
  let hasRailRoutes = false;
  await feed.eachRow('routes', { required: ['route_id', 'route_type'] }, (row) => {
    hasRailRoutes ||= isRail(WHOLE_NUMBER.parse(row.text('route_type')));
    const routeId = row.text('route_id');
    if (routeIds.has(routeId)) routeTypes.set(routeId, row.required('route_type', WHOLE_NUMBER));
  });

  await paced(tripIds, (id) => {
    const routeId = trips.get(id)?.routeId;
    if (routeId === undefined) {
      feed.findings.warn(`Trip ${quoted(id)} is left out: it has stop times but is not in trips.txt.`);
    } else if (!routeTypes.has(routeId)) {
      feed.findings.warn(`The trips of route ${quoted(routeId)} are left out: it is not in routes.txt.`);
    }
    if (!isRail(routeTypes.get(routeId ?? ''))) trips.delete(id);
  });
  return { trips, hasRailRoutes };
}

/** 2 is rail; 100 to 117 are the railway services among the extended route types. */
export function isRail(routeType = -1): boolean {
  return routeType === 2 || (routeType >= 100 && routeType <= 117);
}
