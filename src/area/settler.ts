import type { Feature } from '../rules/feature';
import { CENTRE, Reads, trainOf, type AreaState, type Watcher } from '../rules/state';

/** A route passes through a handful of stages in one step; far more means that two rules are undoing each other. */
const MAX_PASSES = 50;

interface Rule<S> {
  readonly settle: (state: AreaState, subject: S) => void;
  readonly reads: Reads;
}

function ruleOf<S>(settle: Rule<S>['settle']): Rule<S> {
  return { settle, reads: new Reads() };
}

function nameOf(watcher: Watcher): string {
  if (watcher === CENTRE) return 'the centre';
  return typeof watcher === 'string' ? `train ${watcher}` : watcher.code;
}

/** Runs the features over each PdS and train that something has changed for, until none has more to write. */
export class Settler {
  private readonly stationRules;
  private readonly trainRules;
  private readonly centreRules;
  /** For each, when each of its rules has asked to be run again. */
  private readonly dueTimes = new Map<Watcher, number[]>();

  constructor(features: readonly Feature[]) {
    this.stationRules = features.flatMap(({ settle }) => (settle ? ruleOf(settle) : []));
    this.trainRules = features.flatMap(({ trainRules = [] }) => trainRules.map(ruleOf));
    this.centreRules = features.flatMap(({ settleCentre }) => (settleCentre ? ruleOf(settleCentre) : []));
  }

  settle(state: AreaState): void {
    if (state.unsettled.size === 0) return;
    const { reader } = state;
    const progress = new Map<Watcher, { passes: number; writesSeen: number }>();
    // A Set's iterator also visits what is added along the way.
    for (const watcher of state.unsettled) {
      state.unsettled.delete(watcher);
      const { passes, writesSeen } = progress.get(watcher) ?? { passes: 0, writesSeen: 0 };
      if (passes === MAX_PASSES)
        throw new Error(`Invariant broken: the rules of ${nameOf(watcher)} do not settle`);
      progress.set(watcher, { passes: passes + 1, writesSeen: state.writesAt(watcher).length });
      if (typeof watcher === 'string')
        this.pass(state, watcher, trainOf(watcher), this.trainRules, writesSeen);
      else if (watcher === CENTRE) this.pass(state, watcher, undefined, this.centreRules, writesSeen);
      else this.pass(state, watcher, watcher, this.stationRules, writesSeen);
    }
    state.reader = reader;
  }

  /** A rule is skipped unless something that it reads has been written, or a time that it asked for has come. */
  private pass<S>(
    state: AreaState,
    watcher: Watcher,
    subject: S,
    rules: readonly Rule<S>[],
    writesSeen: number,
  ): void {
    const dueTimes = this.dueTimes.get(watcher) ?? rules.map(() => -Infinity);
    this.dueTimes.set(watcher, dueTimes);
    const written = state.writesAt(watcher);
    rules.forEach(({ settle, reads }, index) => {
      if ((dueTimes[index] ?? 0) > state.now && !reads.includesAny(written, writesSeen)) return;
      state.wakeUps.delete(watcher);
      state.reader = reads;
      settle(state, subject);
      dueTimes[index] = state.wakeUps.get(watcher) ?? Infinity;
    });
    const next = Math.min(...dueTimes);
    if (next < Infinity) state.wakeUps.set(watcher, next);
    else state.wakeUps.delete(watcher);
  }
}
