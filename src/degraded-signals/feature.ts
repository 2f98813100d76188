import { isUnderCaution } from '../hand-operation/grant';
import { linePointOf } from '../line/graph';
import type { LinePoint } from '../line/model';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { setPermanentRoute } from '../regimes/permanent-route';
import { destroyRoute, leftToDestroy } from '../routes/release';
import { setRoute } from '../routes/set-route';
import { stationSignals } from '../routes/signals';
import { condition } from '../rules/condition';
import { forEach, onOff, type Feature } from '../rules/feature';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { PERMANENT_ROUTE } from '../stations/regime';
import { giveRoutingOrder, lightFlashing } from './flashing';
import { followMovement } from './following';
import { FREEZE_RESTRAINTS } from './freeze';
import { degradedLight, isBlueLit } from './lights';
import { endMovements, movementAt, movementOf, movementsAt } from './movement';
import { followOverride, leversTurned, override, overrideSignal } from './override';
import { cancelDegraded, lockManually } from './steady';

const noDegradedMovement = condition<AtStation>(
  'degraded-movement',
  PERMANENT_ROUTE,
  ({ state, station }) => [
    ...leversTurned(state, station),
    ...[...station.linePoints.values()].flatMap((linePoint) => {
      const movement = movementAt.get(state, linePoint);
      if (!movement?.steady || (movement.spent && !movement.flashing)) return [];
      return {
        en: `A movement with avanzamento or avvio is under way on route ${movement.route}.`,
        it: `È in atto un movimento con segnale di avanzamento o di avvio sull'itinerario ${movement.route}.`,
      };
    }),
  ],
);

function manualLocking(state: AreaState, linePoint: LinePoint): string {
  if (override.get(state, linePoint)) return 'override';
  const movement = movementAt.get(state, linePoint);
  if (movement?.flashing) return 'flashing';
  return movement?.steady ? 'steady' : 'none';
}

export const degradedSignalsFeature: Feature = {
  commands: [lockManually, giveRoutingOrder, lightFlashing, overrideSignal, cancelDegraded],
  contributes: [
    ...FREEZE_RESTRAINTS,
    isUnderCaution.when((state, route) => movementOf(state, route)?.flashing ?? false),
    setPermanentRoute.restrainedBy(noDegradedMovement),
    selectRegime.restrainedBy(
      toEnterJ('override-not-normal', ({ state, station }) => leversTurned(state, station)),
      toEnterDivided('override-bars-j-dl', ['3.1.6.3'], ({ state, station }) => leversTurned(state, station)),
    ),
    leftToDestroy.when((state, linePoint) => movementsAt(state, linePoint).length > 0),
    destroyRoute.followedBy(({ state, linePoint }) => endMovements(state, linePoint)),
    setRoute.followedBy(({ state, route }) => {
      if (movementAt.get(state, linePointOf(route))?.spent)
        movementAt.set(state, linePointOf(route), undefined);
    }),
  ],
  settle: (state, station) => {
    for (const linePoint of station.linePoints.values()) {
      followMovement(state, linePoint);
      followOverride(state, linePoint);
    }
  },
  controls: ({ linePoints }) => [
    ...forEach(linePoints.values(), 'manual-locking', manualLocking),
    ...forEach(
      linePoints.values(),
      'routing-order',
      (state, end) => movementAt.get(state, end)?.ordered ?? 'none',
    ),
  ],
  displays: (station) => [
    ...forEach(stationSignals(station), 'degraded', degradedLight),
    ...forEach(station.points.values(), 'blue', onOff(isBlueLit)),
  ],
};
