import type { Circuit } from '../../line/model';
import { ON_SIGHT_KMH } from '../../protection/modes';
import { TRANSITION_KMH } from '../../protection/passing';
import { parseRestrictions } from '../../protocol/orders';
import { metresPerSecond, PACE } from '../../timetable/running';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import type { Limits, Target } from '../braking';
import type { Motion } from '../motion';
import { rateTo } from '../outlook';
import { lineLimits } from '../ssb/line-limits';
import { isSupervising } from '../ssb/mode';
import { obstacles, signalTargets } from './lookout';
import { notifiedLimits } from './notified';
import type { Driver } from './state';

/** One who ignores the limits also brakes this much later. */
const RECKLESS_BRAKING_FACTOR = 1.4;

export interface Situation {
  readonly seconds: number;
  readonly now: number;
  /** What the SSB enforces. */
  readonly supervised: Limits;
  readonly holdsOtherTrain: (circuit: Circuit) => boolean;
}

/** The speed to have at the end of this step. */
export function chosenSpeed(driver: Driver, situation: Situation): number {
  const { ssb } = driver;
  const { motion } = ssb;
  const { seconds, now, supervised, holdsOtherTrain } = situation;
  const stop = stopTarget(driver, seconds);
  const seen = [
    ...signalTargets(driver, now),
    ...obstacles(driver, holdsOtherTrain),
    ...(stop ? [stop] : []),
  ];
  if (ssb.injected.isArmed('overspeed')) {
    const late = seen.map((target) => ({ ...target, rate: target.rate * RECKLESS_BRAKING_FACTOR }));
    return lowest(Infinity, late, motion, seconds);
  }
  const line = isSupervising(ssb.state) ? supervised : lineLimits(ssb);
  const notified = notifiedLimits(driver);
  const eased = Math.max(
    Math.min(ownCeiling(driver), notified.ceiling, pace(driver, stop, now)),
    motion.speedWith(-1, seconds),
  );
  const ceiling = Math.min(
    metresPerSecond(motion.stock.maxSpeedKmh),
    supervised.ceiling,
    line.ceiling,
    eased,
  );
  const targets = [
    ...seen,
    ...notified.targets,
    ...supervised.targets,
    ...(line === supervised ? [] : line.targets),
  ];
  return lowest(ceiling, targets, motion, seconds);
}

function lowest(ceiling: number, targets: readonly Target[], motion: Motion, seconds: number): number {
  return targets.reduce((least, target) => Math.min(least, towards(target, motion, seconds)), ceiling);
}

/** The highest speed at the end of this step from which service braking keeps to a target. */
function towards({ metres, speed, rate, release = 0 }: Target, motion: Motion, seconds: number): number {
  const gap = metres - motion.frontMetres;
  if (gap < 1) return Math.max(speed, release, motion.speed - rate * seconds);
  const half = (rate * seconds) / 2;
  const square = half ** 2 + speed ** 2 + 2 * rate * gap - 2 * half * motion.speed;
  return Math.max(speed, release, Math.sqrt(Math.max(0, square)) - half);
}

/** What the SSB does not know of: running on sight, and what the centre has prescribed. */
function ownCeiling({ state, radio }: Driver): number {
  return metresPerSecond(
    Math.min(
      state.excludesAtOnce ? 0 : Infinity,
      state.onSight ? ON_SIGHT_KMH : Infinity,
      state.inTransition ? TRANSITION_KMH : Infinity,
      ...parseRestrictions(radio.hear('restrictions')).map(({ kmh }) => kmh),
    ),
  );
}

function stopTarget({ itinerary, ssb: { motion } }: Driver, seconds: number): Target | undefined {
  const stop = itinerary.nextStop;
  if (!stop) return undefined;
  const reach = motion.speed + motion.stock.acceleration * seconds;
  const sightMetres =
    reach ** 2 / (2 * rateTo(motion.outlook, Infinity)) + reach * seconds + STAND_OFF_METRES;
  const metres = itinerary.markOf(stop, sightMetres);
  return { metres, speed: 0, rate: rateTo(motion.outlook, metres) };
}

function pace({ itinerary, ssb }: Driver, stop: Target | undefined, now: number): number {
  const secondsLeft = ((itinerary.nextStop?.arrival ?? now) - now) / 1000 - PACE.earlySeconds;
  if (!stop || secondsLeft <= 0) return Infinity;
  return Math.max((stop.metres - ssb.motion.frontMetres) / secondsLeft, metresPerSecond(PACE.leastKmh));
}
