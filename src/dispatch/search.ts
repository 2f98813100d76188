import type { Station } from '../line/model';
import { ownTracks } from './choices';
import { leavingStage } from './forecast/course';
import { LEAST_LOSS_MS } from './forecast/prospect';
import { Rehearsal, type Check } from './forecast/rehearsal';
import type { Runner } from './forecast/runner';
import type { Player, Scene, Yielding } from './forecast/scene';

// Looks for the yieldings that cut the total lateness, by trying those that the checks of a rehearsal suggest.

/** A yielding must gain this much, since a forecast is never exact. */
const YIELDING_COST_MS = 15_000;
/** For a train that a rehearsal does not bring to its end. */
const STUCK_COST_MS = 6 * 3_600_000;
/** Lateness at the calls on the way counts a little, so that nobody is held early for what can be had later. */
const CALL_WEIGHT = 0.02;
/** Checks further off than this are left to a later plan. */
const LOOK_AHEAD_MS = 20 * 60_000;
/** How many PdS before and after a check are tried. */
const REACH = 2;
const MAX_REHEARSALS = 300;

/** Gives way after each rehearsal, so that its caller can let other work in. */
export type Work<Result> = Generator<void, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Starts from the yieldings of the last plan, so that it changes only for a gain. */
export function* search(scene: Scene, former: readonly Yielding[]): Work<Rehearsal> {
  let best = new Rehearsal(scene, stillOpen(scene, former));
  let bestCost = costOf(best);
  for (let count = 0, from: Rehearsal | undefined; from !== best;) {
    from = best;
    for (const yieldings of neighboursOf(from)) {
      if (++count > MAX_REHEARSALS) return best;
      yield;
      const tried = new Rehearsal(scene, yieldings);
      const cost = costOf(tried);
      if (cost < bestCost - 1) [best, bestCost] = [tried, cost];
    }
  }
  return best;
}

function stillOpen(scene: Scene, yieldings: readonly Yielding[]): Yielding[] {
  const playerOf = (id: string): Player | undefined => scene.players.find(({ journey }) => journey.id === id);
  return yieldings.filter(({ train, other, station, otherStation }) => {
    const [waits, goes] = [playerOf(train), playerOf(other)];
    return waits && goes && canBeHeld(scene, waits, station) && isToLeave(goes, otherStation);
  });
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

/** With one yielding less, or with one more in place of any between the same two trains. */
function* neighboursOf(rehearsal: Rehearsal): Generator<readonly Yielding[]> {
  const { yieldings, scene } = rehearsal;
  for (const dropped of yieldings) yield yieldings.filter((each) => each !== dropped);
  const tried = new Set(yieldings.map(keyOf));
  const moves = [
    ...worthEasing(rehearsal).flatMap(({ runner, cause, stage }) =>
      yieldingsNear(scene, cause, runner.player, stage.station),
    ),
    ...yieldings.flatMap(({ train, other, station }) => {
      const [waits, goes] = [rehearsal.runnerOf(train), rehearsal.runnerOf(other)];
      return waits && goes ? yieldingsNear(scene, waits.player, goes.player, station) : [];
    }),
  ];
  for (const move of moves) {
    if (tried.has(keyOf(move))) continue;
    tried.add(keyOf(move));
    const pair = [move.train, move.other];
    yield [...yieldings.filter(({ train, other }) => !pair.includes(train) || !pair.includes(other)), move];
  }
}

function keyOf({ train, other, station, standsAside }: Yielding): string {
  return `${train} ${other} ${station.code} ${standsAside}`;
}

/** The first check of each train by each other, if all together are worth it and some lateness comes of them. */
function worthEasing({ checks, scene }: Rehearsal): (Check & { cause: Player })[] {
  const pairs = new Map<string, Check & { cause: Player }>();
  for (const check of checks) {
    const cause = check.obstacle.runner?.player;
    if (!cause) continue;
    const key = `${check.runner.player.journey.id} ${cause.journey.id}`;
    const first = pairs.get(key);
    pairs.set(key, first ? { ...first, lossMs: first.lossMs + check.lossMs } : { ...check, cause });
  }
  const matters = (runner: Runner): boolean =>
    runner.lateMs !== 0 || checks.some(({ obstacle }) => obstacle.runner === runner);
  return [...pairs.values()]
    .filter(
      ({ runner, time, lossMs }) =>
        lossMs >= LEAST_LOSS_MS && time < scene.now + LOOK_AHEAD_MS && matters(runner),
    )
    .sort((first, second) => first.time - second.time);
}

/** The ways of letting one train go before another, in and around a PdS. */
function yieldingsNear(scene: Scene, waits: Player, goes: Player, near: Station): Yielding[] {
  const ids = { train: waits.journey.id, other: goes.journey.id };
  const { heading } = waits.journey;
  const posts = waits.course.stages.flatMap(({ kind, station }) =>
    kind === 'leave' && !scene.unworked.has(station) ? station : [],
  );
  const here = posts.findLastIndex(
    (post) => leavingStage(waits.course, post) <= leavingStage(waits.course, near),
  );
  return posts.flatMap((station, index): Yielding[] => {
    if (Math.abs(index - here) > REACH || !canBeHeld(scene, waits, station)) return [];
    if (goes.journey.heading !== heading) {
      const otherStation = posts[index + 1];
      const isShared = [...station.linePoints.values()].some(
        (end) => end.side === heading && scene.closures.has(end.lineTrack.block),
      );
      return otherStation && isShared && isToLeave(goes, otherStation)
        ? [{ ...ids, station, otherStation, standsAside: false }]
        : [];
    }
    if (ownTracks(station, heading).length < 2 || !isToLeave(goes, station)) return [];
    const arrival = leavingStage(waits.course, station) - 1;
    const hasItsTrack = waits.booked.has(arrival) || (waits.position?.stage ?? waits.course.first) >= arrival;
    return (hasItsTrack ? [true] : [true, false]).map((standsAside) => ({
      ...ids,
      station,
      otherStation: station,
      standsAside,
    }));
  });
}

function isToLeave({ course, position }: Player, station: Station): boolean {
  const stage = leavingStage(course, station);
  return (position?.stage ?? course.first) < stage && stage <= course.last;
}

/** A route that is set is never taken back. */
function canBeHeld({ manual, unworked }: Scene, player: Player, station: Station): boolean {
  return (
    isToLeave(player, station) &&
    !player.booked.has(leavingStage(player.course, station)) &&
    !player.isByHand &&
    !manual.has(station) &&
    !unworked.has(station)
  );
}
