import { segmentsAround } from '../line/graph';
import type { Circuit, Signal, Station, Stretch } from '../line/model';
import { opposite, type Side } from '../protocol/names';
import type { SsbFunction } from '../protocol/onboard';

// What the track offers to a train's SSB.

function stretchBeside({ linePoints }: Station, side: Side): Stretch | undefined {
  return [...linePoints.values()].find((end) => end.side === side && !end.branch)?.lineTrack.stretch;
}

/** The stretch that a block section is on, or the two that meet at a PdS. */
export function stretchesAt({ lineTrack, station }: Circuit): Stretch[] {
  if (lineTrack) return [lineTrack.stretch];
  return [stretchBeside(station, 'A'), stretchBeside(station, 'B')].filter((each) => each !== undefined);
}

/** Under ETCS level 2. A PdS is only when the line is on both its sides. */
export function isLevel2(circuit: Circuit): boolean {
  return stretchesAt(circuit).every(({ protection }) => protection === 'ETCS');
}

export function stretchHas({ protection, blockKind }: Stretch, name: SsbFunction): boolean {
  if (name === 'RSC') return blockKind === 'BAcc' && protection !== 'ETCS';
  return protection === name || protection === 'both';
}

/** A PdS has the equipment of either stretch that meets there (IEAT 15). */
export function isFitted(circuit: Circuit, name: SsbFunction): boolean {
  return stretchesAt(circuit).some((stretch) => stretchHas(stretch, name));
}

/** The stretch on which a train meets a signal: for a starting signal, the one that it leads to. */
function stretchAt(signal: Signal): Stretch | undefined {
  const { before } = segmentsAround(signal);
  if (before.circuit.lineTrack) return before.circuit.lineTrack.stretch;
  return stretchBeside(
    signal.station,
    signal.kind === 'inner-home' ? opposite(signal.heading) : signal.heading,
  );
}

/** A signal of a PdS has the PdS's beacons, and the codes of its own stretch. */
export function signalHas(signal: Signal, name: SsbFunction): boolean {
  const stretch = stretchAt(signal);
  if (name === 'RSC') return stretch !== undefined && stretchHas(stretch, name);
  return isFitted(segmentsAround(signal).beyond.circuit, name);
}

/** What a train changes to at a boundary signal. Undefined at any other signal. */
export function boundaryAt(signal: Signal): 'level-2' | 'STM' | undefined {
  const { before, beyond } = segmentsAround(signal);
  if (isLevel2(before.circuit)) return isLevel2(beyond.circuit) ? undefined : 'STM';
  const leavesPds = signal.kind === 'starting' || (signal.kind === 'home' && !hasSignalBeyond(signal));
  return leavesPds && stretchBeside(signal.station, signal.heading)?.protection === 'ETCS'
    ? 'level-2'
    : undefined;
}

function hasSignalBeyond(signal: Signal): boolean {
  return [...signal.station.routes.values()].some((route) => route.signal === signal && !route.exit);
}
