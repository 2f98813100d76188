import type { Line, Place } from '../../line/model';
import { quoted } from '../findings';
import { foldName } from '../fold-name';
import { isPassengerPlace } from '../passenger-place';
import type { Feed } from './feed';
import { limitCount, MAX_STOPS } from './limits';

const COLUMNS = { required: ['stop_id'], optional: ['stop_name', 'parent_station'] } as const;

/** The place of each stop that lies on the line. A place takes every platform of its parent station. */
export async function matchStops(feed: Feed, line: Line): Promise<Map<string, Place>> {
  const byId = new Map<string, Place>();
  const byName = new Map<string, Place>();
  for (const place of line.places.values()) {
    if (place.stopId === undefined) byName.set(foldName(place.name), place);
    else byId.set(place.stopId, place);
  }
  byName.delete('');

  const stops = new Map<string, Place>();
  const parents = new Map<string, Place>();
  const add = (stopId: string, place: Place): void => {
    stops.set(stopId, place);
    limitCount(feed.name, stops.size, MAX_STOPS, 'stops on the line');
  };
  await feed.eachRow('stops', COLUMNS, (row) => {
    const stopId = row.text('stop_id');
    const place = byId.get(stopId) ?? byName.get(foldName(row.text('stop_name')));
    if (!place || stopId === '') return;
    add(stopId, place);
    parents.set(row.text('parent_station') || stopId, place);
  });
  await feed.eachRow('stops', COLUMNS, (row) => {
    const stopId = row.text('stop_id');
    const parentId = row.text('parent_station') || stopId;
    const place = stops.get(parentId) ?? parents.get(parentId);
    if (place && stopId !== '' && !stops.has(stopId)) add(stopId, place);
  });

  const matched = new Set(stops.values());
  for (const place of line.places.values()) {
    if (matched.has(place) || (place.stopId === undefined && !isPassengerPlace(place))) continue;
    const cause =
      place.stopId === undefined
        ? 'none has that name; give the place a stopId'
        : `none has the id ${quoted(place.stopId)}`;
    feed.findings.warn(`${place.code} (${place.name}) matches no stop of the feed: ${cause}.`);
  }
  return stops;
}
