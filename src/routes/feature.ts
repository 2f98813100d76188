import type { Signal } from '../line/model';
import { forEach, onOff, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { heldClosed, openOverTrain, routesOver, workCrossings } from './crossings';
import { allowSignals, inhibitSignals, isInhibited } from './inhibition';
import { advanceRoutes } from './locking';
import { closeCrossing, openCrossing, releaseCrossing, restoreCrossing } from './move-crossing';
import { movePoint } from './move-point';
import { destroyRoute, forceRelease, releaseRoute } from './release';
import { setRoute } from './set-route';
import { holderOf, progressOf } from './settings';
import { signalAhead, stationSignals, waitsOf, workSignals } from './signals';

function waitingAt(state: AreaState, signal: Signal): string {
  const ahead = signalAhead(state, signal);
  return (ahead && [...new Set(waitsOf(state, ahead))].join(' ')) || 'none';
}

export const routesFeature: Feature = {
  commands: [
    setRoute,
    destroyRoute,
    releaseRoute,
    forceRelease,
    movePoint,
    closeCrossing,
    openCrossing,
    releaseCrossing,
    restoreCrossing,
    inhibitSignals,
    allowSignals,
  ],
  settle: (state, station) => {
    advanceRoutes(state, station);
    workCrossings(state, station);
    workSignals(state, station);
  },
  controls: (station) => [
    ...forEach(station.routes.values(), 'route', (state, route) => progressOf(state, route)?.phase ?? 'idle'),
    ...forEach(
      [...station.circuits.values()].filter(({ kind }) => kind !== 'section'),
      'locking',
      (state, circuit) => holderOf(state, circuit)?.route.name ?? 'none',
    ),
    ...forEach(stationSignals(station), 'waiting', waitingAt),
    ...forEach(station.linePoints.values(), 'inhibition', onOff(isInhibited)),
    ...forEach(station.crossings.values(), 'crossing-lock', (state, crossing) => {
      if (routesOver(state, crossing).length > 0) return 'route';
      if (heldClosed.get(state, crossing)) return 'individual';
      return openOverTrain.get(state, crossing) ? 'released' : 'none';
    }),
  ],
};
