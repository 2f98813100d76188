import type { Station } from '../line/model';
import { ownTracks } from './choices';
import { leavingStage } from './forecast/course';
import { LEAST_LOSS_MS } from './forecast/prospect';
import type { Check, Rehearsal } from './forecast/rehearsal';
import type { Runner } from './forecast/runner';
import type { Player, Scene, Yielding } from './forecast/scene';

// The changes to a plan that are worth trying: those that let a checked train go before the one that checks it.

/** Checks further off than this are left to a later plan. */
const LOOK_AHEAD_MS = 20 * 60_000;
/** How many PdS before and after a check are tried. */
const REACH = 2;

/** Each is a yielding to add, or one of the plan's moved to another PdS or track. */
export function movesFor(rehearsal: Rehearsal): Yielding[] {
  const { yieldings, scene } = rehearsal;
  const moves = [
    ...hindrancesIn(rehearsal)
      .filter(({ time }) => time < scene.now + LOOK_AHEAD_MS)
      .flatMap((each) => easings(scene, each)),
    ...yieldings.flatMap(({ train, other, station }) => {
      const [waits, goes] = [rehearsal.runnerOf(train), rehearsal.runnerOf(other)];
      return waits && goes ? yieldingsNear(scene, waits.player, goes.player, station) : [];
    }),
  ];
  const distinct = new Map(moves.map((move) => [keyOf(move), move]));
  for (const each of yieldings) distinct.delete(keyOf(each));
  return [...distinct.values()];
}

/** After its last move: passing one train may gain nothing until the next, which is then caught up, gives way too. */
export function sequelsTo(rehearsal: Rehearsal): Yielding[] {
  const { train, other } = rehearsal.yieldings.at(-1) ?? {};
  return hindrancesIn(rehearsal)
    .filter(({ runner, cause }) => runner.player.journey.id === other && cause.journey.id !== train)
    .flatMap((each) => easings(rehearsal.scene, each));
}

/** It takes the place of any other between the same two trains. */
export function withMove(yieldings: readonly Yielding[], move: Yielding): Yielding[] {
  const pair = [move.train, move.other];
  return [...yieldings.filter(({ train, other }) => !pair.includes(train) || !pair.includes(other)), move];
}

export function keyOf({ train, other, station, standsAside }: Yielding): string {
  return `${train} ${other} ${station.code} ${standsAside}`;
}

type Hindrance = Check & { readonly cause: Player };

/** The first check of each train by each other, if all together are worth easing and some lateness comes of them. */
function hindrancesIn({ checks }: Rehearsal): Hindrance[] {
  const pairs = new Map<string, Hindrance>();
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
    .filter(({ runner, lossMs }) => lossMs >= LEAST_LOSS_MS && matters(runner))
    .sort((first, second) => first.time - second.time);
}

function easings(scene: Scene, { cause, runner, stage }: Hindrance): Yielding[] {
  return yieldingsNear(scene, cause, runner.player, stage.station);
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

export function stillOpen(scene: Scene, yieldings: readonly Yielding[]): Yielding[] {
  const playerOf = (id: string): Player | undefined => scene.players.find(({ journey }) => journey.id === id);
  return yieldings.filter(({ train, other, station, otherStation }) => {
    const [waits, goes] = [playerOf(train), playerOf(other)];
    return waits && goes && canBeHeld(scene, waits, station) && isToLeave(goes, otherStation);
  });
}
