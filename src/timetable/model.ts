import type { Side } from '../protocol/names';
import type { TrainPath, TripCall } from '../protocol/running';

export type { TripCall };

/** What a GTFS feed calls a train and its calls, as GTFS-Realtime has to. */
export interface GtfsIdentity {
  readonly tripId: string;
  readonly routeId: string;
  /** Only for a train made from frequencies: when it leaves the trip's first stop, as `HH:MM:SS`. */
  readonly startTime?: string;
  /** By the code of the place. */
  readonly stops: Readonly<Record<string, { readonly stopId: string; readonly sequence: number }>>;
}

export interface Trip extends TrainPath {
  readonly number: string;
  readonly service: string;
  /** Absent unless it comes from a feed. */
  readonly gtfs?: GtfsIdentity;
  /** The train whose stock forms it, on the days when both run. */
  readonly formedOf?: string;
  /** The trips of one block that run on a day are worked by the same stock, one after another. */
  readonly block?: string;
}

/** The days on which trips run. Dates are `YYYY-MM-DD`; weekdays count from 1, Monday. */
export interface Service {
  readonly weekly?: { readonly weekdays: readonly number[]; readonly from: string; readonly to: string };
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/** The dates of a service that has no first or last day. */
export const ALWAYS = { from: '0001-01-01', to: '9999-12-31' } as const;

/** One line's trips for every day that the source covers. It is plain JSON, and is stored as it is. */
export interface Timetable {
  readonly source: string;
  readonly trips: readonly Trip[];
  readonly services: Readonly<Record<string, Service>>;
  readonly warnings: readonly string[];
  /** Its trains start when the clock shows their time, even in the night when the clocks change. */
  readonly byWallClock?: true;
}

/** Times are milliseconds since the epoch. */
export interface Call {
  readonly place: string;
  readonly arrival: number;
  readonly departure: number;
  readonly track?: string;
}

/** A trip on a given day. */
export interface PlannedTrain extends Omit<Trip, 'service' | 'calls' | 'block'> {
  /** Tells apart the days, and the trains of one day that share a number. */
  readonly id: string;
  readonly heading: Side;
  readonly calls: readonly Call[];
}

export interface ServiceDay {
  readonly date: string;
  /** In order of first departure. */
  readonly trains: readonly PlannedTrain[];
  readonly warnings: readonly string[];
}
