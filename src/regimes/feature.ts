import type { Station } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import { crossingNeeded } from '../routes/crossings';
import { formationWaits } from '../routes/locking';
import { destroyRoute } from '../routes/release';
import { signalWaits } from '../routes/signals';
import { forEach, forStation, onOff, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { isDivided } from '../stations/regime';
import {
  awaitsAnotherTrain,
  cancelDueDepartures,
  forgetAnnouncements,
  isAnnounced,
  workAutomaticRoutes,
} from './automatic-routes';
import { consentedRegime, consentToRegime, selectRegime } from './changes';
import {
  consentAt,
  consentToDeparture,
  consentWaits,
  lapseConsents,
  withdrawConsent,
} from './departure-consent';
import { forming, takeFormed } from './forming';
import { letterReadings } from './letters';
import { REGIME_LOCKS } from './locks';
import {
  deferredRemoval,
  enterRegime,
  lettersOff,
  putLettersOut,
  relightLetters,
  removePermanentRoute,
  setPermanentRoute,
} from './permanent-route';

/** Anything may have changed while the points were moving, so the command's conditions are checked again. */
function establishRegime(state: AreaState, station: Station): void {
  const regime = takeFormed(state, station);
  if (!regime) return;
  if (regime.includes('/')) {
    if (!setPermanentRoute.isAllowed(state, SYSTEM, { station })) return;
    forgetAnnouncements(state, station);
  } else {
    if (!selectRegime.isAllowed(state, SYSTEM, { station, regime })) return;
    consentedRegime.set(state, station, undefined);
  }
  enterRegime(state, station, regime);
}

export const regimesFeature: Feature = {
  commands: [
    consentToRegime,
    selectRegime,
    setPermanentRoute,
    removePermanentRoute,
    putLettersOut,
    relightLetters,
    consentToDeparture,
    withdrawConsent,
  ],
  contributes: [
    ...REGIME_LOCKS,
    signalWaits.answeredBy(consentWaits),
    // In J-DL the boundary points open only once both operators have spoken (3.1.6.2).
    formationWaits.answeredBy((state, route) =>
      isDivided(state, route.station) ? consentWaits(state, route) : [],
    ),
    crossingNeeded.when(awaitsAnotherTrain),
    destroyRoute.followedBy(({ state, linePoint }) => cancelDueDepartures(state, linePoint)),
  ],
  settle: (state, station) => {
    establishRegime(state, station);
    if (deferredRemoval.tick(state, station, station)) enterRegime(state, station, 'J');
    lapseConsents(state, station);
    workAutomaticRoutes(state, station);
  },
  controls: (station) => [
    forStation(station, 'regime-consent', (state) => consentedRegime.get(state, station) ?? 'none'),
    forStation(station, 'regime-next', (state) =>
      deferredRemoval.isRunning(state, station) ? 'J' : (forming.get(state, station) ?? 'none'),
    ),
    forStation(station, 'letters', (state) => (lettersOff.get(state, station) ? 'off' : 'on')),
    ...forEach(station.linePoints.values(), 'consent', consentAt),
    ...forEach(station.linePoints.values(), 'announcement', onOff(isAnnounced)),
  ],
  displays: letterReadings,
};
