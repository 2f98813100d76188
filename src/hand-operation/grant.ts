import type { Route, Station } from '../line/model';
import type { Text } from '../protocol/text';
import { setRoutes } from '../routes/settings';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, type AtStation } from '../rules/params';
import { poll } from '../rules/question';
import { slot, type AreaState } from '../rules/state';
import { byItsOperator, noPermanentRoute, notWhenDivided, OPERATORS } from '../stations/operator';

/** Funzione MD: it frees the hand keys of all the powered points of a PdS, for a train's crew (2.2.2). */
export const handOperation = slot<Station, boolean>('hand-operation', false);

/** Whether a route is the very movement that hand operation is for. */
export const isUnderCaution = poll<Route>('route-under-caution');

/** What to tell whoever it stands in the way of. */
export function mdInForce(state: AreaState, station: Station): Text[] {
  if (!handOperation.get(state, station)) return [];
  return [
    {
      en: `Hand operation (MD) is granted at ${station.code}.`,
      it: `A ${station.code} è in atto l'autorizzazione MD.`,
    },
  ];
}

const noEarlierMovement = condition<AtStation>('movement-under-way', '3.2.2', ({ state, station }) =>
  setRoutes(state, station)
    .filter(({ phase, route }) => phase === 'occupied' && !isUnderCaution.holds(state, route))
    .map(({ route }) => ({
      en: `A train is still on route ${route.name}.`,
      it: `Un treno impegna ancora l'itinerario ${route.name}.`,
    })),
);

const granted = condition<AtStation>(
  'no-hand-operation',
  '2.2.2',
  ({ state, station }) =>
    !handOperation.get(state, station) && {
      en: `Hand operation has not been granted at ${station.code}.`,
      it: `A ${station.code} non è in atto l'autorizzazione MD.`,
    },
);

export const grantHandOperation = command({
  type: 'hand-operation.grant',
  title: { en: 'Grant hand operation (MD)', it: 'Autorizzazione alla manovra a mano (MD)' },
  clause: '2.2.2',
  roles: OPERATORS,
  params: { station },
  requires: [
    ...byItsOperator,
    noPermanentRoute,
    notWhenDivided('no-hand-operation-in-j-dl', ['3.1.6.3', '3.1.6.2']),
    noEarlierMovement,
  ],
  confirmation: {
    class: 'protected',
    consequence: ({ station }) => ({
      en: `Every point of ${station.name} can then be thrown by hand, locked or not, and its signals will stay at stop. You attest that no earlier movement is under way.`,
      it: `Ogni deviatoio di ${station.name} potrà essere manovrato a mano, anche se bloccato, e i segnali resteranno chiusi. Si attesta che non sono in atto precedenti movimenti.`,
    }),
  },
  effect: ({ state, station }) => handOperation.set(state, station, true),
});

export const revokeHandOperation = command({
  type: 'hand-operation.revoke',
  title: { en: 'Revoke hand operation', it: "Rimozione dell'autorizzazione MD" },
  clause: '2.2.2',
  roles: OPERATORS,
  params: { station },
  requires: [...byItsOperator, granted],
  effect: ({ state, station }) => handOperation.set(state, station, false),
});
