import type { Side } from '../protocol/names';
import { element, present, segmentsAround, settingsOf } from './graph';
import type { PointSetting, Route, RouteSection, Segment, Signal, Station, TrackNode } from './model';

/** Finds every route from each home and starting signal, keeping the way with fewest reversed points. */
export function deriveRoutes(station: Station): void {
  for (const signal of station.signals.values()) {
    if (signal.kind === 'block') continue;
    const routes = waysFrom(signal.node, signal.heading)
      .map((segments) => routeOver(signal, segments))
      .filter(({ points }) => !contradicts(points, points))
      .sort((first, second) => first.to.localeCompare(second.to) || reversals(first) - reversals(second));
    for (const route of routes) {
      if (!station.routes.has(route.name)) station.routes.set(route.name, route);
    }
  }
}

/** Two routes conflict when they share a circuit, or need one point both ways. */
export function conflict(first: Route, second: Pick<Route, 'circuits' | 'points'>): boolean {
  return (
    first.circuits.some((circuit) => second.circuits.includes(circuit)) ||
    contradicts(first.points, second.points)
  );
}

function contradicts(first: readonly PointSetting[], second: readonly PointSetting[]): boolean {
  return first.some(({ point, position }) =>
    second.some((other) => other.point === point && other.position !== position),
  );
}

export function reversals({ points }: Route): number {
  return points.filter(({ position }) => position === 'reverse').length;
}

/** The line point under which a route is destroyed and released. */
export function linePointName({ entry, exit, id }: Route): string {
  return present(entry ?? exit, `a line point of route ${id}`).name;
}

/** Each way ends at the next signal for its heading, or at a line point. */
function waysFrom(node: TrackNode, heading: Side): Segment[][] {
  return node.towards[heading].flatMap((segment) => {
    const end = segment.ends[heading];
    if (end.signals[heading] ?? end.linePoint) return [[segment]];
    return waysFrom(end, heading).map((rest) => [segment, ...rest]);
  });
}

function routeOver(signal: Signal, segments: Segment[]): Route {
  const { station, heading } = signal;
  const last = present(segments.at(-1), 'the end of a route');
  const end = last.ends[heading];
  const [entry, exit] = [signal.node.linePoint, end.linePoint];
  const approach = segmentsAround(signal).before.circuit;
  const destination = exit
    ? present(end.towards[heading][0], `the line beyond ${exit.id}`).circuit
    : last.circuit;
  const [from, to] = [(entry ?? approach).name, (exit ?? destination).name];
  const circuits = [...new Set(segments.map(({ circuit }) => circuit))];
  const sections = circuits
    .filter((circuit) => circuit !== destination)
    .map((circuit): RouteSection => ({
      circuit,
      points: settingsOver(segments.filter((segment) => segment.circuit === circuit)),
      crossings: [...station.crossings.values()].filter((crossing) => crossing.circuits.includes(circuit)),
    }));
  return {
    ...element(station, `${from}-${to}`),
    from,
    to,
    signal,
    entry,
    exit,
    approach,
    sections,
    destination,
    circuits,
    points: settingsOver(segments),
    segments,
    diverging: segments.some(({ diverging }) => diverging),
  };
}

function settingsOver(segments: Segment[]): PointSetting[] {
  const settings = segments.flatMap(settingsOf);
  return [
    ...new Map(settings.map((setting) => [`${setting.point.name} ${setting.position}`, setting])).values(),
  ];
}
