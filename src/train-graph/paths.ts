import type { LinePoint } from '../line/model';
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
        points: pointsOf(plan, heading, stops),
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
  const points = passages
    .filter(({ place }) => line.places.has(place))
    .map((passage) => ({ ...passage, arrival: passage.arrival?.time, departure: passage.departure?.time }));
  return {
    journey,
    number,
    kind: run.journey?.kind,
    heading,
    points: pointsOf(plan, heading, points),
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
      points: pointsOf(plan, path.heading, path.points),
    })),
    conflicts: conflicts.map((conflict) => ({ ...conflict, time: conflict.time + plan.offsetMs })),
    lateMs,
  };
}

function pointsOf({ line, offsetMs }: Schedule, heading: Side, points: readonly PathPoint[]): GraphPoint[] {
  const linePoint = (point: PathPoint | undefined, which: 'entry' | 'exit'): LinePoint | undefined =>
    point && line.stations.get(point.place)?.linePoints.get(point[which] ?? '');
  const isPds = ({ place }: PathPoint): boolean => line.stations.has(place);
  return points.map(({ place, arrival, departure, track }, index) => {
    // A halt has no line points: the train is on the line that it took at the PdS before, or comes in by at the next.
    const end =
      linePoint(points.slice(0, index + 1).findLast(isPds), 'exit') ??
      linePoint(points.slice(index + 1).find(isPds), 'entry');
    const isOther = end && !end.branch && end.lineTrack.block.normalHeading !== heading;
    return {
      place,
      arrival: onClock(arrival, offsetMs),
      departure: onClock(departure, offsetMs),
      track,
      ...(isOther && { otherLine: true }),
    };
  });
}
