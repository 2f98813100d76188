import { lockRegardless } from '../routes/locking';
import { progressOf } from '../routes/settings';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { linked } from '../stations/equipment';
import { byItsOperator, OPERATORS } from '../stations/operator';
import { routeAt, routeRegistered, theRoute, whereDegradedWorkingIs } from './conditions';
import { addToMovement, endMovements, movementAt, movementsAt } from './movement';
import { override } from './override';

const hasDegradedLights = condition<AtLinePoint>('no-degraded-signal', '5.1.3.4', (request) => {
  const route = routeAt(request);
  return (
    route?.signal.kind === 'starting' &&
    route.approach.local && {
      en: `Signal ${route.signal.name} is outside the telecontrolled area, and has no avvio.`,
      it: `Il segnale ${route.signal.name} è fuori dall'area telecomandata e non ha il segnale di avvio.`,
    }
  );
});

const somethingToCancel = condition<AtLinePoint>(
  'no-degraded-movement',
  '5.1.2',
  ({ state, linePoint }) =>
    movementsAt(state, linePoint).length === 0 &&
    !override.get(state, linePoint) && {
      en: `Neither Tb nor Tz has been given at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} non sono in atto né Tb né Tz.`,
    },
);

const notFlashing = condition<AtLinePoint>(
  'flashing-needs-destruction',
  '5.2.1.3',
  ({ state, linePoint }) =>
    movementsAt(state, linePoint).some((home) => movementAt.get(state, home)?.flashing) && {
      en: 'A flashing movement is ended by destroying its route, once it is known to be complete.',
      it: "Il movimento a luce lampeggiante si chiude con la distruzione dell'itinerario, accertatone il completamento.",
    },
);

export const lockManually = command({
  type: 'degraded.steady',
  title: { en: 'Lock by hand, for a steady light (Tb)', it: 'Bloccamento manuale del percorso (Tb)' },
  clause: '5.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...whereDegradedWorkingIs, routeRegistered, hasDegradedLights],
  effect: (request) => {
    const [{ state }, route] = [request, theRoute(request)];
    addToMovement(state, route, { steady: true });
    // A circuit may have failed since it locked.
    if (progressOf(state, route)?.phase === 'locked' && linked.get(state, route.station))
      lockRegardless(state, route);
  },
});

export const cancelDegraded = command({
  type: 'degraded.cancel',
  title: { en: 'Take back the Tb or the Tz', it: 'Annullamento del bloccamento manuale o della leva Tz' },
  clause: '5.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, somethingToCancel, notFlashing],
  effect: ({ state, linePoint }) => {
    endMovements(state, linePoint);
    override.set(state, linePoint, undefined);
  },
});
