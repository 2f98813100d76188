import { along } from '../line/geography';
import { approachOf, circuitBeyond, signalById, signalsLeaving } from '../line/graph';
import { metresAtKm, signalMetres } from '../line/kilometres';
import type { Signal } from '../line/model';
import { routeFrom, setRoutes } from '../routes/settings';
import { occurrence } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { circuitsOf, trainOn, UNIDENTIFIED } from '../trains/describer';
import type { OnCircuit } from '../trains/origin';
import { FLICKER_MS } from '../trains/vanished';
import { link, liveMotion, status } from './feed';
import { filed } from './file';
import { footingAt, type AtSignal, type Footing } from './footing';
import { ODOMETRY_METRES, reachOf } from './reach';
import {
  followDescriber,
  frontOf,
  headingBetween,
  headingOf,
  isDescribed,
  lastFrontOf,
  moveBack,
  moveBeyond,
  noticeLoss,
} from './whereabouts';

export type Passing = AtSignal & { readonly footing: Footing };

export const signalPassed = occurrence<Passing>('signal-passed');
/** What was taken for a passing at stop was a circuit that flickered. */
export const passingDisproved = occurrence<AtSignal>('passing-disproved');

/** By signal id, those before the train that were not at stop for it. A signal drops in the very step that passes it. */
const waysOut = filed<Readonly<Record<string, Footing>>>('train-ways-out', {});

type Passed = {
  readonly signal: string;
  readonly footing: Footing;
  readonly at?: number;
  /** When the circuit beyond it came free again, with the train still before it. */
  readonly undoneAt?: number;
};

export const lastPassed = filed<Passed | undefined>('train-last-passed', undefined);

export function followPassing(state: AreaState, train: Train): void {
  const described = followDescriber(state, train);
  const signal = described ?? signalsBefore(state, train).find((each) => hasSlippedPast(state, train, each));
  if (signal && !described) moveBeyond(state, train, signal);
  if (signal && !isSamePassing(state, train, signal)) announce(state, train, signal);
  noticeLoss(state, train);
  const footings = signalsBefore(state, train).map(
    (each) =>
      [each.id, hasClosedBehind(state, train, each) ? 'clear' : footingAt(state, train, each)] as const,
  );
  waysOut.set(state, train, Object.fromEntries(footings.filter(([, footing]) => footing !== 'stop')));
}

/**
 * A trip happens at a signal. With the circuit beyond it occupied the describer cannot show a train past the
 * one ahead, so it is taken to be, unless its km or the signal that it has just passed says otherwise.
 */
export function inferFromTrip(state: AreaState, train: Train, km: number | undefined): void {
  if (km === undefined && isTripExplained(state, train)) return;
  const signal = signalsBefore(state, train).find(
    (each) =>
      faces(state, train, each) &&
      !isFree(state, circuitBeyond(each)) &&
      (km === undefined || metresPast(state, each, km) > -ODOMETRY_METRES),
  );
  if (!signal) return;
  moveBeyond(state, train, signal);
  announce(state, train, signal);
}

/** It is seen again beyond a station signal that has no route, and so cannot have been clear for it. */
export function inferFromReappearance(state: AreaState, { train, circuit }: OnCircuit): void {
  const last = lastFrontOf(state, train);
  const signal = (last ? signalsLeaving(last) : []).find((each) => {
    const beyond = circuitBeyond(each);
    // A step from a circuit that it still had is `followPassing`'s.
    if (beyond === circuit) return frontOf(state, train) === undefined;
    return headingBetween(beyond, circuit) === each.heading;
  });
  if (
    signal &&
    signal.kind !== 'block' &&
    !routeFrom(state, signal) &&
    footingAt(state, train, signal) === 'stop'
  )
    announce(state, train, signal);
}

/** The circuit beyond the last signal has come free, and the train is still before it. */
export function undoStep(state: AreaState, { train, circuit }: OnCircuit): void {
  const last = lastPassed.get(state, train);
  if (!last || circuitBeyond(signalById(state.line, last.signal)) !== circuit) return;
  if (!disprove(state, train, last)) lastPassed.set(state, train, { ...last, undoneAt: state.now });
}

/** The approach read free for a moment, so the train had not slipped past the signal. */
export function undoSlip(state: AreaState, { train, circuit }: OnCircuit): void {
  const last = lastPassed.get(state, train);
  if (!last || approachOf(signalById(state.line, last.signal)) !== circuit) return;
  if (disprove(state, train, last) || last.footing !== 'stop') moveBack(state, train);
}

