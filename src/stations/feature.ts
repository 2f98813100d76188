import { forEach, forStation, type Feature, type Reading } from '../rules/feature';
import { monitorsOf } from '../rules/monitors';
import { equipmentAlarms } from './alarms';
import {
  circuitStatus,
  crossingStatus,
  lastOrder,
  linked,
  orderedCrossing,
  orderedPosition,
  orderedShoe,
  pointStatus,
  shoeStatus,
  underHand,
} from './equipment';
import { monitorReading } from './monitored';
import { regimeOf } from './regime';

export const stationsFeature: Feature = {
  controls: (station) => [
    forStation(station, 'regime', regimeOf.get),
    forStation(station, 'link', (state) => (linked.get(state, station) ? 'up' : 'down')),
    ...forEach(station.circuits.values(), 'circuit', circuitStatus),
    ...forEach(station.points.values(), 'point', pointStatus),
    ...forEach(station.crossings.values(), 'crossing', crossingStatus),
    ...forEach(station.shoes.values(), 'shoe', shoeStatus),
    ...monitorsOf(station).map(({ key, kind, subject }): Reading => ({
      key,
      read: (state) => monitorReading[kind].get(state, subject),
    })),
  ],
  outputs: (station) => [
    ...forEach(station.points.values(), 'point', (state, point) =>
      underHand.get(state, point) ? `hand-${orderedPosition(state, point)}` : orderedPosition(state, point),
    ),
    ...forEach(station.crossings.values(), 'crossing', orderedCrossing),
    ...forEach(station.shoes.values(), 'shoe', orderedShoe),
    forStation(station, 'order', (state) => String(lastOrder.get(state, station))),
  ],
  alarms: equipmentAlarms,
};
