import { conflict, contradicts, type Claim } from '../line/conflicts';
import type { Circuit, PointSetting, Route, Station } from '../line/model';
import type { AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { heldCircuits, heldSections, isAwaitingTrain, setRoutes, type SetRoute } from './settings';

/** Time for a train whose rear is on its track to come to a stand. */
const EXIT_ZONE_MS = 60_000;

const exitZoneHeld = timer<Route>('exit-zone-held-until');

export interface RouteClaim extends Claim {
  readonly route: Route;
}

export function keepExitZone(state: AreaState, route: Route): void {
  if (route.exitZone) exitZoneHeld.start(state, route, EXIT_ZONE_MS);
}

export function releaseExitZones(state: AreaState, station: Station): void {
  for (const route of station.routes.values()) if (route.exitZone) exitZoneHeld.tick(state, route, station);
}

/** What the routes of a PdS hold. A registered route holds as a locked one does. */
export function claimsAt(state: AreaState, station: Station): RouteClaim[] {
  const claims = setRoutes(state, station).map(claimOf);
  for (const route of station.routes.values()) {
    const { exitZone } = route;
    if (exitZone && exitZoneHeld.isRunning(state, route)) {
      claims.push({ route, circuits: [], settings: exitZone.points, exitZone });
    }
  }
  return claims;
}

function claimOf(set: SetRoute): RouteClaim {
  const { route } = set;
  const { signal, exitZone } = route;
  const settings = isAwaitingTrain(set)
    ? route.settings
    : [
        ...heldSections(set).flatMap(({ points, flank }) => [...points, ...flank]),
        ...(exitZone?.points ?? []),
      ];
  return { route, signal, exitZone, circuits: heldCircuits(set), settings };
}

/** Whether a route needs that point the other way. */
export function isClaimedOtherwise(state: AreaState, setting: PointSetting): boolean {
  return claimsAt(state, setting.point.station).some(({ settings }) => contradicts(settings, [setting]));
}

/** Its circuits and those of its exit zone. */
export function reachOf({ circuits, exitZone }: Claim): readonly Circuit[] {
  return exitZone ? [...circuits, ...exitZone.circuits] : circuits;
}

/** The routes that keep something else from being set. */
export function obstacles(state: AreaState, station: Station, wanted: Claim): Route[] {
  const found = claimsAt(state, station).filter((claim) => claim.route !== wanted && conflict(wanted, claim));
  return [...new Set(found.map(({ route }) => route))];
}
