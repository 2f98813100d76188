import type { AreaList, Catalogue, CheckAnswer, LineLayout, TimetableView } from '../protocol';
import type { Command } from './command-desk';
import type { ControlStore } from './control-store';
import type { Observable } from './observable';

export interface AreaDescription {
  layout: LineLayout;
  catalogue: Catalogue;
  /** Read with every connection: the server may have come back with another kind of field. */
  field: AreaList['areas'][number]['field'] | undefined;
}

/** Commands can be given only while it is `live`. A replay never is: its picture is `past`. */
export type SourceStatus = 'connecting' | 'live' | 'lost' | 'past';

/** Where a workstation's picture comes from: the live link, or a replay of the record. */
export interface AreaSource {
  readonly area: string;
  readonly token: string;
  readonly controls: ControlStore;
  readonly status: Observable<SourceStatus>;
  readonly description: Observable<AreaDescription | null>;
  /** A replay has none, since the record keeps only a timetable's hash. */
  readonly timetable: Observable<TimetableView | null>;
  readonly clockMs: Observable<number | null>;
  /** The entry that a replay shows the state after. Undefined when live. */
  readonly replayedSeq: Observable<number | undefined>;
  /** What the server would answer to each, or undefined if it does not say. A replay has no such thing. */
  check?(commands: readonly Command[]): Promise<CheckAnswer[] | undefined>;
}
