import { slot, type AreaState, type Watched, type Watcher } from './state';

/** Something that lasts for a time and then lapses, such as a release consent. */
export interface Timer<S extends Watched> {
  readonly start: (state: AreaState, subject: S, durationMs: number) => void;
  readonly stop: (state: AreaState, subject: S) => void;
  readonly isRunning: (state: AreaState, subject: S) => boolean;
  readonly endsAt: (state: AreaState, subject: S) => number | undefined;
  /** To be called whenever its PdS or train is settled. True on the one call at which the time is found to be up. */
  readonly tick: (state: AreaState, subject: S, watcher: Watcher) => boolean;
}

export function timer<S extends Watched>(name: string): Timer<S> {
  const until = slot<S, number | undefined>(name, undefined);
  return {
    start: (state, subject, durationMs) => until.set(state, subject, state.now + durationMs),
    stop: (state, subject) => until.set(state, subject, undefined),
    isRunning: (state, subject) => state.now < (until.get(state, subject) ?? -Infinity),
    endsAt: (state, subject) => until.get(state, subject),
    tick: (state, subject, watcher) => {
      const end = until.get(state, subject);
      if (end === undefined) return false;
      if (state.now < end) state.wakeAt(watcher, end);
      else until.set(state, subject, undefined);
      return state.now >= end;
    },
  };
}
