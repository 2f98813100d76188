import { hasTracks } from '../line/geography';
import { stationByCode } from '../line/graph';
import type { Line } from '../line/model';
import { firstStop, lastStop, leavesAt, metresAt, stopAt, type Journey } from '../timetable/journey';
import { usualArrivals } from '../timetable/tracks';
import type { PendingFault } from './faults';
import type { Hold } from './holds';

/** A late train that starts here takes its track this long before it is ready. */
const PREPARATION_MS = 30_000;
/** A train found under way is put at the last station that it is due at by this long from now. */
const HEAD_START_MS = 180_000;

/** A train that is yet to come on to the line. Plain JSON. */
export interface Entry {
  readonly journey: Journey;
  readonly at: number;
  readonly delayMs: number;
  readonly faults?: readonly PendingFault[];
  readonly holds?: readonly Hold[];
}

export function entryOf(journey: Journey, delayMs = 0): Entry {
  const { origin, startsAt } = journey;
  if (origin === undefined || delayMs === 0) return { journey, delayMs, at: startsAt + delayMs };
  return {
    journey,
    delayMs,
    at: Math.max(startsAt, firstStop(journey).departure + delayMs - PREPARATION_MS),
  };
}

/** The trains still to come that have been given a delay or a fault, as a plan on another clock now has them. */
export function stillDisturbed(entries: readonly Entry[], planned: readonly Journey[], now: number): Entry[] {
  return entries
    .filter(({ delayMs, faults, holds }) => delayMs > 0 || (faults ?? holds) !== undefined)
    .flatMap((entry) => {
      const journey = planned.find(({ id }) => id === entry.journey.id);
      return journey ? { ...entry, ...entryOf(journey, entry.delayMs) } : [];
    })
    .filter(({ at }) => at > now);
}

/** What is left of a journey that began before the simulation did, from the station that it has reached. */
export function remainderOf(line: Line, journey: Journey, now: number): Journey | undefined {
  const { heading, stops } = journey;
  if (lastStop(journey).arrival <= now) return undefined;
  const from = journey.origin === undefined ? -Infinity : firstStop(journey).metres;
  const stations = [...line.stations.values()].filter(hasTracks).map(({ code }) => {
    const departure = leavesAt(line, journey, code);
    return { place: code, metres: metresAt(line, heading, code), arrival: departure, departure };
  });
  const reached = stations
    .filter(({ metres }) => from <= metres && metres < lastStop(journey).metres)
    .filter(({ place, departure }) => (stopAt(journey, place)?.arrival ?? departure) <= now + HEAD_START_MS)
    .at(heading === 'B' ? -1 : 0);
  if (!reached) return journey;
  const [main] = usualArrivals(stationByCode(line, reached.place), heading);
  const first = {
    track: main?.to,
    ...(stopAt(journey, reached.place) ?? { ...reached, departure: now, added: true }),
  };
  const ahead = stops.filter(({ metres }) => metres > reached.metres);
  return { ...journey, origin: reached.place, stops: [first, ...ahead], startsAt: now };
}
