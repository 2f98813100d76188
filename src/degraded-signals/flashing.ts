import { mdInForce } from '../hand-operation/grant';
import type { Route } from '../line/model';
import type { Text } from '../protocol/text';
import { isAwaited, setRoutes } from '../routes/settings';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { linePoint, station, trainNumber, type AtLinePoint } from '../rules/params';
import { OPERATORS } from '../stations/operator';
import { isLocal } from '../stations/regime';
import { trainOn, UNIDENTIFIED } from '../trains/describer';
import { hasRoute, routeAt, routeRegistered, theRoute, whereDegradedWorkingIs } from './conditions';
import { addToMovement, flashingRoute, movementOf } from './movement';

const thatTrain = condition<AtLinePoint & { train: string }>(
  'other-train-waiting',
  '5.2.1.2.3',
  (request) => {
    const route = routeAt(request);
    const waiting =
      route && isAwaited(request.state, route) ? trainOn(request.state, route.approach) : undefined;
    return (
      waiting !== undefined &&
      ![request.train, UNIDENTIFIED].includes(waiting) && {
        en: `The train at that signal is ${waiting}, not ${request.train}.`,
        it: `Il treno al segnale è il ${waiting}, non il ${request.train}.`,
      }
    );
  },
);

const underRemoteControl = condition<AtLinePoint>(
  'flashing-only-in-j',
  ['5.1.3.2', '5.1.3.4', '3.1.2'],
  ({ state, station }) =>
    isLocal(state, station) && {
      en: `${station.code} is staffed: avanzamento and avvio can only be lit steady.`,
      it: `${station.code} è presenziata: avanzamento e avvio si attivano solo a luce fissa.`,
    },
);

const lockedByHand = condition<AtLinePoint>(
  'no-manual-locking',
  '5.1.3.2',
  (request) =>
    !movementOf(request.state, theRoute(request))?.steady && {
      en: 'The manual locking (Tb) must be given first.',
      it: 'Occorre prima il bloccamento manuale del percorso (Tb).',
    },
);

const orderGiven = condition<AtLinePoint>(
  'no-routing-order',
  '5.2.1.2.3',
  (request) =>
    movementOf(request.state, theRoute(request))?.ordered === undefined && {
      en: 'The driver must first be given the registered routing order.',
      it: "Occorre prima l'ordine registrato di istradamento al macchinista.",
    },
);

const onlyRoute = condition<AtLinePoint>(
  'other-route-set',
  ['5.1.3.2.1', '5.1.2', '5.2.1.2.3'],
  (request) => {
    const own = theRoute(request);
    const frozenBy = flashingRoute(request.state, request.station) ?? own;
    return [...new Set([...setRoutes(request.state, request.station).map(({ route }) => route), frozenBy])]
      .filter((route) => route !== own)
      .map(({ name }) => ({
        en: `Route ${name} is set as well, and a flashing movement must be the only one.`,
        it: `È in atto anche l'itinerario ${name}: il movimento a luce lampeggiante deve essere il solo.`,
      }));
  },
);

const noHandOperation = condition<AtLinePoint>('hand-operation-first', '5.1.3.2.1', ({ state, station }) =>
  mdInForce(state, station),
);

/** Stands in for the railway's own formula, and is recorded with the command. */
function routingOrder({ station, exit, to }: Route, number: string): Text {
  const where = exit
    ? { en: `the line at ${to}`, it: `verso il punto di linea ${to}` }
    : { en: `track ${to}`, it: `sul binario ${to}` };
  return {
    en: `Driver of train ${number}, at ${station.name}: you are routed to ${where.en}.`,
    it: `Macchinista del treno ${number}, a ${station.name}: il vostro istradamento è ${where.it}.`,
  };
}

export const giveRoutingOrder = command({
  type: 'order.routing',
  title: { en: 'Give the driver the routing order', it: 'Ordine registrato di istradamento' },
  clause: '5.2.1.2.3',
  roles: OPERATORS,
  params: { station, linePoint, train: trainNumber },
  requires: [...whereDegradedWorkingIs, routeRegistered, thatTrain],
  effect: (request) => addToMovement(request.state, theRoute(request), { ordered: request.train }),
  notice: (request) => routingOrder(theRoute(request), request.train),
});

export const lightFlashing = command({
  type: 'degraded.flashing',
  title: { en: 'Light it flashing', it: 'Avanzamento o avvio a luce lampeggiante' },
  clause: '5.1.3.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [
    ...whereDegradedWorkingIs,
    underRemoteControl,
    routeRegistered,
    ...[lockedByHand, orderGiven, onlyRoute].map((each) => when(hasRoute, each)),
    noHandOperation,
  ],
  confirmation: {
    class: 'protected',
    consequence: (request) => {
      const [{ name }, place] = [theRoute(request), request.station.name];
      return {
        en: `The train may take route ${name} at ${place} although its points are not proved, and the PdS will be frozen until the route is destroyed. You attest that every other movement there is complete.`,
        it: `Il treno potrà percorrere l'itinerario ${name} di ${place} senza il controllo dei deviatoi, e il PdS resterà bloccato fino alla distruzione. Si attesta che ogni altro movimento è completato.`,
      };
    },
  },
  effect: (request) => addToMovement(request.state, theRoute(request), { flashing: true }),
});
