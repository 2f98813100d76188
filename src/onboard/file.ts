import { slot, type AreaState, type Slot, type Stored, type Train } from '../rules/state';
import { timer } from '../rules/timer';

// All that the centre keeps about one run of a train. A number comes again every day, so a file must close.

/** Long enough to give a train back a number that the describer has lost. */
const KEPT_MS = 10 * 60_000;

const isOpen = slot<Train, boolean>('train-file', false);
const closing = timer<Train>('train-file-closes');
const blankers: ((state: AreaState, train: Train) => void)[] = [];

/** A fact in a train's file. Writing what is already there writes nothing, so that a report costs only its news. */
export function filed<V extends Exclude<Stored, null> | undefined>(name: string, initial: V): Slot<Train, V> {
  const { get, set, all } = slot<Train, V>(name, initial);
  const blank = JSON.stringify(initial);
  blankers.push((state, train) => set(state, train, initial));
  return {
    get,
    all,
    set: (state, train, value) => {
      const text = JSON.stringify(value);
      if (text === JSON.stringify(get(state, train))) return;
      set(state, train, text === blank ? initial : value);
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
