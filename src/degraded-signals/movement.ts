import { linePointOf, present } from '../line/graph';
import type { LinePoint, Route, Station } from '../line/model';
import { progressOf } from '../routes/settings';
import { slot, type AreaState } from '../rules/state';

/** What has been commanded for a movement past a signal at stop, from or to a line point. */
export type Movement = {
  readonly route: string;
  /** Bloccamento manuale (Tb). */
  readonly steady?: true;
  /** The train that has been given its routing order. */
  readonly ordered?: string;
  readonly flashing?: true;
  /** Its train has been seen on the approach. */
  readonly approached?: true;
  /** Its destination has been seen free, so whatever occupies it next is this train. */
  readonly awaited?: true;
  /** How many of its signals the train has gone past. */
  readonly passed?: number;
  /** Its route has been released. The locking stays until it is destroyed (5.2.1.3). */
  readonly spent?: true;
};

export const movementAt = slot<LinePoint, Movement | undefined>('degraded-movement', undefined);

export function routeOf({ station }: LinePoint, { route }: Movement): Route {
  return present(station.routes.get(route), `route ${route} of ${station.code}`);
}

export function movementOf(state: AreaState, route: Route): Movement | undefined {
  const movement = movementAt.get(state, linePointOf(route));
  return movement?.route === route.name && !movement.spent && progressOf(state, route) ? movement : undefined;
}

export function addToMovement(state: AreaState, route: Route, change: Partial<Movement>): void {
  movementAt.set(state, linePointOf(route), { ...movementOf(state, route), route: route.name, ...change });
}

/** The line points under which a movement from or to this one is kept. */
export function movementsAt(state: AreaState, linePoint: LinePoint): LinePoint[] {
  return [...linePoint.station.linePoints.values()].filter((home) => {
    const movement = movementAt.get(state, home);
    return movement !== undefined && (home === linePoint || routeOf(home, movement).exit === linePoint);
  });
}

export function endMovements(state: AreaState, linePoint: LinePoint): void {
  for (const home of movementsAt(state, linePoint)) movementAt.set(state, home, undefined);
}

/** The route whose flashing movement freezes a PdS (5.1.3.2.3). */
export function flashingRoute(state: AreaState, station: Station): Route | undefined {
  if (movementAt.all(state).size === 0) return undefined;
  for (const linePoint of station.linePoints.values()) {
    const movement = movementAt.get(state, linePoint);
    if (movement?.flashing) return routeOf(linePoint, movement);
  }
  return undefined;
}
