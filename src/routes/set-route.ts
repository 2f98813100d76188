import type { Route } from '../line/model';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { route, station } from '../rules/params';
import { byItsOperator, OPERATORS } from '../stations/operator';
import { obstacles, progressOf, register, setProgress } from './settings';

const notAlreadySet = condition<{ route: Route }>('route-already-set', INTERLOCKING, ({ state, route }) => {
  const progress = progressOf(state, route);
  if (!progress || progress.destroyed) return undefined;
  return progress.phase === 'occupied'
    ? {
        en: `Route ${route.name} has been entered and is not yet released.`,
        it: `L'itinerario ${route.name} è occupato e non ancora liberato.`,
      }
    : { en: `Route ${route.name} is already set.`, it: `L'itinerario ${route.name} è già in atto.` };
});

const noConflict = condition<{ route: Route }>('route-conflict', INTERLOCKING, ({ state, route }) =>
  obstacles(state, route).map((other) => ({
    en: `Route ${route.name} conflicts with route ${other.route.name}, which is ${other.phase}.`,
    it: `L'itinerario ${route.name} è incompatibile con l'itinerario ${other.route.name}, in atto.`,
  })),
);

/** Anything else that is missing holds the signal, not the command, so that degraded working stays possible. */
export const setRoute = command({
  type: 'route.set',
  title: { en: 'Set a route', it: 'Comando itinerario' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, route },
  requires: [...byItsOperator, notAlreadySet, noConflict],
  effect: ({ state, route }) => {
    // A destroyed route that is still locked stays so: a train may be running towards it.
    if (progressOf(state, route)) setProgress(state, route, { phase: 'locked', released: 0 });
    else register(state, route);
  },
});
