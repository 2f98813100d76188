import type { Actor } from '../protocol/actor';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { route, station, type OnRoute } from '../rules/params';
import { poll } from '../rules/question';
import { byItsOperator, OPERATORS } from '../stations/operator';
import { obstacles } from './claims';
import { progressOf, register, updateProgress } from './settings';

/** Whether a route that is set waits for this operator to give the same command. */
export const awaitsSecondCommand = poll<OnRoute & { readonly actor: Actor }>('awaits-second-command');

const notAlreadySet = condition<OnRoute>('route-already-set', INTERLOCKING, (request) => {
  const { state, route } = request;
  const progress = progressOf(state, route);
  if (!progress || progress.destroyed || awaitsSecondCommand.holds(state, request)) return undefined;
  return progress.phase === 'occupied'
    ? {
        en: `Route ${route.name} has been entered and is not yet released.`,
        it: `L'itinerario ${route.name} è occupato e non ancora liberato.`,
      }
    : { en: `Route ${route.name} is already set.`, it: `L'itinerario ${route.name} è già in atto.` };
});

export const noConflict = condition<OnRoute>('route-conflict', INTERLOCKING, ({ state, station, route }) =>
  obstacles(state, station, route).map((other) => {
    const phase = progressOf(state, other)?.phase;
    return {
      en: `Route ${route.name} conflicts with route ${other.name}, ${phase ? `which is ${phase}` : 'whose exit zone is still held'}.`,
      it: `L'itinerario ${route.name} è incompatibile con l'itinerario ${other.name}, ${phase ? 'in atto' : 'la cui zona di uscita è ancora bloccata'}.`,
    };
  }),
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
    if (progressOf(state, route))
      updateProgress(state, route, { destroyed: undefined, releaseAt: undefined });
    else register(state, route);
  },
});
