import { forEach, forStation, type Feature } from '../rules/feature';
import {
  circuitReading,
  crossingStatus,
  lastOrder,
  linked,
  orderedCrossing,
  orderedPosition,
  pointStatus,
} from './equipment';
import { regimeOf } from './operator';

export const stationsFeature: Feature = {
  controls: (station) => [
    forStation(station, 'regime', regimeOf.get),
    forStation(station, 'link', (state) => (linked.get(state, station) ? 'up' : 'down')),
    ...forEach(station.circuits.values(), 'circuit', circuitReading.get),
    ...forEach(station.points.values(), 'point', pointStatus),
    ...forEach(station.crossings.values(), 'crossing', crossingStatus),
  ],
  outputs: (station) => [
    ...forEach(station.points.values(), 'point', orderedPosition),
    ...forEach(station.crossings.values(), 'crossing', orderedCrossing),
    forStation(station, 'order', (state) => String(lastOrder.get(state, station))),
  ],
};
