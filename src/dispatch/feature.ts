import type { Station } from '../line/model';
import { withdrawConsent } from '../regimes/departure-consent';
import { destroyRoute } from '../routes/release';
import { command } from '../rules/command';
import { forStation, type Feature } from '../rules/feature';
import { station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { connected } from '../stations/operator';
import { heldFor } from './plan';

/** Long enough to set something else, and short enough that a forgotten pause stops no train for good. */
const PAUSE_MS = 60_000;

const suspended = slot<Station, boolean>('auto-routing-suspended', false);
const pausedUntil = slot<Station, number | undefined>('auto-routing-paused-until', undefined);

export function autoRoutingAt(state: AreaState, station: Station): 'on' | 'paused' | 'off' {
  if (suspended.get(state, station)) return 'off';
  return pausedUntil.get(state, station) === undefined ? 'on' : 'paused';
}

const suspend = command({
  type: 'auto-routing.suspend',
  title: { en: 'Suspend automatic working', it: 'Esclusione degli automatismi' },
  clause: '3.1.1.3',
  roles: ['dco'],
  params: { station },
  requires: [connected],
  effect: ({ state, station }) => suspended.set(state, station, true),
});

const resume = command({
  type: 'auto-routing.resume',
  title: { en: 'Resume automatic working', it: 'Ripristino degli automatismi' },
  clause: '3.1.1.3',
  roles: ['dco'],
  params: { station },
  requires: [connected],
  effect: ({ state, station }) => {
    suspended.set(state, station, false);
    pausedUntil.set(state, station, undefined);
  },
});

export const dispatchFeature: Feature = {
  commands: [suspend, resume],
  // What a person takes back, the automatic working must not put straight back.
  contributes: [destroyRoute, withdrawConsent].map(({ followedBy }) =>
    followedBy(({ state, station }) => pausedUntil.set(state, station, state.now + PAUSE_MS)),
  ),
  settle: (state, station) => {
    const until = pausedUntil.get(state, station);
    if (until === undefined) return;
    if (state.now < until) state.wakeAt(station, until);
    else pausedUntil.set(state, station, undefined);
  },
  trainControls: { held: heldFor.get },
  controls: (station) =>
    station.control === 'unconnected' ? [] : [forStation(station, 'auto-routing', autoRoutingAt)],
};
