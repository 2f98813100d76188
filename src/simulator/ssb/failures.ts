import { boundaryAt, isLevel2 } from '../../protection/equipment';
import type { TrainFault } from '../../protocol/cab';
import type { SsbFault } from '../../protocol/onboard';
import { isSupervising } from './mode';
import { brake, stopWith, type Ssb } from './state';

// When each injected fault of the equipment strikes. Those of a beacon strike in beacons.ts.

/** Prescrizione ETCS/SCMT a.6 */
export const SELF_TEST_HOURS = { warning: 21, due: 24 };

/** IEAT 26.10.1 to 26.10.3 */
const BRAKING: readonly [TrainFault, SsbFault][] = [
  ['scmt-failure', 'scmt-onboard'],
  ['ssc-failure', 'ssc-onboard'],
  ['rsc-failure', 'rsc-onboard'],
  ['speed-display', 'speed-display'],
];
const SILENT: readonly [TrainFault, SsbFault][] = [
  ['recorder', 'recorder'],
  ['vigilante-device', 'vigilante'],
];

export function suffer(ssb: Ssb, now: number): void {
  const { state, motion, injected } = ssb;
  if (state.codeLoss && motion.speed === 0) state.codeLoss = 'stood';
  // Prescrizione ETCS/SCMT b.5: it misses its beacons for as long as it stays on.
  if (state.isScmtLeftOn && motion.speed > 0 && isLevel2(motion.head.circuit)) stopWith(state, 'lost-pi');
  if (injected.pending.length === 0 || state.isolated || state.emergency) return;
  if (injected.strike('long-hours')) state.selfTestAt = now - SELF_TEST_HOURS.warning * 3_600_000;
  if (motion.speed === 0) selectWrongLevel(ssb);
  // A train would not have left its origin with any of the rest (IEAT 26, 47.1, 48.2).
  else if (!state.atOrigin) failUnderWay(ssb);
}

/** Level 0 is the right one for the first-phase type on a conventional line (Prescrizione ETCS/SCMT b.2). */
function selectWrongLevel({ state, motion, injected }: Ssb): void {
  const isRight = state.data.etcs === 'alstom-first-phase' && !isLevel2(motion.head.circuit);
  if (isRight || state.error || !injected.strike('wrong-level')) return;
  state.system = 'level-0';
  stopWith(state, 'un-mode');
}

function failUnderWay({ state, motion, injected }: Ssb): void {
  for (const [injection, fault] of SILENT) {
    if (injected.strike(injection) && !state.faults.includes(fault)) state.faults = [...state.faults, fault];
  }
  for (const [injection, fault] of BRAKING) {
    if (!injected.strike(injection) || state.faults.includes(fault)) continue;
    state.failing = [...state.failing, fault];
    brake(state, 'onboard-fault');
  }
  if (injected.strike('ssb-failure')) brake(state, 'ssb-failure');

  const next = motion.outlook.signals[0]?.signal;
  if (
    next &&
    state.system === 'level-2' &&
    boundaryAt(next) === 'STM' &&
    injected.strike('stm-unavailable')
  ) {
    state.stmFailed = true;
    state.error = 'stm-unavailable';
  }
  if (motion.head.circuit.kind !== 'section' || state.emergency) return;
  if (isSupervising(state) && state.system !== 'level-2' && injected.strike('error-44'))
    stopWith(state, '44');
  else if (state.code && state.code !== 'AC' && injected.strike('code-loss')) state.codeLoss = 'running';
}
