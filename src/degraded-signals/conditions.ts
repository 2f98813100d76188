import { present } from '../line/graph';
import type { Route } from '../line/model';
import { routesAt } from '../routes/settings';
import { signalsAhead } from '../routes/signals';
import { condition, type Request } from '../rules/condition';
import type { AtLinePoint } from '../rules/params';
import { byItsOperator, noPermanentRoute, notWhenDivided } from '../stations/operator';
import { movementOf } from './movement';

/** The route whose train has a signal yet to pass. One that a failed circuit left locked is not for the next train. */
export function routeAt({ state, linePoint }: Request<AtLinePoint>): Route | undefined {
  return routesAt(state, linePoint).find((set) => {
    const passed = movementOf(state, set.route)?.passed ?? 0;
    return !set.destroyed && signalsAhead(set).length > 0 && passed <= set.route.innerSignals.length;
  })?.route;
}

export function theRoute(request: Request<AtLinePoint>): Route {
  return present(routeAt(request), 'the registered route');
}

export const hasRoute = (request: Request<AtLinePoint>): boolean => routeAt(request) !== undefined;

export const routeRegistered = condition<AtLinePoint>(
  'no-registered-route',
  '5.1.2',
  (request) =>
    !hasRoute(request) && {
      en: `No route from or to ${request.linePoint.name} is registered and waiting for its train.`,
      it: `Nessun itinerario da o per il punto ${request.linePoint.name} è registrato in attesa del treno.`,
    },
);

export const notInJDl = notWhenDivided('no-degraded-signals-in-j-dl', ['3.2.3', '3.1.6.3', '3.1.6.2']);

export const whereDegradedWorkingIs = [...byItsOperator, noPermanentRoute, notInJDl];
