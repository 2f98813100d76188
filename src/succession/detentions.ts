import type { Station } from '../line/model';
import { UNDETERMINED, type DetentionCause, type Extra } from '../protocol/succession';
import { slot, type AreaState, type Watched } from '../rules/state';
import { circuitsOf } from '../trains/describer';
import { callOf } from './lists';

// What keeps a train at a post for longer than its timetable does (All. 3, 2.3, 2.4).

export type Detention = {
  /** The DCO holds it, a DM further on has asked for that, or the DM here has notified a delay. */
  readonly cause: DetentionCause;
  /** Counted from its departure time or from `since`, whichever is later. Absent while there is no end in sight. */
  readonly extraMs?: number;
  /** When it was entered or, if that is later, when the train came on to its track here. */
  readonly since: number;
  /** The train has been seen on its track here, so `since` is final. */
  readonly arrived?: true;
  /** For a request: the PdS that made it. */
  readonly post?: string;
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

export function minutesOf({ extraMs }: Detention): Extra {
  return extraMs === undefined ? UNDETERMINED : extraMs / 60_000;
}

type Grounds = Pick<Detention, 'cause' | 'post'>;

function isOn({ cause, post }: Grounds): (detention: Detention) => boolean {
  return (detention) => detention.cause === cause && detention.post === post;
}

export function isDetained(state: AreaState, station: Station, train: string, grounds: Grounds): boolean {
  return detentionsAt(state, station, train).some(isOn(grounds));
}

export function setDetentions(
  state: AreaState,
  station: Station,
  train: string,
  all: readonly Detention[],
): void {
  detentions.set(state, callOf(station, train), all.length > 0 ? all : NONE);
}

/** It takes the place of any on the same grounds. */
export function detain(
  state: AreaState,
  station: Station,
  train: string,
  grounds: Grounds,
  minutes: Extra,
): void {
  lift(state, station, train, grounds);
  const extra = minutes === UNDETERMINED ? {} : { extraMs: minutes * 60_000 };
  const others = detentionsAt(state, station, train);
  setDetentions(state, station, train, [...others, { ...grounds, ...extra, since: state.now }]);
  noteArrival(state, station, train);
}

export function lift(state: AreaState, station: Station, train: string, grounds: Grounds): void {
  const others = detentionsAt(state, station, train).filter((each) => !isOn(grounds)(each));
  if (isDetained(state, station, train, grounds)) setDetentions(state, station, train, others);
}

/** Only once, so that a number which is lost and given back does not start the minutes again. */
export function noteArrival(state: AreaState, station: Station, train: string): void {
  const all = detentionsAt(state, station, train);
  if (all.every(({ arrived }) => arrived)) return;
  if (!circuitsOf(state, train).some((each) => each.kind === 'track' && each.station === station)) return;
  const stamped = all.map((each): Detention =>
    each.arrived ? each : { ...each, since: state.now, arrived: true },
  );
  setDetentions(state, station, train, stamped);
}
