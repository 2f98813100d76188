import type { Segment, Signal } from '../../line/model';
import { boundaryAt } from '../../protection/equipment';
import { operationsAt, type Operation } from '../../protection/passing';
import { SSB_BUTTONS, type SsbButton } from '../../protocol/onboard';
import { signalInto } from '../way';
import { fallBack, isSupervising, modeOf, nationalSystemOn, predispose, systemOn } from './mode';
import { distantPassed, receive } from './receiver';
import { isPressed, stopWith, VMC_KMH, type Ssb } from './state';
import { announcedBy, indicationAt, indicationOf } from './track-code';

export const BUTTON_FOR: Readonly<Record<Operation, SsbButton>> = {
  override: 'OVERRIDE',
  'supero-rosso': 'SR',
};

/** The buttons that must be in effect, pressed in this order, to pass a signal at stop. */
export function buttonsAt(ssb: Ssb, signal: Signal): SsbButton[] {
  const { faults, data } = ssb.state;
  return operationsAt(signal, { mode: modeOf(ssb), faults, etcs: data.etcs }).map((each) => BUTTON_FOR[each]);
}

/** A train that enters the area has been running under whatever its first section has, towards a signal at stop. */
export function comeFromBeyond(ssb: Ssb, now: number): void {
  const { state, motion } = ssb;
  state.system = systemOn(state, motion.head.circuit);
  state.atOrigin = false;
  state.vmcKmh = VMC_KMH.raised;
  state.announced = 'stop';
  receive(ssb, now);
}

/** Reads the beacons (PI) that the train has run over since its front was at a point. */
export function readBeacons(ssb: Ssb, entered: readonly Segment[], fromMetres: number, now: number): void {
  const { state, motion } = ssb;
  for (const segment of entered) {
    const signal = signalInto(segment, motion.heading);
    if (signal) passSignal(ssb, signal, segment, now);
    const { circuit } = segment;
    if (segment.diverging) state.hasDiverged = true;
    if (circuit.kind === 'section') state.atOrigin = false;
    const isFirstOfCircuit = motion.path.find((each) => each.circuit === circuit) === segment;
    if (isFirstOfCircuit) state.occupiedCircuit = motion.yard.detects(circuit) ? circuit.id : undefined;
  }
  if (entered.length > 0) fallBack(ssb);
  const announced = distantPassed(motion, fromMetres);
  if (announced) passDistant(ssb, announced);
}

/** Its beacon brings a train out of Predisposizione as a main signal's does (IEAT 37.1, 45.9.1.1). */
function passDistant({ state, motion }: Ssb, announced: Signal): void {
  state.announced = indicationAt(motion.yard, announced);
  if (state.isolated || state.system !== 'none') return;
  state.system = nationalSystemOn(state, motion.head.circuit);
  if (isSupervising(state)) state.vmcKmh = VMC_KMH.raised;
}

function passSignal(ssb: Ssb, signal: Signal, beyond: Segment, now: number): void {
  const { state, motion } = ssb;
  const aspect = motion.yard.aspect(signal);
  if (aspect === 'red' && !isLetPast(ssb, signal, now)) stopWith(state, 'trip');
  else if (aspect !== 'red' && isSupervising(state)) misread(ssb, signal);
  // Each button serves for one signal. It stays lit until this moment has been reported.
  for (const button of SSB_BUTTONS) if (isPressed(state, button, now)) state.pressedUntil[button] = now;
  if (state.codeLoss === 'stood') state.codeLoss = undefined;
  state.passed = indicationOf(aspect);
  state.announced = announcedBy(aspect);
  state.hasDiverged = state.hasStoodNear = state.isInfilled = undefined;
  if (!state.isolated) changeSystem(ssb, signal, beyond);
}

/** SRS SCMT 6.3.1.3.7; Prescrizione ETCS/SCMT b.3, c.2 */
function isLetPast(ssb: Ssb, signal: Signal, now: number): boolean {
  return buttonsAt(ssb, signal).every((button) => isPressed(ssb.state, button, now));
}

/** An injected fault of the beacon. Under code 270 a lost one does not brake (IEAT 26.8). */
function misread(ssb: Ssb, signal: Signal): void {
  const { state, injected } = ssb;
  if (state.emergency || state.system === 'level-2' || boundaryAt(signal)) return;
  if (injected.strike('false-trip')) {
    stopWith(state, 'trip');
    state.isFalseTrip = true;
  } else if (state.code === '270') state.missedBeacon ||= injected.strike('lost-pi-270');
  else if (injected.strike('lost-pi-37')) stopWith(state, '37');
  else if (injected.strike('lost-pi-39')) stopWith(state, '39');
}

function changeSystem({ state, injected }: Ssb, signal: Signal, { circuit }: Segment): void {
  const boundary = boundaryAt(signal);
  if (boundary) {
    const canStayOn =
      boundary === 'level-2' && state.system === 'SCMT' && state.data.etcs === 'alstom-first-phase';
    state.isScmtLeftOn = canStayOn && injected.strike('scmt-stays-on');
  }
  if (boundary === 'STM' && state.stmFailed) {
    predispose(state);
    state.system = 'level-0';
    stopWith(state, 'un-mode');
  } else if (boundary === 'level-2' || (!boundary && state.system === 'level-2')) {
    state.system = 'level-2';
  } else if (state.system !== 'level-0') {
    state.system = nationalSystemOn(state, circuit);
  }
  // A train that runs off the end of the equipment cannot stop there to raise it.
  if (isSupervising(state)) state.vmcKmh = VMC_KMH.raised;
}
