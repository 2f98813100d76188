import { DIVERGING_SPEED_KMH } from '../../line/build-station';
import type { Circuit, Signal } from '../../line/model';
import { boundaryAt } from '../../protection/equipment';
import { ON_SIGHT_KMH } from '../../protection/modes';
import { TRANSITION_KMH } from '../../protection/passing';
import { parseRestrictions } from '../../protocol/orders';
import { metresPerSecond } from '../../timetable/running';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import type { Limits, Target } from '../braking';
import type { Motion } from '../motion';
import { rateTo } from '../outlook';
import { lineLimits } from '../ssb/line-limits';
import { isSupervising } from '../ssb/mode';
import { indicationAt } from '../ssb/track-code';
import { crossingMetres, crossingsOn, pointsLieFor } from '../way';
import { mustStopAt, ordersAhead } from './exclusions';
import { mayPass } from './passing';
import type { Driver } from './state';

/** With time in hand the driver eases off, aiming to be this early, but runs no slower than the other. */
const PACE = { earlySeconds: 75, leastKmh: 70 };
/** Over an open level crossing, and when setting back. */
export const WALKING_KMH = 5;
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
  const { seconds, now, supervised } = situation;
  const stop = stopTarget(driver, seconds);
  const seen = [...signalTargets(driver, now), ...obstacles(driver, situation), ...(stop ? [stop] : [])];
  if (ssb.injected.isArmed('overspeed')) {
    const late = seen.map((target) => ({ ...target, rate: target.rate * RECKLESS_BRAKING_FACTOR }));
    return lowest(Infinity, late, motion, seconds);
  }
  const line = isSupervising(ssb.state) ? supervised : lineLimits(ssb);
  const eased = Math.max(
    Math.min(ownCeiling(driver), pace(driver, stop, now)),
    motion.speedWith(-1, seconds),
  );
  const ceiling = Math.min(
    metresPerSecond(motion.stock.maxSpeedKmh),
    supervised.ceiling,
    line.ceiling,
    eased,
  );
  const targets = [...seen, ...supervised.targets, ...(line === supervised ? [] : line.targets)];
  return lowest(ceiling, targets, motion, seconds);
}

export function slowsForTransition({ ssb }: Driver, signal: Signal): boolean {
  return ssb.state.data.etcs === 'alstom-first-phase' && boundaryAt(signal) === 'STM';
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

function signalTargets(driver: Driver, now: number): Target[] {
  const { motion, injected } = driver.ssb;
  const { signals, buffer } = motion.outlook;
  const orders = ordersAhead(driver);
  const targets: Target[] = [];
  let ignores = injected.isArmed('ignore-red');
  for (const { signal, metres, rate } of signals) {
    const indication = indicationAt(motion.yard, signal);
    const slowTo = (kmh: number): number => targets.push({ metres, rate, speed: metresPerSecond(kmh) });
    const mustStop = indication === 'stop' && !mayPass(driver, signal, now);
    if (mustStop && ignores) ignores = false;
    else if (mustStop || mustStopAt(orders, signal))
      return [...targets, { metres: metres - STAND_OFF_METRES, rate, speed: 0 }];
    else if (indication !== 'clear') slowTo(indication === 'stop' ? ON_SIGHT_KMH : DIVERGING_SPEED_KMH);
    if (slowsForTransition(driver, signal)) slowTo(TRANSITION_KMH);
  }
  if (buffer) targets.push({ metres: buffer.endMetres - STAND_OFF_METRES, rate: buffer.rate, speed: 0 });
  return targets;
}

/** On sight, or about to be, he stops for a train or a point that lies against him, and creeps over an open crossing. */
function obstacles({ state, ssb: { motion } }: Driver, { holdsOtherTrain }: Situation): Target[] {
  if (!state.onSight && state.stoodAt === undefined) return [];
  const { yard, line, heading, outlook, frontMetres } = motion;
  const endMetres = outlook.signals[state.stoodAt === undefined ? 0 : 1]?.metres ?? Infinity;
  const targets: Target[] = [];
  for (const { segment, startMetres, rate } of outlook.reaches) {
    if (startMetres >= endMetres) break;
    if (segment !== motion.head && (!pointsLieFor(yard, segment) || holdsOtherTrain(segment.circuit))) {
      return [...targets, { metres: startMetres - STAND_OFF_METRES, rate, speed: 0 }];
    }
    for (const crossing of crossingsOn(segment).filter((each) => yard.barriers(each) !== 'closed')) {
      const metres = crossingMetres(line, crossing, heading);
      if (metres >= frontMetres) targets.push({ metres, rate, speed: metresPerSecond(WALKING_KMH) });
    }
  }
  return targets;
}
