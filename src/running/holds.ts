import type { Route, Signal } from '../line/model';
import { underWay } from '../messages/store';
import { trainAt } from '../onboard/departure';
import { liveMotion } from '../onboard/feed';
import { isDescribed, origin } from '../onboard/whereabouts';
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

/** A number comes again every day, so its run is the one that sets out within this long. */
const HALF_DAY_MS = 12 * 3_600_000;
const LOOK_AGAIN_MS = 60_000;

type Hold = {
  readonly message: string;
  readonly train: string;
  readonly from: number;
  readonly until: number;
};

const holds = centreList<Hold>('holds');
/** The messages that it waits for, as its control lists them. */
const undetermined = slot<Train, string>('train-undetermined', 'none');
/** It has held the undetermined train before it, and goes on doing so when that draws up to it. */
const holding = slot<Signal, boolean>('holding-undetermined', false);

/** For the runs of a train that set out from one time to another. */
export function hold(state: AreaState, message: string, train: string, first: number, last: number): void {
  holds.add(state, { message, train, from: first - HALF_DAY_MS, until: last + HALF_DAY_MS });
}

export function isUndetermined(state: AreaState, number: string): boolean {
  return undetermined.all(state).has(number);
}

function followHolds(state: AreaState): void {
  holds.drop(state, ({ message }) => !underWay(state, message));
  // Time alone never releases a train that is on the line.
  holds.expire(state, ({ train, until }) =>
    until <= state.now && isDescribed(state, trainOf(train)) ? state.now + LOOK_AGAIN_MS : until,
  );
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
  return standsAtOrigin || holding.get(state, signal) ? [`undetermined:${train.number}`] : [];
}

export const holdsFeature: Feature = {
  contributes: [
    signalWaits.answeredBy(holdWaits),
    letterPutOut.when((state, route) => holdWaits(state, route).length > 0),
    setRoute.followedBy(({ state, route: { signal } }) =>
      holding.set(state, signal, undeterminedAt(state, signal) !== undefined),
    ),
  ],
  settle: (state, { signals }) => {
    if (undetermined.all(state).size + holding.all(state).size === 0) return;
    for (const signal of signals.values()) {
      const set = routeFrom(state, signal);
      holding.set(state, signal, set !== undefined && holdWaits(state, set.route).length > 0);
    }
  },
  settleCentre: followHolds,
  knownTrains: (state) => undetermined.all(state).keys(),
  trainControls: { undetermined: undetermined.get },
};
