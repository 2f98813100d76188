import { circuitById } from '../line/graph';
import type { Circuit, LinePoint, Station } from '../line/model';
import { holderOf } from '../routes/settings';
import { slot, trainOf, type AreaState, type Train } from '../rules/state';
import { isFree } from '../stations/equipment';
import { boundaryOf, isWayOut } from './boundary';
import { circuitsOf, place } from './describer';
import { FLICKER_MS } from './vanished';

// The numbers that a neighbouring area has announced, for the next trains to enter (All. 3, 1.2).

/** A number comes again the next day, so one whose train never came must not wait for that. */
const EXPECTED_MS = 6 * 3_600_000;

export type Expected = { readonly train: string; readonly minutesLate?: number; readonly at: number };

/** By the section beyond each way in, in the order in which they will come. */
const expected = slot<Circuit, readonly Expected[] | undefined>('trains-expected', undefined);
/** Until the train has moved on from the circuit where it took its number. */
const taken = slot<
  Train,
  { readonly entry: Expected; readonly wayIn: string; readonly on: string; readonly at: number } | undefined
>('train-taken-as-expected', undefined);

function sectionOf({ lineTrack }: LinePoint): Circuit | undefined {
  return lineTrack.sections[0];
}

export function expectedAt(state: AreaState, linePoint: LinePoint): readonly Expected[] {
  const section = sectionOf(linePoint);
  return (section && expected.get(state, section)) ?? [];
}

export function setExpected(state: AreaState, linePoint: LinePoint, queue: readonly Expected[]): void {
  const section = sectionOf(linePoint);
  if (section) expected.set(state, section, queue.length > 0 ? queue : undefined);
}

/** How late the neighbour says that a train will enter. Undefined if it has not said, and once the train is in. */
export function announcedDelayMs(state: AreaState, number: string): number | undefined {
  const minutes = [...expected.all(state).values()].flat().find(({ train }) => train === number)?.minutesLate;
  return minutes === undefined ? undefined : minutes * 60_000;
}

function drop(state: AreaState, isGone: (entry: Expected) => boolean): void {
  for (const [id, queue] of expected.all(state)) {
    if (!queue.some(isGone)) continue;
    const rest = queue.filter((entry) => !isGone(entry));
    expected.set(state, circuitById(state.line, id), rest.length > 0 ? rest : undefined);
  }
}

export function stopExpecting(state: AreaState, number: string): void {
  drop(state, ({ train }) => train === number);
}

/** The circuit itself or, for the first of a route, an approach that has missed the train. */
function wayInTo(state: AreaState, circuit: Circuit): Circuit | undefined {
  if (boundaryOf(circuit)) return circuit;
  const route = holderOf(state, circuit)?.route;
  return route?.circuits[0] === circuit && isFree(state, route.approach) ? route.approach : undefined;
}

/** Gives an occupation that has come from outside the next number announced there. */
export function takeExpected(state: AreaState, circuit: Circuit): boolean {
  const wayIn = wayInTo(state, circuit);
  const entry = wayIn && expected.get(state, wayIn)?.find(({ train }) => !circuitsOf(state, train)[0]);
  if (!entry || isWayOut(state, wayIn)) return false;
  place(state, entry.train, [circuit]);
  taken.set(state, trainOf(entry.train), { entry, wayIn: wayIn.id, on: circuit.id, at: state.now });
  return true;
}

/** What took the number was a flicker or another train, so it is again the next to come. */
export function giveBackExpected(state: AreaState, number: string, when?: 'if-momentary'): boolean {
  const last = taken.get(state, trainOf(number));
  if (!last || (when && state.now - last.at > FLICKER_MS)) return false;
  const wayIn = circuitById(state.line, last.wayIn);
  const others = expected.get(state, wayIn)?.filter(({ train }) => train !== number) ?? [];
  expected.set(state, wayIn, [last.entry, ...others]);
  taken.set(state, trainOf(number), undefined);
  return true;
}

/** However a train came by its number, it is no longer to come. */
export function noteEntry(state: AreaState, train: Train): void {
  const [rear] = circuitsOf(state, train.number);
  if (rear) stopExpecting(state, train.number);
  if (rear?.id !== taken.get(state, train)?.on) taken.set(state, train, undefined);
}

export function expireExpected(state: AreaState, station: Station): void {
  if (expected.all(state).size === 0) return;
  drop(state, ({ at }) => at + EXPECTED_MS <= state.now);
  for (const linePoint of station.linePoints.values()) {
    for (const { at } of expectedAt(state, linePoint)) state.wakeAt(station, at + EXPECTED_MS);
  }
}
