import { consentRegardless, consentToInversion } from '../block/inversion';
import { isForDepartures } from '../block/block';
import { forcesFirstSection } from '../block/sections';
import type { Circuit, LinePoint } from '../line/model';
import { opposite } from '../protocol/names';
import { reachOf } from '../routes/claims';
import { lockPoints } from '../routes/hold-points';
import { setRoute } from '../routes/set-route';
import { condition } from '../rules/condition';
import type { AtLinePoint, OnRoute } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { hasPermanentRoute, isRemote, PERMANENT_ROUTE, regimeOf } from '../stations/regime';
import { lockingRegimes } from './forming';
import { boundarySettings, permanentSettings } from './layouts';

// What a regime locks for as long as it lasts.

const permanentPoints = lockPoints('permanent-route-lock', PERMANENT_ROUTE, (state, point) => {
  const held = lockingRegimes(state, point.station)
    .flatMap((regime) => permanentSettings(point.station, regime))
    .find((setting) => setting.point === point);
  return (
    held && {
      position: held.position,
      en: `Point ${point.name} is locked for the corretto tracciato by the permanent route.`,
      it: `Il deviatoio ${point.name} è bloccato per il corretto tracciato dal tracciato permanente.`,
    }
  );
});

const boundaryPoints = lockPoints('boundary-lock', ['3.1.1.2', '3.1.1.3'], (state, point) => {
  const held = lockingRegimes(state, point.station)
    .flatMap((regime) => boundarySettings(point.station, regime))
    .find((setting) => setting.point === point);
  return (
    held && {
      position: held.position,
      en: `Point ${point.name} bounds the telecontrolled area, and is locked under remote control.`,
      it: `Il deviatoio ${point.name} è di confine dell'area telecomandata ed è bloccato in telecomando.`,
    }
  );
});

const withinRemoteArea = condition<OnRoute>(
  'route-not-telecontrolled',
  '3.1.1.1',
  ({ state, station, route }) =>
    route.local &&
    isRemote(state, station) && {
      en: `Route ${route.name} is outside the telecontrolled area: it needs a DM.`,
      it: `L'itinerario ${route.name} è fuori dall'area telecomandata: occorre il DM.`,
    },
);

/** The other order would turn both lines towards a PdS whose routes set themselves. */
const arrivalEndFirst = condition<AtLinePoint>(
  'arrival-end-first',
  PERMANENT_ROUTE,
  ({ state, station, linePoint }) => {
    const other = station.runningLines.find(({ ends }) => ends[linePoint.side] === linePoint)?.ends[
      opposite(linePoint.side)
    ];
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
  const routes = station.runningLines.find(({ ends }) => ends[side] === linePoint)?.routes;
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
