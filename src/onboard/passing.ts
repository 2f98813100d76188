import { along } from '../line/geography';
import { approachOf, circuitBeyond, signalById, signalsLeaving } from '../line/graph';
import { metresAtKm, signalMetres } from '../line/kilometres';
import type { Signal } from '../line/model';
import { setRoutes } from '../routes/settings';
import { occurrence } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { circuitsOf, trainOn, UNIDENTIFIED } from '../trains/describer';
import { link, liveMotion } from './feed';
import { filed } from './file';
import { footingAt, type AtSignal, type Footing } from './footing';
import { followDescriber, frontOf, headingOf, isDescribed, moveBeyond, noticeLoss } from './whereabouts';

/** How far out a reported km may be. */
const ODOMETRY_METRES = 100;

export type Passing = AtSignal & { readonly footing: Footing };

export const signalPassed = occurrence<Passing>('signal-passed');

/** By signal id, those before the train that were not at stop for it. A signal drops in the very step that passes it. */
const waysOut = filed<Readonly<Record<string, Footing>>>('train-ways-out', {});

export const lastPassed = filed<{ readonly signal: string; readonly footing: Footing } | undefined>(
  'train-last-passed',
  undefined,
);

export function followPassing(state: AreaState, train: Train): void {
  const described = followDescriber(state, train);
  const signal = described ?? signalsBefore(state, train).find((each) => hasSlippedPast(state, train, each));
  if (signal && !described) moveBeyond(state, train, signal);
  if (signal) announce(state, train, signal);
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

/** The last signal was at stop, or the train's tail has yet to clear it. */
function isTripExplained(state: AreaState, train: Train): boolean {
  const last = lastPassed.get(state, train);
  if (!last) return false;
  const approach = approachOf(signalById(state.line, last.signal));
  return last.footing === 'stop' || circuitsOf(state, train.number).includes(approach);
}

function announce(state: AreaState, train: Train, signal: Signal): void {
  const footing = waysOut.get(state, train)[signal.id] ?? 'stop';
  lastPassed.set(state, train, { signal: signal.id, footing });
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
    return link.get(state, train) !== 'off' && (mayHaveTurned || faces(state, train, signal));
  if (!faces(state, train, signal)) return false;
  const km = liveMotion(state, train)?.km;
  const past = km === undefined ? 0 : metresPast(state, signal, km);
  // Any further, and it is the describer or the km that is wrong.
  return past > ODOMETRY_METRES && past < 5 * ODOMETRY_METRES;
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
