import type { ControlKind, Regime } from '../protocol/names';
import type { Station } from './model';

/** The regimes of each kind of PdS (3.1). It starts in the first. */
const FAMILIES: Record<ControlKind, readonly [Regime, ...Regime[]]> = {
  remote: ['J', 'SPT', 'EDCO'],
  gate: ['SP', 'EDCO'],
  'inner-gate': ['SPI', 'EDCO'],
  unconnected: ['TP/NC'],
};

export function regimesOf(station: Station): readonly [Regime, ...Regime[]] {
  return FAMILIES[station.control];
}
