import { circuitById } from '../line/graph';
import type { Circuit, Subject } from '../line/model';
import { holderOf } from '../routes/settings';
import { occurrence, question } from '../rules/question';
import { keyed, slot, trainOf, type AreaState } from '../rules/state';
import { claim } from './claims';
import { circuitsOf, isNumber, labelsOn, place, placeBeside, placeUnknown } from './describer';
import { couldBeOn, sourcesOf, vanishedBeside, type OnCircuit } from './origin';
import { FLICKER_MS, isNumberLost, noteVanished, vanishingOf } from './vanished';

// A circuit that reads free for a moment under a train gives it back its number.

/** Long enough for an operator to number the train that has come in behind another. */
const DOUBTFUL_TAIL_MS = 3 * 60_000;

/** What was on a circuit when it last came free. */
export type Trace = {
  readonly label: string;
  readonly at: number;
  /** The ids of the circuits that the train then had. */
  readonly extent: readonly string[];
  /** The label given to what was left behind the gap. */
  readonly shed?: string;
  /** Its number went on to circuits that were already occupied. */
  readonly hasJumped?: boolean;
  /** All the trains of a shared track. */
  readonly shared?: readonly string[];
};

/** By circuit id, and watched by nobody: it is only read when that circuit is next occupied. */
const traces = slot<Subject, Trace | undefined>('train-trace', undefined);

/** A train is back on the only circuit that it had, which read free for a moment. */
export const cameBack = occurrence<OnCircuit>('train-came-back');
/** The circuit at a train's front has come free, and the train is still on those behind it. */
export const drewBack = occurrence<OnCircuit>('train-drew-back');
/** A number has gone on to a circuit without stepping there from one that it still had. */
export const ranUnseen = occurrence<OnCircuit>('train-ran-unseen');

/** Whether any of a train is over a circuit, by its reported km and length. No answer without them. */
export const reportedOver = question<OnCircuit, boolean>('train-reported-over');

export function leaveTrace(state: AreaState, { id }: Circuit, trace: Trace | undefined): void {
  traces.set(state, keyed(id), trace);
}

/** For a train that has run on while the circuit that it was leaving read free. */
export function prolongTrace(state: AreaState, left: Circuit, entered: Circuit): void {
  const trace = traces.get(state, keyed(left.id));
  if (trace) leaveTrace(state, left, { ...trace, extent: [...trace.extent, entered.id] });
}

/** Labels a circuit that has only just come free, unless it is plainly another train that has entered it. */
export function recall(state: AreaState, circuit: Circuit): boolean {
  const trace = traces.get(state, keyed(circuit.id));
  if (!trace || state.now - trace.at > FLICKER_MS || !isStillThere(state, circuit, trace)) return false;
  const [rival] = [...sourcesOf(state, circuit), ...vanishedBeside(state, circuit, FLICKER_MS)].filter(
    ({ label }) =>
      label !== trace.label && label !== trace.shed && couldBeOn(state, label, circuit) !== false,
  );
  const isOwed = isNumber(trace.label) && circuitsOf(state, trace.label).length === 0;
  const [isOver] =
    rival && isNumber(trace.label) ? reportedOver.ask(state, { train: trainOf(trace.label), circuit }) : [];
  if (isOver === false) return false;
  if (!rival || isOver) {
    restore(state, circuit, trace);
    return true;
  }
  const isRunningIn = holderOf(state, rival.from)?.phase === 'occupied';
  // The first has left the area or been taken off its track, and a route is bringing the next.
  if (isOwed && isRunningIn && !isNumberLost(state, trainOf(trace.label))) return false;
  // A train that has been seen nowhere else is the likelier, unless the one behind says that it is at hand.
  if (isOwed && couldBeOn(state, rival.label, circuit) === undefined) {
    restore(state, circuit, trace);
    if (circuitsOf(state, rival.label).length > 0)
      claim(state, rival, { doubt: 'recalled', unknown: trace.label });
    return true;
  }
  if (!isOwed && holderOf(state, circuit)?.phase === 'locked') return false;
  const contest = { circuit: circuit.id, rival: trace.label };
  claim(state, rival, { doubt: 'contested', unknown: placeUnknown(state, [circuit]), contest });
  if (isOwed) noteVanished(state, trace.label, circuit, true);
  return true;
}

/** The circuit came free behind a train and was given back to it, but may hold the next train instead. */
export function isDoubtfulTail(state: AreaState, circuit: Circuit): boolean {
  const trace = traces.get(state, keyed(circuit.id));
  if (!trace || state.now - trace.at > DOUBTFUL_TAIL_MS) return false;
  const [rear, next] = circuitsOf(state, trace.label);
  return rear === circuit && next !== undefined && trace.extent[0] === rear.id && trace.extent[1] === next.id;
}

/** It has neither moved on nor been given another place or number. */
function isStillThere(state: AreaState, circuit: Circuit, { label, extent, hasJumped }: Trace): boolean {
  const now = circuitsOf(state, label);
  if (now.length > 0) return hasJumped === true || now.some(({ id }) => extent.includes(id));
  if (!isNumber(label)) return extent.length === 1;
  // Its tail may have left the circuit behind in that very moment.
  const last = extent.indexOf(vanishingOf(state, trainOf(label))?.from ?? '');
  return last >= 0 && last <= extent.indexOf(circuit.id);
}

function restore(state: AreaState, circuit: Circuit, trace: Trace): void {
  const { label, extent, shed, hasJumped, shared } = trace;
  const now = circuitsOf(state, label);
  const behind = shed === undefined ? [] : circuitsOf(state, shed);
  if (hasJumped) {
    const alone = now.filter((each) => labelsOn(state, each).length === 1);
    place(state, label, [circuit]);
    if (alone.length > 0)
      claim(state, { label, from: circuit }, { doubt: 'gap', unknown: placeUnknown(state, alone) });
  } else if (shared && shared.every((each) => circuitsOf(state, each).length === 0)) {
    for (const each of shared) placeBeside(state, each, circuit, 'B');
  } else {
    const kept = extent
      .map((id) => circuitById(state.line, id))
      .filter((each) => each === circuit || now.includes(each) || behind.includes(each));
    if (shed !== undefined)
      place(
        state,
        shed,
        behind.filter((each) => !kept.includes(each)),
      );
    place(state, label, [...kept, ...now.filter((each) => !kept.includes(each))]);
  }
  if (extent.length > 1) return;
  for (const number of labelsOn(state, circuit).filter(isNumber))
    cameBack.announce(state, { train: trainOf(number), circuit });
}
