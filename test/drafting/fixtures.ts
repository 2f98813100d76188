import type { Draft, DraftRequest } from '../../src/drafting/draft';
import { draftFromFeed } from '../../src/drafting/from-feed';
import { feedOf, lines, zipOf, type FeedFiles, type FeedTrains } from '../support/gtfs';

const KM_PER_DEGREE = 111.195;

/** Each stop's km to the east and to the north, on the equator. */
export type StopMap = Record<string, readonly [number, number]>;

//                    Xeno --- Yuta          Ramo
//                   /             \        /
//  Ovest --- Alba --- Borgo --- Colle --- Duna - Erba --- Fiume --- Levante
//  -10       0        5         10        15     17       25        35
export const MAP: StopMap = {
  Ovest: [-10, 0],
  Alba: [0, 0],
  Borgo: [5, 0],
  Colle: [10, 0],
  Duna: [15, 0],
  Erba: [17, 0],
  Fiume: [25, 0],
  Levante: [35, 0],
  Xeno: [3, 7],
  Yuta: [11, 7],
  Ramo: [17, 9],
};

export const LOCAL = ['Alba 08:00', 'Borgo 08:06', 'Colle 08:12', 'Duna 08:18', 'Erba 08:22', 'Fiume 08:30'];

export function degrees([east, north]: readonly [number, number]): string {
  return [north / KM_PER_DEGREE, 10 + east / KM_PER_DEGREE].join();
}

export function mappedFeed(trains: FeedTrains, map = MAP): FeedFiles {
  const stops = Object.entries(map).map(([name, at]) => `${name},${name},${degrees(at)}`);
  return { ...feedOf(trains), 'stops.txt': lines('stop_id,stop_name,stop_lat,stop_lon', ...stops) };
}

/** Calls ten minutes apart. */
export function calling(stops: string, hour = 9): string[] {
  return stops.split(' ').map((stop, index) => `${stop} ${hour + Math.floor(index / 6)}:${index % 6}0`);
}

export function draft(files: FeedFiles, request: Partial<DraftRequest> = {}): Promise<Draft> {
  return draftFromFeed({ name: 'feed.zip', bytes: zipOf(files) }, { from: 'Alba', to: 'Fiume', ...request });
}

export function namesOn({ line }: Draft): string {
  return line.definition.places.map(({ name }) => name).join(' ');
}
