import { Rehearsal } from './forecast/rehearsal';
import type { Scene, Yielding } from './forecast/scene';
import { easings, hindrancesIn, neighboursOf, pairOf, stillOpen, withMove } from './moves';
import type { Work } from './work';

// Looks for the yieldings that cut the total lateness, by trying those that the checks of a rehearsal suggest.

/** A yielding must gain this much, since a forecast is never exact. */
const YIELDING_COST_MS = 15_000;
/** For a train that a rehearsal does not bring to its end. */
const STUCK_COST_MS = 6 * 3_600_000;
/** Lateness at the calls on the way counts a little, so that nobody is held early for what can be had later. */
const CALL_WEIGHT = 0.02;
/** How many first moves that cost less than the setback are followed by a second. */
const SEQUELS = 2;
const SETBACK_MS = 5 * 60_000;
const MAX_REHEARSALS = 300;

interface Costed {
  readonly rehearsal: Rehearsal;
  readonly cost: number;
}

/** Starts from the yieldings of the last plan, so that it changes only for a gain. */
export function* search(scene: Scene, former: readonly Yielding[]): Work<Rehearsal> {
  let budget = MAX_REHEARSALS;
  const rehearse = (yieldings: readonly Yielding[]): Costed => {
    const rehearsal = new Rehearsal(scene, yieldings);
    return { rehearsal, cost: costOf(rehearsal) };
  };
  function* cheapestFirst(candidates: Iterable<readonly Yielding[]>): Work<Costed[]> {
    const tried: Costed[] = [];
    for (const yieldings of candidates) {
      if (budget-- <= 0) break;
      yield;
      tried.push(rehearse(yieldings));
    }
    return tried.sort((first, second) => first.cost - second.cost);
  }

  for (let best = rehearse(stillOpen(scene, former)); ;) {
    const improves = (tried?: Costed): tried is Costed => tried !== undefined && tried.cost < best.cost - 1;
    const neighbours = yield* cheapestFirst(neighboursOf(best.rehearsal));
    const [next] = improves(neighbours[0]) ? neighbours : yield* cheapestFirst(sequelsTo(best, neighbours));
    if (!improves(next)) return best.rehearsal;
    best = next;
  }
}

/** Passing one train may gain nothing until the next, which is then caught up, gives way too. */
function sequelsTo(best: Costed, neighbours: readonly Costed[]): (readonly Yielding[])[] {
  const known = new Set(hindrancesIn(best.rehearsal).map(pairOf));
  return neighbours
    .filter(({ cost }) => cost < best.cost + SETBACK_MS)
    .map(({ rehearsal }) => {
      const last = rehearsal.yieldings.at(-1);
      const fresh = hindrancesIn(rehearsal).filter(
        (each) => each.runner.player.journey.id === last?.other && !known.has(pairOf(each)),
      );
      return fresh
        .flatMap((each) => easings(rehearsal.scene, each))
        .map((move) => withMove(rehearsal.yieldings, move));
    })
    .filter((sequels) => sequels.length > 0)
    .slice(0, SEQUELS)
    .flat();
}

function costOf({ runners, yieldings }: Rehearsal): number {
  let cost = yieldings.length * YIELDING_COST_MS;
  for (const runner of runners) {
    cost += runner.state === 'done' ? (runner.lateMs ?? 0) : STUCK_COST_MS;
    for (const { mark, arrival } of runner.visits)
      if (mark.stop && arrival !== undefined) cost += CALL_WEIGHT * Math.max(0, arrival - mark.stop.arrival);
  }
  return cost;
}
