import { stationByCode } from '../line/graph';
import type { Circuit, Station } from '../line/model';
import type { Side } from '../protocol/names';
import { slot, stationSide, type AreaState, type Slot, type Watched } from '../rules/state';

// The departures of each post's Lista Treni, for each side that trains leave by (All. 3, 1.4).

const NONE: readonly string[] = [];

/** As the last recorded plan has it. */
export const plannedOrder = slot<Watched, readonly string[]>('planned-order', NONE);
/** The trains whose order among themselves the DCO has bound. */
export const boundOrder = slot<Watched, readonly string[]>('bound-order', NONE);
/** The name of the track that the DCO has given a train. */
export const boundTrack = slot<Watched, string | undefined>('bound-track', undefined);
export const consentsSuspended = slot<Watched, boolean>('consents-suspended', false);

export function callOf(station: Station, train: string): Watched {
  return { id: `${station.code}/${train}`, watchers: [station] };
}

/** The plan's order, with the DCO's trains taking its places for them in his. */
export function departureList(state: AreaState, station: Station, side: Side): readonly string[] {
  const subject = stationSide(station, side);
  return withBound(plannedOrder.get(state, subject), boundOrder.get(state, subject));
}

export function withBound(planned: readonly string[], bound: readonly string[]): readonly string[] {
  if (bound.length === 0) return planned;
  const left = [...bound];
  return [...planned.map((train) => (bound.includes(train) ? (left.shift() ?? train) : train)), ...left];
}

export function assignedTrack(state: AreaState, station: Station, train: string): Circuit | undefined {
  return station.circuits.get(boundTrack.get(state, callOf(station, train)) ?? '');
}

/** An empty order is not stored. */
export function setOrder(
  state: AreaState,
  order: typeof boundOrder,
  subject: Watched,
  trains: readonly string[],
): void {
  order.set(state, subject, trains.length > 0 ? trains : NONE);
}

/** The PdS, and the side or the train, in the id that `stationSide` or `callOf` made. */
export function partsOf({ line }: AreaState, id: string): [Station, string] {
  const [code = '', rest = ''] = id.split('/');
  return [stationByCode(line, code), rest];
}

/** All that a slot has about calls. */
export function callsIn<V>(
  state: AreaState,
  { all }: Slot<Watched, V>,
): { station: Station; train: string; value: NonNullable<V> }[] {
  return [...all(state)].map(([id, value]) => {
    const [station, train] = partsOf(state, id);
    return { station, train, value };
  });
}
