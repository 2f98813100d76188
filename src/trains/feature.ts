import { forEach, type Feature } from '../rules/feature';
import { follow, trainOn } from './describer';
import { identifyTrain, unidentifyTrain } from './identify';

export const trainsFeature: Feature = {
  commands: [identifyTrain, unidentifyTrain],
  onReport: follow,
  controls: ({ circuits }) =>
    forEach(circuits.values(), 'train', (state, circuit) => trainOn(state, circuit) ?? 'none'),
};
