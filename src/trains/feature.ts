import { closeLineRegardless } from '../block/closure';
import { consentRegardless } from '../block/inversion';
import { spanFrom } from '../block/span';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import type { AtLinePoint } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { follow, trainOn, UNIDENTIFIED } from './describer';
import { identifyTrain, unidentifyTrain } from './identify';

/** TbBA and Tbfs are for a circuit that has failed. One that bears a train's number has not. */
const noKnownTrain = condition<AtLinePoint>('train-on-line', COMMAND_TABLE, ({ state, linePoint }) => {
  const trains = spanFrom(state, linePoint).circuits.flatMap((circuit) => trainOn(state, circuit) ?? []);
  return [...new Set(trains)]
    .filter((train) => train !== UNIDENTIFIED)
    .map((train) => ({
      en: `The describer has train ${train} on that line.`,
      it: `Il train describer indica il treno ${train} su quel binario di linea.`,
    }));
});

export const trainsFeature: Feature = {
  commands: [identifyTrain, unidentifyTrain],
  contributes: [consentRegardless.restrainedBy(noKnownTrain), closeLineRegardless.restrainedBy(noKnownTrain)],
  onReport: follow,
  controls: ({ circuits }) =>
    forEach(circuits.values(), 'train', (state, circuit) => trainOn(state, circuit) ?? 'none'),
};
