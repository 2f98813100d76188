import { overlap } from '../line/conflicts';
import { reversals } from '../line/derive-routes';
import { endOf } from '../line/graph';
import type { Circuit, Route, Station } from '../line/model';
import { opposite, type Side, type TrainKind } from '../protocol/names';
import { along, lengthOf } from '../line/geography';
import { firstStop, type Journey } from './journey';
import { STOCK } from './running';

/** How far short of a signal, a buffer stop or an obstacle the driver stops. */
export const STAND_OFF_METRES = 10;

/** Timetabled trains keep to the main line, and within the telecontrolled area. */
export function isForTimetable({ entry, exit, local }: Route): boolean {
  return !local && !entry?.branch && !exit?.branch;
}

export function fits(kind: TrainKind, track: Circuit, lengthMetres = STOCK[kind].lengthMetres): boolean {
  return lengthMetres + 2 * STAND_OFF_METRES <= lengthOf(track);
}

/** A train too long for a track is still sent over it if it is on a running line. */
export function mayTake(kind: TrainKind, track: Circuit, lengthMetres?: number): boolean {
  return fits(kind, track, lengthMetres) || track.station.runningLines.some((each) => each.track === track);
}

/** Where a train's front stops, from the centre of the PdS and as `along` counts: in the middle, if it fits. */
export function standingMetres(track: Circuit, kind: TrainKind, heading: Side): number {
  const end = along(heading, endOf(track, heading).metres);
  return end - Math.max(STAND_OFF_METRES, (lengthOf(track) - STOCK[kind].lengthMetres) / 2);
}

export function departuresFrom(track: Circuit, heading: Side): Route[] {
  return [...track.station.routes.values()].filter(
    (route) => route.approach === track && route.signal.heading === heading && isForTimetable(route),
  );
}

/** It takes no part of the running line other than that of its own line point. */
export function keepsToItsSide({ station, entry, exit, circuits }: Route): boolean {
  const { line } = entry ?? exit ?? {};
  return station.runningLines.every(
    (running) => running.ends.A.line === line || !overlap(running.circuits, circuits),
  );
}

/** The routes of a train on its normal line that cross no other line, the main track's first. */
function usualRoutes(station: Station, heading: Side, side: Side): Route[] {
  const linePoint = station.runningLines.find(({ ends }) => ends.A.lineTrack.block.normalHeading === heading)
    ?.ends[side];
  return [...station.routes.values()]
    .filter(({ entry, exit }) =>
      side === heading ? !entry && exit === linePoint : !exit && entry === linePoint,
    )
    .filter((route) => isForTimetable(route) && keepsToItsSide(route))
    .filter(({ diverging }) => !diverging || station.control !== 'unconnected')
    .sort((first, second) => reversals(first) - reversals(second));
}

/** Those on to a track that the train can leave again by the far end. */
export function usualArrivals(station: Station, heading: Side): Route[] {
  return usualRoutes(station, heading, opposite(heading)).filter(
    ({ destination }) => departuresFrom(destination, heading).length > 0,
  );
}

function usualDepartures(station: Station, heading: Side): Route[] {
  return usualRoutes(station, heading, heading);
}

/** Where a train is made ready: the timetable's track or, failing that, the loop before the main track. */
export function startingTracks(station: Station, journey: Journey): Circuit[] {
  const { kind, heading } = journey;
  const planned = station.circuits.get(firstStop(journey).track ?? '');
  const usual = usualDepartures(station, heading).map(({ approach }) => approach);
  const isPlannable =
    planned && departuresFrom(planned, heading).length > 0 && station.control !== 'unconnected';
  const tracks = [...(isPlannable ? [planned] : []), ...usual.toReversed()];
  return tracks.filter((track) => fits(kind, track) || track === usual[0]);
}
