import { mayPassAtStop, type AtSignal } from '../onboard/footing';
import { signalPassed } from '../onboard/passing';
import { stationsConcerned } from '../onboard/whereabouts';
import type { Awaited } from '../protocol/onboard';
import { formatList } from '../protocol/orders';
import type { Feature } from '../rules/feature';
import type { AreaState, Train } from '../rules/state';
import { authority, followAuthority, followFlashing, isGiven, operationsFor, signalOf } from './authority';
import { awaited } from './communications';
import { orderToPass } from './pass-order';
import { postAt } from './posts';
import { restrict } from './restrictions';
import { grantSuperoRosso, refuseSuperoRosso } from './supero-rosso-answer';
import { requestSuperoRosso } from './supero-rosso-request';
import { termsOfPassing } from './terms';

function useAuthority(state: AreaState, { train, signal }: AtSignal): void {
  const held = authority.get(state, train);
  if (held?.signal !== signal.id) return;
  const isOnSight =
    held.status !== 'requested' && (held.ordered ?? ['permissive', 'crossings'].includes(held.case));
  if (isOnSight) restrict(state, train, termsOfPassing(state, signal).restrictions);
  authority.set(state, train, undefined);
}

function awaitedAnswer(state: AreaState, train: Train): Awaited[] {
  const signal = authority.get(state, train)?.status === 'requested' && signalOf(state, train);
  return signal ? [{ command: grantSuperoRosso.type, post: postAt(state, signal) }] : [];
}

function passingOf(state: AreaState, train: Train): string {
  const [held, signal] = [authority.get(state, train), signalOf(state, train)];
  return formatList(held && signal ? [signal.id, ...operationsFor(state, train, signal, held.case)] : []);
}

export const passingFeature: Feature = {
  commands: [requestSuperoRosso, grantSuperoRosso, refuseSuperoRosso, orderToPass],
  contributes: [
    mayPassAtStop.when(isGiven),
    signalPassed.followedBy(useAuthority),
    awaited.answeredBy(awaitedAnswer),
    stationsConcerned.answeredBy((state, train) => [signalOf(state, train)?.station ?? []].flat()),
  ],
  settle: followFlashing,
  trainRules: [followAuthority],
  trainControls: {
    'supero-rosso': (state, train) => authority.get(state, train)?.status ?? 'none',
    passing: passingOf,
  },
};
