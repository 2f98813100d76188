import { authorityOf } from '../block/aspects';
import { closed, orientation } from '../block/block';
import { degradedLight } from '../degraded-signals/lights';
import { flashingRoute, movementOf } from '../degraded-signals/movement';
import { circuitBeyond, signalById } from '../line/graph';
import type { Signal, Station } from '../line/model';
import { fittingOf } from '../onboard/feed';
import { filed } from '../onboard/file';
import type { AtSignal } from '../onboard/footing';
import { lastPassed } from '../onboard/passing';
import { isOnApproach } from '../onboard/whereabouts';
import { operationsAt, type Operation } from '../protection/passing';
import { codeOf, type Wait, type WaitCode } from '../protocol/waits';
import { letterOn } from '../regimes/letters';
import { signalAhead, waitsOf } from '../routes/signals';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { trainOn, UNIDENTIFIED } from '../trains/describer';

// A train's authority to pass one signal, from the asking to the passing.

/** How a signal stands for a driver who has stopped at it: the cases of IEAT 26.5.1 and 26.5.2, and plain `stop`. */
export type Case =
  'stop' | 'steady' | 'flashing' | 'permissive' | 'crossings' | 'red-yellow-yellow' | 'clear';

export type Authority = {
  readonly status: 'requested' | 'granted' | 'implicit';
  readonly signal: string;
  /** As it was when the status was reached. */
  readonly case: Case;
  /** By a movement prescription. */
  readonly ordered?: true;
};

export const authority = filed<Authority | undefined>('supero-rosso', undefined);

/** A prescription stands in for equipment that has failed, never for a consent or a protection that is missing. */
const FAILURES: readonly WaitCode[] = [
  'point',
  'circuit',
  'crossing',
  'lamp',
  'trail-lock',
  'code',
  'section',
  'hand-operation',
  'flashing',
];

export function signalOf(state: AreaState, train: Train): Signal | undefined {
  const held = authority.get(state, train);
  return held && signalById(state.line, held.signal);
}

export function isGiven(state: AreaState, { train, signal }: AtSignal): boolean {
  const held = authority.get(state, train);
  return held?.signal === signal.id && held.status !== 'requested';
}

/** It came with a flashing light, and goes with it. */
export function isByFlashing({ status, ordered }: Authority): boolean {
  return status === 'implicit' && !ordered;
}

export function isAtClear(kind: Case): boolean {
  return kind === 'clear' || kind === 'red-yellow-yellow';
}

/** The centre has no aspect red-yellow-yellow, so it takes the driver's word for which clear aspect it is. */
export function caseAt(state: AreaState, signal: Signal, said?: string): Case {
  if (authorityOf(state, signal)) return said === 'red-yellow-yellow' ? said : 'clear';
  if (signal.kind === 'block')
    return circuitBeyond(signal).lineEquipment.crossings.length > 0 ? 'crossings' : 'permissive';
  const light = degradedLight(state, signal);
  if (light !== 'off') return light;
  return letterOn(state, signal) === 'off' ? 'stop' : 'permissive';
}

/** What no order can send a train past. Undefined at a station signal that has no route and shows nothing. */
export function obstaclesAt(state: AreaState, signal: Signal): Wait[] | undefined {
  const block = signal.kind === 'block' ? circuitBeyond(signal).lineTrack?.block : undefined;
  if (block) {
    const name = signal.name;
    return [
      ...(orientation.get(state, block) === signal.heading ? [] : [`orientation:${name}` as const]),
      ...(closed.get(state, block) ? [`closure:${name}` as const] : []),
    ];
  }
  if (caseAt(state, signal) !== 'stop') return [];
  const ahead = signalAhead(state, signal);
  if (!ahead) return undefined;
  // A section that bears a train's number has not failed.
  const hasTrain = (trainOn(state, ahead.beyond.destination) ?? UNIDENTIFIED) !== UNIDENTIFIED;
  return waitsOf(state, ahead).filter(
    (wait) => !FAILURES.includes(codeOf(wait)) || (codeOf(wait) === 'section' && hasTrain),
  );
}

export function operationsFor(state: AreaState, train: Train, signal: Signal, kind: Case): Operation[] {
  return isAtClear(kind) ? ['supero-rosso'] : operationsAt(signal, fittingOf(state, train));
}

/** An authority lasts only while what it was given on does. */
export function followAuthority(state: AreaState, train: Train): void {
  const held = authority.get(state, train);
  if (held && !stillHolds(state, train, held)) authority.set(state, train, undefined);
}

function stillHolds(state: AreaState, train: Train, held: Authority): boolean {
  const signal = signalById(state.line, held.signal);
  const now = caseAt(state, signal, held.case);
  // The routing order names its train, which the describer need not know.
  if (isByFlashing(held)) return now === 'flashing' && !isPast(state, train, signal);
  if (!isOnApproach(state, train, signal) || isAtClear(now) !== isAtClear(held.case)) return false;
  if (held.status === 'requested') return true;
  return (held.ordered === true || now === held.case) && obstaclesAt(state, signal)?.length === 0;
}

/** Over a failed circuit the light stays on behind the train. */
function isPast(state: AreaState, train: Train, signal: Signal): boolean {
  return lastPassed.get(state, train)?.signal === signal.id && !isOnApproach(state, train, signal);
}

/** A flashing light follows a registered order, which carries the authority with it (IEAT 26.5.2). */
export function followFlashing(state: AreaState, station: Station): void {
  const route = flashingRoute(state, station);
  const number = route && movementOf(state, route)?.ordered;
  if (!route || number === undefined) return;
  const signals = [route.signal, ...route.innerSignals.map(({ signal }) => signal)];
  const train = trainOf(number);
  const lit = signals.find(
    (signal) => degradedLight(state, signal) === 'flashing' && !isPast(state, train, signal),
  );
  const held = authority.get(state, train);
  // One that is still short of an earlier signal keeps what it has there.
  if (lit && (!held || (held.signal === lit.id && held.status !== 'implicit'))) {
    authority.set(state, train, { status: 'implicit', signal: lit.id, case: 'flashing' });
  }
}
