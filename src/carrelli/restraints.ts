import { isClosedAt, isForDepartures } from '../block/block';
import { reopenLine } from '../block/closure';
import { forcesFirstSection } from '../block/sections';
import { spanFrom } from '../block/span';
import { notFrozen } from '../degraded-signals/freeze';
import { grantHandOperation } from '../hand-operation/grant';
import { authoriseHandLock } from '../hand-operation/hand-locks';
import { isFreedByMd, takePointKey } from '../hand-operation/point-keys';
import { conflict, overlap } from '../line/conflicts';
import type { Route, Station, Zone } from '../line/model';
import type { Text } from '../protocol/text';
import { selectRegime, toEnterDivided } from '../regimes/changes';
import { letterPutOut } from '../regimes/letters';
import { claimsAt } from '../routes/claims';
import { holdPoints } from '../routes/hold-points';
import { setRoute } from '../routes/set-route';
import { signalWaits } from '../routes/signals';
import { condition, when } from '../rules/condition';
import type { AtLinePoint, AtStation, OnPoint, OnRoute } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isUnattended } from '../stations/regime';
import { zoneClause, type OnZone } from '../zones/conditions';
import { isFromPanel, onItsZone, type OnKey } from '../zones/drawing';
import { excludeZone, restoreZone, type AtZone } from '../zones/exclusion';
import { takeKey } from '../zones/keys';
import { concerns, isExcluded, keptExcluded } from '../zones/state';
import { pathCommanded, pathsAt, type Path } from './paths';
import { C_LIGHTS } from './stabilisation';
import { commandPath, stabilisePath } from './station-paths';

// What a stabilised path holds (7.1.5).

function isStabilisedText({ commandedAt, escort }: Path): Text {
  return {
    en: `A carrello path at ${commandedAt.name} of ${commandedAt.station.code} has been stabilised by ${escort}.`,
    it: `Sul punto ${commandedAt.name} di ${commandedAt.station.code} è in atto un percorso carrello, stabilizzato da ${escort}.`,
  };
}

function pathsAcross(state: AreaState, route: Route): Path[] {
  return pathsAt(state, route.station).filter((path) => conflict(route, path));
}

export const acrossNoPath = condition<OnRoute>('carrello-path', C_LIGHTS, ({ state, route }) =>
  pathsAcross(state, route).map(isStabilisedText),
);

function pathsOver(state: AreaState, zone: Zone): Path[] {
  return pathsAt(state, zone.station).filter(({ circuits }) => overlap(circuits, zone.circuits));
}

const zoneClearOfPaths = condition<OnZone>(
  'carrello-in-zone',
  {
    among: [C_LIGHTS, '6.1.3', '6.1.4'],
    cited: ({ state, station }) => [zoneClause(state, station), C_LIGHTS],
  },
  ({ state, zone }) => zone && !isExcluded(state, zone) && pathsOver(state, zone).map(isStabilisedText),
);

const trackNotNeeded = condition<AtZone>('carrello-needs-exclusion', C_LIGHTS, ({ state, station, zone }) =>
  pathsAt(state, station)
    .filter(({ track }) => track?.zone === zone)
    .map(isStabilisedText),
);

const lockingKeyFree = condition<OnKey>(
  'carrello-holds-ti',
  ['6.1.2.3', C_LIGHTS],
  ({ state, station, key }) => !key.zone && pathsAt(state, station).map(isStabilisedText),
);

const pointClearOfPaths = condition<OnPoint>(
  'carrello-over-point',
  [C_LIGHTS, '6.1.3', '6.1.4'],
  ({ state, actor, station, point }) =>
    (point.drive === 'hand' || !isFreedByMd(state, actor, point)) &&
    pathsAt(state, station)
      .filter(({ settings }) => settings.some((setting) => setting.point === point))
      .map(isStabilisedText),
);

const noCarrelloMovement = condition<AtStation>('carrello-movement', '3.2.2', ({ state, station }) =>
  pathsAt(state, station).map(isStabilisedText),
);

/** Only at an unattended post does a path hold the fuori servizio, which there stands for the track's exclusion. */
const noUnattendedPath = condition<AtLinePoint>(
  'carrello-holds-closure',
  C_LIGHTS,
  ({ state, linePoint }) => {
    const { linePoints } = spanFrom(state, linePoint);
    return [...new Set(linePoints.map(({ station }) => station))]
      .filter((station) => isUnattended(state, station))
      .flatMap((station) => pathsAt(state, station))
      .filter(({ ends }) => overlap(ends, linePoints))
      .map(isStabilisedText);
  },
);

function commandedOrStabilised(state: AreaState, station: Station): Text[] {
  const paths = pathsAt(state, station);
  const waiting = [...station.linePoints.values()].filter(
    (end) => pathCommanded.get(state, end) && !paths.some(({ ends }) => ends.includes(end)),
  );
  return [
    ...paths.map(isStabilisedText),
    ...waiting.map(({ name }) => ({
      en: `A carrello path has been commanded at ${name}.`,
      it: `Sul punto ${name} è comandato un percorso carrello.`,
    })),
  ];
}

function keepsExcluded(state: AreaState, zone: Zone): boolean {
  const { station } = zone;
  if (pathsAt(state, station).some(({ track }) => track?.zone === zone)) return true;
  return (
    isUnattended(state, station) &&
    station.control === 'remote' &&
    station.runningLines.some(({ track, ends }) => track?.zone === zone && isClosedAt(state, ends.A)) &&
    // Tbfs may close the line around a route that has been entered, and the track stays that train's.
    !claimsAt(state, station).some((claim) => concerns(claim, claim.route, zone))
  );
}

export const CARRELLO_RESTRAINTS = [
  setRoute.restrainedBy(acrossNoPath),
  signalWaits.answeredBy((state, route) => (pathsAcross(state, route).length > 0 ? ['carrello'] : [])),
  holdPoints('carrello-lock', C_LIGHTS, (state, point) => {
    for (const path of pathsAt(state, point.station)) {
      const setting = path.settings.find((each) => each.point === point);
      if (setting) return { position: setting.position, ...isStabilisedText(path) };
    }
    return undefined;
  }),
  excludeZone.restrainedBy(zoneClearOfPaths),
  restoreZone.restrainedBy(trackNotNeeded),
  takeKey.restrainedBy(onItsZone(zoneClearOfPaths), when(isFromPanel, lockingKeyFree)),
  takePointKey.restrainedBy(pointClearOfPaths),
  authoriseHandLock.restrainedBy(pointClearOfPaths),
  grantHandOperation.restrainedBy(noCarrelloMovement),
  reopenLine.restrainedBy(noUnattendedPath),
  selectRegime.restrainedBy(
    toEnterDivided('carrello-bars-j-dl', ['3.1.6.3'], ({ state, station }) =>
      commandedOrStabilised(state, station),
    ),
  ),
  commandPath.restrainedBy(notFrozen),
  stabilisePath.restrainedBy(notFrozen),
  keptExcluded.when(keepsExcluded),
  letterPutOut.when((state, { station }) => pathsAt(state, station).length > 0),
  forcesFirstSection.when(
    (state, linePoint) =>
      !linePoint.branch &&
      pathsAt(state, linePoint.station).some(({ ends }) => ends.includes(linePoint)) &&
      !isForDepartures(state, linePoint),
  ),
];
