import { forStation, type Feature } from '../rules/feature';
import { releaseShunt, setShunt } from './commands';
import { SHUNT_RESTRAINTS } from './restraints';
import { shunts } from './shunts';

export const shuntingFeature: Feature = {
  commands: [setShunt, releaseShunt],
  contributes: SHUNT_RESTRAINTS,
  controls: (station) => [
    forStation(station, 'shunting', (state) => shunts.get(state, station)?.join(' ') ?? 'none'),
  ],
};
