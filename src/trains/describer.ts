import { circuitById, present } from '../line/graph';
import type { Circuit, Subject } from '../line/model';
import type { Announcement } from '../protocol/field';
import { occurrence } from '../rules/question';
import { keyed, slot, trainOf, type AreaState, type Train, type Watched } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { cameFrom } from './origin';

/** A label is a train's number, or `?` and a serial that tells one unknown train from another. */
const labelOn = slot<Circuit, string | undefined>('train-on', undefined);
/** The ids of the circuits that carry a label, in the order in which they were occupied. */
const extent = slot<Watched, readonly string[] | undefined>('train-extent', undefined);
const serials = slot<Subject, number>('serial', 0);
const UNKNOWN_TRAINS = keyed('unknown-trains');

export const UNIDENTIFIED = '?';

/** A train's number has been corrected. */
export const renumbered = occurrence<{ readonly from: Train; readonly to: Train }>('train-renumbered');

/** Its number, `?`, or undefined when the describer has nothing there. */
export function trainOn(state: AreaState, circuit: Circuit): string | undefined {
  const label = labelOn.get(state, circuit);
  return label?.startsWith(UNIDENTIFIED) ? UNIDENTIFIED : label;
}

export function identifiedTrains(state: AreaState): string[] {
  return [...extent.all(state).keys()].filter((label) => !label.startsWith(UNIDENTIFIED));
}

/** From its rear to its front. */
export function circuitsOf(state: AreaState, train: string): Circuit[] {
  return (extent.get(state, keyed(train)) ?? []).map((id) => circuitById(state.line, id));
}

/** Renames the train on a circuit, on every circuit that it covers. Without a number it becomes unknown. */
export function describe(state: AreaState, circuit: Circuit, number?: string): void {
  const label = labelOn.get(state, circuit);
  if (label === undefined) return;
  const circuits = circuitsOf(state, label);
  extent.set(state, bearerOf(label), undefined);
  place(state, number ?? unknownLabel(state), circuits);
  if (number !== undefined && number !== label && !label.startsWith(UNIDENTIFIED))
    renumbered.announce(state, { from: trainOf(label), to: trainOf(number) });
}

/** Steps the numbers on. Occupations come first, so a train that moves on within one report is not lost. */
export function follow(
  state: AreaState,
  changed: readonly Circuit[],
  announced: readonly Announcement[],
): void {
  const entered = new Set(
    changed.filter((circuit) => isOccupied(state, circuit) && !trainOn(state, circuit)),
  );
  for (const { circuit, train } of unplaced(state, announced)) {
    if (entered.delete(circuit)) place(state, train, [circuit]);
  }
  while (entered.size > 0) entered.delete(labelOne(state, [...entered]));
  for (const circuit of changed) {
    if (isFree(state, circuit)) leave(state, circuit);
  }
  // A train that moved unseen while the field was silent has only now lost its old place.
  for (const { circuit, train } of unplaced(state, announced)) {
    if (trainOn(state, circuit) === UNIDENTIFIED) describe(state, circuit, train);
  }
}

/** Lazy, so that a number announced twice is placed once. */
function* unplaced(
  state: AreaState,
  announced: readonly Announcement[],
): Generator<{ circuit: Circuit; train: string }> {
  for (const { station, circuit: name, train } of announced) {
    const circuit = state.line.stations.get(station)?.circuits.get(name);
    if (circuit && circuitsOf(state, train).length === 0) yield { circuit, train };
  }
}

/** Labels a circuit whose train can be traced or, failing that, the first as an unknown train. */
function labelOne(state: AreaState, entered: Circuit[]): Circuit {
  const labelOf = (circuit: Circuit): string | undefined => labelOn.get(state, circuit);
  for (const circuit of entered) {
    const label = cameFrom(state, circuit, labelOf);
    if (label === undefined) continue;
    place(state, label, [...circuitsOf(state, label), circuit]);
    return circuit;
  }
  const first = present(entered[0], 'a circuit to label');
  place(state, unknownLabel(state), [first]);
  return first;
}

function leave(state: AreaState, circuit: Circuit): void {
  const label = labelOn.get(state, circuit);
  if (label === undefined) return;
  const circuits = circuitsOf(state, label);
  const gap = circuits.indexOf(circuit);
  const [behind, ahead] = [circuits.slice(0, gap), circuits.slice(gap + 1)];
  labelOn.set(state, circuit, undefined);
  place(state, label, ahead.length > 0 ? ahead : behind);
  // What stays occupied behind a gap is a failed circuit or a lost vehicle, not the train.
  if (ahead.length > 0 && behind.length > 0) place(state, unknownLabel(state), behind);
}

function place(state: AreaState, label: string, circuits: Circuit[]): void {
  extent.set(state, bearerOf(label), circuits.length > 0 ? circuits.map(({ id }) => id) : undefined);
  for (const circuit of circuits) labelOn.set(state, circuit, label);
}

/** Only a train with a number has rules of its own to tell. */
function bearerOf(label: string): Watched {
  return label.startsWith(UNIDENTIFIED) ? keyed(label) : trainOf(label);
}

function unknownLabel(state: AreaState): string {
  serials.set(state, UNKNOWN_TRAINS, serials.get(state, UNKNOWN_TRAINS) + 1);
  return `${UNIDENTIFIED}${serials.get(state, UNKNOWN_TRAINS)}`;
}
