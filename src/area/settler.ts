import type { Station } from '../line/model';
import type { Feature } from '../rules/feature';
import { Reads, type AreaState } from '../rules/state';

/** A route passes through a handful of stages in one step; far more means that two rules are undoing each other. */
const MAX_PASSES = 50;

interface Rule {
  readonly settle: NonNullable<Feature['settle']>;
  readonly reads: Reads;
}

/** Runs the features over each PdS that something has changed for, until none has more to write. */
export class Settler {
  private readonly rules: readonly Rule[];
  /** For each PdS, when each rule has asked to be run again. */
  private readonly dueTimes = new Map<Station, number[]>();

  constructor(features: readonly Feature[]) {
    this.rules = features.flatMap(({ settle }) => (settle ? { settle, reads: new Reads() } : []));
  }

  settle(state: AreaState): void {
    if (state.unsettled.size === 0) return;
    const { reader } = state;
    const progress = new Map<Station, { passes: number; writesSeen: number }>();
    // A Set's iterator also visits what is added along the way.
    for (const station of state.unsettled) {
      state.unsettled.delete(station);
      const { passes, writesSeen } = progress.get(station) ?? { passes: 0, writesSeen: 0 };
      if (passes === MAX_PASSES)
        throw new Error(`Invariant broken: the rules of ${station.code} do not settle`);
      progress.set(station, { passes: passes + 1, writesSeen: state.writesAt(station).length });
      this.pass(state, station, writesSeen);
    }
    state.reader = reader;
  }

  /** A rule is skipped unless something that it reads has been written, or a time that it asked for has come. */
  private pass(state: AreaState, station: Station, writesSeen: number): void {
    const dueTimes = this.dueTimes.get(station) ?? this.rules.map(() => -Infinity);
    this.dueTimes.set(station, dueTimes);
    const written = state.writesAt(station);
    this.rules.forEach(({ settle, reads }, index) => {
      if ((dueTimes[index] ?? 0) > state.now && !reads.includesAny(written, writesSeen)) return;
      state.wakeUps.delete(station);
      state.reader = reads;
      settle(state, station);
      dueTimes[index] = state.wakeUps.get(station) ?? Infinity;
    });
    const next = Math.min(...dueTimes);
    if (next < Infinity) state.wakeUps.set(station, next);
    else state.wakeUps.delete(station);
  }
}
