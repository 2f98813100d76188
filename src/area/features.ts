import { lineWaits } from '../block/block';
import { blockFeature } from '../block/feature';
import { dispatchFeature } from '../dispatch/feature';
import { consentWaits } from '../regimes/departure-consent';
import { regimesFeature } from '../regimes/feature';
import { routesFeature } from '../routes/feature';
import type { Feature } from '../rules/feature';
import { stationsFeature } from '../stations/feature';
import { trainsFeature } from '../trains/feature';

/** Where the features meet: one restrains another only by a condition handed over here. */
export const FEATURES: readonly Feature[] = [
  stationsFeature,
  routesFeature([lineWaits, consentWaits]),
  blockFeature,
  regimesFeature,
  trainsFeature,
  dispatchFeature,
];
