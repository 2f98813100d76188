import type { Signal } from '../../line/model';
import { codeLimitKmh, isLogical } from '../../protection/codes';
import { stretchesAt } from '../../protection/equipment';
import { opposite } from '../../protocol/names';
import { SSB_BUTTONS, type RscCode } from '../../protocol/onboard';
import { metresPerSecond } from '../../timetable/running';
import type { Motion } from '../motion';
import { hasRsc } from './mode';
import { brake, isPressed, type Indication, type Ssb, type SsbState } from './state';
import { indicationAt, trackCode } from './track-code';

// What reaches the SSB between one signal and the next: codes, INFILL, a distant signal, or the radio of level 2.

const INFILL_METRES = 1000;
/** A line model has no distant signals. Where a section is too long for the last signal to serve, one stands here. */
export const DISTANT_METRES = 1200;
/** SRS SCMT 6.2.3 leaves this distance to be defined. */
const RESTART_METRES = 200;

export function receive(ssb: Ssb, now: number): void {
  const { state, motion } = ssb;
  readCode(ssb, now);
  const [next] = motion.outlook.signals;
  if (!next) return;
  if (motion.speed === 0 && next.metres - motion.frontMetres <= RESTART_METRES) state.hasStoodNear = true;
  const hasCode = state.code !== undefined && state.code !== 'AC';
  const wasInfilled = state.isInfilled;
  state.isInfilled = hasInfill(ssb) && !motion.yard.isAtStop(next.signal);
  // SRS SCMT 6.20.1.3.10
  if (wasInfilled && !state.isInfilled && !hasCode && motion.speed > 0) brake(state, 'code-sequence');
  if (state.system === 'level-2' || hasInfill(ssb)) state.announced = indicationAt(motion.yard, next.signal);
  else if (hasCode) state.announced = announcedByCode(state);
}

function hasInfill({ state, motion }: Ssb): boolean {
  const [next] = motion.outlook.signals;
  if (!next || state.system !== 'SCMT' || next.metres - motion.frontMetres > INFILL_METRES) return false;
  return next.signal.station.infill.includes(next.signal.name);
}

/** The signal whose distant signal the train has just passed, if any. */
export function distantPassed(motion: Motion, fromMetres: number): Signal | undefined {
  const { head, heading, outlook, frontMetres } = motion;
  const [next] = outlook.signals;
  const stretch = head.circuit.lineTrack?.stretch;
  if (!next || !stretch || (stretch.blockKind !== 'Bca' && stretch.ends[opposite(heading)])) return undefined;
  const metres = next.metres - DISTANT_METRES;
  return fromMetres < metres && metres <= frontMetres ? next.signal : undefined;
}

export function brakingGradeOf({ head }: Pick<Motion, 'head'>): number {
  return Math.max(...stretchesAt(head.circuit).map(({ brakingGrade }) => brakingGrade));
}

export function speedOfCode({ state, motion }: Ssb, code: RscCode): number {
  return metresPerSecond(codeLimitKmh(code, state.data, brakingGradeOf(motion)));
}

/** Code 120 does not say how slow the route is, so it lifts no warning of a stop (SRS SCMT 6.1.6, 6.20.1.3.11). */
function announcedByCode({ code, announced }: SsbState): Indication {
  if (code === '75' || (code === '120' && announced === 'stop')) return 'stop';
  return code === '120' ? 'diverging' : 'clear';
}

function readCode(ssb: Ssb, now: number): void {
  const { state, motion } = ssb;
  const before = state.code;
  const code = hasRsc(state, motion.head.circuit) ? trackCode(ssb) : undefined;
  if (code !== before) {
    const pressed = SSB_BUTTONS.filter((button) => isPressed(state, button, now));
    const isExpected = !before || !code || isLogical(before, code, pressed);
    if (!isExpected && motion.speed > 0) brake(state, 'code-sequence');
    state.code = code;
    // After PRE, the absence of code keeps the speed of the code before it (IEAT 3.2).
    if (!(code === 'AC' && before && before !== '75' && isExpected)) changeSpeed(ssb, code);
  }
  for (const each of state.codeSpeeds) each.reached ||= motion.speed <= speedOfCode(ssb, each.code);
}

/** While a train slows for a lower code, the one before remains its ceiling (SRS SCMT 6.1.1.4.1). */
function changeSpeed(ssb: Ssb, code: RscCode | undefined): void {
  const { state, motion } = ssb;
  if (code === undefined || code === '270') {
    state.codeSpeeds = [];
    return;
  }
  const higher = state.codeSpeeds.filter((each) => speedOfCode(ssb, each.code) > speedOfCode(ssb, code));
  // A code that eases a lower one gives no new room to slow down in.
  const eased = state.codeSpeeds.find((each) => !higher.includes(each));
  state.codeSpeeds = [...higher, { fromMetres: motion.frontMetres, reached: false, ...eased, code }];
}
