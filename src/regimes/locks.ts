import { isForDepartures } from '../block/block';
import { consentRegardless, consentToInversion } from '../block/inversion';
import { forcesFirstSection } from '../block/sections';
import { runningLineAt } from '../line/graph';
import type { Circuit, LinePoint, Point, PointSetting, Station } from '../line/model';
import { opposite, type Regime } from '../protocol/names';
import type { Text } from '../protocol/text';
import { reachOf } from '../routes/claims';
import { holdPoints, lockPoints } from '../routes/hold-points';
import type { PointHold } from '../routes/point-holds';
import { setRoute } from '../routes/set-route';
import { condition } from '../rules/condition';
import type { AtLinePoint, OnRoute } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { hasPermanentRoute, isRemoteControl, PERMANENT_ROUTE, regimeOf } from '../stations/regime';
import { lockingRegimes } from './forming';
import { boundarySettings, permanentSettings } from './layouts';

// What a regime locks for as long as it lasts.

/** A regime holds its points from when it is commanded. */
function heldBy(
  settingsOf: (station: Station, regime: Regime) => PointSetting[],
  why: (name: string) => Text,
): (state: AreaState, point: Point) => PointHold | undefined {
  return (state, point) => {
    const held = lockingRegimes(state, point.station)
      .flatMap((regime) => settingsOf(point.station, regime))
      .find((setting) => setting.point === point);
    return held && { position: held.position, ...why(point.name) };
  };
}

const permanentPoints = lockPoints(
  'permanent-route-lock',
  PERMANENT_ROUTE,
  heldBy(permanentSettings, (name) => ({
    en: `Point ${name} is locked for the corretto tracciato by the permanent route.`,
    it: `Il deviatoio ${name} è bloccato per il corretto tracciato dal tracciato permanente.`,
  })),
);

/** Only a route outside the area would need them otherwise, and that has its own refusal. */
const boundaryPoints = holdPoints(
  'boundary-lock',
  ['3.1.1.2', '3.1.1.3'],
  heldBy(boundarySettings, (name) => ({
    en: `Point ${name} bounds the telecontrolled area, and is locked under remote control.`,
    it: `Il deviatoio ${name} è di confine dell'area telecomandata ed è bloccato in telecomando.`,
  })),
);

const withinRemoteArea = condition<OnRoute>(
  'route-not-telecontrolled',
  ['3.1.1.1', '3.1.1.2'],
  ({ state, station, route }) =>
    route.local &&
    lockingRegimes(state, station).some(isRemoteControl) && {
      en: `Route ${route.name} is outside the telecontrolled area: it needs a DM.`,
      it: `L'itinerario ${route.name} è fuori dall'area telecomandata: occorre il DM.`,
    },
);

/** The other order would turn both lines towards a PdS whose routes set themselves. */
const arrivalEndFirst = condition<AtLinePoint>(
  'arrival-end-first',
  PERMANENT_ROUTE,
  ({ state, station, linePoint }) => {
    const other = runningLineAt(linePoint)?.ends[opposite(linePoint.side)];
    return (
      hasPermanentRoute(state, station) &&
      other &&
      !isForDepartures(state, other) && {
        en: `Under the permanent route the block is inverted first at ${other.name}, where it is oriented for arrivals.`,
        it: `In tracciato permanente l'inversione inizia dal punto ${other.name}, orientato per gli arrivi.`,
      }
    );
  },
);

/** Under AutA a block section runs from one starting signal to the exit zone beyond the next (3.1.1.5, 3.1.5). */
function extensionOf(state: AreaState, linePoint: LinePoint): readonly Circuit[] {
  const { station, side } = linePoint;
  const routes = runningLineAt(linePoint)?.routes;
  if (!routes || !regimeOf.get(state, station).startsWith('AutA')) return [];
  if (isForDepartures(state, linePoint)) {
    const departure = routes[side].at(-1);
    return departure?.circuits.slice(departure.innerSignals.at(-1)?.protects ?? 0) ?? [];
  }
  return routes[opposite(side)].filter(({ exit }) => !exit).flatMap(reachOf);
}

export const REGIME_LOCKS = [
  permanentPoints,
  boundaryPoints,
  setRoute.restrainedBy(withinRemoteArea),
  consentToInversion.restrainedBy(arrivalEndFirst),
  consentRegardless.restrainedBy(arrivalEndFirst),
  forcesFirstSection.when((state, linePoint) =>
    extensionOf(state, linePoint).some((circuit) => !isFree(state, circuit)),
  ),
];
