import { foldName } from '../timetable/fold-name';
import type { Feed } from '../timetable/gtfs/feed';
import { limitCount } from '../timetable/gtfs/limits';
import { metresApart, POSITION_COLUMNS, positionOf, type Position } from '../timetable/gtfs/positions';

const MAX_FEED_STOPS = 1_000_000;
/** Stops of one name that lie further apart than this are different places. */
const ONE_PLACE_METRES = 500;
const COLUMNS = {
  required: ['stop_id'],
  optional: ['stop_name', 'parent_station', ...POSITION_COLUMNS],
} as const;

/** A place where vehicles call, with all its platforms. */
export interface Stop {
  readonly id: string;
  readonly name: string;
  readonly position?: Position;
  /** Its platforms have no parent station, so that only their name matches them all. */
  readonly isKnownByName?: true;
}

interface StopRow extends Stop {
  readonly parentId: string;
}

/** The place of every stop id. Only stops where trains call are joined by name, since a bus stop is no platform. */
export async function readStops(feed: Feed, railIds: ReadonlySet<string>): Promise<Map<string, Stop>> {
  const rows = new Map<string, StopRow>();
  await feed.eachRow('stops', COLUMNS, (row) => {
    const id = row.text('stop_id');
    const name = row.text('stop_name').replace(/[\s\p{Cc}]+/gu, ' ') || id;
    if (id !== '')
      rows.set(id, { id, name, position: positionOf(row), parentId: row.text('parent_station') });
    limitCount(feed.name, rows.size, MAX_FEED_STOPS, 'stops');
  });

  const stops = new Map<string, Stop>();
  const namesakes = new Map<string, StopRow[]>();
  for (const row of rows.values()) {
    const id = row.parentId || row.id;
    const { name, position = row.position } = rows.get(id) ?? row;
    // A parent station that stops.txt lacks cannot be a stopId, but any of its platforms can.
    const stop = stops.get(id) ?? { id: rows.has(id) ? id : row.id, name, position };
    stops.set(id, stop).set(row.id, stop);
    if (row.parentId !== '' || !railIds.has(row.id)) continue;
    namesakes.set(foldName(name), [...(namesakes.get(foldName(name)) ?? []), row]);
  }
  for (const [first, ...others] of namesakes.values()) {
    const isApart = ({ position }: Stop): boolean =>
      metresApart(first?.position, position) > ONE_PLACE_METRES;
    if (!first || others.length === 0 || others.some(isApart)) continue;
    const stop: Stop = { id: first.id, name: first.name, position: first.position, isKnownByName: true };
    for (const { id } of [first, ...others]) stops.set(id, stop);
  }
  return stops;
}

export function metresBetween(from: Stop, to: Stop): number {
  return metresApart(from.position, to.position);
}
