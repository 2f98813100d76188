import { mdInForce } from '../hand-operation/grant';
import { present, segmentsAround } from '../line/graph';
import type { Route } from '../line/model';
import type { Text } from '../protocol/text';
import { awaitedRoute, setRoutes } from '../routes/settings';
import { command } from '../rules/command';
import { condition, when, type Request } from '../rules/condition';
import { linePoint, station, train, type AtLinePoint } from '../rules/params';
import { isFree } from '../stations/equipment';
import { byItsOperator, noPermanentRoute, notWhenDivided, OPERATORS } from '../stations/operator';
import { isLocal } from '../stations/regime';
import { trainOn, UNIDENTIFIED } from '../trains/describer';
import { addToMovement, flashingRoute, movementAt, movementOf, movementsAt, override } from './movement';

function routeAt({ state, linePoint }: Request<AtLinePoint>): Route | undefined {
  return awaitedRoute(state, linePoint)?.route;
}

function theRoute(request: Request<AtLinePoint>): Route {
  return present(routeAt(request), 'the registered route');
}

const hasRoute = (request: Request<AtLinePoint>): boolean => routeAt(request) !== undefined;

const routeRegistered = condition<AtLinePoint>(
  'no-registered-route',
  '5.1.2',
  (request) =>
    !hasRoute(request) && {
      en: `No route from or to ${request.linePoint.name} is registered and waiting for its train.`,
      it: `Nessun itinerario da o per il punto ${request.linePoint.name} è registrato in attesa del treno.`,
    },
);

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

const thatTrain = condition<AtLinePoint & { train: string }>(
  'other-train-waiting',
  '5.2.1.2.3',
  (request) => {
    const route = routeAt(request);
    const waiting = route && trainOn(request.state, route.approach);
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

const hasTz = condition<AtLinePoint>(
  'no-override-lever',
  '5.1.3.4',
  ({ station }) =>
    station.runningLines.some(({ track }) => !track) && {
      en: `The signals of ${station.code} lead on to the line, so none has a Tz lever.`,
      it: `I segnali di ${station.code} immettono in linea e non hanno la leva Tz.`,
    },
);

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

const common = { roles: OPERATORS, params: { station, linePoint } };
const whereDegradedWorkingIs = [
  ...byItsOperator,
  noPermanentRoute,
  notWhenDivided('no-degraded-signals-in-j-dl', ['3.2.3', '3.1.6.3', '3.1.6.2']),
];

export const lockManually = command({
  ...common,
  type: 'degraded.steady',
  title: { en: 'Lock by hand, for a steady light (Tb)', it: 'Bloccamento manuale del percorso (Tb)' },
  clause: '5.1.2',
  requires: [...whereDegradedWorkingIs, routeRegistered, hasDegradedLights],
  effect: (request) => addToMovement(request.state, theRoute(request), { steady: true }),
});

export const giveRoutingOrder = command({
  ...common,
  type: 'order.routing',
  title: { en: 'Give the driver the routing order', it: 'Ordine registrato di istradamento' },
  clause: '5.2.1.2.3',
  params: { station, linePoint, train },
  requires: [...whereDegradedWorkingIs, routeRegistered, thatTrain],
  effect: (request) => addToMovement(request.state, theRoute(request), { ordered: request.train }),
  notice: (request) => routingOrder(theRoute(request), request.train),
});

export const lightFlashing = command({
  ...common,
  type: 'degraded.flashing',
  title: { en: 'Light it flashing', it: 'Avanzamento o avvio a luce lampeggiante' },
  clause: '5.1.3.2',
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

export const overrideSignal = command({
  ...common,
  type: 'degraded.override',
  title: { en: 'Light the avanzamento regardless (Tz)', it: 'Avanzamento con leva Tz' },
  clause: '5.1.3.1',
  roles: ['dm'],
  requires: [...whereDegradedWorkingIs.filter((each) => each !== noPermanentRoute), hasTz],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `The avanzamento at ${linePoint.name} of ${station.name} will light with nothing checked or locked. You attest that the way in is set, secured and clear, and that no other movement will foul it.`,
      it: `Il segnale di avanzamento del punto ${linePoint.name} di ${station.name} si accenderà senza alcun controllo né bloccamento. Si attesta che l'itinerario è disposto, assicurato e libero, e che nessun altro movimento lo interesserà.`,
    }),
  },
  effect: ({ state, linePoint }) =>
    override.set(
      state,
      linePoint,
      isFree(state, segmentsAround(linePoint.signal).beyond.circuit) ? 'armed' : 'blind',
    ),
});

export const cancelDegraded = command({
  ...common,
  type: 'degraded.cancel',
  title: { en: 'Take back the Tb or the Tz', it: 'Annullamento del bloccamento manuale o della leva Tz' },
  clause: '5.1.2',
  requires: [...byItsOperator, somethingToCancel, notFlashing],
  effect: ({ state, linePoint }) => {
    for (const home of movementsAt(state, linePoint)) movementAt.set(state, home, undefined);
    override.set(state, linePoint, undefined);
  },
});
