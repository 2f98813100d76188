import { endOf, present, segmentsAround, stationByCode } from '../line/graph';
import type { Circuit, Line, Station } from '../line/model';
import { along, hasTracks, lengthOf, wayIn } from '../line/geography';
import { firstStop, lastStop, leavesAt, metresAt, stopAt, type Journey } from '../timetable/journey';
import { STOCK } from '../timetable/running';
import { departuresFrom, fits, standingMetres, usualArrivals, usualDepartures } from '../timetable/tracks';
import { permittedAt, speedBefore } from './braking';
import { rateTo } from './outlook';
import type { PendingFault } from './faults';
import { comeFromBeyond } from './ssb/beacons';
import { receive } from './ssb/receiver';
import { supervisedLimits } from './ssb/supervision';
import { lineLimits } from './ssb/line-limits';
import { Train, type Surroundings } from './train';
import { wayToRouteEnd } from './way';
import type { Yard } from './yard';

/** A late train that starts here takes its track this long before it is ready. */
const PREPARATION_MS = 30_000;
/** A train enters the area slowly enough to stop this far short of the first signal. */
const ENTRY_MARGIN_METRES = 150;
/** A train found under way is put at the last station that it is due at by this long from now. */
const HEAD_START_MS = 180_000;

/** A train that is yet to come on to the line. Plain JSON. */
export interface Entry {
  readonly journey: Journey;
  readonly at: number;
  readonly delayMs: number;
  readonly faults?: readonly PendingFault[];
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

/** Puts a train on the line, unless there is no room for it yet. */
export function enter(
  surroundings: Surroundings,
  entry: Entry,
  trains: readonly Train[],
  occupied: ReadonlySet<Circuit>,
  now: number,
): Train | undefined {
  const { line, yard } = surroundings;
  const { journey, delayMs, faults } = entry;
  const { heading, origin } = journey;
  // One that a train has only just left must first be seen free, or the two would be taken for one.
  const isEmpty = (circuit: Circuit): boolean =>
    !occupied.has(circuit) && !trains.some(({ motion }) => motion.covers(circuit));
  if (origin === undefined)
    return isEmpty(wayIn(line, heading).section) ? runIn(surroundings, entry, now) : undefined;

  const station = stationByCode(line, origin);
  const track = startingTracks(station, journey).find(
    (each) => isEmpty(each) && !isLedTo(yard, each, trains),
  );
  if (!track) return undefined;
  const { metres, departure } = firstStop(journey);
  const train = new Train(
    surroundings,
    {
      journey,
      faults,
      segments: (heading === 'B' ? track.segments : track.segments.toReversed()).map(({ id }) => id),
      frontMetres: metres + standingMetres(track, journey.kind, heading),
      pathEndMetres: metres + along(heading, endOf(track, heading).metres),
      arrivals: [entry.at],
      standsUntil: departure + delayMs,
    },
    now,
  );
  receive(train.ssb, now);
  return train;
}

/** By the end of the area, as fast as its SSB and the first signal allow. */
function runIn(surroundings: Surroundings, { journey, faults }: Entry, now: number): Train {
  const { section, startMetres } = wayIn(surroundings.line, journey.heading);
  const position = {
    segments: [present(section.segments[0], 'the way into the area').id],
    frontMetres: startMetres + STOCK[journey.kind].lengthMetres,
    pathEndMetres: startMetres + lengthOf(section),
  };
  const train = new Train(surroundings, { ...position, journey, faults, arrivals: [], standsUntil: 0 }, now);
  const { motion, ssb } = train;
  // Its SSB takes a code's speed as reached by a train that is no faster.
  motion.speed = Infinity;
  comeFromBeyond(ssb, now);
  const metres = motion.frontMetres + ENTRY_MARGIN_METRES;
  motion.speed = Math.min(
    permittedAt(supervisedLimits(ssb, now), metres),
    permittedAt(lineLimits(ssb), metres),
    speedBefore(0, rateTo(motion.outlook, motion.pathEndMetres), motion.pathEndMetres - metres),
  );
  return train;
}

/** The timetable's track or, failing that, the loop before the main track. */
function startingTracks(station: Station, journey: Journey): Circuit[] {
  const { kind, heading } = journey;
  const planned = station.circuits.get(firstStop(journey).track ?? '');
  const usual = usualDepartures(station, heading).map(({ approach }) => approach);
  const isPlannable =
    planned && departuresFrom(planned, heading).length > 0 && station.control !== 'unconnected';
  const tracks = [...(isPlannable ? [planned] : []), ...usual.toReversed()];
  return tracks.filter((track) => fits(kind, track) || track === usual[0]);
}

/** Whether a clear signal leads on to a track, or a train is running towards it with no signal between. */
function isLedTo(yard: Yard, track: Circuit, trains: readonly Train[]): boolean {
  const fromSignals = [...track.station.signals.values()]
    .filter((signal) => signal.kind === 'home' && !yard.isAtStop(signal))
    .map((signal) => wayToRouteEnd(yard, segmentsAround(signal).beyond, signal.heading));
  const fromTrains = trains.map(({ motion }) => wayToRouteEnd(yard, motion.head, motion.heading));
  return [...fromSignals, ...fromTrains].flat().some(({ circuit }) => circuit === track);
}
