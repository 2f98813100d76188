import { formatAwaited } from '../protocol/onboard';
import type { Feature } from '../rules/feature';
import { awaited, awaitedReadBack, communications, readBack } from './communications';
import { exclusionsFeature } from './exclusions-feature';
import { maintenanceFeature } from './maintenance';
import { overrunFeature } from './overrun';
import { passingFeature } from './passing-feature';
import { recordingsFeature } from './recordings';
import { restartFeature } from './restart-feature';
import { restrictionsFeature } from './restrictions';
import { slowdownsFeature } from './slowdowns';

const communicationsFeature: Feature = {
  commands: [readBack],
  contributes: [awaited.answeredBy(awaitedReadBack)],
  trainControls: {
    awaiting: (state, train) => formatAwaited(awaited.ask(state, train)),
    communications: (state, train) => JSON.stringify(communications.get(state, train)),
  },
};

/** A signal passed ends the old restrictions before it brings new ones, and an overrun is awaited before all else. */
export const PROCEDURE_FEATURES: readonly Feature[] = [
  restrictionsFeature,
  overrunFeature,
  passingFeature,
  restartFeature,
  slowdownsFeature,
  exclusionsFeature,
  communicationsFeature,
  recordingsFeature,
  maintenanceFeature,
];