/** No train passes a signal, stops and sets back within a flicker. A trip shows that it did pass. */
function disprove(state: AreaState, train: Train, { signal, footing, at = -Infinity }: Passed): boolean {
  if (footing !== 'stop' || state.now - at > FLICKER_MS || status.get(state, train)?.error === 'trip')
    return false;
  lastPassed.set(state, train, undefined);
  passingDisproved.announce(state, { train, signal: signalById(state.line, signal) });
  return true;
}

/** The circuit beyond read free for a moment under its front. Only a block signal would have cleared again. */
function isSamePassing(state: AreaState, train: Train, signal: Signal): boolean {
  const { signal: last, footing, undoneAt = -Infinity } = lastPassed.get(state, train) ?? {};
  const isGood = footing === 'authorised' || (footing === 'clear' && signal.kind !== 'block');
  return last === signal.id && isGood && state.now - undoneAt <= FLICKER_MS;
}

/** The last signal was at stop, or the train's tail has yet to clear it. */
function isTripExplained(state: AreaState, train: Train): boolean {
  const last = lastPassed.get(state, train);
  if (!last) return false;
  const approach = approachOf(signalById(state.line, last.signal));
  return last.footing === 'stop' || circuitsOf(state, train.number).includes(approach);
}

function announce(state: AreaState, train: Train, signal: Signal): void {
  const footing = waysOut.get(state, train)[signal.id] ?? 'stop';
  lastPassed.set(state, train, { signal: signal.id, footing, at: state.now });
  signalPassed.announce(state, { train, signal, footing });
}

/** One that has not moved may go either way. */
function faces(state: AreaState, train: Train, { heading }: Signal): boolean {
  return heading === (headingOf(state, train) ?? heading);
}

/** It was clear until something without a number passed it, which may have been this train. */
function hasClosedBehind(state: AreaState, train: Train, signal: Signal): boolean {
  return (
    waysOut.get(state, train)[signal.id] === 'clear' &&
    trainOn(state, circuitBeyond(signal)) === UNIDENTIFIED &&
    isOccupied(state, circuitBeyond(signal))
  );
}

function signalsBefore(state: AreaState, train: Train): Signal[] {
  const front = frontOf(state, train);
  return front ? signalsLeaving(front) : [];
}

/** Into a circuit that was already occupied, so that its number could not step. */
function hasSlippedPast(state: AreaState, train: Train, signal: Signal): boolean {
  if (isFree(state, circuitBeyond(signal))) return false;
  if (signal.id in waysOut.get(state, train) && isSpent(state, train, signal)) return true;
  const approach = approachOf(signal);
  // From a track it may have set back, unless there was a way on as well.
  const mayHaveTurned =
    approach.kind === 'track' &&
    signalsLeaving(approach).every((each) => each === signal || isFree(state, circuitBeyond(each)));
  // One that has signed off and gone has been taken off its track.
  if (!isDescribed(state, train) && isFree(state, approach))
    return (
      link.get(state, train) !== 'off' &&
      !reportsShortOf(state, train, signal) &&
      (mayHaveTurned || faces(state, train, signal))
    );
  if (!faces(state, train, signal)) return false;
  const km = liveMotion(state, train)?.km;
  const past = km === undefined ? 0 : metresPast(state, signal, km);
  // Any further, and it is the describer or the km that is wrong.
  return past > ODOMETRY_METRES && past < 5 * ODOMETRY_METRES;
}

/** A train that had cleared the approach would be beyond the signal by its whole length. */
function reportsShortOf(state: AreaState, train: Train, signal: Signal): boolean {
  const reach = reachOf(state, train);
  return reach !== undefined && metresPast(state, signal, reach.km) + reach.runMetres < 0;
}

/** It was open to the train, and has closed because its route has been entered. */
function isSpent(state: AreaState, train: Train, signal: Signal): boolean {
  return (
    signal.kind !== 'block' &&
    footingAt(state, train, signal) === 'stop' &&
    setRoutes(state, signal.station).some(
      ({ route, phase, used }) => route.signal === signal && (used ?? phase === 'occupied'),
    )
  );
}

function metresPast({ line }: AreaState, signal: Signal, km: number): number {
  return along(signal.heading, metresAtKm(line, km) - signalMetres(line, signal));
}
