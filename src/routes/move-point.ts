import type { Point } from '../line/model';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { point, position, station } from '../rules/params';
import { isFree, orderPoint } from '../stations/equipment';
import { byItsOperator, OPERATORS } from '../stations/operator';
import { heldPoints, setRoutes } from './settings';

const notLocked = condition<{ point: Point }>('point-locked', INTERLOCKING, ({ state, point }) =>
  setRoutes(state, point.station)
    .filter((set) => heldPoints(set).some((held) => held.point === point))
    .map(({ route }) => ({
      en: `Point ${point.name} is locked by route ${route.name}.`,
      it: `Il deviatoio ${point.name} è bloccato dall'itinerario ${route.name}.`,
    })),
);

const nothingOnIt = condition<{ point: Point }>('point-not-free', INTERLOCKING, ({ state, point }) =>
  point.circuits
    .filter((circuit) => !isFree(state, circuit))
    .map(({ name }) => ({
      en: `Point ${point.name} lies in track circuit ${name}, which is not known to be free.`,
      it: `Il deviatoio ${point.name} è nel cdb ${name}, che non risulta libero.`,
    })),
);

export const movePoint = command({
  type: 'point.move',
  title: { en: 'Move the point', it: 'Manovra individuale del deviatoio' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, point, position },
  requires: [...byItsOperator, notLocked, nothingOnIt],
  effect: ({ state, point, position }) => orderPoint(state, { point, position }),
});
