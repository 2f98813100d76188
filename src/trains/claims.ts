import type { Circuit } from '../line/model';
import { slot, trainOf, type AreaState, type Train } from '../rules/state';
import { circuitsOf, isNumber, place, placeUnknown, rename } from './describer';
import { reportOverdue, type Source } from './origin';
import { FLICKER_MS, noteVanished, vanishingOf } from './vanished';

// An occupation that may be a known train's shows `?`, until what happens next says whose it is.

/** Long enough for the longest train to draw its tail off a circuit at a crawl. */
const CLAIM_MS = 3 * 60_000;

export type Claim = {
  /**
   * `unreported`: the train says that it is not there. `gap`: a circuit between them reads free.
   * `contested`: another has only just left it. `backwards`: against the block or its route.
   * `recalled`: it read free for a moment, and was given back to the train ahead, whose number it shows.
   */
  readonly doubt: 'unreported' | 'gap' | 'contested' | 'backwards' | 'recalled';
  /** The label of the occupation. */
  readonly unknown: string;
  /** The circuit of the train's that leads to it. */
  readonly from: string;
  readonly at: number;
  /** For a contested circuit: its id, and the other train. */
  readonly contest?: { readonly circuit: string; readonly rival: string };
};

const claims = slot<Train, Claim | undefined>('train-claim', undefined);

export function claimants(state: AreaState): Iterable<string> {
  return claims.all(state).keys();
}

export function claim(
  state: AreaState,
  { label, from }: Pick<Source, 'label' | 'from'>,
  terms: Omit<Claim, 'from' | 'at'>,
): void {
  if (isNumber(label)) claims.set(state, trainOf(label), { ...terms, from: from.id, at: state.now });
}

export function dropClaims(state: AreaState, unknown: string): void {
  for (const [number, held] of claims.all(state)) {
    if (held.unknown === unknown) claims.set(state, trainOf(number), undefined);
  }
}

/** For a train whose last circuit has come free: it has gone where it was suspected to be. */
export function makeGood(state: AreaState, label: string, left: Circuit): boolean {
  const held = claims.get(state, trainOf(label));
  // These must first stay away for longer than a flicker.
  if (held?.from !== left.id || held.doubt === 'backwards' || held.doubt === 'recalled') return false;
  rename(state, held.unknown, label);
  return true;
}

export function isSettingBack(state: AreaState, unknown: string): boolean {
  return [...claims.all(state).values()].some(
    (held) => held.unknown === unknown && held.doubt === 'backwards',
  );
}

/** Another train may be where this one is shown, so those circuits become unknown. */
export function doubtNumber(state: AreaState, number: string, doubted: readonly Circuit[]): void {
  const rest = circuitsOf(state, number).filter((each) => !doubted.includes(each));
  place(state, number, rest);
  placeUnknown(state, doubted);
  if (rest.length === 0 && doubted[0]) noteVanished(state, number, doubted[0], true);
}

/** An occupation near a known train that has ended within a flicker was no train at all. */
export function wasPhantom(state: AreaState, unknown: string): boolean {
  return [...claims.all(state).values()].some(
    (held) => held.unknown === unknown && !held.contest && state.now - held.at <= FLICKER_MS,
  );
}

/** A contested occupation that moves on, and leaves the train behind it where it was, is the other train. */
export function settleContest(state: AreaState, unknown: string, left: Circuit): void {
  for (const [number, held] of claims.all(state)) {
    if (held.unknown !== unknown || held.contest?.circuit !== left.id) continue;
    claims.set(state, trainOf(number), undefined);
    const { rival } = held.contest;
    const isAway = vanishingOf(state, trainOf(rival)) !== undefined && circuitsOf(state, rival).length === 0;
    if (isAway && circuitsOf(state, unknown).length > 0) rename(state, unknown, rival);
  }
}

export function reviewClaim(state: AreaState, train: Train): void {
  const held = claims.get(state, train);
  if (!held) return;
  const claimed = circuitsOf(state, held.unknown);
  if (state.now >= held.at + CLAIM_MS) {
    claims.set(state, train, undefined);
    return;
  }
  state.wakeAt(train.number, held.at + CLAIM_MS);
  if (held.doubt === 'recalled' && hasStayedAway(state, train, held)) {
    claims.set(state, train, undefined);
    if (claimed.length > 0) doubtNumber(state, held.unknown, claimed);
  }
  const hasSetBack = held.doubt === 'backwards' && hasStayedAway(state, train, held);
  if (!hasSetBack && !hasRunOn(state, train, held)) return;
  place(state, held.unknown, []);
  place(state, train.number, [...circuitsOf(state, train.number), ...claimed]);
}

function outlastsFlicker(state: AreaState, { number }: Train, since: number): boolean {
  const end = since + FLICKER_MS;
  if (state.now <= end) state.wakeAt(number, end + 1);
  return state.now > end;
}

function hasStayedAway(state: AreaState, train: Train, { from }: Claim): boolean {
  const gone = vanishingOf(state, train);
  return gone?.from === from && outlastsFlicker(state, train, gone.at);
}

/** A train that has fallen silent no longer denies it. */
function hasRunOn(state: AreaState, train: Train, { doubt, from, at }: Claim): boolean {
  const front = circuitsOf(state, train.number).at(-1);
  if (doubt !== 'unreported' || front?.id !== from || !outlastsFlicker(state, train, at)) return false;
  const [overdueAt = 0] = reportOverdue.ask(state, train);
  if (state.now < overdueAt) state.wakeAt(train.number, overdueAt);
  return state.now >= overdueAt;
}
