import type { Circuit, Station } from '../line/model';
import { holderOf, isAwaitingTrain } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { leavesAt, metresAt } from '../timetable/journey';
import { usualArrivals } from '../timetable/tracks';
import type { Sighting } from './roster';

/** A train further back than this is not waited for. */
const NEAR_METRES = 10_000;

/** The trains, near and not yet past a station, that the timetable has leaving it before this one. */
export function dueBefore(
  state: AreaState,
  train: Sighting,
  station: Station,
  trains: readonly Sighting[],
): Sighting[] {
  const { line } = state;
  const { heading } = train.journey;
  const here = metresAt(line, heading, station.code);
  return trains.filter(
    ({ journey, metres }) =>
      journey !== train.journey &&
      journey.heading === heading &&
      metres <= here &&
      metres >= here - NEAR_METRES &&
      (journey.terminus === undefined || metresAt(line, heading, journey.terminus) > here) &&
      leavesAt(line, journey, station.code) < leavesAt(line, train.journey, station.code),
  );
}

/** Whether another train can get by one that waits on a track. Waiting for one that cannot would stop both. */
export function canPass(state: AreaState, other: Sighting, track: Circuit): boolean {
  const { station } = track;
  if (other.front.station === station && other.front.kind !== 'section') return true;
  const arrival = holderOf(state, track);
  // The next train has been routed on to this very track.
  if (arrival && isAwaitingTrain(arrival) && !isFree(state, track)) return false;
  return usualArrivals(station, other.journey.heading).some(
    ({ destination }) => destination !== track && isFree(state, destination),
  );
}
