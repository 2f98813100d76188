import { isLevel2 } from '../../protection/equipment';
import { exclusionOf, isExcluded, ON_SIGHT_KMH } from '../../protection/modes';
import { SUPERO_ROSSO_WINDOW_MS } from '../../protection/passing';
import type { CabButton, CabInput } from '../../protocol/cab';
import type { SsbButton, SsbFault, SsbFunction } from '../../protocol/onboard';
import type { Text } from '../../protocol/text';
import { metresPerSecond } from '../../timetable/running';
import { fallBack, fallsBackToSsc, hasLostBeacon, predispose, vmcOf } from './mode';
import { receive } from './receiver';
import { VMC_KMH, type Ssb, type SsbState } from './state';

// What the driver's buttons and switches do. Each returns why it did nothing, if it did nothing.

export type PanelInput = Exclude<CabInput, { type: 'take' | 'release' | 'lever' | 'emergency-brake' }>;

/** IEAT 5.2.1, 26.5.3. The sources give no time for Override, which must outlast SR. */
export const WINDOW_MS: Readonly<Record<SsbButton, number>> = {
  PRE: 12_000,
  SR: SUPERO_ROSSO_WINDOW_MS,
  OVERRIDE: 60_000,
};

const ONLY_AT_A_STAND: Text = { en: 'Only at a stand.', it: 'Solo a treno fermo.' };
const ISOLATED: Text = { en: 'The SSB is isolated.', it: 'Il SSB è isolato.' };
const NOT_LIT: Text = { en: 'That button is not lit.', it: 'Il pulsante non è acceso.' };
const TOO_FAST: Text = {
  en: `Only at ${ON_SIGHT_KMH} km/h or less.`,
  it: `Solo fino a ${ON_SIGHT_KMH} km/h.`,
};
const NO_ETCS: Text = { en: 'This train has no ETCS.', it: 'Il treno non ha ETCS.' };
const NO_VMC: Text = { en: 'The VMC is not in force.', it: 'La VMC non è attiva.' };
const NOT_EXCLUDED: Text = {
  en: 'That function is not excluded for a ground fault.',
  it: 'La funzione non è esclusa per guasto a terra.',
};

export function mayRearm({ state: { emergency, warning, stmFailed, system }, motion }: Ssb): boolean {
  if (!emergency || emergency.cause === 'ssb-failure' || (stmFailed && system === 'level-0')) return false;
  return motion.speed === 0 || (!emergency.toStand && !warning);
}

export function mayAcknowledge({ state, motion }: Ssb): boolean {
  return state.error === 'stm-unavailable' || (motion.speed === 0 && awaitsAcknowledgement(state));
}

function awaitsAcknowledgement({ error, failing }: SsbState): boolean {
  return failing.length > 0 || (error !== undefined && error !== 'stm-unavailable');
}

export function allowsTraction(state: SsbState): boolean {
  return !state.warning && !state.emergency && !awaitsAcknowledgement(state) && state.system !== 'level-0';
}

export function operate(ssb: Ssb, input: PanelInput, now: number): Text | undefined {
  ssb.state.idleSeconds = 0;
  if (input.type === 'vigilante') return undefined;
  const refusal = carryOut(ssb, input, now);
  // RSC may have gone off, or come back.
  if (ssb.motion.speed === 0 || input.type === 'include') receive(ssb, now);
  return refusal;
}

function carryOut(
  ssb: Ssb,
  input: Exclude<PanelInput, { type: 'vigilante' }>,
  now: number,
): Text | undefined {
  const { state, motion } = ssb;
  if (state.isolated) return ISOLATED;
  if (input.type === 'press') return press(ssb, input.button, now);
  if (input.type === 'include') return include(state, input.function);
  if (motion.speed > 0) return ONLY_AT_A_STAND;
  switch (input.type) {
    case 'exclude':
      takeOut(ssb, [exclusionOf(input.function, 'ground')]);
      return undefined;
    case 'raise-vmc':
      if (vmcOf(ssb) === undefined) return NO_VMC;
      state.vmcKmh = VMC_KMH.raised;
      return undefined;
    case 'isolate':
      switchOff(ssb);
      state.isolated = true;
      return undefined;
    case 'restart':
      restart(ssb, now);
      return undefined;
  }
}

function press(ssb: Ssb, button: CabButton, now: number): Text | undefined {
  const { state, motion } = ssb;
  if (button === 'RF') {
    if (!mayRearm(ssb)) return NOT_LIT;
    state.emergency = undefined;
  } else if (button === 'RIC') {
    if (!mayAcknowledge(ssb)) return NOT_LIT;
    acknowledge(ssb);
  } else {
    if (button === 'OVERRIDE' && !state.data.etcs) return NO_ETCS;
    if (button !== 'PRE' && motion.speed > metresPerSecond(ON_SIGHT_KMH)) return TOO_FAST;
    state.pressedUntil[button] = now + WINDOW_MS[button];
    // Override comes first: an SR pressed before it is void (Prescrizione ETCS/SCMT b.3, c.2).
    if (button === 'OVERRIDE') state.pressedUntil.SR = undefined;
  }
  return undefined;
}

/** IEAT 26.2, 26.8.1. On level 2, or with the STM failed, only a restart leaves level 0 (Prescrizione ETCS/SCMT a.1, a.4). */
function acknowledge(ssb: Ssb): void {
  const { state, motion } = ssb;
  const selectsStm = state.system === 'level-0' && !state.stmFailed && !isLevel2(motion.head.circuit);
  if (fallsBackToSsc(ssb)) state.system = 'SSC';
  else if (hasLostBeacon(state) || selectsStm) predispose(state);
  state.error = undefined;
  takeOut(ssb, state.failing);
  state.failing = [];
}

function takeOut(ssb: Ssb, faults: readonly SsbFault[]): void {
  const { state } = ssb;
  const before = state.system;
  state.faults = [...new Set([...state.faults, ...faults])];
  if (isExcluded(state.faults, 'SCMT')) state.isScmtLeftOn = undefined;
  fallBack(ssb);
  if (state.system === 'none' && before !== 'none') predispose(state);
}

/** SCMT and SSC come back at the next signal (IEAT 16.2). */
function include(state: SsbState, name: SsbFunction): Text | undefined {
  const fault = exclusionOf(name, 'ground');
  if (!state.faults.includes(fault)) return NOT_EXCLUDED;
  state.faults = state.faults.filter((each) => each !== fault);
  return undefined;
}

function switchOff(ssb: Ssb): void {
  const { state } = ssb;
  takeOut(ssb, state.failing);
  predispose(state);
  Object.assign(state, {
    failing: [],
    error: undefined,
    emergency: undefined,
    warning: false,
    isScmtLeftOn: undefined,
    pressedUntil: {},
  });
}

/** It cures a failed STM, but not a failed SSB. */
function restart(ssb: Ssb, now: number): void {
  const { state, motion } = ssb;
  const failure = state.emergency?.cause === 'ssb-failure' ? state.emergency : undefined;
  switchOff(ssb);
  state.emergency = failure;
  state.stmFailed = undefined;
  state.selfTestAt = now;
  if (isLevel2(motion.head.circuit)) state.system = 'level-2';
}
