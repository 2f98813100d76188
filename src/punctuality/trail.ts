import { extentOf } from '../line/kilometres';
import type { Circuit, Line } from '../line/model';
import { SIDES } from '../protocol/names';
import { FLICKER_MS } from '../trains/vanished';

// What the record has of one train, before it is read as times at places. All of it is plain JSON.

/** Bounds the trail of a circuit that comes and goes for days. */
const MAX_STAYS = 2000;

/** The time for which the describer had a train on a circuit. */
export interface Stay {
  readonly circuit: string;
  readonly from: number;
  until?: number;
  /** It was found there, or went from there, with nobody seeing it move: that time is not the train's. */
  readonly cameUnseen?: true;
  leftUnseen?: true;
}

/** One of the train's own reports. */
export interface Fix {
  readonly time: number;
  readonly isMoving: boolean;
  readonly metres?: number;
}

/** A train for as long as the describer has it under one number. */
export interface Trail {
  readonly id: string;
  /** Absent while it is unidentified. */
  readonly number?: string;
  /** In the order in which they began. */
  stays: Stay[];
  fixes: Fix[];
  /** When the describer ceased to have it. */
  lostAt?: number;
  hasSignedOff?: true;
  /** The trail whose number a person replaced by this one, or that this one went on from unidentified. */
  follows?: string;
}

export function heldBy({ stays }: Trail): Stay[] {
  return stays.filter(({ until }) => until === undefined);
}

export function middleOf(line: Line, circuit: Circuit): number {
  const { A, B } = extentOf(line, circuit);
  return (A + B) / 2;
}

export function isOn(trail: Trail, circuit: string): boolean {
  return heldBy(trail).some((stay) => stay.circuit === circuit);
}

/** One that has only just ended on that circuit goes on instead: the circuit flickered. */
export function addStay(trail: Trail, stay: Stay): void {
  const { stays } = trail;
  const last = stays.findLast(({ circuit }) => circuit === stay.circuit);
  if (last && stay.from - (last.until ?? stay.from) <= FLICKER_MS) {
    [last.until, last.leftUnseen] = [undefined, undefined];
    return;
  }
  const spare = stays.length < MAX_STAYS ? -1 : stays.findLastIndex(({ until }) => until !== undefined);
  if (spare >= 0) stays.splice(spare, 1);
  stays.push(stay);
}

/** A train that is identified late has been where the unknown one was, but not before it lost its number. */
export function inherit(trail: Trail, unknown: Trail, circuits: readonly Circuit[], since = -Infinity): void {
  const isIts = ({ circuit, until }: Stay): boolean =>
    until === undefined ? circuits.some(({ id }) => id === circuit) : until > since;
  trail.follows = unknown.follows;
  trail.stays = unknown.stays
    .filter(isIts)
    .map((stay) => (stay.from < since ? { ...stay, from: since, cameUnseen: true } : { ...stay }));
}

export function neighboursOf(circuit: Circuit): Circuit[] {
  return circuit.segments
    .flatMap(({ ends }) => SIDES.flatMap((side) => ends[side].towards[side]))
    .map((segment) => segment.circuit)
    .filter((each) => each !== circuit);
}
