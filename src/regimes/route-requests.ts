import { linePointOf } from '../line/graph';
import type { LinePoint, Route, Station } from '../line/model';
import { destroyRoute, leftToDestroy } from '../routes/release';
import { setRoute } from '../routes/set-route';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { route, station, type OnRoute } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { connected, dcoNotExcluded, noProcedureUnderWay, OPERATORS } from '../stations/operator';
import { isDivided } from '../stations/regime';
import { DIVISION, procedureFor } from './ambits';

const requested = slot<Route, boolean>('route-requested', false);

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

const requestRoute = command({
  type: 'route.request',
  title: { en: 'Request a route into the other ambit', it: "Richiesta di inoltro nell'altro ambito" },
  clause: DIVISION,
  roles: OPERATORS,
  params: { station, route },
  requires: [connected, dcoNotExcluded, noProcedureUnderWay, inDividedRegime, oursToRequest],
  effect: ({ state, route }) => requested.set(state, route, true),
});

export function requestedRoutes(state: AreaState, station: Station): Route[] {
  if (station.dmTracks.length === 0) return [];
  return [...station.routes.values()].filter((each) => requested.get(state, each));
}

function requestsAt(state: AreaState, linePoint: LinePoint): Route[] {
  return requestedRoutes(state, linePoint.station).filter((each) => linePointOf(each) === linePoint);
}

/** J-DL: one operator asks the other to receive a train. A request serves one setting of its route. */
export const routeRequestsFeature: Feature = {
  commands: [requestRoute],
  contributes: [
    setRoute.restrainedBy(askedForFirst),
    setRoute.followedBy(({ state, route }) => requested.set(state, route, false)),
    leftToDestroy.when((state, linePoint) => requestsAt(state, linePoint).length > 0),
    destroyRoute.followedBy(({ state, linePoint }) => {
      for (const each of requestsAt(state, linePoint)) requested.set(state, each, false);
    }),
  ],
  settle: (state, station) => {
    if (isDivided(state, station)) return;
    for (const each of requestedRoutes(state, station)) requested.set(state, each, false);
  },
  controls: ({ dmTracks, routes }) =>
    forEach(
      [...routes.values()].filter((each) => dmTracks.length > 0 && procedureFor(each).needs === 'request'),
      'request',
      (state, each) => (requested.get(state, each) ? 'requested' : 'none'),
    ),
};
