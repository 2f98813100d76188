import type { Ceilings } from '../protocol/names';
import type { SsbFault, SsbFunction, SsbMode } from '../protocol/onboard';

export const UNPROTECTED_KMH = 50;
const SHUNTING_KMH = 30;
export const ON_SIGHT_KMH = 30;
/** Leaving a station before SCMT or SSC has come in (IEAT 21.11). */
export const STARTING_KMH = 30;
/** Without RSC, and with SSC in any case (IEAT 28.3 b, c). */
export const WITHOUT_RSC_KMH = 150;
const ONE_DRIVER_KMH = 100;
/** The SSB brakes when a ceiling is passed by this much (IEAT 5.2.2). */
export const OVERSPEED_MARGIN_KMH = 5;

/** Whether SCMT, SSC or ETCS is supervising the train. */
export function isProtected(mode: SsbMode): boolean {
  return /^(SCMT|SSC|ETCS-2|ETCS-STM)/.test(mode);
}

export function isActive(mode: SsbMode, name: SsbFunction): boolean {
  return mode.split('+').includes(name) || (mode === 'ETCS-STM' && name === 'SCMT');
}

export function exclusionOf(name: SsbFunction, cause: 'ground' | 'onboard'): SsbFault {
  return `${name.toLowerCase() as Lowercase<SsbFunction>}-${cause}`;
}

export function isExcluded(faults: readonly SsbFault[], name: SsbFunction): boolean {
  return faults.includes(exclusionOf(name, 'ground')) || faults.includes(exclusionOf(name, 'onboard'));
}

/** What a mode imposes by itself; Infinity if nothing. A crew that is not known is taken to be one driver. */
export function modeCeilingKmh(mode: SsbMode, ceilings: Ceilings, crew = 1): number {
  if (mode === 'MANOVRA') return SHUNTING_KMH;
  if (mode === 'SCMT+RSC' || mode === 'ETCS-2' || mode === 'ETCS-STM') return Infinity;
  if (isProtected(mode)) return WITHOUT_RSC_KMH;
  // Disp. 6/2003 has figures only for Predisposizione.
  if (ceilings === 'IEAT' || !mode.startsWith('PREDISPOSIZIONE')) return UNPROTECTED_KMH;
  if (crew === 1) return ONE_DRIVER_KMH;
  return isActive(mode, 'RSC') ? Infinity : WITHOUT_RSC_KMH;
}
