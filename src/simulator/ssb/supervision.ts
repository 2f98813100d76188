import { DIVERGING_SPEED_KMH } from '../../line/build-station';
import type { Signal } from '../../line/model';
import { CODE_DISTANCE_METRES } from '../../protection/codes';
import { modeCeilingKmh, ON_SIGHT_KMH, OVERSPEED_MARGIN_KMH, STARTING_KMH } from '../../protection/modes';
import { metresPerSecond } from '../../timetable/running';
import { curveAt, permittedAt, type Limits, type Target } from '../braking';
import { rateTo, type SignalAhead } from '../outlook';
import { lineLimits } from './line-limits';
import { isSupervising, modeOn, vmcOf } from './mode';
import { speedOfCode } from './receiver';
import { brake, isPressed, stopWith, type Indication, type Ssb } from './state';
import { indicationAt } from './track-code';

/** SRS SCMT 6.2.1.3, 6.6.1.3.3 */
export const RELEASE_KMH = { normal: 30, reduced: 10, buffer: 5 };
/** The sources give no figure for the warning curve. */
export const WARNING_MARGIN_KMH = 3;
export const VIGILANTE_SECONDS = { warning: 55, brake: 60 };

/** Only SCMT has the reduced one (IEAT 28.2), and SR raises it (SRS SCMT 6.15.1.3.6). */
export function releaseKmhAt({ state }: Ssb, { station, name }: Signal, now: number): number {
  const isReduced = state.system === 'SCMT' && station.reducedRelease.includes(name);
  return isReduced && !isPressed(state, 'SR', now) ? RELEASE_KMH.reduced : RELEASE_KMH.normal;
}

function signalTargets(ssb: Ssb, now: number): Target[] {
  const { state, motion } = ssb;
  const { signals, buffer } = motion.outlook;
  const targetAt = ({ signal, metres, rate }: SignalAhead, indication: Indication): Target[] => {
    if (indication === 'clear') return [];
    if (indication === 'diverging') return [{ metres, rate, speed: metresPerSecond(DIVERGING_SPEED_KMH) }];
    // After a stand near the signal no curve is left, but only the release speed (SRS SCMT 6.2.3).
    const isFlat = state.hasStoodNear && state.system !== 'level-2';
    const release = metresPerSecond(releaseKmhAt(ssb, signal, now));
    return [{ metres, rate: isFlat ? 0 : rate, speed: 0, release }];
  };
  const [next] = signals;
  // Level 2 has the whole movement authority by radio.
  const targets =
    state.system === 'level-2'
      ? signals.flatMap((ahead) => targetAt(ahead, indicationAt(motion.yard, ahead.signal)))
      : next
        ? targetAt(next, state.announced)
        : [];
  const release = metresPerSecond(RELEASE_KMH.buffer);
  if (buffer) targets.push({ metres: buffer.endMetres, rate: buffer.rate, speed: 0, release });
  return targets;
}

/** Over the route beyond a signal, unless INFILL lifts it on the track (SRS SCMT 6.8.1.1, 6.15.1.3.7). */
function routeCeilingKmh(ssb: Ssb): number {
  const { passed, isInfilled, announced } = ssb.state;
  if (passed === 'clear' || hasLeftRoute(ssb)) return Infinity;
  if (isInfilled && ssb.motion.head.circuit.kind === 'track')
    return announced === 'clear' ? Infinity : DIVERGING_SPEED_KMH;
  return passed === 'stop' ? ON_SIGHT_KMH : DIVERGING_SPEED_KMH;
}

/** Its front is on the open line and, if it diverged, its rear is past the last points (SRS SCMT 6.8.1.3.10). */
function hasLeftRoute({ state, motion: { head, path, heading } }: Ssb): boolean {
  if (head.circuit.kind !== 'section') return false;
  return !state.hasDiverged || !path.some(({ ends }) => ends[heading].point);
}

/** All that the SSB enforces now. Isolated, it enforces nothing. */
export function supervisedLimits(ssb: Ssb, now: number): Limits {
  const { state, motion } = ssb;
  if (state.isolated) return { ceiling: Infinity, targets: [] };
  const isActive = isSupervising(state);
  let ceiling = metresPerSecond(
    Math.min(
      state.data.maxSpeedKmh,
      modeCeilingKmh(
        modeOn(state, motion.head.circuit),
        motion.line.definition.rules.ceilings,
        state.data.crew,
      ),
      vmcOf(ssb) ?? Infinity,
      isActive ? routeCeilingKmh(ssb) : state.atOrigin ? STARTING_KMH : Infinity,
    ),
  );
  const targets = isActive ? signalTargets(ssb, now) : [];
  if (isActive) {
    const line = lineLimits(ssb);
    ceiling = Math.min(ceiling, line.ceiling);
    targets.push(...line.targets);
  }
  for (const { code, fromMetres, reached } of state.codeSpeeds) {
    const speed = speedOfCode(ssb, code);
    const metres = fromMetres + CODE_DISTANCE_METRES;
    if (reached || metres <= motion.frontMetres) ceiling = Math.min(ceiling, speed);
    else targets.push({ metres, speed, rate: rateTo(motion.outlook, metres) });
  }
  return { ceiling, targets };
}

/** Above the warning curve traction is cut until the train is back under the nominal one (IEAT 9). */
export function supervise({ state, motion }: Ssb, limits: Limits): void {
  const { speed, frontMetres } = motion;
  const permitted = permittedAt(limits, frontMetres);
  const warns = speed > permitted + (state.warning ? 0 : metresPerSecond(WARNING_MARGIN_KMH));
  if (warns && !state.warning && !state.emergency) state.counts.warnings++;
  state.warning = warns;
  if (speed <= permitted + metresPerSecond(OVERSPEED_MARGIN_KMH)) return;
  // Past a release speed the brake cannot be rearmed before a stand (IEAT 28.2).
  const isRelease = limits.targets.some(
    (each) => each.release === permitted && curveAt(each, frontMetres) === permitted,
  );
  brake(state, 'overspeed', isRelease);
}

/** IEAT 7 */
export function watchDriver({ state, motion }: Ssb, seconds: number): void {
  const isWatching = motion.speed > 0 && !state.isolated && !state.faults.includes('vigilante');
  state.idleSeconds = isWatching ? state.idleSeconds + seconds : 0;
  if (state.idleSeconds >= VIGILANTE_SECONDS.brake && !state.emergency) stopWith(state, 'vigilante');
}
