import { blockAround, firstRegime } from '../line/families';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import type { VaryingCitation } from '../rules/condition';
import type { AtStation } from '../rules/params';
import { slot, type AreaState } from '../rules/state';

export const regimeOf = slot<Station, Regime>('regime', firstRegime);

type RegimeTest = (state: AreaState, station: Station) => boolean;

function isIn(...regimes: Regime[]): RegimeTest {
  return (state, station) => regimes.includes(regimeOf.get(state, station));
}

const REMOTE_CONTROL: readonly Regime[] = ['J', 'TP/J', 'AutA/J'];

export function isRemoteControl(regime: Regime): boolean {
  return REMOTE_CONTROL.includes(regime);
}

/** The DCO works it alone (3.1.1). */
export const isRemote = isIn(...REMOTE_CONTROL);
/** The DCO and the DM each work an ambit (3.1.6). */
export const isDivided = isIn('J-DL');
/** The DM works it alone, with or without the DCO's consents. */
export const isLocal = isIn('SPT', 'SP', 'SPI', 'EDCO');
/** Nobody works it, and the DCO is shut out (3.1.4, 3.1.5). */
export const isUnattended = isIn('TP/EDCO', 'AutA/EDCO');
export const isDcoExcluded = isIn('EDCO', 'TP/EDCO', 'AutA/EDCO');
/** A permanent route that can be set and removed. TP/NC has one for good. */
export const hasPermanentRoute = isIn('TP/J', 'AutA/J', 'TP/EDCO', 'AutA/EDCO');

/** Who sets the routes of the running lines in its present regime. */
export function operatorOf(state: AreaState, station: Station): 'dco' | 'dm' | undefined {
  if (isLocal(state, station)) return 'dm';
  return isRemote(state, station) || isDivided(state, station) ? 'dco' : undefined;
}

export function unattendedClause(station: Station): string {
  return blockAround(station) === 'Bca' ? '3.1.5' : '3.1.4';
}

const REMOTE_CLAUSES = { BA: ['3.1.1.4'], Bca: ['3.1.1.5'], mixed: ['3.1.1.4', '3.1.1.5'] };

/** The permanent route has a clause for each kind of block, under J and under EDCO; the latter adopt the former. */
export const PERMANENT_ROUTE: VaryingCitation<AtStation> = {
  among: ['3.1.1.4', '3.1.1.5', '3.1.4', '3.1.5'],
  cited: ({ state, station }) => [
    ...(isDcoExcluded(state, station) ? [unattendedClause(station)] : []),
    ...REMOTE_CLAUSES[blockAround(station)],
  ],
};
