import { alarmsFeature } from '../alarms/feature';
import { recordAlarmFeature } from '../alarms/record';
import { trainAlarmsFeature } from '../alarms/train-alarms';
import { blockFeature } from '../block/feature';
import { BRANCH_FEATURES } from '../branches/feature';
import { carrelliFeature } from '../carrelli/feature';
import { degradedSignalsFeature } from '../degraded-signals/feature';
import { dispatchFeature } from '../dispatch/feature';
import { handOperationFeature } from '../hand-operation/feature';
import { hotBoxFeature } from '../lineside/hot-boxes';
import { SERVICE_FEATURES } from '../lineside/services';
import { trackCodesFeature } from '../lineside/track-codes';
import { messagesFeature } from '../messages/feature';
import { onboardFeature } from '../onboard/feature';
import { PROCEDURE_FEATURES } from '../procedures/feature';
import { REGIME_FEATURES } from '../regimes/feature';
import { routesFeature } from '../routes/feature';
import { clockFeature } from '../rules/clock-rate';
import type { Feature } from '../rules/feature';
import { RUNNING_FEATURES, RUNNING_FORMS } from '../running/feature';
import { shiftsFeature } from '../shifts/feature';
import { shuntingFeature } from '../shunting/feature';
import { stationsFeature } from '../stations/feature';
import { successionFeature } from '../succession/feature';
import { trainsFeature } from '../trains/feature';
import { zonesFeature } from '../zones/feature';

const RULES: readonly Feature[] = [
  stationsFeature,
  routesFeature,
  blockFeature,
  ...REGIME_FEATURES,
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
  onboardFeature,
  ...PROCEDURE_FEATURES,
  messagesFeature(RUNNING_FORMS),
  ...RUNNING_FEATURES,
  successionFeature,
  dispatchFeature,
  recordAlarmFeature,
  clockFeature,
  shiftsFeature,
];

export const FEATURES: readonly Feature[] = [
  ...RULES,
  alarmsFeature((station) => RULES.flatMap(({ alarms }) => alarms?.(station) ?? [])),
  trainAlarmsFeature(RULES.flatMap(({ trainAlarms }) => trainAlarms ?? [])),
];

/** Where the features meet: one restrains another only by what it contributes here. */
export const CONTRIBUTIONS = new Map<string, unknown[]>();
for (const { to, part } of FEATURES.flatMap(({ contributes = [] }) => contributes.flat())) {
  CONTRIBUTIONS.set(to, [...(CONTRIBUTIONS.get(to) ?? []), part]);
}
