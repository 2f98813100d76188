import { metresBetween } from '../line/build-stretch';
import type { Trip } from '../timetable/model';

/** The station plan is 1.5 km from home signal to home signal, and a block section should lie between two. */
const STATIONS_APART_METRES = 3000;
/** Where trains start or end, a short section will do. */
const TERMINI_APART_METRES = 2000;
/** A halt nearer than this would have its platform among the station's points and signals. */
const HALT_APART_METRES = 1000;

interface Located {
  readonly code: string;
  readonly km: number;
}

/** How many trains start, end, join or leave at each place. */
export function trainsEndingAt(trips: readonly Trip[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { calls, comesFromBeyond, goesBeyond } of trips) {
    const ends = [comesFromBeyond ? undefined : calls[0], goesBeyond ? undefined : calls.at(-1)];
    for (const end of ends) if (end) counts.set(end.place, (counts.get(end.place) ?? 0) + 1);
  }
  return counts;
}

/** The places that get a station: the ends, then those where most trains start or end, then any with room. */
export function chooseStations(places: readonly Located[], ending: ReadonlyMap<string, number>): Set<string> {
  const stations = places.filter((_, index) => index === 0 || index === places.length - 1);
  const isClear = (place: Located, others: readonly Located[], metres: number): boolean =>
    others.every((other) => other === place || metresBetween(place, other) >= metres);
  const count = ({ code }: Located): number => ending.get(code) ?? 0;
  for (const place of places.toSorted((one, other) => count(other) - count(one))) {
    const hasRoom =
      count(place) > 0
        ? isClear(place, stations, TERMINI_APART_METRES)
        : isClear(place, stations, STATIONS_APART_METRES) && isClear(place, places, HALT_APART_METRES);
    if (hasRoom) stations.push(place);
  }
  return new Set(stations.map(({ code }) => code));
}
