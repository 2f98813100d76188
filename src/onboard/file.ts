import { slot, type AreaState, type Slot, type Stored, type Train } from '../rules/state';
import { timer } from '../rules/timer';

// All that the centre keeps about one run of a train. A number comes again every day, so a file must close.

/** Long enough to give a train back a number that the describer has lost. */
const KEPT_MS = 10 * 60_000;

type Fields = Readonly<Record<string, Stored | undefined>>;

const isOpen = slot<Train, boolean>('train-file', false);
const closing = timer<Train>('train-file-closes');
const blankers: ((state: AreaState, train: Train) => void)[] = [];

/** As the record would have them, where a field that is undefined is absent. */
function isSame(one: Stored | undefined, other: Stored | undefined): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  // An array's indexes serve as its keys.
  const [first, second] = [one as Fields, other as Fields];
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  for (const key in second) if (second[key] !== undefined && first[key] === undefined) return false;
  return true;
}

/** A fact in a train's file. Writing what is already there writes nothing, so that a report costs only its news. */
export function filed<V extends Exclude<Stored, null> | undefined>(name: string, initial: V): Slot<Train, V> {
  const { get, set, all } = slot<Train, V>(name, initial);
  blankers.push((state, train) => set(state, train, initial));
  return {
    get,
    all,
    set: (state, train, value) => {
      if (isSame(value, get(state, train))) return;
      set(state, train, isSame(value, initial) ? initial : value);
      isOpen.set(state, train, true);
    },
  };
}

export function trainsOnFile(state: AreaState): Iterable<string> {
  return isOpen.all(state).keys();
}

export function closeFile(state: AreaState, train: Train): void {
  for (const blank of blankers) blank(state, train);
  closing.stop(state, train);
  isOpen.set(state, train, false);
}

/** Closes the file of a train that has been absent for long enough. */
export function keepFile(state: AreaState, train: Train, isPresent: boolean): void {
  if (isPresent || !isOpen.get(state, train)) closing.stop(state, train);
  else if (closing.tick(state, train, train.number)) closeFile(state, train);
  else if (!closing.isRunning(state, train)) closing.start(state, train, KEPT_MS);
}
