import type { Circuit } from '../line/model';
import { slot, trainOf, type AreaState, type Train } from '../rules/state';
import { isWayOut } from './boundary';
import { circuitsOf, hasUnknownTrains, isNumber } from './describer';

// The numbers whose last circuit has come free, and that have not been seen since (All. 3, 2.5).

/** A circuit that changes and changes back within this time has flickered. */
export const FLICKER_MS = 10_000;
/** Long enough to run through a circuit that does not detect the train, with a stop. */
const UNSEEN_MS = 10 * 60_000;
/** While an unknown train is about, a lost number may still be its own. */
const LOST_MS = 2 * 3_600_000;

type Vanishing = {
  readonly from: string;
  readonly at: number;
  /** It went where no run ends, or an unknown train has since appeared there. */
  readonly isLost: boolean;
  /** Another train has since been over that circuit, so what appears beyond it is not this one. */
  readonly isPassed?: true;
  /** Put off each time that it comes with an unknown train still about. */
  readonly soughtUntil?: number;
};

const vanished = slot<Train, Vanishing | undefined>('train-vanished', undefined);

export const vanishingOf = vanished.get;

export function vanishedTrains(state: AreaState): Iterable<string> {
  return vanished.all(state).keys();
}

export function isNumberMissing(state: AreaState): boolean {
  return [...vanished.all(state).values()].some(({ isLost }) => isLost);
}

export function noteVanished(state: AreaState, label: string, from: Circuit, isLost = false): void {
  if (!isNumber(label)) return;
  const canEnd = from.kind === 'track' || isWayOut(state, from);
  vanished.set(state, trainOf(label), { from: from.id, at: state.now, isLost: isLost || !canEnd });
}

export function vanishedFrom(state: AreaState, circuit: Circuit, withinMs = UNSEEN_MS): string[] {
  return [...vanished.all(state)]
    .filter(([, { from, at, isPassed }]) => from === circuit.id && !isPassed && state.now - at <= withinMs)
    .filter(([number]) => circuitsOf(state, number).length === 0)
    .map(([number]) => number);
}

/** For a circuit that a train is leaving. */
export function notePassed(state: AreaState, circuit: Circuit): void {
  for (const train of vanishedFrom(state, circuit).map(trainOf)) {
    const last = vanished.get(state, train);
    if (last) vanished.set(state, train, { ...last, isPassed: true });
  }
}

/** For an unknown train that has appeared on or beside these circuits. One that has left the area is not it. */
export function suspectLoss(state: AreaState, circuits: readonly Circuit[]): void {
  const within = circuits.filter((circuit) => !isWayOut(state, circuit));
  for (const train of within.flatMap((circuit) => vanishedFrom(state, circuit)).map(trainOf)) {
    const last = vanished.get(state, train);
    if (last && !last.isLost) vanished.set(state, train, { ...last, isLost: true });
  }
}

export function isNumberLost(state: AreaState, train: Train): boolean {
  return vanished.get(state, train)?.isLost ?? false;
}

/** What is known of such a train is kept for when it is identified. */
export function mayBeAnUnknown(state: AreaState, train: Train): boolean {
  return vanished.get(state, train)?.soughtUntil !== undefined;
}

export function forgetVanished(state: AreaState, train: Train): void {
  const last = vanished.get(state, train);
  if (!last) return;
  const due = last.soughtUntil ?? last.at + UNSEEN_MS;
  if (circuitsOf(state, train.number).length > 0) vanished.set(state, train, undefined);
  else if (state.now < due) state.wakeAt(train.number, due);
  else {
    const isSought = last.isLost && state.now - last.at < LOST_MS && hasUnknownTrains(state);
    vanished.set(state, train, isSought ? { ...last, soughtUntil: state.now + UNSEEN_MS } : undefined);
  }
}
