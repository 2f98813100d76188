import { along, placeOf } from '../line/geography';
import { present } from '../line/graph';
import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit, Line, Segment } from '../line/model';
import type { Motion as Reported, Status } from '../onboard/feed';
import { opposite, type Side } from '../protocol/names';
import { SHORT_METRES } from '../simulator/itinerary';
import type { Position } from '../simulator/motion';
import { NO_RADIO } from '../simulator/radio';
import { comeFromBeyond } from '../simulator/ssb/beacons';
import { predispose } from '../simulator/ssb/mode';
import { brake } from '../simulator/ssb/state';
import { indicationAt } from '../simulator/ssb/track-code';
import { Train } from '../simulator/train';
import { onward, pointsLieFor } from '../simulator/way';
import type { Yard } from '../simulator/yard';
import type { Journey } from '../timetable/journey';
import { metresPerSecond, STABLING_MS, STOCK } from '../timetable/running';
import { STAND_OFF_METRES, standingMetres } from '../timetable/tracks';

/** What the record knows of a train at a moment. */
export interface Sighted {
  readonly journey: Journey;
  readonly circuits: readonly Circuit[];
  readonly status?: Status;
  readonly reported?: Reported;
  /** It has yet to leave the station where the centre first saw it. */
  readonly isAtOrigin: boolean;
}

/** A simulated train, at a stand, where the record has one. */
export function trainFrom(line: Line, yard: Yard, sighted: Sighted, now: number): Train {
  const { journey } = sighted;
  const saved = { ...positionOf(line, yard, sighted, now), journey, arrivals: [], standsUntil: 0 };
  const train = new Train({ line, yard, radio: NO_RADIO }, saved, now);
  makeCalls(train, now);
  restoreSsb(train, sighted, now);
  return train;
}

/** It covers just the circuits that carry its number. Within that, it is where its last report has brought it. */
function positionOf(line: Line, yard: Yard, { journey, circuits, reported }: Sighted, now: number): Position {
  const { heading, kind } = journey;
  const way = wayOver(yard, circuits, heading);
  const [rear, front] = [present(way[0], 'a rail').circuit, present(way.at(-1), 'a rail').circuit];
  const endOf = (segment: Segment): number => metresAtEnd(line, segment, heading, heading);
  const firstInFront = present(
    way.find(({ circuit }) => circuit === front),
    'a rail',
  );
  const least = metresAtEnd(line, firstInFront, opposite(heading), heading) + 1;
  const rearEnd = Math.max(...way.filter(({ circuit }) => circuit === rear).map(endOf));
  const wayEnd = Math.max(...way.map(endOf));
  const most = Math.min(wayEnd, rearEnd + STOCK[kind].lengthMetres) - 1;

  const centre = along(heading, placeOf(line, front.station.code).metres);
  const usual =
    front.kind === 'track' ? centre + standingMetres(front, kind, heading) : wayEnd - STAND_OFF_METRES;
  const wanted =
    reported?.km === undefined
      ? usual
      : along(heading, metresAtKm(line, reported.km)) +
        (metresPerSecond(reported.speedKmh) * (now - reported.at)) / 1000;
  const frontMetres = Math.max(least, Math.min(wanted, most));
  const covered = way.slice(0, way.findIndex((segment) => endOf(segment) >= frontMetres) + 1 || way.length);
  return {
    segments: covered.map(({ id }) => id),
    frontMetres,
    pathEndMetres: endOf(present(covered.at(-1), 'a rail')),
  };
}

/** The rails through most of these circuits, as the points lie. */
function wayOver(yard: Yard, circuits: readonly Circuit[], heading: Side): Segment[] {
  const from = (segment: Segment | undefined): Segment[] =>
    segment && circuits.includes(segment.circuit) ? [segment, ...from(onward(yard, segment, heading))] : [];
  const reach = (way: Segment[]): number => new Set(way.map(({ circuit }) => circuit)).size;
  const trailed = (way: Segment[]): number => way.filter((segment) => !pointsLieFor(yard, segment)).length;
  const ways = circuits.flatMap(({ segments }) => segments.map(from));
  ways.sort((a, b) => reach(b) - reach(a) || trailed(a) - trailed(b) || b.length - a.length);
  return ways[0] ?? [];
}

function metresAtEnd(line: Line, { circuit, ends }: Segment, end: Side, heading: Side): number {
  const metres = circuit.lineTrack
    ? extentOf(line, circuit)[end]
    : placeOf(line, circuit.station.code).metres + ends[end].metres;
  return along(heading, metres);
}

/** The calls behind it count as made, and so does one that it has all but reached. */
function makeCalls({ itinerary, motion, journey }: Train, now: number): void {
  const made = journey.stops.filter(
    (stop) =>
      stop.place === journey.origin || motion.frontMetres > itinerary.markOf(stop) - SHORT_METRES.person,
  );
  itinerary.arrivals.push(...made.map(({ arrival }) => Math.min(arrival, now)));
  const hasEnded = itinerary.hasEnded();
  itinerary.standsUntil = hasEnded ? now + STABLING_MS : (made.at(-1)?.departure ?? 0);
}

/** It keeps its mode, its faults and an error that has stopped it. One that never reported has a sound SSB. */
function restoreSsb({ ssb, motion }: Train, { status, isAtOrigin }: Sighted, now: number): void {
  const { state } = ssb;
  state.faults = status?.faults ?? [];
  state.isolated = status?.mode === 'ISOLATED';
  state.selfTestAt = now - (status?.hours ?? 0) * 3_600_000;
  comeFromBeyond(ssb, now);
  state.atOrigin = isAtOrigin;
  const next = motion.outlook.signals[0]?.signal;
  if (next) state.announced = indicationAt(motion.yard, next);
  if (state.isolated || (status?.mode.startsWith('PREDISPOSIZIONE') ?? isAtOrigin)) predispose(state);
  state.vmcKmh = status?.vmcKmh ?? state.vmcKmh;
  state.error = status?.error;
  if (status?.error && status.braking === 'emergency') brake(state, status.error);
}
