import { segmentsAround } from '../line/graph';
import type { Signal } from '../line/model';
import type { EtcsType, SsbFault, SsbFunction, SsbMode } from '../protocol/onboard';
import { boundaryAt, isLevel2, signalHas } from './equipment';
import { isExcluded } from './modes';

export const SUPERO_ROSSO_WINDOW_MS = 12_000;
/** From a boundary signal to the next main signal, for the first-phase type (Prescrizione ETCS/SCMT b.3). */
export const TRANSITION_KMH = 60;

export type Operation = 'override' | 'supero-rosso';

/** What is known of an SSB. One that has said nothing is taken to be whole. */
export interface Fitting {
  readonly mode?: SsbMode;
  readonly faults?: readonly SsbFault[];
  readonly etcs?: EtcsType;
}

/** What the driver must do on board, in order, to pass a signal at stop without being tripped. */
export function operationsAt(signal: Signal, fitting: Fitting): Operation[] {
  if (fitting.mode === 'ISOLATED') return [];
  const boundary = boundaryAt(signal);
  const superoRosso: Operation[] = needsSuperoRosso(signal, fitting.faults ?? []) ? ['supero-rosso'] : [];
  // Prescrizione ETCS/SCMT a.2, b.3, b.4, c.2, c.3. It is silent on the first type entering level 2.
  if (boundary === 'STM' && fitting.etcs === 'alstom') return ['override'];
  if (boundary) return ['override', ...superoRosso];
  return isLevel2(segmentsAround(signal).before.circuit) ? ['override'] : superoRosso;
}

/** IEAT 26.5.4, 45.5.3 */
function needsSuperoRosso(signal: Signal, faults: readonly SsbFault[]): boolean {
  const works = (name: SsbFunction): boolean => signalHas(signal, name) && !isExcluded(faults, name);
  if (works('RSC') || works('SSC')) return true;
  // On a coded line, SCMT learns the aspect of a block signal only from the codes.
  return works('SCMT') && !(signal.kind === 'block' && signalHas(signal, 'RSC'));
}
