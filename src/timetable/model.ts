import type { Side, TrainKind } from '../protocol/names';

/** A stop of a trip. Seconds count from noon less 12 hours of the service day, and may pass 24:00. */
export interface TripCall {
  readonly place: string;
  readonly arrivalSeconds: number;
  readonly departureSeconds: number;
  readonly track?: string;
}

/** The part of a train's run that lies on one line: two or more calls, all in one direction. */
export interface Trip {
  readonly number: string;
  readonly kind: TrainKind;
  readonly service: string;
  readonly calls: readonly TripCall[];
  /** It was already running before its first call on the line. */
  readonly comesFromBeyond: boolean;
  readonly goesBeyond: boolean;
}

/** The days on which trips run. Dates are `YYYY-MM-DD`; weekdays count from 1, Monday. */
export interface Service {
  readonly weekly?: { readonly weekdays: readonly number[]; readonly from: string; readonly to: string };
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/** One line's trips for every day that the source covers. It is plain JSON, and is stored as it is. */
export interface Timetable {
  readonly source: string;
  readonly trips: readonly Trip[];
  readonly services: Readonly<Record<string, Service>>;
  readonly warnings: readonly string[];
}

/** Times are milliseconds since the epoch. */
export interface Call {
  readonly place: string;
  readonly arrival: number;
  readonly departure: number;
  readonly track?: string;
}

/** A trip on a given day. */
export interface PlannedTrain extends Omit<Trip, 'service' | 'calls'> {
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
