import type { Circuit, LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { formationWaits } from '../routes/locking';
import { movePoint, type Move } from '../routes/move-point';
import { destroyRoute, leftToDestroy } from '../routes/release';
import { awaitsSecondCommand, setRoute } from '../routes/set-route';
import { isAwaited, progressOf } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { route, station, type OnRoute } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isProved } from '../stations/equipment';
import { noProcedureUnderWay, OPERATORS } from '../stations/operator';
import { isDivided } from '../stations/regime';

const DIVISION = '3.1.6.2';

type Operator = (typeof OPERATORS)[number];

/** How a route is set in J-DL: who commands it, and what the other must add. */
interface Procedure {
  readonly commander: Operator;
  readonly needs?: 'request' | 'consent' | 'confirmation';
}

const requested = slot<Route, boolean>('route-requested', false);
const confirmed = slot<Route, boolean>('route-confirmed', false);

function ambitOf(linePoint: LinePoint | undefined, track: Circuit): Operator {
  return (linePoint ? linePoint.branch : track.station.dmAmbit.has(track)) ? 'dm' : 'dco';
}

export function procedureFor({ entry, exit, approach, destination, circuits, station }: Route): Procedure {
  const [from, to] = [ambitOf(entry, approach), ambitOf(exit, destination)];
  if (from === to) {
    const strays = from === 'dm' && circuits.some((circuit) => !station.dmAmbit.has(circuit));
    return { commander: from, needs: strays ? 'request' : undefined };
  }
  if (!exit) return { commander: to, needs: 'request' };
  return { commander: from, needs: from === 'dm' ? 'consent' : 'confirmation' };
}

/** The DM confirms a departure into their ambit, and any route of the DCO's while the ambits are not apart. */
export function awaitsConfirmation(state: AreaState, route: Route): boolean {
  const { station } = route;
  if (!isDivided(state, station) || !isAwaited(state, route) || confirmed.get(state, route)) return false;
  const { commander, needs } = procedureFor(route);
  if (needs) return needs === 'confirmation';
  return (
    commander === 'dco' &&
    progressOf(state, route)?.phase === 'registered' &&
    !station.ambitBoundary.every((setting) => isProved(state, setting))
  );
}

function confirmationWaits(state: AreaState, route: Route): Wait[] {
  return awaitsConfirmation(state, route) ? ['confirmation'] : [];
}

const byItsCommander = condition<OnRoute>('other-ambit', DIVISION, ({ state, actor, station, route }) => {
  const { commander } = procedureFor(route);
  const isConfirming = actor.role === 'dm' && awaitsConfirmation(state, route);
  return (
    isDivided(state, station) &&
    actor.role !== commander &&
    !isConfirming && {
      en: `In J-DL route ${route.name} is commanded by the ${commander.toUpperCase()}.`,
      it: `In J-DL l'itinerario ${route.name} è comandato dal ${commander.toUpperCase()}.`,
    }
  );
});

const askedForFirst = condition<OnRoute>('no-route-request', DIVISION, ({ state, actor, station, route }) => {
  const { commander, needs } = procedureFor(route);
  const other = commander === 'dm' ? 'DCO' : 'DM';
  return (
    isDivided(state, station) &&
    actor.role === commander &&
    needs === 'request' &&
    !requested.get(state, route) && {
      en: `Route ${route.name} crosses from one ambit to the other: the ${other} must request it first.`,
      it: `L'itinerario ${route.name} interessa entrambi gli ambiti: occorre prima la richiesta del ${other}.`,
    }
  );
});

const ambitsKeptApart = condition<Move>(
  'ambit-boundary',
  [DIVISION, '3.2.3'],
  ({ state, station, point, position }) =>
    isDivided(state, station) &&
    station.ambitBoundary.some((setting) => setting.point === point && setting.position !== position) && {
      en: `Point ${point.name} parts the two ambits: only a route that both operators have agreed can open it.`,
      it: `Il deviatoio ${point.name} è di confine fra i due ambiti: lo apre solo un itinerario concordato fra DCO e DM.`,
    },
);

const inDividedRegime = condition<OnRoute>(
  'not-in-j-dl',
  DIVISION,
  ({ state, station }) =>
    !isDivided(state, station) && {
      en: `${station.code} is not in J-DL, so there is nobody to ask.`,
      it: `${station.code} non è in J-DL: la richiesta non ha destinatario.`,
    },
);

const oursToRequest = condition<OnRoute>(
  'not-yours-to-request',
  DIVISION,
  ({ state, actor, station, route }) => {
    const { commander, needs } = procedureFor(route);
    return (
      isDivided(state, station) &&
      (needs !== 'request' || actor.role === commander) && {
        en: `Route ${route.name} is not an arrival from your ambit into the other.`,
        it: `L'itinerario ${route.name} non è un arrivo dal proprio ambito verso l'altro.`,
      }
    );
  },
);

export const requestRoute = command({
  type: 'route.request',
  title: { en: 'Request a route into the other ambit', it: "Richiesta di inoltro nell'altro ambito" },
  clause: DIVISION,
  roles: OPERATORS,
  params: { station, route },
  requires: [noProcedureUnderWay, inDividedRegime, oursToRequest],
  effect: ({ state, route }) => requested.set(state, route, true),
});

export function requestedRoutes(state: AreaState, station: Station): Route[] {
  if (station.dmTracks.length === 0) return [];
  return [...station.routes.values()].filter((each) => requested.get(state, each));
}

function requestsAt(state: AreaState, linePoint: LinePoint): Route[] {
  return requestedRoutes(state, linePoint.station).filter(({ entry, exit }) => (entry ?? exit) === linePoint);
}

/** J-DL: how the DCO and the DM share the routes of one PdS. */
export const ambitsFeature: Feature = {
  commands: [requestRoute],
  contributes: [
    setRoute.restrainedBy(byItsCommander, askedForFirst),
    movePoint.restrainedBy(ambitsKeptApart),
    awaitsSecondCommand.when(
      (state, { actor, route }) => actor.role === 'dm' && awaitsConfirmation(state, route),
    ),
    formationWaits.answeredBy(confirmationWaits),
    signalWaits.answeredBy(confirmationWaits),
    leftToDestroy.when((state, linePoint) => requestsAt(state, linePoint).length > 0),
    setRoute.followedBy(({ state, actor, route }) => {
      requested.set(state, route, false);
      if (actor.role === 'dm' && isDivided(state, route.station)) confirmed.set(state, route, true);
    }),
    destroyRoute.followedBy(({ state, linePoint }) => {
      for (const each of requestsAt(state, linePoint)) requested.set(state, each, false);
    }),
  ],
  settle: (state, station) => {
    if (station.dmTracks.length === 0) return;
    for (const each of station.routes.values()) {
      if (!isDivided(state, station)) requested.set(state, each, false);
      if (!isAwaited(state, each)) confirmed.set(state, each, false);
    }
  },
  controls: ({ dmTracks, routes }) =>
    forEach(
      [...routes.values()].filter((each) => dmTracks.length > 0 && procedureFor(each).needs === 'request'),
      'request',
      (state, each) => (requested.get(state, each) ? 'requested' : 'none'),
    ),
};
