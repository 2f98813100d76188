import { stationByCode } from '../line/graph';
import type { Station } from '../line/model';
import { filed } from '../onboard/file';
import type { Side } from '../protocol/names';
import { slot, stationSide, trainOf, type AreaState, type Watched } from '../rules/state';
import { callOf, plannedOrder, setOrder } from '../succession/lists';

// What the dispatcher has worked out enters the rules as a recorded input, like anything else.

/** What is planned for a train at a PdS, beyond its place in the list. */
export type Arrangement = {
  /** The track on which it is to stand aside. */
  readonly track?: string;
  /** The opposing train that has the single line before it. */
  readonly meets?: string;
};

/** Only what differs from the plan in force. An empty list or arrangement removes it. */
export type PlanEvent = {
  readonly type: 'dispatch.plan';
  readonly lists: readonly { station: string; side: Side; trains: readonly string[] }[];
  readonly arrangements: readonly ({ station: string; train: string } & Arrangement)[];
};

/** Only the trains whose reason has changed, each with the new value of its control `held`. */
export type HeldEvent = { readonly type: 'dispatch.held'; readonly held: Readonly<Record<string, string>> };

export const arrangements = slot<Watched, Arrangement | undefined>('planned-arrangement', undefined);
export const heldFor = filed<string>('train-held', 'none');

export function arrangementAt(state: AreaState, station: Station, train: string): Arrangement {
  return arrangements.get(state, callOf(station, train)) ?? {};
}

export function adoptPlan(state: AreaState, plan: PlanEvent): void {
  for (const { station, side, trains } of plan.lists)
    setOrder(state, plannedOrder, stationSide(stationByCode(state.line, station), side), trains);
  for (const { station, train, ...arrangement } of plan.arrangements) {
    const isEmpty = arrangement.track === undefined && arrangement.meets === undefined;
    const call = callOf(stationByCode(state.line, station), train);
    arrangements.set(state, call, isEmpty ? undefined : arrangement);
  }
}

export function noteHeld(state: AreaState, { held }: HeldEvent): void {
  for (const [number, reason] of Object.entries(held)) heldFor.set(state, trainOf(number), reason);
}
