import { admit, isOrder } from '../area/admission';
import type { Area } from '../area/area';
import { objectionsTo } from '../area/orders';
import { identifiedTrains } from '../trains/describer';
import type { Proposal } from '../dispatch/proposal';
import type { Actor } from '../protocol/actor';
import { parseAwaited, trainKey, type Post } from '../protocol/onboard';

export const SIMULATED_DCO: Actor = { id: 'simulated-dco', name: 'simulated DCO', role: 'dco' };

/** The time that it takes to hear a call and answer it. */
const ANSWER_MS = 20_000;

/** Answers the drivers' calls for a post that nobody holds, by giving what `train/N/awaiting` asks of it. */
export class Answerer {
  private awaitedSince = new Map<string, number>();

  constructor(private readonly actorFor: (post: Post) => Actor | undefined) {}

  /** A protected command among them is for its giver to confirm. */
  proposals(area: Area, now: number): Proposal[] {
    const { controls, state } = area;
    const awaited = identifiedTrains(state).flatMap((train) =>
      parseAwaited(controls.get(trainKey(train, 'awaiting'))).flatMap(({ command, post }) => {
        const actor = this.actorFor(post);
        return actor ? { key: `${train} ${command} ${post}`, actor, command: { type: command, train } } : [];
      }),
    );
    this.awaitedSince = new Map(awaited.map(({ key }) => [key, this.awaitedSince.get(key) ?? now]));
    const due = awaited.filter(({ key }) => now - (this.awaitedSince.get(key) ?? now) >= ANSWER_MS);
    for (const { key } of due) this.awaitedSince.delete(key);
    return due.map(({ actor, command }) => ({ actor, command })).filter((each) => isAllowed(area, each));
  }
}

/** A call that cannot be answered yet must not fill the record with refusals. */
export function isAllowed({ line, state }: Area, { actor, command }: Proposal): boolean {
  const order = admit(line, actor, { id: 'trial', ...command });
  return isOrder(order) && objectionsTo(state, order).length === 0;
}
