import { blockAt } from '../block/block';
import {
  consentRegardless,
  consentToInversion,
  requestInversion,
  withdrawInversion,
} from '../block/inversion';
import type { Block, Station } from '../line/model';
import { filed } from '../onboard/file';
import { isDescribed } from '../onboard/whereabouts';
import type { Actor } from '../protocol/actor';
import { isMachine } from '../protocol/voice';
import { AUTO_ROUTING_ID, withdrawConsent } from '../regimes/departure-consent';
import { destroyRoute } from '../routes/release';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forStation, type Feature } from '../rules/feature';
import { station, train, type OnTrain } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { connected } from '../stations/operator';
import { renumbered } from '../trains/describer';
import { heldFor } from './plan';

export const AUTO_ROUTING: Actor = { id: AUTO_ROUTING_ID, name: 'automatic route setting', role: 'dco' };

const AUTOMATISMS = '3.1.1.3';
/** Long enough to set something else, and short enough that a forgotten pause stops no train for good. */
const PAUSE_MS = 60_000;
/** Long enough for a DCO who has inverted a block to send a train on to it. */
const BLOCK_PAUSE_MS = 180_000;

const suspended = slot<Station, boolean>('auto-routing-suspended', false);
const pausedUntil = slot<Station, number | undefined>('auto-routing-paused-until', undefined);
const byHand = filed<boolean>('train-routed-by-hand', false);
/** When the DCO last worked its direction, unless the automatic working has done so since. */
const workedByHandAt = slot<Block, number | undefined>('block-worked-by-hand-at', undefined);

export function autoRoutingAt(state: AreaState, station: Station): 'on' | 'paused' | 'off' {
  if (suspended.get(state, station)) return 'off';
  return pausedUntil.get(state, station) === undefined ? 'on' : 'paused';
}

export function isRoutedByHand(state: AreaState, number: string): boolean {
  return byHand.all(state).has(number);
}

export function isOrientedByHand(state: AreaState, block: Block): boolean {
  return workedByHandAt.get(state, block) !== undefined;
}

export function mayInvert(state: AreaState, block: Block, now: number): boolean {
  return now >= (workedByHandAt.get(state, block) ?? -Infinity) + BLOCK_PAUSE_MS;
}

const suspend = command({
  type: 'auto-routing.suspend',
  title: { en: 'Suspend automatic working', it: 'Esclusione degli automatismi' },
  clause: AUTOMATISMS,
  roles: ['dco'],
  params: { station },
  requires: [connected],
  effect: ({ state, station }) => suspended.set(state, station, true),
});

const resume = command({
  type: 'auto-routing.resume',
  title: { en: 'Resume automatic working', it: 'Ripristino degli automatismi' },
  clause: AUTOMATISMS,
  roles: ['dco'],
  params: { station },
  requires: [connected],
  effect: ({ state, station }) => {
    suspended.set(state, station, false);
    pausedUntil.set(state, station, undefined);
  },
});

const onTheLine = condition<OnTrain>(
  'train-not-described',
  'All. 3, 1.3',
  ({ state, train }) =>
    !isDescribed(state, train) && {
      en: `The describer does not show train ${train.number}.`,
      it: `Il train describer non indica il treno ${train.number}.`,
    },
);

const suspendTrain = command({
  type: 'auto-routing.suspend-train',
  title: { en: 'Route this train by hand', it: 'Esclusione degli automatismi per il treno' },
  clause: 'All. 3, 1.3',
  roles: ['dco'],
  params: { train },
  requires: [onTheLine],
  effect: ({ state, train }) => byHand.set(state, train, true),
});

const resumeTrain = command({
  type: 'auto-routing.resume-train',
  title: { en: 'Route this train automatically', it: 'Ripristino degli automatismi per il treno' },
  clause: 'All. 3, 1.3',
  roles: ['dco'],
  params: { train },
  requires: [onTheLine],
  effect: ({ state, train }) => byHand.set(state, train, false),
});

export const dispatchFeature: Feature = {
  commands: [suspend, resume, suspendTrain, resumeTrain],
  // What a person takes back or turns round, the automatic working must not put straight back.
  contributes: [
    [destroyRoute, withdrawConsent].map(({ followedBy }) =>
      followedBy(({ state, actor, station }) => {
        if (!isMachine(actor)) pausedUntil.set(state, station, state.now + PAUSE_MS);
      }),
    ),
    [requestInversion, withdrawInversion, consentToInversion, consentRegardless].map(({ followedBy }) =>
      followedBy(({ state, actor, linePoint }) => {
        if (actor.role === 'dco')
          workedByHandAt.set(state, blockAt(linePoint), isMachine(actor) ? undefined : state.now);
      }),
    ),
    renumbered.followedBy((state, { from, to }) => {
      if (byHand.get(state, from)) byHand.set(state, to, true);
    }),
  ],
  settle: (state, station) => {
    const until = pausedUntil.get(state, station);
    if (until === undefined) return;
    if (state.now < until) state.wakeAt(station, until);
    else pausedUntil.set(state, station, undefined);
  },
  trainControls: {
    held: heldFor.get,
    'routed-by': (state, train) => (byHand.get(state, train) ? 'dco' : 'none'),
  },
  controls: (station) =>
    station.control === 'unconnected' ? [] : [forStation(station, 'auto-routing', autoRoutingAt)],
};
