import { closeLine, closeLineRegardless, reopenLine } from '../block/closure';
import { consentRegardless, consentToInversion, requestInversion } from '../block/inversion';
import { spanFrom } from '../block/span';
import { isUnderCaution } from '../hand-operation/grant';
import type { LinePoint, Station } from '../line/model';
import type { Text } from '../protocol/text';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { setPermanentRoute } from '../regimes/permanent-route';
import { holdPoints } from '../routes/hold-points';
import { destroyRoute, leftToDestroy } from '../routes/release';
import { setRoute } from '../routes/set-route';
import { signalWaits, stationSignals } from '../routes/signals';
import { condition } from '../rules/condition';
import { forEach, onOff, type Feature } from '../rules/feature';
import type { AtLinePoint, AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';
import { PERMANENT_ROUTE } from '../stations/regime';
import { cancelDegraded, giveRoutingOrder, lightFlashing, lockManually, overrideSignal } from './commands';
import { degradedLight, followMovements, isBlueLit } from './lights';
import { flashingRoute, homeOf, movementAt, movementOf, movementsAt, override } from './movement';

const FREEZE = '5.1.3.2.3';

function frozenBy(state: AreaState, station: Station): Text | undefined {
  const route = flashingRoute(state, station);
  return (
    route && {
      en: `${station.code} is frozen by the flashing movement on route ${route.name}, until that is destroyed.`,
      it: `${station.code} è bloccata dal movimento a luce lampeggiante sull'itinerario ${route.name}, fino alla sua distruzione.`,
    }
  );
}

export const notFrozen = condition<AtStation>('flashing-movement', FREEZE, ({ state, station }) =>
  frozenBy(state, station),
);

/** The train may take the wrong line, so none of the PdS's lines is worked, from either end. */
const neitherEndFrozen = condition<AtLinePoint>('flashing-movement', FREEZE, ({ state, linePoint }) =>
  spanFrom(state, linePoint).linePoints.flatMap(({ station }) => frozenBy(state, station) ?? []),
);

function leversTurned(state: AreaState, { linePoints }: Station): Text[] {
  return [...linePoints.values()]
    .filter((linePoint) => override.get(state, linePoint))
    .map(({ name }) => ({
      en: `The Tz lever of ${name} is not normal.`,
      it: `La leva Tz del punto ${name} non è normale.`,
    }));
}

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
    setRoute.restrainedBy(notFrozen),
    ...[
      requestInversion,
      consentToInversion,
      consentRegardless,
      closeLine,
      closeLineRegardless,
      reopenLine,
    ].map((each) => each.restrainedBy(neitherEndFrozen)),
    holdPoints('flashing-movement', FREEZE, (state, point) => {
      const text = frozenBy(state, point.station);
      return text && { position: orderedPosition(state, point), ...text };
    }),
    signalWaits.answeredBy((state, { station }) => (flashingRoute(state, station) ? ['flashing'] : [])),
    isUnderCaution.when((state, route) => movementOf(state, route)?.flashing ?? false),
    setPermanentRoute.restrainedBy(noDegradedMovement),
    selectRegime.restrainedBy(
      toEnterJ('override-not-normal', ({ state, station }) => leversTurned(state, station)),
      toEnterDivided('override-bars-j-dl', ['3.1.6.3'], ({ state, station }) => leversTurned(state, station)),
    ),
    leftToDestroy.when((state, linePoint) => movementsAt(state, linePoint).length > 0),
    destroyRoute.followedBy(({ state, linePoint }) => {
      for (const home of movementsAt(state, linePoint)) movementAt.set(state, home, undefined);
    }),
    setRoute.followedBy(({ state, route }) => {
      if (movementAt.get(state, homeOf(route))?.spent) movementAt.set(state, homeOf(route), undefined);
    }),
  ],
  settle: followMovements,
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
