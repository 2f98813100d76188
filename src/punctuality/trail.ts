import { extentOf } from '../line/kilometres';
import type { Circuit, Line } from '../line/model';

// What the record has of one train, before it is read as times at places. All of it is plain JSON.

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
  number?: string;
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
