import { indexLine } from '../../console/src/line/line-index';
import {
  sideOffers,
  toAnswer,
  typedOffers,
  delayClearing,
  trackRelease,
  withdrawal,
} from '../../console/src/lists/offers';
import type { Offer, Scene } from '../../console/src/offers/scene';
import { ControlStore } from '../../console/src/state/control-store';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import type { Role } from '../../src/protocol/actor';
import { listOn } from '../succession/desk';
import { referenceBench } from './message-bench';

/** What the Lista Treni of Faggiola offers while there is something of every kind to take back. */
export function everyListOffer(role: Role): Offer[] {
  const bench = referenceBench([
    'field: circuit.occupy BOR B1.1',
    'field: circuit.occupy BOR B1.3',
    'dco: train.identify BOR B1.3 1',
    'dco: train.identify BOR B1.1 3',
    'dco: list.order FAG B 3,1',
    'dco: list.track FAG 1 1',
    'dco: consents.suspend FAG B',
    'dm: list.delay FAG 1 5',
    'dm: hold.request FAG 1',
    'dco: train.hold DOS 1',
    'dm: hold.withdraw FAG 1',
    'dm: hold.request FAG 3',
  ]);
  const line = indexLine(layoutOf(bench.line));
  const store = new ControlStore();
  store.replace(Object.fromEntries(bench.area.controls));
  const commands = catalogue().commands.filter(({ roles }) => roles.includes(role));
  const controls = store.of('FAG').get();
  const scene: Scene = { line, station: line.stations.get('FAG')!, role, commands, controls };
  const { arrivals, departures } = listOn(bench, 'FAG');
  return [
    ...typedOffers(scene),
    ...sideOffers(scene, 'B', departures),
    ...toAnswer('FAG', controls, () => commands).flatMap(({ offers }) => offers),
    ...arrivals.flatMap((row) => [...withdrawal(scene, row), ...trackRelease(scene, row)]),
    ...departures.flatMap((row) => delayClearing(scene, row, false)),
  ];
}
