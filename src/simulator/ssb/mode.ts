import type { Circuit } from '../../line/model';
import { isFitted, isLevel2, stretchesAt } from '../../protection/equipment';
import { isExcluded } from '../../protection/modes';
import type { SsbFunction, SsbMode } from '../../protocol/onboard';
import { VMC_KMH, type Ssb, type SsbState, type System } from './state';

const fittings = new WeakMap<Circuit, Readonly<Record<SsbFunction, boolean>>>();

function has(circuit: Circuit, name: SsbFunction): boolean {
  let fitting = fittings.get(circuit);
  if (!fitting) {
    const [SCMT, SSC, RSC] = [isFitted(circuit, 'SCMT'), isFitted(circuit, 'SSC'), isFitted(circuit, 'RSC')];
    fittings.set(circuit, (fitting = { SCMT, SSC, RSC }));
  }
  return fitting[name];
}

export function works({ faults }: SsbState, name: SsbFunction, circuit: Circuit): boolean {
  if (!has(circuit, name) || isExcluded(faults, name)) return false;
  // On a coded line SCMT cannot do without the codes (IEAT 18.1, 18.3).
  return name !== 'SCMT' || !has(circuit, 'RSC') || !isExcluded(faults, 'RSC');
}

/** SCMT where it works, and failing that SSC (IEAT 28.1.3). */
export function nationalSystemOn(state: SsbState, circuit: Circuit): System {
  if (works(state, 'SCMT', circuit)) return 'SCMT';
  return works(state, 'SSC', circuit) ? 'SSC' : 'none';
}

export function systemOn(state: SsbState, circuit: Circuit): System {
  return isLevel2(circuit) ? 'level-2' : nationalSystemOn(state, circuit);
}

/** Between beacons a system can only be lost, or give way to the other. */
export function fallBack({ state, motion }: Ssb): void {
  const { system } = state;
  const { circuit } = motion.head;
  if (system !== 'SCMT' && system !== 'SSC') return;
  if (!works(state, system, circuit)) state.system = nationalSystemOn(state, circuit);
}

export function hasLostBeacon({ error }: SsbState): boolean {
  return error === '37' || error === '39';
}

/**
 * On a line with both, SSC takes over when a beacon of SCMT is lost or trips the train for nothing, and the
 * driver need not call (IEAT 45.9.2). A PdS where one system gives way to the other is no such line.
 */
export function fallsBackToSsc({ state, motion }: Ssb): boolean {
  const { circuit } = motion.head;
  return (
    (hasLostBeacon(state) || (state.error === 'trip' && state.isFalseTrip === true)) &&
    state.system === 'SCMT' &&
    works(state, 'SSC', circuit) &&
    stretchesAt(circuit).some(({ protection }) => protection === 'both')
  );
}

/** Until the next signal's beacon. */
export function predispose(state: SsbState): void {
  state.system = 'none';
  state.announced = 'clear';
  state.vmcKmh = VMC_KMH.automatic;
}

export function hasRsc(state: SsbState, circuit: Circuit, system = state.system): boolean {
  return !state.isolated && !system.startsWith('level') && works(state, 'RSC', circuit);
}

export function modeOn(state: SsbState, circuit: Circuit, system = state.system): SsbMode {
  if (state.isolated) return 'ISOLATED';
  if (system === 'level-2') return 'ETCS-2';
  if (system === 'level-0') return 'ETCS-0';
  const base = system === 'none' ? 'PREDISPOSIZIONE' : system;
  return hasRsc(state, circuit, system) ? `${base}+RSC` : base;
}

/** As it is shown and reported. Two of the ETCS types run SCMT as their level STM (Prescrizione ETCS/SCMT a.1, c.1). */
export function modeOf({ state, motion }: Ssb): SsbMode {
  const { system, isolated, data } = state;
  if (system === 'SCMT' && !isolated && (data.etcs === 'alstom' || data.etcs === 'ansaldo'))
    return 'ETCS-STM';
  return modeOn(state, motion.head.circuit);
}

export function isSupervising({ system, isolated }: SsbState): boolean {
  return !isolated && system !== 'none' && system !== 'level-0';
}

/** The VMC is IEAT's: a line that takes its ceilings from Disp. 6/2003 has none. */
export function vmcOf({ state, motion }: Ssb): number | undefined {
  const applies =
    !state.isolated && state.system === 'none' && motion.line.definition.rules.ceilings === 'IEAT';
  return applies ? state.vmcKmh : undefined;
}
