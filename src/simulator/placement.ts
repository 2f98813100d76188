import { along, lengthOf, wayIn } from '../line/geography';
import { endOf, present, segmentsAround, stationByCode } from '../line/graph';
import type { Circuit } from '../line/model';
import { firstStop } from '../timetable/journey';
import { STOCK } from '../timetable/running';
import { standingMetres, startingTracks } from '../timetable/tracks';
import { permittedAt, speedBefore } from './braking';
import type { Entry } from './entry';
import { rateTo } from './outlook';
import { comeFromBeyond } from './ssb/beacons';
import { lineLimits } from './ssb/line-limits';
import { receive } from './ssb/receiver';
import { supervisedLimits } from './ssb/supervision';
import { Train, type Surroundings } from './train';
import { wayToRouteEnd } from './way';
import type { Yard } from './yard';

/** A train enters the area slowly enough to stop this far short of the first signal. */
const ENTRY_MARGIN_METRES = 150;

/** Puts a train on the line, unless there is no room for it yet. */
export function enter(
  surroundings: Surroundings,
  entry: Entry,
  trains: readonly Train[],
  occupied: ReadonlySet<Circuit>,
  now: number,
): Train | undefined {
  const { line, yard } = surroundings;
  const { journey } = entry;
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
  return track && standOn(surroundings, entry, track, now);
}

/** On a track of the station where it starts. */
export function standOn(surroundings: Surroundings, entry: Entry, track: Circuit, now: number): Train {
  const { journey, delayMs, faults, holds } = entry;
  const { heading } = journey;
  const { metres, departure } = firstStop(journey);
  const train = new Train(
    surroundings,
    {
      journey,
      faults,
      holds: holds && { pending: holds },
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
function runIn(surroundings: Surroundings, { journey, faults, holds }: Entry, now: number): Train {
  const { section, startMetres } = wayIn(surroundings.line, journey.heading);
  const position = {
    segments: [present(section.segments[0], 'the way into the area').id],
    frontMetres: startMetres + STOCK[journey.kind].lengthMetres,
    pathEndMetres: startMetres + lengthOf(section),
  };
  const train = new Train(
    surroundings,
    { ...position, journey, faults, holds: holds && { pending: holds }, arrivals: [], standsUntil: 0 },
    now,
  );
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

/** Whether a clear signal leads on to a track, or a train is running towards it with no signal between. */
function isLedTo(yard: Yard, track: Circuit, trains: readonly Train[]): boolean {
  const fromSignals = [...track.station.signals.values()]
    .filter((signal) => signal.kind === 'home' && !yard.isAtStop(signal))
    .map((signal) => wayToRouteEnd(yard, segmentsAround(signal).beyond, signal.heading));
  const fromTrains = trains.map(({ motion }) => wayToRouteEnd(yard, motion.head, motion.heading));
  return [...fromSignals, ...fromTrains].flat().some(({ circuit }) => circuit === track);
}
