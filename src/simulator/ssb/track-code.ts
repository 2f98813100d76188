import type { Circuit, Signal } from '../../line/model';
import { CODE_WARNING_METRES } from '../../protection/codes';
import { isFitted } from '../../protection/equipment';
import type { Aspect } from '../../protocol/names';
import type { RscCode } from '../../protocol/onboard';
import type { Motion } from '../motion';
import type { SignalAhead } from '../outlook';
import type { Yard } from '../yard';
import type { Indication, Ssb } from './state';

// What the rails say to a train, worked out from the signals ahead (IEAT 3.1, 4).

export function indicationOf(aspect: Aspect): Indication {
  if (aspect === 'red') return 'stop';
  return aspect.startsWith('red') ? 'diverging' : 'clear';
}

export function indicationAt(yard: Yard, signal: Signal): Indication {
  return indicationOf(yard.aspect(signal));
}

/** What an aspect says of the next signal. One passed at stop announces a stop (SRS SCMT 6.15.1.3.9). */
export function announcedBy(aspect: Aspect): Indication {
  if (aspect.endsWith('yellow-green')) return 'diverging';
  return aspect.endsWith('green') ? 'clear' : 'stop';
}

/** In a PdS only the running lines are coded. */
function isCoded(yard: Yard, circuit: Circuit): boolean {
  if (circuit.kind === 'section') return isFitted(circuit, 'RSC');
  return (
    circuit.station.runningLines.some(({ track }) => track === circuit) && yard.coding(circuit) !== 'removed'
  );
}

/** The track or block section that the way from a point leads to. */
function destinationFrom({ outlook }: Motion, metres: number): Circuit | undefined {
  return outlook.reaches.find(
    ({ segment, endMetres }) => endMetres > metres && segment.circuit.kind !== 'throat',
  )?.segment.circuit;
}

/** Whether the code ends at a signal, so that the driver must press PRE before it. */
export function losesCodeAt(motion: Motion, { signal, metres }: SignalAhead): boolean {
  if (indicationAt(motion.yard, signal) === 'diverging') return true;
  const destination = destinationFrom(motion, metres);
  return destination !== undefined && !isCoded(motion.yard, destination);
}

function carriesCode({ state, motion }: Ssb): boolean {
  const { circuit } = motion.head;
  if (state.codeLoss || state.occupiedCircuit === circuit.id) return false;
  if (circuit.kind === 'section') return true;
  if (state.passed !== 'clear') return false;
  const destination = destinationFrom(motion, motion.pathEndMetres - 1);
  return !destination || destination.kind === 'section' || isCoded(motion.yard, destination);
}

/** For a train whose RSC is on. */
export function trackCode(ssb: Ssb): RscCode {
  if (!carriesCode(ssb)) return 'AC';
  const { motion } = ssb;
  const { yard, outlook } = motion;
  const [next] = outlook.signals;
  if (!next) return outlook.buffer ? '75' : '270';
  const indication = indicationAt(yard, next.signal);
  if (indication !== 'clear') return indication === 'stop' ? '75' : '120';
  const isRestrictive = ({ signal, metres }: SignalAhead): boolean =>
    metres - next.metres < CODE_WARNING_METRES && indicationAt(yard, signal) !== 'clear';
  const destination = destinationFrom(motion, motion.pathEndMetres - 1);
  const warns =
    yard.aspect(next.signal) !== 'green' ||
    outlook.signals.some(isRestrictive) ||
    losesCodeAt(motion, next) ||
    (destination?.kind === 'track' && yard.coding(destination) === 'degraded');
  return warns ? '180' : '270';
}
