import type { Line } from '../line/model';
import type { Graph, GraphActualPath, GraphForecast, GraphPoint } from '../protocol/graph';
import type { Side } from '../protocol/names';
import type { PathPoint, Prospect } from '../protocol/traffic';
import type { JudgedRun } from '../punctuality/matching';
import { firstStop, type Journey } from '../timetable/journey';
import type { Schedule } from '../timetable/schedule';
import { onClock } from './period';

/** Every train that ran has its planned path too, however far that lies from the period. */
export function recordedPaths(
  plan: Schedule,
  journeys: readonly Journey[],
  runs: readonly JudgedRun[],
): Pick<Graph, 'planned' | 'actual'> {
  const made = (some: readonly JudgedRun[]): Journey[] => some.flatMap(({ journey }) => journey ?? []);
  const all = [...made(runs), ...journeys];
  // A server that is restarted on another clock can run a journey again. The latest keeps the id.
  const dueAt = (journey: Journey): number => firstStop(journey).departure;
  const byTime = all.toSorted((first, second) => dueAt(first) - dueAt(second));
  const running = made(runs.filter(({ isRunning }) => isRunning));
  const latest = new Map([...byTime, ...running].map((journey) => [journey.id, dueAt(journey)]));
  const idOf = (journey: Journey): string =>
    latest.get(journey.id) === dueAt(journey) ? journey.id : `${journey.id}@${dueAt(journey)}`;
  return {
    planned: [...new Map(byTime.map((journey) => [idOf(journey), journey]))].map(([id, journey]) => {
      const { number, kind, heading, stops } = journey;
      return {
        journey: id,
        number,
        kind,
        heading,
        points: stops.map((stop) => pointOf(plan, heading, stop)),
      };
    }),
    actual: runs.flatMap((run) => actualPath(plan, run.journey ? idOf(run.journey) : run.id, run) ?? []),
  };
}

/** None for a train that has no journey and has never moved. */
function actualPath(plan: Schedule, journey: string, run: JudgedRun): GraphActualPath | undefined {
  const { line, offsetMs } = plan;
  const { number, heading = run.journey?.heading, passages, lineStops } = run;
  if (!heading) return undefined;
  return {
    journey,
    number,
    kind: run.journey?.kind,
    heading,
    points: passages
      .filter(({ place }) => line.places.has(place))
      .map(({ arrival, departure, ...passage }) =>
        pointOf(plan, heading, { ...passage, arrival: arrival?.time, departure: departure?.time }),
      ),
    lineStops: lineStops.map(({ metres, from, until }) => ({
      metres,
      from: from + offsetMs,
      until: onClock(until, offsetMs),
    })),
  };
}

export function forecastOf(plan: Schedule, { time, paths, conflicts, lateMs }: Prospect): GraphForecast {
  return {
    time: time + plan.offsetMs,
    paths: paths.map((path) => ({
      ...path,
      points: path.points.map((point) => pointOf(plan, path.heading, point)),
    })),
    conflicts: conflicts.map((conflict) => ({ ...conflict, time: conflict.time + plan.offsetMs })),
    lateMs,
  };
}

function pointOf({ line, offsetMs }: Schedule, heading: Side, point: PathPoint): GraphPoint {
  const { place, arrival, departure, track } = point;
  return {
    place,
    arrival: onClock(arrival, offsetMs),
    departure: onClock(departure, offsetMs),
    track,
    ...(leavesOnOtherLine(line, heading, point) && { otherLine: true }),
  };
}

function leavesOnOtherLine(line: Line, heading: Side, { place, exit = '' }: PathPoint): boolean {
  const end = line.stations.get(place)?.linePoints.get(exit);
  return end !== undefined && !end.branch && end.lineTrack.block.normalHeading !== heading;
}
