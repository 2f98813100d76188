import type { Side } from './names';

// How trains really ran, as the record tells it. No zod: the console shares this.
// Instants are the record's, in milliseconds since the epoch. Metres count from the start of the area, towards side B.

/** The describer gives when the train was wholly on the track and when it ran off it; a report, when it stopped or started. */
export const TIME_SOURCES = ['describer', 'report'] as const;
export type TimeSource = (typeof TIME_SOURCES)[number];

export interface ActualTime {
  readonly time: number;
  readonly source: TimeSource;
}

/** A train at a place. Where it is known to have run through, its arrival is its departure. */
export interface Passage {
  readonly place: string;
  /** Absent where it starts, or came in unseen. */
  readonly arrival?: ActualTime;
  /** Absent where it ends, still stands, or left unseen. */
  readonly departure?: ActualTime;
  /** Only its reports can tell. */
  readonly stopped?: boolean;
  readonly track?: string;
  /** The line point by which it came into a PdS, and that by which it left. */
  readonly entry?: string;
  readonly exit?: string;
}

/** A stop on the open line away from any place, as the train reported it. */
export interface LineStop {
  readonly metres: number;
  readonly from: number;
  /** Absent while it lasts. */
  readonly until?: number;
}

/** One train's way through the area in one direction, under the number that it was last given. */
export interface ActualRun {
  readonly id: string;
  readonly number: string;
  /** Absent until it has moved. */
  readonly heading?: Side;
  /** When it was first and last seen. */
  readonly from: number;
  readonly until: number;
  /** The describer still has it. */
  readonly isRunning: boolean;
  /** In the order of its running. */
  readonly passages: readonly Passage[];
  readonly lineStops: readonly LineStop[];
}
