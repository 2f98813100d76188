import { circuitById } from '../line/graph';
import type { Circuit, Subject } from '../line/model';
import type { Side } from '../protocol/names';
import { occurrence } from '../rules/question';
import { keyed, slot, trainOf, type AreaState, type Train, type Watched } from '../rules/state';

/** A label is a train's number, or `?` and a serial that tells one unknown train from another. */
const labelOn = slot<Circuit, string | undefined>('train-on', undefined);
/** The ids of the circuits that carry a label, from the train's rear to its front. */
const extent = slot<Watched, readonly string[] | undefined>('train-extent', undefined);
/** For a track that holds several trains, their labels from side A to side B. It shows one of them. */
const sharing = slot<Circuit, readonly string[] | undefined>('trains-sharing', undefined);
const serials = slot<Subject, number>('serial', 0);
const UNKNOWN_TRAINS = keyed('unknown-trains');

export const UNIDENTIFIED = '?';

export type Renaming = { readonly from: Train; readonly to: Train };

/** A train's number has been corrected, or it has been joined to another. */
export const renumbered = occurrence<Renaming>('train-renumbered');
/** A train has ended its run, and its stock now forms another. */
export const stockPassed = occurrence<Renaming>('train-stock-passed');
/** The label of an unknown train is no longer on any circuit. */
export const unknownGone = occurrence<string>('unknown-train-gone');

export function isNumber(label: string): boolean {
  return !label.startsWith(UNIDENTIFIED);
}

export function shown(label: string): string {
  return isNumber(label) ? label : UNIDENTIFIED;
}

/** Its number, `?`, or undefined when the describer has nothing there. */
export function trainOn(state: AreaState, circuit: Circuit): string | undefined {
  const label = labelOn.get(state, circuit);
  return label && shown(label);
}

/** From side A to side B. */
export function labelsOn(state: AreaState, circuit: Circuit): readonly string[] {
  const label = labelOn.get(state, circuit);
  return label === undefined ? [] : (sharing.get(state, circuit) ?? [label]);
}

/** That of the train which would leave a circuit first by one side. */
export function labelTowards(state: AreaState, circuit: Circuit, side: Side): string | undefined {
  return sharing.get(state, circuit)?.at(side === 'A' ? 0 : -1) ?? labelOn.get(state, circuit);
}

export function identifiedTrains(state: AreaState): string[] {
  return [...extent.all(state).keys()].filter(isNumber);
}

export function hasUnknownTrains(state: AreaState): boolean {
  return ![...extent.all(state).keys()].every(isNumber);
}

/** From its rear to its front. */
export function circuitsOf(state: AreaState, train: string): Circuit[] {
  return (extent.get(state, keyed(train)) ?? []).map((id) => circuitById(state.line, id));
}

/** Renames the train shown on a circuit. Without a number it becomes unknown. */
export function describe(state: AreaState, circuit: Circuit, number?: string): void {
  const label = labelOn.get(state, circuit);
  if (label !== undefined) rename(state, label, number ?? unknownLabel(state));
}

/** On every circuit that the train covers. */
export function rename(state: AreaState, from: string, to: string, as = renumbered): void {
  if (from === to) return;
  const circuits = circuitsOf(state, from);
  for (const circuit of circuits) {
    const labels = labelsOn(state, circuit).map((each) => (each === from ? to : each));
    const isShown = labelOn.get(state, circuit) === from;
    setLabels(state, circuit, labels);
    if (isShown) labelOn.set(state, circuit, to);
  }
  setExtent(state, from, []);
  place(state, to, circuits);
  if (isNumber(from) && isNumber(to)) as.announce(state, { from: trainOf(from), to: trainOf(to) });
}

export function formNext(state: AreaState, ended: string, next: string): void {
  rename(state, ended, next, stockPassed);
}

/** Puts a label on these circuits, and takes it off any other. */
export function place(state: AreaState, label: string, circuits: readonly Circuit[]): void {
  for (const left of circuitsOf(state, label)) {
    if (circuits.includes(left)) continue;
    const others = labelsOn(state, left).filter((each) => each !== label);
    setLabels(state, left, others);
  }
  setExtent(state, label, circuits);
  for (const circuit of circuits) if (!sharing.get(state, circuit)) labelOn.set(state, circuit, label);
}

/** Puts a label on a track beside those that are there, at one end. */
export function placeBeside(state: AreaState, label: string, track: Circuit, side: Side): void {
  const others = labelsOn(state, track);
  setLabels(state, track, side === 'A' ? [label, ...others] : [...others, label]);
  place(state, label, [track]);
}

/** Returns its label. */
export function placeUnknown(state: AreaState, circuits: readonly Circuit[]): string {
  const label = unknownLabel(state);
  place(state, label, circuits);
  return label;
}

function setExtent(state: AreaState, label: string, circuits: readonly Circuit[]): void {
  extent.set(state, bearerOf(label), circuits.length > 0 ? circuits.map(({ id }) => id) : undefined);
  if (circuits.length === 0 && !isNumber(label)) unknownGone.announce(state, label);
}

function setLabels(state: AreaState, circuit: Circuit, labels: readonly string[]): void {
  const onShow = labelOn.get(state, circuit);
  sharing.set(state, circuit, labels.length > 1 ? labels : undefined);
  labelOn.set(state, circuit, labels.find((label) => label === onShow) ?? labels[0]);
}

/** Only a train with a number has rules of its own to tell. */
function bearerOf(label: string): Watched {
  return isNumber(label) ? trainOf(label) : keyed(label);
}

function unknownLabel(state: AreaState): string {
  serials.set(state, UNKNOWN_TRAINS, serials.get(state, UNKNOWN_TRAINS) + 1);
  return `${UNIDENTIFIED}${serials.get(state, UNKNOWN_TRAINS)}`;
}
