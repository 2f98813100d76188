import type { Input, Step } from '../area/area';
import type { Order } from '../area/orders';
import { stationByCode } from '../line/graph';
import type { Line } from '../line/model';
import { causeFieldEvent } from '../scenarios/field-events';
import { Operators, type AnswerListener } from '../scenarios/operators';
import type { Action } from '../scenarios/steps';
import { Bench } from '../simulator/bench';
import type { Audit } from './invariants/audit';
import { Breach, type SafeOutcome } from './invariants/invariant';
import { Scene, type Deed } from './invariants/scene';

/** Stands for the invariant when the rules throw instead of answering. */
export const RULES_THREW = 'rules-threw';

export interface Failure {
  readonly invariant: string;
  readonly message: string;
  readonly safe?: SafeOutcome;
  /** From the start of the action during which it happened; undefined if it came with the action itself. */
  readonly afterMs?: number;
}

export interface Listeners {
  readonly onAnswer?: AnswerListener;
  readonly onMoment?: (scene: Scene) => void;
  readonly onStep?: (input: Input, step: Step, now: number) => void;
}

/** Takes actions on a new area exactly as a scenario would, and has every moment audited. */
export class Player {
  readonly scene: Scene;
  readonly bench: Bench;
  private readonly operators: Operators;
  /** By token, the commands that have asked for a confirmation. */
  private readonly asked = new Map<string, { readonly order: Order; readonly until: number }>();

  constructor(
    line: Line,
    private readonly audit: Audit,
    private readonly listeners: Listeners = {},
  ) {
    this.scene = new Scene(line, {
      indication: (key) => this.bench.yard.indication(key),
      link: (station) => this.bench.linkOf(station),
    });
    this.bench = new Bench(line, 0, (input, step) => this.hear(input, step));
    this.operators = new Operators(this.bench, listeners.onAnswer, true);
  }

  /** After a failure the area is not to be used again. */
  take(action: Action): Failure | undefined {
    const { bench } = this;
    const begun = bench.now;
    let isAtOnce = true;
    try {
      if (this.scene.moment === 0) this.look();
      if (action.kind === 'command') this.operators.give(action);
      if (action.kind === 'field') causeFieldEvent(bench, action.text);
      bench.exchange();
      this.look();
      isAtOnce = false;
      if (action.kind === 'wait') bench.advanceTo(begun + action.durationMs, this.look);
      if (action.settle) bench.settle(this.look);
      return undefined;
    } catch (error) {
      const afterMs = isAtOnce ? undefined : bench.now - begun;
      if (!(error instanceof Breach)) return { invariant: RULES_THREW, message: String(error), afterMs };
      return { invariant: error.invariant, message: error.message, safe: error.safe, afterMs };
    }
  }

  private readonly look = (): void => {
    const { scene } = this;
    scene.open(this.bench.now);
    this.listeners.onMoment?.(scene);
    this.audit.check(scene);
    scene.close();
  };

  private hear(input: Input, step: Step): void {
    const { scene } = this;
    // The bench takes its first steps while it is being built.
    const now = scene.moment === 0 ? 0 : this.bench.now;
    this.listeners.onStep?.(input, step, now);
    scene.hear(step.changes, step.outputs, input.type === 'field.report' ? input.indications : undefined);
    if (input.type === 'command') scene.deed = this.deedOf(input.order, step, now);
    if (input.type !== 'field.lost') return;
    for (const code of input.stations) scene.lost.add(stationByCode(scene.line, code));
  }

  private deedOf(order: Order, { verdict: { status, result }, inner }: Step, now: number): Deed {
    const { token, expiresInSeconds = 0 } = result;
    if (token !== undefined) this.asked.set(token, { order, until: now + expiresInSeconds * 1000 });
    const isConfirmation = status === 'accepted' && order.command.type === 'command.confirm';
    const asked = isConfirmation ? this.asked.get(String(order.wire.token)) : undefined;
    const { command, wire, actor } = asked?.order ?? order;
    return {
      type: command.type,
      role: actor.role,
      roles: command.roles,
      params: Object.fromEntries(Object.entries(wire).map(([name, value]) => [name, String(value)])),
      status,
      confirmed: asked && { bySamePerson: actor.id === order.actor.id, inTime: now <= asked.until },
      leftATrace: status === 'refused' && Object.keys(inner).length > 0,
    };
  }
}
