import type { PointPosition } from '../protocol/names';
import { command } from '../rules/command';
import { condition, INTERLOCKING, when } from '../rules/condition';
import { point, position, station, type OnPoint } from '../rules/params';
import { isFree, orderPoint } from '../stations/equipment';
import { byItsOperator, dmsWhenDivided, OPERATORS } from '../stations/operator';
import { claimsAt } from './claims';
import { progressOf } from './settings';

export type Move = OnPoint & { readonly position: PointPosition };

/** A route that is only registered lets a point be sent where it needs it. */
export const notLockedByRoute = condition<OnPoint & Partial<Move>>(
  'point-locked',
  INTERLOCKING,
  ({ state, point, position }) =>
    claimsAt(state, point.station)
      .filter(({ route, settings }) => {
        const held = settings.find((setting) => setting.point === point);
        return held && (held.position !== position || progressOf(state, route)?.phase !== 'registered');
      })
      .map(({ route }) => ({
        en: `Point ${point.name} is locked by route ${route.name}.`,
        it: `Il deviatoio ${point.name} è bloccato dall'itinerario ${route.name}.`,
      })),
);

const nothingOnIt = condition<OnPoint>('point-not-free', INTERLOCKING, ({ state, point }) =>
  point.circuits
    .filter((circuit) => !isFree(state, circuit))
    .map(({ name }) => ({
      en: `Point ${point.name} lies in track circuit ${name}, which is not known to be free.`,
      it: `Il deviatoio ${point.name} è nel cdb ${name}, che non risulta libero.`,
    })),
);

const powered = condition<OnPoint>(
  'point-not-powered',
  '3.1.1.1',
  ({ point }) =>
    point.drive === 'hand' && {
      en: `Point ${point.name} has no motor: it is thrown by hand, with the key of its lock.`,
      it: `Il deviatoio ${point.name} non è centralizzato: si manovra a mano, con la chiave del fermadeviatoio.`,
    },
);

export const movePoint = command({
  type: 'point.move',
  title: { en: 'Move the point', it: 'Manovra individuale del deviatoio' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, point, position },
  requires: [
    ...byItsOperator,
    dmsWhenDivided,
    powered,
    notLockedByRoute,
    when<OnPoint>(({ point }) => point.drive !== 'hand', nothingOnIt),
  ],
  effect: ({ state, point, position }) => orderPoint(state, { point, position }),
});
