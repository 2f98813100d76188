import type { Line } from '../line/model';
import type { Action } from '../scenarios/steps';
import { Coverage, type Reach } from './coverage';
import { Audit } from './invariants/audit';
import { Player } from './player';
import { Random } from './random';
import { shrink, type Counterexample } from './shrink';
import { Storyteller } from './storyteller';

/** Long enough to be worth a new area, and short enough to shrink. */
const EPISODE_STEPS = 3000;

export interface Exploration extends Reach {
  readonly area: string;
  readonly seed: number;
  /** Fewer than were asked for, if an invariant broke. */
  readonly steps: number;
  readonly episodes: number;
  /** The number of cases to which each applied. */
  readonly invariants: Record<string, number>;
  /** Already shrunk. */
  readonly counterexample?: Counterexample;
}

/** Throws seeded actions at a line, as far as the first invariant that breaks. */
export function explore(line: Line, seed: number, steps: number): Exploration {
  const [audit, coverage] = [new Audit(), new Coverage()];
  const storyteller = new Storyteller(line, new Random(seed), coverage);
  let [taken, episodes] = [0, 0];
  let found: Counterexample | undefined;
  for (; taken < steps && !found; episodes++) {
    const player = new Player(line, audit, coverage);
    const actions: Action[] = [];
    for (const action of storyteller.episode(player)) {
      actions.push(action);
      const failure = player.take(action);
      found = failure && { actions, failure };
      if (++taken === steps || found || actions.length === EPISODE_STEPS) break;
    }
  }
  return {
    area: line.area,
    seed,
    steps: taken,
    episodes,
    ...coverage.reach(line, storyteller.applicable),
    invariants: Object.fromEntries(audit.cases.map(({ invariant, count }) => [invariant.name, count])),
    counterexample: found && shrink(line, found),
  };
}
