import type { Trial } from '../protocol';
import { HOUR_MS, type Span } from './time-axis';
import type { Question } from './use-polled';

const EVERY_MS = { present: 5000, otherwise: 30_000 };
const LONG_MS = 8 * HOUR_MS;

/** Whole hours, with some to spare, so that a small move needs no new answer. */
export function graphQuestion({ from, to }: Span, now: number): Question {
  const start = Math.floor(from / HOUR_MS - 0.5) * HOUR_MS;
  const end = Math.ceil(to / HOUR_MS + 0.5) * HOUR_MS;
  const isPresent = start <= now && now <= end && end - start <= LONG_MS;
  return {
    path: `graph?from=${new Date(start).toISOString()}&to=${new Date(end).toISOString()}`,
    everyMs: isPresent ? EVERY_MS.present : EVERY_MS.otherwise,
  };
}

export function trialQuestion(trial: Trial): Question {
  return { path: 'graph/trial', body: JSON.stringify(trial), everyMs: EVERY_MS.present };
}
