import type { Station } from '../line/model';
import type { Held, HeldReason } from '../protocol/held';
import type { AreaState } from '../rules/state';
import type { Journey } from '../timetable/journey';
import type { Roster, Sighting } from './roster';

/** All that the automatic working knows at one moment. */
export interface Situation {
  readonly state: AreaState;
  readonly trains: readonly Sighting[];
  /** In order of their start. */
  readonly journeys: readonly Journey[];
  readonly roster: Roster;
  readonly now: number;
}

export function held(reason: HeldReason, { code }: Station, other?: string): Held {
  return { reason, station: code, other };
}
