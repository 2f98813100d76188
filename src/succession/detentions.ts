import type { Station } from '../line/model';
import { slot, type AreaState, type Watched } from '../rules/state';
import { callOf } from './lists';

// What keeps a train at a post for longer than its timetable does (All. 3, 2.3, 2.4).

export type Detention = {
  /** The DCO holds it, a DM further on has asked for that, or the DM here has notified a delay. */
  readonly cause: 'dco-hold' | 'hold-request' | 'dm-delay';
  /** Counted from its departure time or from `since`, whichever is later. Absent while there is no end in sight. */
  readonly extraMs?: number;
  /** When it was entered or, if that is later, when the train came on to its track here. */
  readonly since: number;
};

const NONE: readonly Detention[] = [];

export const detentions = slot<Watched, readonly Detention[]>('detentions', NONE);

export function detentionsAt(state: AreaState, station: Station, train: string): readonly Detention[] {
  return detentions.get(state, callOf(station, train));
}

/** Infinity while there is no end in sight. */
export function detainedUntil({ extraMs = Infinity, since }: Detention, departure: number): number {
  return Math.max(departure, since) + extraMs;
}
