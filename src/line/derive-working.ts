import { opposite, SIDES, type Side } from '../protocol/names';
import { conflict, contradicts } from './conflicts';
import type { PlaceDefinition } from './definition';
import { deriveRoutes, reversals } from './derive-routes';
import { isTrap } from './flank';
import { distinctSettings, element, endOf, ownCircuits, present, settingAt } from './graph';
import type { Branch, Circuit, LinePoint, PointSetting, Route, RunningLine, Station } from './model';
import type { Plan } from './plan-schema';

/** All that follows from a PdS's track graph, once its line points are joined to the line. */
export function deriveWorking(station: Station, plan: Plan, { stabling = [] }: PlaceDefinition): void {
  deriveRoutes(station, plan);
  const routes = [...station.routes.values()];
  station.runningLines.push(...[1, 2].flatMap((line) => runningLine(station, line) ?? []));
  for (const linePoint of station.linePoints.values()) {
    if (linePoint.branch) linePoint.branch.straight = straightOf(linePoint);
  }
  station.remoteBoundary.push(...boundary(routes, ({ local }) => !local));
  if (station.dmTracks.length > 0) divideAmbits(station, routes);
  for (const name of stabling) {
    const track = present(station.circuits.get(name), `track ${name} of ${station.code}`);
    station.stabling.set(name, element(station, name, { track, isolation: isolationOf(track) }));
  }
}

/** The route from a line point, or from the track of an arrival, that needs no point reversed. */
function straightFrom({ routes }: Station, from: string, heading: Side): Route | undefined {
  return [...routes.values()].find(
    (route) => route.from === from && route.signal.heading === heading && reversals(route) === 0,
  );
}

function runningLine(station: Station, line: number): RunningLine | undefined {
  const end = (side: Side): LinePoint => present(station.linePoints.get(`${side}${line}`), 'a line point');
  const ends = { A: end('A'), B: end('B') };
  const through = (heading: Side): Route[] => {
    const first = straightFrom(station, ends[opposite(heading)].name, heading);
    const second = first && !first.exit ? straightFrom(station, first.to, heading) : undefined;
    return [first ?? [], second ?? []].flat();
  };
  const routes = { A: through('A'), B: through('B') };
  if (SIDES.some((heading) => routes[heading].at(-1)?.exit !== ends[heading])) return undefined;
  const circuits = routes.B.flatMap((route) => route.circuits);
  return {
    ends,
    routes,
    circuits,
    settings: distinctSettings([...routes.B, ...routes.A].flatMap(({ settings }) => settings)),
    track: circuits.find(({ kind }) => kind === 'track'),
  };
}

function straightOf({ station, name, side }: LinePoint): Branch['straight'] {
  const arrival = straightFrom(station, name, opposite(side));
  const departure = arrival && !arrival.exit ? straightFrom(station, arrival.to, side) : undefined;
  if (!arrival || departure?.to !== name || arrival.local) return undefined;
  const running = station.runningLines.flatMap(({ routes }) => [...routes.A, ...routes.B]);
  const isClear = running.every((route) => !conflict(route, arrival) && !conflict(route, departure));
  return isClear ? { arrival, departure } : undefined;
}

/** The points that the routes inside an area only ever need one way, and some route outside it the other. */
function boundary(routes: Route[], isInside: (route: Route) => boolean): PointSetting[] {
  const inside = distinctSettings(routes.filter(isInside).flatMap(({ settings }) => settings));
  const outside = distinctSettings(
    routes.filter((route) => !isInside(route)).flatMap(({ points }) => points),
  );
  return inside
    .filter((setting) => !contradicts([setting], inside) && contradicts([setting], outside))
    .sort((first, second) => first.point.name.localeCompare(second.point.name, 'en', { numeric: true }));
}

/** Branches, and whatever is outside the telecontrolled area, are the DM's too (3.1.6.2). */
function divideAmbits(station: Station, routes: Route[]): void {
  const isDcos = ({ local, entry, exit, from, to }: Route): boolean =>
    !local &&
    !entry?.branch &&
    !exit?.branch &&
    !station.dmTracks.some((track) => track === from || track === to);
  const used = new Set(routes.filter(isDcos).flatMap(({ approach, circuits }) => [approach, ...circuits]));
  for (const circuit of ownCircuits(station)) if (!used.has(circuit)) station.dmAmbit.add(circuit);
  station.ambitBoundary.push(...boundary(routes, isDcos));
}

/** Beyond each end of a track, the first points that lie into a trap or against a vehicle running away. */
function isolationOf(track: Circuit): PointSetting[] {
  const settings: PointSetting[] = [];
  for (const side of SIDES) {
    const reached = new Set(endOf(track, side).towards[side]);
    for (const segment of reached) {
      const { towards, linePoint } = segment.ends[side];
      const otherLeg = towards[opposite(side)].find((leg) => leg !== segment);
      const trap = towards[side].length > 1 ? towards[side].find((leg) => isTrap(leg, side)) : undefined;
      const setting = (otherLeg && settingAt(otherLeg, side)) ?? (trap && settingAt(trap, opposite(side)));
      if (setting && setting.point.drive !== 'hand') settings.push(setting);
      else if (!linePoint) for (const next of towards[side]) reached.add(next);
    }
  }
  return distinctSettings(settings);
}
