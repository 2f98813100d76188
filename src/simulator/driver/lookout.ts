import { DIVERGING_SPEED_KMH } from '../../line/build-station';
import type { Circuit, Signal } from '../../line/model';
import { boundaryAt } from '../../protection/equipment';
import { ON_SIGHT_KMH } from '../../protection/modes';
import { TRANSITION_KMH } from '../../protection/passing';
import { metresPerSecond } from '../../timetable/running';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import type { Target } from '../braking';
import { indicationAt } from '../ssb/track-code';
import { crossingMetres, crossingsOn, pointsLieFor } from '../way';
import { mustStopAt, ordersAhead } from './exclusions';
import { mayPass } from './passing';
import type { Driver } from './state';

// What the driver sees ahead, and the speed that each thing asks of him.

/** Over an open level crossing, and when setting back. */
export const WALKING_KMH = 5;

export function slowsForTransition({ ssb }: Driver, signal: Signal): boolean {
  return ssb.state.data.etcs === 'alstom-first-phase' && boundaryAt(signal) === 'STM';
}

export function signalTargets(driver: Driver, now: number): Target[] {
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
export function obstacles(
  { state, ssb: { motion } }: Driver,
  holdsOtherTrain: (circuit: Circuit) => boolean,
): Target[] {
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
