import { authorityOf } from '../block/aspects';
import { degradedLight } from '../degraded-signals/lights';
import { along } from '../line/geography';
import { approachOf, circuitBeyond, signalsLeaving } from '../line/graph';
import { metresAtKm, signalMetres } from '../line/kilometres';
import type { Signal } from '../line/model';
import { letterOn } from '../regimes/letters';
import { setRoutes } from '../routes/settings';
import { occurrence, poll } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { claimOf, shuntsAt } from '../shunting/shunts';
import { isFree } from '../stations/equipment';
import { link, liveMotion } from './feed';
import { filed } from './file';
import { followDescriber, frontOf, headingOf, isDescribed, moveBeyond } from './whereabouts';

/** How far out a reported km may be. */
const ODOMETRY_METRES = 100;

/** `authorised` is a signal at stop that something let the train past. */
type Footing = 'clear' | 'authorised' | 'stop';
export type AtSignal = { readonly train: Train; readonly signal: Signal };

export const mayPassAtStop = poll<AtSignal>('may-pass-at-stop');
export const signalPassed = occurrence<AtSignal & { readonly footing: Footing }>('signal-passed');

/** By signal id, those before the train that were not at stop for it. A signal drops in the very step that passes it. */
const waysOut = filed<Readonly<Record<string, Footing>>>('train-ways-out', {});

export function followPassing(state: AreaState, train: Train): void {
  const described = followDescriber(state, train);
  const signal = described ?? signalsBefore(state, train).find((each) => hasSlippedPast(state, train, each));
  if (signal && !described) moveBeyond(state, train, signal);
  if (signal) announce(state, train, signal);
  const footings = signalsBefore(state, train).map(
    (each) => [each.id, footingAt(state, train, each)] as const,
  );
  waysOut.set(state, train, Object.fromEntries(footings.filter(([, footing]) => footing !== 'stop')));
}

/**
 * A trip happens at a signal. With the circuit beyond it occupied the describer cannot show a train past the
 * one ahead, so it is taken to be, unless its km says otherwise.
 */
export function inferFromTrip(state: AreaState, train: Train, km: number | undefined): void {
  const signal = signalsBefore(state, train).find(
    (each) =>
      each.heading === (headingOf(state, train) ?? each.heading) &&
      footingAt(state, train, each) === 'stop' &&
      !isFree(state, circuitBeyond(each)) &&
      (km === undefined || metresPast(state, each, km) > -ODOMETRY_METRES),
  );
  if (!signal) return;
  moveBeyond(state, train, signal);
  announce(state, train, signal);
}

function announce(state: AreaState, train: Train, signal: Signal): void {
  signalPassed.announce(state, { train, signal, footing: waysOut.get(state, train)[signal.id] ?? 'stop' });
}

function signalsBefore(state: AreaState, train: Train): Signal[] {
  const front = frontOf(state, train);
  return front ? signalsLeaving(front) : [];
}

function footingAt(state: AreaState, train: Train, signal: Signal): Footing {
  if (authorityOf(state, signal)) return 'clear';
  return mayPassAtStop.holds(state, { train, signal }) || showsMore(state, signal) ? 'authorised' : 'stop';
}

function showsMore(state: AreaState, signal: Signal): boolean {
  return (
    signal.kind !== 'block' &&
    (degradedLight(state, signal) !== 'off' ||
      letterOn(state, signal) !== 'off' ||
      shuntsAt(state, signal.station).some((shunt) =>
        claimOf(shunt).circuits.includes(circuitBeyond(signal)),
      ))
  );
}

/** Into a circuit that was already occupied, so that its number could not step. */
function hasSlippedPast(state: AreaState, train: Train, signal: Signal): boolean {
  if (isFree(state, circuitBeyond(signal))) return false;
  if (signal.id in waysOut.get(state, train) && isSpent(state, train, signal)) return true;
  if (signal.heading !== headingOf(state, train)) return false;
  // One that has signed off and gone has been taken off its track.
  if (!isDescribed(state, train) && isFree(state, approachOf(signal)))
    return link.get(state, train) !== 'off';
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
