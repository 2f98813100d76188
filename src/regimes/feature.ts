import type { Station } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import { forStation, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { automaticRoutesFeature, forgetAnnouncements } from './automatic-routes';
import { consentToRegime, selectRegime } from './changes';
import { departureConsentFeature } from './departure-consent';
import { dividedRoutesFeature } from './divided-routes';
import { forming, takeFormed } from './forming';
import { isPermanent } from './layouts';
import { letterReadings } from './letters';
import { consentedRegime } from './levers';
import { REGIME_LOCKS } from './locks';
import {
  deferredRemoval,
  enterRegime,
  lettersOff,
  putLettersOut,
  relightLetters,
  removePermanentRoute,
} from './permanent-removal';
import { setPermanentRoute } from './permanent-route';
import { routeRequestsFeature } from './route-requests';
import { shoesFeature } from './shoes';
import { stablingFeature } from './stabling';

/** Anything may have changed while the points were moving, so the command's conditions are checked again. */
function establishRegime(state: AreaState, station: Station): void {
  const regime = takeFormed(state, station);
  if (!regime) return;
  if (isPermanent(regime)) {
    if (!setPermanentRoute.isAllowed(state, SYSTEM, { station })) return;
    forgetAnnouncements(state, station);
  } else {
    if (!selectRegime.isAllowed(state, SYSTEM, { station, regime })) return;
    consentedRegime.set(state, station, undefined);
  }
  enterRegime(state, station, regime);
}

const changesOfRegime: Feature = {
  commands: [
    consentToRegime,
    selectRegime,
    setPermanentRoute,
    removePermanentRoute,
    putLettersOut,
    relightLetters,
  ],
  contributes: REGIME_LOCKS,
  settle: (state, station) => {
    establishRegime(state, station);
    if (deferredRemoval.tick(state, station, station)) enterRegime(state, station, 'J');
  },
  controls: (station) => [
    forStation(station, 'regime-consent', (state) => consentedRegime.get(state, station) ?? 'none'),
    forStation(station, 'regime-next', (state) =>
      deferredRemoval.isRunning(state, station) ? 'J' : (forming.get(state, station) ?? 'none'),
    ),
    forStation(station, 'letters', (state) => (lettersOff.get(state, station) ? 'off' : 'on')),
  ],
  displays: letterReadings,
};

export const REGIME_FEATURES: readonly Feature[] = [
  changesOfRegime,
  departureConsentFeature,
  automaticRoutesFeature,
  dividedRoutesFeature,
  routeRequestsFeature,
  shoesFeature,
  stablingFeature,
];
