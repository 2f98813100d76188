import type { Dispatcher } from '../dispatch/dispatcher';
import { planChanges } from '../dispatch/plan-changes';
import { finish } from '../dispatch/work';
import type { Journey } from '../timetable/journey';
import type { Bench } from './bench';

/** One round of the automatic working in virtual time, where planning takes none. */
export function dispatchOn(
  bench: Bench,
  dispatcher: Dispatcher,
  journeys: readonly Journey[],
  plans = true,
): void {
  const { area, now } = bench;
  const { proposals, held, isPlanDue } = dispatcher.round(area.state, journeys, now);
  for (const { actor, command } of proposals) bench.command(actor, command);
  if (held) bench.event(held);
  const changes =
    plans && isPlanDue && planChanges(area.state, finish(dispatcher.plan(area.state, journeys, now)));
  if (changes) bench.event(changes);
}
