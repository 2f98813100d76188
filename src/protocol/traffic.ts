import type { Side, TrainKind } from './names';

// The traffic as the centre expects it to run (Disp. 52/2001 All. 3, 1.3, 1.4). No zod: the console shares this.
// Instants are the record's, in milliseconds since the epoch. Metres count from the start of the area, towards side B.

/** A train at a place. Where it runs through, its arrival is its departure. */
export interface PathPoint {
  readonly place: string;
  /** Absent where it starts, or already stands. */
  readonly arrival?: number;
  /** Absent where it ends, or is held without an end in sight. */
  readonly departure?: number;
  /** The timetable's, if it calls there. */
  readonly planned?: { readonly arrival: number; readonly departure: number };
  readonly track?: string;
  /** The line point by which it comes into a PdS, and that by which it leaves. */
  readonly entry?: string;
  readonly exit?: string;
}

export interface ForecastPath {
  /** The id of its journey: `2026-05-13/2351`. */
  readonly journey: string;
  readonly number: string;
  readonly kind: TrainKind;
  readonly heading: Side;
  /** `overdue`: it should have come into the area, and nobody has said when it will. It has no points. */
  readonly state: 'running' | 'expected' | 'overdue';
  /** Where a running train is now. */
  readonly metres?: number;
  /** Every place still ahead of it, the one where it stands included, as far as it can be foreseen to get. */
  readonly points: readonly PathPoint[];
  /** At its last call on the line. Absent if it is not foreseen to get there. */
  readonly lateMs?: number;
}

/** One train losing time to another. */
export interface Conflict {
  /** It catches the other up, meets it on one line, needs its track or a route across it, or is held to let it by. */
  readonly kind: 'following' | 'opposing' | 'track' | 'route' | 'order';
  readonly train: string;
  readonly other: string;
  /** The PdS at or after which it happens. */
  readonly station: string;
  readonly metres: number;
  readonly time: number;
  readonly lossMs: number;
}

export interface Prospect {
  /** When it was made. */
  readonly time: number;
  readonly paths: readonly ForecastPath[];
  readonly conflicts: readonly Conflict[];
  /** The sum of the paths' `lateMs`. */
  readonly lateMs: number;
}

/** What a DCO may try before commanding it. The fields are those of the command of that type. */
export type Trial =
  | {
      readonly type: 'list.order';
      readonly station: string;
      readonly side: Side;
      readonly trains: readonly string[];
    }
  | { readonly type: 'list.track'; readonly station: string; readonly train: string; readonly track: string };
