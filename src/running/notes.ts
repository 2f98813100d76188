import { isDescribed } from '../onboard/whereabouts';
import { CENTRE, lastingSlot, type AreaState, type Train, type Watched } from '../rules/state';
import { mayBeAnUnknown } from '../trains/vanished';

// What operators have entered about one run of a train (All. 2, 3.2 to 3.5).

/** For a train that is still to come. */
const AWAITED_MS = 24 * 3_600_000;
/** Long enough to give a train back a number that the describer has lost. */
const KEPT_MS = 10 * 60_000;

export type Notes = {
  readonly composition?: {
    readonly vehicles: number;
    readonly lengthMetres: number;
    readonly massTonnes: number;
  };
  readonly load?: { readonly id: string; readonly speedKmh?: number };
  readonly dangerousGoods?: { readonly text: string; readonly planned: boolean };
  readonly speedKmh?: number;
  /** When its speed was last lowered. */
  readonly limitedAt?: number;
};

const NO_NOTES: Notes = {};

const notes = lastingSlot<Watched, Notes | undefined>('train-notes', undefined, 'line');
/** Absent while the train is on the line. */
const expiry = lastingSlot<Train, number | undefined>('train-notes-expire', undefined, 'line');

export function notesOf(state: AreaState, train: Train): Notes {
  return notes.get(state, train) ?? NO_NOTES;
}

export function allNotes(state: AreaState): [train: string, notes: Notes][] {
  return [...notes.all(state)].sort(([first], [second]) => (first < second ? -1 : 1));
}

function save(state: AreaState, train: Train, saved: Notes | undefined): void {
  notes.set(state, { id: train.id, watchers: [train.number, CENTRE] }, saved);
  if (!saved) expiry.set(state, train, undefined);
}

/** A field that is undefined is removed. */
export function note(state: AreaState, train: Train, changed: Notes): void {
  const [before, after] = [notesOf(state, train), { ...notesOf(state, train), ...changed }];
  if (limitIn(after) < limitIn(before)) after.limitedAt = state.now;
  else if (limitIn(after) === Infinity) after.limitedAt = undefined;
  const kept = Object.entries<unknown>(after).filter(([, value]) => value !== undefined);
  if (!isDescribed(state, train)) expiry.set(state, train, state.now + AWAITED_MS);
  save(state, train, kept.length > 0 ? Object.fromEntries(kept) : undefined);
}

export function moveNotes(
  state: AreaState,
  { from, to }: { readonly from: Train; readonly to: Train },
): void {
  if (!notes.get(state, from)) return;
  note(state, to, merged(notesOf(state, from), notesOf(state, to)));
  save(state, from, undefined);
}

/** Nothing says which part of a divided train has the goods or the load, so both do until they are taken off. */
export function shareNotes(
  state: AreaState,
  { from, to }: { readonly from: Train; readonly to: Train },
): void {
  note(state, to, merged({ ...notesOf(state, from), composition: undefined }, notesOf(state, to)));
}

/** A train's own entries stand, but the lower of two speed limits holds. */
function merged(inherited: Notes, own: Notes): Notes {
  const speedKmh = Math.min(inherited.speedKmh ?? Infinity, own.speedKmh ?? Infinity);
  return { ...inherited, ...own, ...(speedKmh < Infinity && { speedKmh }) };
}

/** A number comes again the next day, so its notes go when its run is over. */
export function expireNotes(state: AreaState, train: Train): void {
  if (!notes.get(state, train)) return;
  const isAbout = isDescribed(state, train) || mayBeAnUnknown(state, train);
  const due = isAbout ? undefined : (expiry.get(state, train) ?? state.now + KEPT_MS);
  expiry.set(state, train, due);
  if (due === undefined) return;
  if (state.now < due) state.wakeAt(train.number, due);
  else save(state, train, undefined);
}

/** Its driver's limit or its load's, whichever is lower. Infinity if it has neither. */
export function notifiedKmh(state: AreaState, train: Train): number {
  return limitIn(notesOf(state, train));
}

function limitIn({ speedKmh = Infinity, load }: Notes): number {
  return Math.min(speedKmh, load?.speedKmh ?? Infinity);
}
