import { stabilisePath } from '../carrelli/station-paths';
import { traceWay } from '../carrelli/way';
import { grantHandOperation } from '../hand-operation/grant';
import { authoriseHandLock } from '../hand-operation/hand-locks';
import { overlap } from '../line/conflicts';
import type { Point } from '../line/model';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { setPermanentRoute } from '../regimes/permanent-route';
import { holdPoints } from '../routes/hold-points';
import type { PointHold } from '../routes/point-holds';
import { setRoute } from '../routes/set-route';
import { condition, INTERLOCKING } from '../rules/condition';
import type { AtLinePoint, AtStation, OnPoint, OnRoute } from '../rules/params';
import type { AreaState } from '../rules/state';
import type { OnZone } from '../zones/conditions';
import { onItsZone } from '../zones/drawing';
import { takeKey } from '../zones/keys';
import { claimOf, isSet, shuntsAgainst, shuntsAt, strays } from './shunts';

// What a shunting route holds.

const noShunting = condition<AtStation>('shunting-under-way', ['3.2.2', '3.2.1'], ({ state, station }) =>
  shuntsAt(state, station).map(isSet),
);

const zoneClearOfShunts = condition<OnZone>('shunt-in-zone', '6.1.4', ({ state, station, zone }) =>
  shuntsAt(state, station)
    .filter((shunt) => zone && overlap(zone.circuits, claimOf(shunt).circuits))
    .map(isSet),
);

function holdOn(state: AreaState, point: Point): PointHold | undefined {
  for (const shunt of shuntsAt(state, point.station)) {
    const setting = shunt.points.find((each) => each.point === point);
    if (setting) return { position: setting.position, ...isSet(shunt) };
  }
  return undefined;
}

export const SHUNT_RESTRAINTS = [
  setRoute.restrainedBy(
    condition<OnRoute>('shunt-across', INTERLOCKING, ({ state, station, route }) =>
      shuntsAgainst(state, station, route),
    ),
  ),
  stabilisePath.restrainedBy(
    condition<AtLinePoint>('shunt-across', INTERLOCKING, ({ state, station, linePoint }) => {
      const way = traceWay(state, linePoint);
      return way && shuntsAgainst(state, station, way);
    }),
  ),
  holdPoints('shunt-lock', INTERLOCKING, holdOn),
  authoriseHandLock.restrainedBy(
    condition<OnPoint>('shunt-lock', INTERLOCKING, ({ state, point }) => holdOn(state, point)),
  ),
  takeKey.restrainedBy(onItsZone(zoneClearOfShunts)),
  grantHandOperation.restrainedBy(noShunting),
  setPermanentRoute.restrainedBy(noShunting),
  selectRegime.restrainedBy(
    toEnterJ('shunting-bars-j', ({ state, station }) => shuntsAt(state, station).map(isSet)),
    toEnterDivided('shunting-bars-j-dl', ['3.1.6.2'], ({ state, station }) =>
      shuntsAt(state, station).filter(strays).map(isSet),
    ),
  ),
];
