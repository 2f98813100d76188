import { present } from '../line/graph';
import type { Circuit, LinePoint, Route, RouteSection, Signal, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { slot, type AreaState } from '../rules/state';

/** How far a route that has been commanded has come. */
export type Progress = {
  readonly phase: 'registered' | 'locked' | 'occupied';
  /** How many of its sections the train has released. */
  readonly released: number;
  /** Destroyed, but kept locked for a train. */
  readonly destroyed?: true;
  /** When its emergency release will have run its time. */
  readonly releaseAt?: number;
  /** The circuits that did not read free when it was locked by hand, and have not since. */
  readonly forgiven?: readonly string[];
  /** Its train has gone in over a forgiven circuit, so it was never entered, and is no good to another. */
  readonly used?: true;
  /** How many of its inner signals the train has passed. */
  readonly passed?: number;
  /** What its train had not been given when it entered, and now cannot be. */
  readonly owed?: readonly Wait[];
};

export type SetRoute = Progress & { readonly route: Route };

const progress = slot<Route, Progress | undefined>('route', undefined);
/** Spares every question a search through all the routes of the PdS. */
const setRouteNames = slot<Station, readonly string[]>('routes-set', []);

export const progressOf = progress.get;

/** Undefined makes the route idle. */
export function setProgress(state: AreaState, route: Route, next: Progress | undefined): void {
  const names = setRouteNames.get(state, route.station);
  if (!next) {
    setRouteNames.set(
      state,
      route.station,
      names.filter((name) => name !== route.name),
    );
  } else if (!names.includes(route.name)) {
    setRouteNames.set(state, route.station, [...names, route.name]);
  }
  progress.set(state, route, next);
}

export function updateProgress(state: AreaState, route: Route, change: Partial<Progress>): void {
  progress.set(state, route, {
    ...present(progress.get(state, route), `the state of ${route.id}`),
    ...change,
  });
}

export function register(state: AreaState, route: Route): void {
  setProgress(state, route, { phase: 'registered', released: 0 });
}

export function setRoutes(state: AreaState, station: Station): SetRoute[] {
  return setRouteNames.get(state, station).map((name) => {
    const route = present(station.routes.get(name), `route ${name} of ${station.code}`);
    return { route, ...present(progress.get(state, route), `the state of ${route.id}`) };
  });
}

/** The routes from or to a line point: one at most that no train has entered, and any still being released. */
export function routesAt(state: AreaState, linePoint: LinePoint): SetRoute[] {
  return setRoutes(state, linePoint.station).filter(
    ({ route }) => route.entry === linePoint || route.exit === linePoint,
  );
}

/** Whether a route is set, and neither entered nor destroyed. */
export function isAwaited(state: AreaState, route: Route): boolean {
  const found = progress.get(state, route);
  return found !== undefined && isAwaitingTrain(found) && !found.destroyed;
}

export function isAwaitingTrain({ phase }: Progress): boolean {
  return phase !== 'occupied';
}

/** The route that a signal is cleared for, or waits to be. */
export function routeFrom(state: AreaState, signal: Signal): SetRoute | undefined {
  return setRoutes(state, signal.station).find((set) => set.route.signal === signal && isAwaitingTrain(set));
}

export function heldSections({ route, released }: SetRoute): RouteSection[] {
  return route.sections.slice(released);
}

/** An arrival keeps its track until the whole route is released. */
export function heldCircuits({ route, released }: SetRoute): Circuit[] {
  return route.circuits.slice(released);
}

export function holderOf(state: AreaState, circuit: Circuit): SetRoute | undefined {
  return setRoutes(state, circuit.station).find((set) => heldCircuits(set).includes(circuit));
}
