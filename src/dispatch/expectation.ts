import type { Journey } from '../timetable/journey';
import { announcedDelayMs } from '../trains/expected';
import type { Situation } from './situation';

/** A train that has not come this long after its time is overdue, and nothing is planned around it. */
const GRACE_MS = 10_000;

/** When a train that has not yet come is expected. Undefined for one that has come, or is overdue. */
export function dueToEnter({ state, roster, now }: Situation, journey: Journey): number | undefined {
  if (roster.hasSeen(journey)) return undefined;
  const due = journey.startsAt + (announcedDelayMs(state, journey.number) ?? 0);
  return due + GRACE_MS >= now ? Math.max(due, now) : undefined;
}
