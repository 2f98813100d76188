import { along } from '../../line/geography';
import type { Conflict, ForecastPath, PathPoint, Prospect } from '../../protocol/traffic';
import type { Journey } from '../../timetable/journey';
import type { Check, Rehearsal } from './rehearsal';
import type { Runner, Visit } from './runner';

/** A smaller loss is within what the forecast can tell. */
export const LEAST_LOSS_MS = 20_000;

export function prospectOf({ scene, runners, checks }: Rehearsal): Prospect {
  const paths = [
    ...runners.map(pathOf),
    ...scene.overdue.map((journey): ForecastPath => ({ ...identity(journey), state: 'overdue', points: [] })),
  ];
  const lateMs = paths.reduce((sum, path) => sum + (path.lateMs ?? 0), 0);
  return { time: scene.now, paths, conflicts: conflictsOf(checks), lateMs };
}

function identity({
  id,
  number,
  kind,
  heading,
}: Journey): Pick<ForecastPath, 'journey' | 'number' | 'kind' | 'heading'> {
  return { journey: id, number, kind, heading };
}

function pathOf(runner: Runner): ForecastPath {
  const { journey, position } = runner.player;
  return {
    ...identity(journey),
    state: position ? 'running' : 'expected',
    metres: position && along(journey.heading, position.metres),
    points: runner.visits.map((visit) => pointOf(runner, visit)),
    lateMs: whole(runner.lateMs),
  };
}

function pointOf({ passages, player }: Runner, { mark, arrival, departure }: Visit): PathPoint {
  const { stop, place, metres } = mark;
  const index = passages.findIndex(({ stage }) => stage.marks.includes(mark));
  const [here, onward] = [passages[index], passages[index + 1]];
  const isOnTrack = here?.stage.kind === 'arrive';
  const isInPds = here?.stage.station.code === place;
  // A train that is held at the starting signal is shown as held at the platform.
  const drawsUpMs = isOnTrack ? player.course.profile.msBetween(metres, here.stage.to) : 0;
  const leaves = isOnTrack ? (onward?.time ?? Infinity) - drawsUpMs : departure;
  const isHeld = leaves > departure + LEAST_LOSS_MS;
  return {
    place,
    arrival: whole(arrival),
    departure: place === player.journey.terminus ? undefined : whole(isHeld ? leaves : departure),
    planned: stop && !stop.added ? { arrival: stop.arrival, departure: stop.departure } : undefined,
    track: isOnTrack ? here.circuit.name : undefined,
    entry: isInPds
      ? (here.route?.entry ?? passages[index - 1]?.circuit.lineTrack?.ends[player.journey.heading])?.name
      : undefined,
    exit: isInPds ? (isOnTrack ? onward : here)?.route?.exit?.name : undefined,
  };
}

function whole(ms: number | undefined): number | undefined {
  return ms === undefined || ms === Infinity ? undefined : Math.round(ms);
}

/** One for each pair of trains and each PdS, at the first check there. */
function conflictsOf(checks: readonly Check[]): Conflict[] {
  const conflicts = new Map<string, Conflict>();
  for (const { runner, obstacle, stage, time, lossMs } of checks) {
    const [{ number, heading }, other] = [runner.player.journey, obstacle.runner?.player.journey.number];
    if (other === undefined || lossMs === Infinity) continue;
    const key = `${number} ${other} ${stage.station.code}`;
    const first = conflicts.get(key) ?? {
      kind: runner.yieldings.some(
        (each) => each.station === stage.station && each.other === obstacle.runner?.player.journey.id,
      )
        ? 'order'
        : obstacle.kind,
      train: number,
      other,
      station: stage.station.code,
      metres: along(heading, stage.from),
      time: Math.round(time),
      lossMs: 0,
    };
    conflicts.set(key, { ...first, lossMs: first.lossMs + Math.round(lossMs) });
  }
  return [...conflicts.values()].filter(({ lossMs }) => lossMs >= LEAST_LOSS_MS);
}
