import { randomUUID } from 'node:crypto';
import { AUTO_ROUTING } from '../dispatch/feature';
import { planChanges } from '../dispatch/plan-changes';
import type { Proposal } from '../dispatch/proposal';
import type { AreaState } from '../rules/state';
import { runningChanges } from '../running/changes';
import type { Journey } from '../timetable/journey';
import type { ServedArea } from './served-area';
import { spread } from './spread';

const ROUND_MS = 500;

/** Runs an area's dispatcher and, over a simulated field, its stand-in DM. Returns the function that stops them. */
export function automate(area: ServedArea, underWay: readonly Journey[]): () => void {
  const { dispatcher, standIn, writer, clock, logger } = area;
  dispatcher.roster.resume(underWay);
  let [isPlanning, isStopped] = [false, false];
  let timer: NodeJS.Timeout | undefined;

  async function round(): Promise<void> {
    const rules = writer.tenure?.area;
    if (!rules) return;
    const { state } = rules;
    const now = clock.now();
    const journeys = area.plan.journeysAround(now, runningChanges(state));
    const { proposals, held, isPlanDue } = dispatcher.round(state, journeys, now);
    const commands = [...proposals, ...standIn.proposals(state, now), ...standIn.answers(rules, now)];
    await Promise.all([...commands.map(give), held && writer.event(AUTO_ROUTING, held)]);
    if (!isPlanDue || isPlanning) return;
    isPlanning = true;
    // Routes go on being set meanwhile, by the plan in force.
    plan(state, journeys)
      .catch((error: unknown) => logger.error({ err: error }, 'Planning failed'))
      .finally(() => (isPlanning = false));
  }

  async function plan(state: AreaState, journeys: readonly Journey[]): Promise<void> {
    await spread(dispatcher.prepare(state, journeys, clock.now()));
    const rehearsal = await spread(dispatcher.plan(state, journeys, clock.now()));
    const changes = !isStopped && writer.tenure?.area.state === state && planChanges(state, rehearsal);
    if (changes) await writer.event(AUTO_ROUTING, changes);
  }

  async function give({ actor, command }: Proposal): Promise<void> {
    const { token } = (await writer.command(actor, { id: randomUUID(), ...command })).result;
    if (token !== undefined) await give({ actor, command: { type: 'command.confirm', token } });
  }

  function nextRound(): void {
    if (isStopped) return;
    timer = setTimeout(() => {
      round()
        .catch((error: unknown) => logger.error({ err: error }, 'Automatic route setting failed'))
        .finally(nextRound);
    }, clock.periodOf(ROUND_MS));
  }

  nextRound();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
