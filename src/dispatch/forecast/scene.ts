import type { Block, Circuit, Line, Route, Station } from '../../line/model';
import type { Side } from '../../protocol/names';
import type { Journey } from '../../timetable/journey';
import type { Course } from './course';

// The traffic at one moment, taken from the state. Planning reads nothing else, so commands go on while it works.

/** Where a described train is. */
export interface Position {
  readonly stage: number;
  /** The track or block section that its stage ends on. */
  readonly circuit: Circuit;
  /** The route that it is running over, or came on to its track by. */
  readonly route?: Route;
  readonly metres: number;
  /** When it can be taken to go on from there at full speed. */
  readonly time: number;
  /** The place where it stands for a call. */
  readonly callsAt?: string;
}

/** It may not leave a PdS before a time, nor sooner than this long after its arrival. */
export interface Wait {
  readonly until: number;
  readonly extraMs: number;
}

export interface Player {
  readonly journey: Journey;
  readonly course: Course;
  /** Absent for a train that is still to come. */
  readonly position?: Position;
  readonly entersAt: number;
  /** The routes already set for it, by stage. */
  readonly booked: ReadonlyMap<number, Route>;
  /** The DCO's. */
  readonly tracks: ReadonlyMap<Station, Circuit>;
  readonly waits: ReadonlyMap<Station, Wait>;
  readonly lengthMetres?: number;
  /** The DCO routes it by hand, so no plan can hold it. */
  readonly isByHand: boolean;
}

/** A train does not leave a PdS before another has left that one or, if it comes the other way, the next. */
export interface Yielding {
  /** Both are ids of journeys. */
  readonly train: string;
  readonly other: string;
  readonly station: Station;
  readonly otherStation: Station;
  /** It waits in a loop, and leaves the main track to the other. */
  readonly standsAside: boolean;
  /** The last plan had it. */
  readonly isInPlan?: boolean;
}

export interface Closure {
  readonly from: number;
  /** Infinity while nobody has said. */
  readonly until: number;
}

export interface Scene {
  readonly line: Line;
  readonly now: number;
  readonly players: readonly Player[];
  /** Those that should have come, and of which nothing is known. */
  readonly overdue: readonly Journey[];
  /** The DCO's orders. */
  readonly bound: readonly Yielding[];
  readonly closures: ReadonlyMap<Block, readonly Closure[]>;
  /** The blocks that are turned against their normal direction, or by the DCO. */
  readonly turned: ReadonlyMap<Block, { readonly heading: Side; readonly byHand: boolean }>;
  /** Routes that cannot be set, or lead to a track that something unknown stands on. */
  readonly barred: ReadonlySet<Route>;
  /** Where trains only run straight through. */
  readonly unworked: ReadonlySet<Station>;
  /** Where the DCO has suspended the automatic working. */
  readonly manual: ReadonlySet<Station>;
}
