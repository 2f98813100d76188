import type { Regime } from '../protocol/names';
import type { Station } from './model';

/** The block on the two sides of a PdS, which decides its kind of permanent route (3.1.1.4 to 3.1.1.6). */
export function blockAround({ runningLines }: Station): 'BA' | 'Bca' | 'mixed' {
  const counted = Object.values(runningLines[0]?.ends ?? {}).filter(
    ({ lineTrack }) => lineTrack.stretch.blockKind === 'Bca',
  );
  return counted.length === 0 ? 'BA' : counted.length === 2 ? 'Bca' : 'mixed';
}

/** What the permanent route makes of J or of EDCO. */
export function permanentRegime(station: Station, from: 'J' | 'EDCO'): Regime {
  return `${blockAround(station) === 'Bca' ? 'AutA' : 'TP'}/${from}`;
}

export function isPermanentGate({ control }: Station): boolean {
  return control === 'gate' || control === 'inner-gate';
}

export function firstRegime({ control }: Station): Regime {
  return ({ remote: 'J', gate: 'SP', 'inner-gate': 'SPI', unconnected: 'TP/NC' } as const)[control];
}

/** The family of regimes that a PdS has (3.1). */
export function regimesOf(station: Station): Regime[] {
  const unattended = permanentRegime(station, 'EDCO');
  const divided: Regime[] = station.dmTracks.length > 0 ? ['J-DL'] : [];
  switch (station.control) {
    case 'remote':
      return ['J', permanentRegime(station, 'J'), ...divided, 'SPT', 'EDCO', unattended];
    case 'gate':
      return ['SP', 'EDCO'];
    case 'inner-gate':
      return ['SPI', 'EDCO', unattended];
    case 'unconnected':
      return ['TP/NC'];
  }
}
