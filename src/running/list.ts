import type { RunningLists } from '../protocol/running';
import { CENTRE, lastingSlot, type AreaState, type Stored, type Watched, type Watcher } from '../rules/state';

/** A short list that the whole area shares, and that outlasts a change of the line file. */
export interface CentreList<Item> {
  readonly get: (state: AreaState) => readonly Item[];
  readonly set: (state: AreaState, items: readonly Item[]) => void;
  readonly add: (state: AreaState, ...items: Item[]) => void;
  readonly drop: (state: AreaState, isGone: (item: Item) => boolean) => void;
  /** To be called whenever the centre is settled: drops each item when its time comes. */
  readonly expire: (state: AreaState, timeOf: (item: Item) => number) => void;
}

export function centreList<Item extends Exclude<Stored, null>>(
  name: keyof RunningLists | 'holds',
  watchersIn: (state: AreaState) => readonly Watcher[] = () => [CENTRE],
): CentreList<Item> {
  const empty: readonly Item[] = [];
  const stored = lastingSlot<Watched, readonly Item[]>(name, empty, 'line');
  const get: CentreList<Item>['get'] = (state) => stored.all(state).get('all') ?? empty;
  const set: CentreList<Item>['set'] = (state, items) =>
    stored.set(state, { id: 'all', watchers: watchersIn(state) }, items.length > 0 ? items : empty);
  const drop: CentreList<Item>['drop'] = (state, isGone) => {
    if (get(state).some(isGone))
      set(
        state,
        get(state).filter((item) => !isGone(item)),
      );
  };
  return {
    get,
    set,
    drop,
    add: (state, ...items) => set(state, [...get(state), ...items]),
    expire: (state, timeOf) => {
      drop(state, (item) => timeOf(item) <= state.now);
      for (const item of get(state)) if (timeOf(item) < Infinity) state.wakeAt(CENTRE, timeOf(item));
    },
  };
}
