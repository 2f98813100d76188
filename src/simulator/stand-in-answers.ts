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
  proposals(controls: ReadonlyMap<string, string>, trains: readonly string[], now: number): Proposal[] {
    const awaited = trains.flatMap((train) =>
      parseAwaited(controls.get(trainKey(train, 'awaiting'))).flatMap(({ command, post }) => {
        const actor = this.actorFor(post);
        return actor ? { key: `${train} ${command} ${post}`, actor, command: { type: command, train } } : [];
      }),
    );
    this.awaitedSince = new Map(awaited.map(({ key }) => [key, this.awaitedSince.get(key) ?? now]));
    const due = awaited.filter(({ key }) => now - (this.awaitedSince.get(key) ?? now) >= ANSWER_MS);
    for (const { key } of due) this.awaitedSince.delete(key);
    return due.map(({ actor, command }) => ({ actor, command }));
  }
}
