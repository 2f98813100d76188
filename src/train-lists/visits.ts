import type { Station } from '../line/model';
import { SIDES } from '../protocol/names';
import type { ForecastPath, PathPoint, Prospect } from '../protocol/traffic';
import type { AreaState } from '../rules/state';
import { courseOf, isAt, isPast, type Course } from '../succession/course';
import { detentions } from '../succession/detentions';
import { boundTrack, callsIn, departureList } from '../succession/lists';
import { holdRequests } from '../succession/requests';
import { isOnWay } from '../timetable/amendments';
import type { Journey } from '../timetable/journey';
import { identifiedTrains } from '../trains/describer';

/** All that one post's list is made from. */
export interface Sources {
  readonly state: AreaState;
  readonly controls: ReadonlyMap<string, string>;
  readonly station: Station;
  readonly prospect: Prospect;
  readonly journeys: readonly Journey[];
  /** What the timetable's clock reads more than the record's. */
  readonly offsetMs: number;
}

/** A train that is at the post, or is to come. */
export interface Visit extends Course {
  readonly path?: ForecastPath;
  /** Absent if it is not foreseen to get here. */
  readonly point?: PathPoint;
}

/** Those of the forecast, then those that it knows nothing of: described, or named in an entry here. */
export function visitsTo({ state, station, prospect, journeys }: Sources): Visit[] {
  const isDue = (visit: Visit): boolean =>
    !isPast(state.line, visit, station) &&
    (!visit.journey || visit.front?.station === station || isOnWay(state.line, visit.journey, station.code));

  const byId = new Map(journeys.map((journey) => [journey.id, journey]));
  const foreseen = prospect.paths.map((path): Visit => {
    const { number, heading, points } = path;
    const seen = path.state === 'running' ? courseOf(state, number) : undefined;
    // The forecast has no more to say of a post that the train is already drawing out of.
    const leaving =
      seen && isAt(seen, station) ? { place: station.code, departure: prospect.time } : undefined;
    return {
      number,
      front: seen?.front,
      heading,
      journey: byId.get(path.journey) ?? seen?.journey,
      path,
      point: points.find(({ place }) => place === station.code) ?? leaving,
    };
  });
  const entered = [
    ...callsIn(state, boundTrack),
    ...callsIn(state, detentions),
    ...callsIn(state, holdRequests),
  ];
  const others = new Set([
    ...identifiedTrains(state),
    ...SIDES.flatMap((side) => departureList(state, station, side)),
    ...entered.flatMap((call) => (call.station === station ? call.train : [])),
  ]);
  for (const { number } of foreseen) others.delete(number);

  // Commands name a train by its number, so of two runs with one number only the earlier is listed.
  const visits = new Map<string, Visit>();
  const runningFirst = foreseen.toSorted((first, second) => Number(!first.front) - Number(!second.front));
  for (const visit of [...runningFirst, ...[...others].map((number) => courseOf(state, number))])
    if (isDue(visit) && !visits.has(visit.number)) visits.set(visit.number, visit);
  return [...visits.values()];
}
