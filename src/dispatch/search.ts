import { SIDES } from '../protocol/names';
import { Rehearsal } from './forecast/rehearsal';
import type { Scene, Yielding } from './forecast/scene';
import { keyOf, movesFor, sequelsTo, stillOpen, withMove } from './moves';
import type { Work } from './work';

// Looks for the yieldings that cut the total lateness, by trying those that the checks of a rehearsal suggest.

/** A forecast is never exact, so a new yielding must gain this much, and giving one up the other. */
const YIELDING_COST_MS = { fresh: 15_000, kept: -5000 };
/** For a train that a rehearsal does not bring to its end. */
const STUCK_COST_MS = 6 * 3_600_000;
/** Lateness at the calls on the way counts a little, so that nobody is held early for what can be had later. */
const CALL_WEIGHT = 0.02;
/** How many first moves that cost less than the setback are followed by a second. */
const SEQUELS = 2;
const SETBACK_MS = 5 * 60_000;
/** A search may run this many stages, in no more and no fewer rehearsals than these. */
const BUDGET = { stages: 60_000, most: 300, least: 10 };
/** A move that fails is left alone for as long as it would have lost, within these bounds. */
const RETRY_MS = { least: 50_000, most: 240_000 };

/** When each move that has failed is worth trying again. The search keeps it up to date. */
export type Failures = Map<string, number>;

interface Costed {
  readonly rehearsal: Rehearsal;
  readonly cost: number;
}

/** Starts from the yieldings of the last plan, so that it changes only for a gain. */
export function* search(
  scene: Scene,
  former: readonly Yielding[],
  failures: Failures = new Map(),
): Work<Rehearsal> {
  for (const [key, retryAt] of failures) if (retryAt <= scene.now) failures.delete(key);
  const start = yield* rehearse(
    scene,
    stillOpen(scene, former).map((each) => ({ ...each, isInPlan: true })),
  );
  if (scene.closures.size > 0) return (yield* descend(start, failures)).rehearsal;

  // With a line each, the two directions hardly touch, and are searched apart at a fraction of the cost.
  let best = start;
  for (const heading of SIDES) {
    const players = scene.players.filter(({ journey }) => journey.heading === heading);
    const isOurs = ({ train }: Yielding): boolean => players.some(({ journey }) => journey.id === train);
    const { yieldings } = best.rehearsal;
    const ours = yieldings.filter(isOurs);
    if (ours.length === 0 && !untried(start.rehearsal, failures).some(isOurs)) continue;
    const half = yield* rehearse({ ...scene, players }, ours);
    const found = yield* descend(half, failures);
    if (found === half) continue;
    const whole = yield* rehearse(scene, [
      ...yieldings.filter((each) => !isOurs(each)),
      ...found.rehearsal.yieldings,
    ]);
    if (whole.cost < best.cost) best = whole;
  }
  return best.rehearsal;
}

function* descend(start: Costed, failures: Failures): Work<Costed> {
  const { scene } = start.rehearsal;
  const stages = start.rehearsal.runners.reduce((sum, { passages }) => sum + passages.length, 1);
  let [best, budget] = [start, Math.min(Math.max(BUDGET.stages / stages, BUDGET.least), BUDGET.most)];
  const improves = (tried?: Costed): tried is Costed => tried !== undefined && tried.cost < best.cost - 1;
  function* cheapestFirst(from: Rehearsal, moves: readonly Yielding[], isFirstMove: boolean): Work<Costed[]> {
    const all: Costed[] = [];
    for (const move of moves) {
      if (budget-- <= 0) break;
      const tried = yield* rehearse(scene, withMove(from.yieldings, move));
      const restMs = Math.min(Math.max(tried.cost - best.cost, RETRY_MS.least), RETRY_MS.most);
      if (isFirstMove && !improves(tried)) failures.set(keyOf(move), scene.now + restMs);
      all.push(tried);
    }
    return all.sort(byCost);
  }

  for (;;) {
    const { rehearsal } = best;
    const moved = yield* cheapestFirst(rehearsal, untried(rehearsal, failures), true);
    const candidates = moved.slice(0, 1);
    for (const dropped of rehearsal.yieldings) {
      budget--;
      candidates.push(
        yield* rehearse(
          scene,
          rehearsal.yieldings.filter((each) => each !== dropped),
        ),
      );
    }
    const leads = candidates.some(improves) ? [] : moved.filter(({ cost }) => cost < best.cost + SETBACK_MS);
    const sequels = leads
      .map((lead) => ({ lead, moves: sequelsTo(lead.rehearsal) }))
      .filter(({ moves }) => moves.length > 0);
    for (const { lead, moves } of sequels.slice(0, SEQUELS))
      candidates.push(...(yield* cheapestFirst(lead.rehearsal, moves, false)));
    const [next] = candidates.sort(byCost);
    if (!improves(next)) return best;
    forgetAround(failures, rehearsal.yieldings, next.rehearsal.yieldings);
    best = next;
    if (budget <= 0) return best;
  }
}

function untried(rehearsal: Rehearsal, failures: Failures): Yielding[] {
  return movesFor(rehearsal).filter((move) => !failures.has(keyOf(move)));
}

/** What failed for a train that now yields, or no longer does, may do better. */
function forgetAround(failures: Failures, before: readonly Yielding[], after: readonly Yielding[]): void {
  const changed = [...before, ...after].filter((each) => !before.includes(each) || !after.includes(each));
  const trains = changed.flatMap(({ train, other }) => [train, other]);
  for (const key of failures.keys())
    if (key.split(' ').some((part) => trains.includes(part))) failures.delete(key);
}

function byCost(first: Costed, second: Costed): number {
  return first.cost - second.cost;
}

function* rehearse(scene: Scene, yieldings: readonly Yielding[]): Work<Costed> {
  const rehearsal = yield* Rehearsal.of(scene, yieldings);
  let cost = yieldings.reduce((sum, { isInPlan }) => sum + YIELDING_COST_MS[isInPlan ? 'kept' : 'fresh'], 0);
  for (const runner of rehearsal.runners) {
    cost += runner.state === 'done' ? (runner.lateMs ?? 0) : STUCK_COST_MS;
    for (const { mark, arrival } of runner.visits)
      if (mark.stop && arrival !== undefined && arrival < Infinity)
        cost += CALL_WEIGHT * Math.max(0, arrival - mark.stop.arrival);
  }
  return { rehearsal, cost };
}
