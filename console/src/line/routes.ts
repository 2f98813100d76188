import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import type { RouteLayout } from './line-index';
import type { Subject } from './subject';

/** The routes that a signal governs, that begin or end on a track or a line point, or all those of a PdS. */
export function routesAt({ routes }: StationLayout, { kind, name }: Subject): RouteLayout[] {
  if (kind === 'station') return routes;
  if (kind === 'signal')
    return routes.filter((route) => [route.signal, ...route.innerSignals].includes(name));
  return kind === 'track' || kind === 'linePoint'
    ? routes.filter(({ from, to }) => [from, to].includes(name))
    : [];
}

/** Those in force. Those that a train has entered come first. */
export function routesSetAt(
  station: StationLayout,
  subject: Subject,
  controls: StationControls,
): RouteLayout[] {
  const routes = routesAt(station, subject);
  return ['occupied', 'locked', 'registered'].flatMap((phase) =>
    routes.filter((route) => controls.read('route', route.name) === phase),
  );
}

/** A home signal has its line point's name; any other stands for the line point that its route is known by. */
export function linePointOfSignal(
  station: StationLayout,
  signal: Subject,
  controls: StationControls,
): string | undefined {
  const home = station.linePoints.find(({ name }) => name === signal.name);
  return home?.name ?? routesSetAt(station, signal, controls).at(-1)?.linePoint;
}

/** Its degraded light is then the avvio, and otherwise the avanzamento. */
export function leadsToLine(station: StationLayout, signal: string): boolean {
  return routesAt(station, { kind: 'signal', station: station.code, name: signal }).some(({ to }) =>
    station.linePoints.some(({ name }) => name === to),
  );
}

export function shuntingRoutes({ routes }: StationLayout, controls: StationControls): RouteLayout[] {
  const names = controls.read('shunting').split(' ');
  return routes.filter(({ name }) => names.includes(name));
}

export function isRequested({ name }: RouteLayout, controls: StationControls): boolean {
  return controls.read('request', name) === 'requested';
}

/** By the DM, in J-DL. */
export function awaitsConfirmation({ name, signal }: RouteLayout, controls: StationControls): boolean {
  return (
    ['registered', 'locked'].includes(controls.read('route', name)) &&
    controls.read('waiting', signal).split(' ').includes('confirmation')
  );
}

/** Who sets a route that must be requested in J-DL: the one into whose ambit it leads (3.1.6.2). */
export function receiverOf({ circuits, linePoints }: StationLayout, { to }: RouteLayout): 'dco' | 'dm' {
  const linePoint = linePoints.find(({ name }) => name === to);
  if (linePoint) return linePoint.branch ? 'dm' : 'dco';
  return circuits.find(({ name }) => name === to)?.ambit ?? 'dco';
}
