import type { Line } from '../line/model';
import type { Action } from '../scenarios/steps';
import { Audit } from './invariants/audit';
import { Player, type Failure } from './player';

/** Trying every pair is quadratic. */
const MOST_ACTIONS_FOR_PAIRS = 40;

/** Actions on a new area, of which the last breaks an invariant. */
export interface Counterexample {
  readonly actions: readonly Action[];
  readonly failure: Failure;
}

/** Delta debugging: leaves out what it can, while the same invariant still breaks. */
export function shrink(line: Line, found: Counterexample): Counterexample {
  const shrinker = new Shrinker(line, found);
  shrinker.dropBeginning();
  shrinker.dropRefusals();
  do shrinker.dropRuns();
  while (shrinker.dropPairs());
  shrinker.simplify();
  return shrinker.best;
}

class Shrinker {
  constructor(
    private readonly line: Line,
    public best: Counterexample,
  ) {}

  private get actions(): readonly Action[] {
    return this.best.actions;
  }

  /** Most of what matters is near the end. */
  dropBeginning(): void {
    let kept = 4;
    while (kept < this.actions.length && !this.adopt(this.actions.slice(-kept))) kept *= 2;
  }

  dropRefusals(): void {
    const refused = new Set<Action | undefined>();
    let current: Action | undefined;
    const player = new Player(this.line, new Audit(), {
      onAnswer: (_type, { status }) => {
        if (status !== 'accepted' && status !== 'confirm') refused.add(current);
      },
    });
    for (current of this.actions.slice(0, -1)) player.take(current);
    this.adopt(this.actions.filter((action) => !refused.has(action)));
  }

  /** Ever shorter runs, from the end: what undoes something must go before what did it can. */
  dropRuns(): void {
    for (let size = Math.ceil(this.actions.length / 2); ; size = Math.ceil(size / 2)) {
      const before = this.actions.length;
      for (let end = before - 1; end > 0; end = Math.min(end - size, this.actions.length - 1)) {
        const start = Math.max(0, end - size);
        this.adopt(this.actions.toSpliced(start, end - start));
      }
      if (size === 1 && this.actions.length === before) return;
    }
  }

  /** Such as a change of regime and the change back, neither of which can go alone. Says whether any went. */
  dropPairs(): boolean {
    const { length } = this.actions;
    if (length > MOST_ACTIONS_FOR_PAIRS) return false;
    for (let second = 1; second < length - 1; second++) {
      for (let first = second - 1; first >= 0; first--) {
        if (this.adopt(this.actions.toSpliced(second, 1).toSpliced(first, 1))) return true;
      }
    }
    return false;
  }

  simplify(): void {
    for (let index = 0; index < this.actions.length; index++) {
      for (const simpler of [settled, byTheUsualPerson]) {
        const action = this.actions[index];
        const instead = action && simpler(action);
        if (instead) this.adopt(this.actions.with(index, instead));
      }
    }
  }

  /** Takes these actions for the best so far, if they break the same invariant. */
  private adopt(actions: readonly Action[]): boolean {
    const player = new Player(this.line, new Audit());
    for (const [index, action] of actions.entries()) {
      const failure = player.take(action);
      if (!failure) continue;
      if (failure.invariant !== this.best.failure.invariant) return false;
      this.best = { actions: actions.slice(0, index + 1), failure };
      return true;
    }
    return false;
  }
}

function settled(action: Action): Action | undefined {
  return action.settle ? undefined : { ...action, settle: true };
}

function byTheUsualPerson(action: Action): Action | undefined {
  return action.kind === 'command' && action.person ? { ...action, person: undefined } : undefined;
}
