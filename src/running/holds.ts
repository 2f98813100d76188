import type { Route, Signal } from '../line/model';
import { underWay } from '../messages/store';
import { trainAt } from '../onboard/departure';
import { liveMotion } from '../onboard/feed';
import { origin } from '../onboard/whereabouts';
import { formatList } from '../protocol/orders';
import type { Wait } from '../protocol/waits';
import { letterPutOut } from '../regimes/letters';
import { setRoute } from '../routes/set-route';
import { routeFrom } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import type { Feature } from '../rules/feature';
import { CENTRE, slot, trainOf, type AreaState, type Train } from '../rules/state';
import { centreList } from './list';

// A train that not every post has confirmed is undetermined, and stays where it is (All. 2, 2.2.1).

type Hold = {
  readonly message: string;
  readonly train: string;
  readonly from: number;
  readonly until: number;
};

const holds = centreList<Hold>('holds');
/** The messages that it waits for, as its control lists them. */
const undetermined = slot<Train, string>('train-undetermined', 'none');
/** A departure from here was set with an undetermined train at the signal. */
const setForUndetermined = slot<Signal, boolean>('set-for-undetermined', false);

export function hold(state: AreaState, added: Hold): void {
  holds.add(state, added);
}

export function isUndetermined(state: AreaState, number: string): boolean {
  return undetermined.all(state).has(number);
}

function followHolds(state: AreaState): void {
  holds.drop(state, ({ message }) => !underWay(state, message));
  holds.expire(state, ({ until }) => until);
  const all = holds.get(state);
  for (const { from } of all) if (from > state.now) state.wakeAt(CENTRE, from);
  for (const number of new Set([...undetermined.all(state).keys(), ...all.map(({ train }) => train)])) {
    const inForce = all.filter(({ train, from }) => train === number && from <= state.now);
    undetermined.set(state, trainOf(number), formatList(inForce.map(({ message }) => message)));
  }
}

function undeterminedAt(state: AreaState, signal: Signal): Train | undefined {
  const train =
    undetermined.all(state).size > 0 && signal.kind === 'starting' ? trainAt(state, signal) : undefined;
  return train && isUndetermined(state, train.number) ? train : undefined;
}

/** A signal that was cleared for a train on the move is not thrown back at it. */
function holdWaits(state: AreaState, { station, signal }: Route): Wait[] {
  const train = undeterminedAt(state, signal);
  if (!train) return [];
  const standsAtOrigin = origin.get(state, train) === station.code && !liveMotion(state, train)?.speedKmh;
  return standsAtOrigin || setForUndetermined.get(state, signal) ? [`undetermined:${train.number}`] : [];
}

export const holdsFeature: Feature = {
  contributes: [
    signalWaits.answeredBy(holdWaits),
    letterPutOut.when((state, route) => holdWaits(state, route).length > 0),
    setRoute.followedBy(({ state, route: { signal } }) =>
      setForUndetermined.set(state, signal, undeterminedAt(state, signal) !== undefined),
    ),
  ],
  settle: (state, { signals }) => {
    if (setForUndetermined.all(state).size === 0) return;
    for (const signal of signals.values())
      if (!routeFrom(state, signal) || !undeterminedAt(state, signal))
        setForUndetermined.set(state, signal, false);
  },
  settleCentre: followHolds,
  knownTrains: (state) => undetermined.all(state).keys(),
  trainControls: { undetermined: undetermined.get },
};
