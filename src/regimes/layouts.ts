import type { PointSetting, Route, ShoeSetting, Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { isRemoteControl } from '../stations/regime';

// What each regime needs of the yard, and then locks.

export function isPermanent(regime: Regime): boolean {
  return regime.includes('/');
}

/** The routes to and from the branches whose corretto tracciato a permanent route covers (3.1.1.4, 3.1.4). */
export function coveredBranches(station: Station, regime: Regime): { arrival: Route; departure: Route }[] {
  if (!isPermanent(regime)) return [];
  return [...station.linePoints.values()].flatMap(({ branch }) =>
    branch?.straight && (branch.permanent || regime.endsWith('EDCO')) ? branch.straight : [],
  );
}

/** Every route of the corretto tracciato. None unless the regime is a permanent route. */
export function permanentRoutes(station: Station, regime: Regime): Route[] {
  if (!isPermanent(regime)) return [];
  return [
    ...station.runningLines.flatMap(({ routes }) => [...routes.A, ...routes.B]),
    ...coveredBranches(station, regime).flatMap(({ arrival, departure }) => [arrival, departure]),
  ];
}

export function permanentSettings(station: Station, regime: Regime): PointSetting[] {
  const settings = permanentRoutes(station, regime).flatMap((route) => route.settings);
  return [...new Map(settings.map((setting) => [setting.point, setting])).values()];
}

export function boundarySettings(station: Station, regime: Regime): PointSetting[] {
  return isRemoteControl(regime) ? station.remoteBoundary : [];
}

export function shoeSettings(station: Station, regime: Regime): ShoeSetting[] {
  return isRemoteControl(regime)
    ? [...station.shoes.values()].map((shoe) => ({ shoe, position: 'closed' }))
    : [];
}
