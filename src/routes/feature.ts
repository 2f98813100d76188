import { forEach, type Feature } from '../rules/feature';
import { allowSignals, inhibitSignals, isInhibited } from './inhibition';
import { advanceRoutes } from './locking';
import { movePoint } from './move-point';
import { destroyRoute, forceRelease, releaseRoute } from './release';
import { setRoute } from './set-route';
import { holderOf, progressOf, routeFrom } from './settings';
import { signalWaits, workSignals, type SignalCondition } from './signals';

export function routesFeature(signalConditions: readonly SignalCondition[]): Feature {
  return {
    commands: [setRoute, destroyRoute, releaseRoute, forceRelease, movePoint, inhibitSignals, allowSignals],
    settle: (state, station) => {
      advanceRoutes(state, station);
      workSignals(state, station, signalConditions);
    },
    controls: ({ routes, circuits, signals, linePoints }) => [
      ...forEach(routes.values(), 'route', (state, route) => progressOf(state, route)?.phase ?? 'idle'),
      ...forEach(
        [...circuits.values()].filter(({ kind }) => kind !== 'section'),
        'locking',
        (state, circuit) => holderOf(state, circuit)?.route.name ?? 'none',
      ),
      ...forEach(
        [...signals.values()].filter(({ kind }) => kind !== 'block'),
        'waiting',
        (state, signal) => {
          const set = routeFrom(state, signal);
          return (set && signalWaits(state, set, signalConditions).join(' ')) || 'none';
        },
      ),
      ...forEach(linePoints.values(), 'inhibition', (state, linePoint) =>
        isInhibited(state, linePoint) ? 'on' : 'off',
      ),
    ],
  };
}
