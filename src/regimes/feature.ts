import { forEach, forStation, type Feature } from '../rules/feature';
import { consentedRegime, consentToRegime, selectRegime } from './changes';
import { consentAt, consentToDeparture, lapseConsents, withdrawConsent } from './departure-consent';
import { workUnconnected } from './unconnected';

export const regimesFeature: Feature = {
  commands: [consentToRegime, selectRegime, consentToDeparture, withdrawConsent],
  settle: (state, station) => {
    lapseConsents(state, station);
    workUnconnected(state, station);
  },
  controls: (station) => [
    forStation(station, 'regime-consent', (state) => consentedRegime.get(state, station) ?? 'none'),
    ...forEach(station.linePoints.values(), 'consent', consentAt),
  ],
};
