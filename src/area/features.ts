import { alarmsFeature } from '../alarms/feature';
import { blockFeature } from '../block/feature';
import { BRANCH_FEATURES } from '../branches/feature';
import { carrelliFeature } from '../carrelli/feature';
import { degradedSignalsFeature } from '../degraded-signals/feature';
import { dispatchFeature } from '../dispatch/feature';
import { handOperationFeature } from '../hand-operation/feature';
import { hotBoxFeature } from '../lineside/hot-boxes';
import { SERVICE_FEATURES } from '../lineside/services';
import { trackCodesFeature } from '../lineside/track-codes';
import { ambitsFeature } from '../regimes/ambits';
import { regimesFeature } from '../regimes/feature';
import { shoesFeature } from '../regimes/shoes';
import { stablingFeature } from '../regimes/stabling';
import { routesFeature } from '../routes/feature';
import type { Feature } from '../rules/feature';
import { shuntingFeature } from '../shunting/feature';
import { stationsFeature } from '../stations/feature';
import { trainsFeature } from '../trains/feature';
import { zonesFeature } from '../zones/feature';

const RULES: readonly Feature[] = [
  stationsFeature,
  routesFeature,
  blockFeature,
  regimesFeature,
  ambitsFeature,
  shoesFeature,
  stablingFeature,
  zonesFeature,
  handOperationFeature,
  degradedSignalsFeature,
  carrelliFeature,
  shuntingFeature,
  ...BRANCH_FEATURES,
  hotBoxFeature,
  trackCodesFeature,
  ...SERVICE_FEATURES,
  trainsFeature,
  dispatchFeature,
];

export const FEATURES: readonly Feature[] = [
  ...RULES,
  alarmsFeature((station) => RULES.flatMap(({ alarms }) => alarms?.(station) ?? [])),
];

/** Where the features meet: one restrains another only by what it contributes here. */
export const CONTRIBUTIONS = new Map<string, unknown[]>();
for (const { to, part } of FEATURES.flatMap(({ contributes = [] }) => contributes.flat())) {
  CONTRIBUTIONS.set(to, [...(CONTRIBUTIONS.get(to) ?? []), part]);
}
