import { randomUUID } from 'node:crypto';
import type { Proposal } from '../dispatch/proposal';
import { RouteSetter } from '../dispatch/route-setter';
import { runningChanges } from '../running/changes';
import { StandIn } from '../simulator/stand-in';
import type { Journey } from '../timetable/journey';
import type { ServedArea } from './served-area';

const ROUND_MS = 500;

/** Runs an area's route setter and, over a simulated field, its stand-in DM. Returns the function that stops them. */
export function automate(area: ServedArea, underWay: readonly Journey[]): () => void {
  // On a real railway, an absent DM's commands are nobody else's to give.
  const standIn = new StandIn((station) => area.field === 'external' || area.presence.hasDm(station));
  area.roster.resume(underWay);
  const routeSetter = new RouteSetter({ mode: 'auto', standIn: standIn.actorAt, roster: area.roster });
  let busy = false;

  async function round(): Promise<void> {
    const rules = area.writer.tenure?.area;
    if (!rules) return;
    const { state } = rules;
    const now = Date.now();
    const journeys = area.plan.journeysAround(now, runningChanges(state));
    const proposals = [...routeSetter.proposals(state, journeys, now), ...standIn.proposals(state, now)];
    await Promise.all([...proposals, ...standIn.answers(rules, now)].map(give));
  }

  async function give({ actor, command }: Proposal): Promise<void> {
    const { token } = (await area.writer.command(actor, { id: randomUUID(), ...command })).result;
    if (token !== undefined) await give({ actor, command: { type: 'command.confirm', token } });
  }

  const timer = setInterval(() => {
    if (busy) return;
    busy = true;
    round()
      .catch((error: unknown) => area.logger.error({ err: error }, 'Automatic route setting failed'))
      .finally(() => (busy = false));
  }, ROUND_MS);
  return () => clearInterval(timer);
}
