import { endOf, present, segmentsAround, stationByCode } from '../line/graph';
import type { Circuit, Line, Station } from '../line/model';
import { along, hasTracks, lengthOf, wayIn } from '../line/geography';
import { firstStop, lastStop, leavesAt, metresAt, stopAt, type Journey } from '../timetable/journey';
import { metresPerSecond, STOCK } from '../timetable/running';
import { departuresFrom, fits, standingMetres, usualArrivals, usualDepartures } from '../timetable/tracks';
import { Train } from './train';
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
  line: Line,
  yard: Yard,
  entry: Entry,
  trains: readonly Train[],
  occupied: ReadonlySet<Circuit>,
): Train | undefined {
  const { journey, delayMs } = entry;
  const { heading, origin } = journey;
  const { lengthMetres, maxSpeedKmh, braking } = STOCK[journey.kind];
  // One that a train has only just left must first be seen free, or the two would be taken for one.
  const isEmpty = (circuit: Circuit): boolean =>
    !occupied.has(circuit) && !trains.some((train) => train.covers(circuit));
  const common = { journey, driving: 'normal' } as const;

  if (origin === undefined) {
    const { section, startMetres } = wayIn(line, heading);
    if (!isEmpty(section)) return undefined;
    const { id, speedKmh } = present(section.segments[0], 'the way into the area');
    const roomMetres = lengthOf(section) - lengthMetres - ENTRY_MARGIN_METRES;
    const speed = Math.min(
      metresPerSecond(Math.min(speedKmh, maxSpeedKmh)),
      Math.sqrt(2 * braking * roomMetres),
    );
    const position = {
      frontMetres: startMetres + lengthMetres,
      pathEndMetres: startMetres + lengthOf(section),
    };
    return new Train(
      line,
      yard,
      { ...common, ...position, segments: [id], arrivals: [], standsUntil: 0 },
      speed,
    );
  }

  const station = stationByCode(line, origin);
  const track = startingTracks(station, journey).find(
    (each) => isEmpty(each) && !isLedTo(yard, each, trains),
  );
  if (!track) return undefined;
  const { metres, departure } = firstStop(journey);
  return new Train(line, yard, {
    ...common,
    segments: (heading === 'B' ? track.segments : track.segments.toReversed()).map(({ id }) => id),
    frontMetres: metres + standingMetres(track, journey.kind, heading),
    pathEndMetres: metres + along(heading, endOf(track, heading).metres),
    arrivals: [entry.at],
    standsUntil: departure + delayMs,
  });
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
  const fromTrains = trains.map(({ head, journey }) => wayToRouteEnd(yard, head, journey.heading));
  return [...fromSignals, ...fromTrains].flat().some(({ circuit }) => circuit === track);
}
