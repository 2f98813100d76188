import { randomInt, randomUUID } from 'node:crypto';
import type { AreaEvent, Input } from '../area/area';
import { unheardOf, type Order } from '../area/orders';
import { report } from '../onboard/report';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { Controls } from '../protocol/controls';
import { ROUTINE_KINDS, trainKey } from '../protocol/onboard';
import type { Outcome } from '../protocol/outcome';
import type { Entry } from '../protocol/record';
import { chain, type Head } from '../recorder/chain';
import type { AreaState } from '../rules/state';
import type { Tenure } from './opening';

const CODE_DIGITS = 4;

/** The inputs that share one commit, run through the rules but not yet durable. */
export class Batch {
  readonly entries: Entry[] = [];
  readonly changes: Controls = {};
  readonly outputs: Controls = {};
  readonly now: number;
  private head: Head;

  constructor(
    private readonly tenure: Tenure,
    /** The outcomes already recorded for this batch's command ids. */
    private readonly outcomes: Map<string, Outcome>,
    clockMs: number,
  ) {
    this.head = tenure.recorded.head;
    // The record's time never goes back, even if the machine's clock does.
    this.now = Math.max(clockMs, Date.parse(this.head.time));
    if (tenure.area.nextDeadline <= this.now) this.event(SYSTEM, { type: 'clock.due' });
  }

  /** As the inputs so far have left it. */
  get state(): AreaState {
    return this.tenure.area.state;
  }

  /** It holds only reports of trains that are running as they should. */
  get isRoutine(): boolean {
    return (
      this.entries.every(({ command }) => command.type === report.type) &&
      Object.keys(this.changes).every((key) =>
        ROUTINE_KINDS.some((kind) => key === trainKey(key.split('/')[1] ?? '', kind)),
      )
    );
  }

  command(order: Order): Outcome {
    const { actor, wire } = order;
    const nonce = {
      token: randomUUID(),
      code: String(randomInt(10 ** (CODE_DIGITS - 1), 10 ** CODE_DIGITS)),
    };
    const outcome =
      this.outcomes.get(wire.id) ??
      unheardOf(this.tenure.area.state, order) ??
      this.step(actor, wire, { type: 'command', order, nonce });
    if (outcome.seq !== null) this.outcomes.set(wire.id, outcome);
    return outcome;
  }

  event(actor: Actor, event: AreaEvent): Outcome {
    return this.step(actor, event, event);
  }

  private step(actor: Actor, command: Entry['command'], input: Input): Outcome {
    const { area } = this.tenure;
    const { verdict, changes, inner, outputs } = area.step(input, this.now);
    const time = new Date(this.now).toISOString();
    const entry = chain(area.line.area, this.head, { time, actor, command, verdict, changes, inner });
    this.head = entry;
    this.entries.push(entry);
    Object.assign(this.changes, changes);
    Object.assign(this.outputs, outputs);
    return entry.outcome;
  }
}
