import type { Graph, Trial, TrialResult } from '../protocol';
import { useResource, type Resource } from '../server/use-resource';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { HOUR_MS, type Span } from './time-axis';

const EVERY_MS = { present: 5000, otherwise: 30_000 };
const LONG_MS = 8 * HOUR_MS;

/** A drag changes a question many times over, and any command of the operator's may change its answer. */
function useAsking(): { settleMs: number; after: unknown } {
  return { settleMs: 120, after: useValue(useWorkstation().desk.log) };
}

/** Whole hours, with some to spare, so that a small move needs no new answer. */
export function useGraph({ from, to }: Span, now: number): Resource<Graph> {
  const start = Math.floor(from / HOUR_MS - 0.5) * HOUR_MS;
  const end = Math.ceil(to / HOUR_MS + 0.5) * HOUR_MS;
  const isPresent = start <= now && now <= end && end - start <= LONG_MS;
  return useResource(`graph?from=${new Date(start).toISOString()}&to=${new Date(end).toISOString()}`, {
    ...useAsking(),
    everyMs: isPresent ? EVERY_MS.present : EVERY_MS.otherwise,
  });
}

export function useTrial(trial: Trial | undefined): Resource<TrialResult> {
  return useResource(trial && 'graph/trial', { ...useAsking(), body: trial, everyMs: EVERY_MS.present });
}
