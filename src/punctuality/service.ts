import type { TrainStatus } from '../protocol/punctuality';
import { dateOf, firstStop, type Journey } from '../timetable/journey';
import { localTime } from '../timetable/schedule';
import type { Era, Span } from './eras';
import type { Reading } from './history';
import { hasCompleted, LATEST_MS, type MatchedRun } from './matching';
import type { DayPlan } from './plans';

/** A train that has not come this long after its time is counted as not run, until it does. */
export const AWAITED_MS = 3 * 3_600_000;

/** A train of a service day: what was planned, what ran, or both. */
export interface Working {
  readonly plan: DayPlan;
  readonly status: TrainStatus;
  /** Before any message changed it, and after. Both are absent for an unplanned train, the second for a cancelled one. */
  readonly original?: Journey;
  readonly journey?: Journey;
  readonly run?: MatchedRun;
}

export interface Service {
  /** Those in force while the day was recorded or, for a day still to come, the present one. */
  readonly plans: readonly DayPlan[];
  readonly workings: readonly Working[];
}

export async function serviceOn(date: string, reading: Reading): Promise<Service> {
  const all = await reading.plansOf(date);
  const runs = new Map<string, MatchedRun>();
  for (const { era, span } of all) {
    const from = Math.max(era.from, span.from - AWAITED_MS);
    const until = Math.min(recordedSpan(era).until, span.until + LATEST_MS);
    if (from > until) continue;
    for (const run of await reading.runs({ from, until }))
      if (serviceDateOf(run) === date) runs.set(run.id, run);
  }
  const recorded = all.filter(
    ({ era, span }) => span.from <= recordedSpan(era).until && era.from <= span.until,
  );
  const plans =
    recorded.length > 0
      ? recorded
      : all.filter(({ era, span }) => era.until === Infinity && era.from <= span.until);
  const made = new Set([...runs.values()].map(({ journey }) => journey?.id));
  const unseen = plans.flatMap((plan) =>
    plan.original
      .filter(({ id, startsAt }) => !made.has(id) && inForceAt(startsAt + plan.era.offsetMs, plans) === plan)
      .map((original) => unseenWorking(plan, original, reading)),
  );
  return { plans, workings: [...[...runs.values()].map(workingOf), ...unseen] };
}

export function workingOf(run: MatchedRun): Working {
  const { plan, journey } = run;
  const original = plan.original.find(({ id }) => id === journey?.id);
  if (!journey) return { plan, run, status: 'unplanned' };
  const status = hasCompleted(run, journey) ? 'completed' : run.isRunning ? 'running' : 'incomplete';
  return { plan, run, journey, original, status };
}

/** A journey that no train has been seen to make. */
export function unseenWorking(plan: DayPlan, original: Journey, { now, eras }: Reading): Working {
  const journey = plan.journeys.find(({ id }) => id === original.id);
  const { era } = plan;
  const isClockRunning = eras.at(-1)?.offsetMs === era.offsetMs;
  const lateMs = now - firstStop(original).departure;
  const wasWatched = era.recorded.some(
    ({ from, until }) => from <= original.startsAt && original.startsAt <= until,
  );
  let status: TrainStatus = isClockRunning && lateMs < AWAITED_MS ? 'overdue' : 'not-run';
  if (!journey) status = 'cancelled';
  else if (isClockRunning && lateMs < 0) status = 'expected';
  else if (!wasWatched) status = 'unrecorded';
  return { plan, original, journey, status };
}

/** An unplanned train belongs to the day on which it was first seen. */
function serviceDateOf({ journey, plan, from, offsetMs }: MatchedRun): string {
  return journey ? dateOf(journey) : localTime(plan.line, from + offsetMs).toISODate();
}

function recordedSpan({ from, recorded }: Era): Span {
  return { from, until: recorded.at(-1)?.until ?? from };
}

/** At a time of the timetable's clock: the plan being run then, or else the last before it, or else the first. */
function inForceAt(time: number, plans: readonly DayPlan[]): DayPlan | undefined {
  const begun = plans.filter(({ era }) => era.from + era.offsetMs <= time);
  return (
    begun.findLast(({ era }) => time <= recordedSpan(era).until + era.offsetMs) ?? begun.at(-1) ?? plans[0]
  );
}
