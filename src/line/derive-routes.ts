import { contradicts, overlap } from './conflicts';
import { flankOf } from './flank';
import { distinctSettings, element, present, segmentsAround, settingsOf } from './graph';
import type {
  Circuit,
  ExitZone,
  PointSetting,
  Route,
  RouteSection,
  Segment,
  Shoe,
  ShoeSetting,
  Signal,
  Station,
} from './model';
import type { Plan } from './plan-schema';
import { waysFrom } from './ways';

/** Finds every route from each home and starting signal, keeping the way with fewest reversed points. */
export function deriveRoutes(station: Station, plan: Plan): void {
  const signals = [...station.signals.values()].filter(({ kind }) => kind === 'home' || kind === 'starting');
  const ways = new Map(signals.map((signal) => [signal, bestWays(signal)]));
  const declared = new Map(Object.entries(plan.exitZones));
  const exitZoneAt = (signal?: Signal): ExitZone | undefined => {
    const names = signal && declared.get(signal.name);
    return names && exitZoneOf(signal, names, ways.get(signal) ?? []);
  };
  for (const [signal, best] of ways) {
    for (const way of best) {
      const route = routeOver(
        signal,
        way,
        exitZoneAt(way.at(-1)?.ends[signal.heading].signals[signal.heading]),
      );
      station.routes.set(route.name, route);
    }
  }
}

export function reversals({ points }: Pick<Route, 'points'>): number {
  return points.filter(({ position }) => position === 'reverse').length;
}

function bestWays(signal: Signal): Segment[][] {
  const ways = waysFrom(signal)
    .map((segments) => {
      const { ends, circuit } = present(segments.at(-1), 'the end of a way');
      return {
        segments,
        to: (ends[signal.heading].linePoint ?? circuit).name,
        points: settingsOver(segments),
      };
    })
    .sort((first, second) => first.to.localeCompare(second.to) || reversals(first) - reversals(second));
  return ways.filter(({ to }, index) => to !== ways[index - 1]?.to).map(({ segments }) => segments);
}

function exitZoneOf(signal: Signal, names: string[], departures: Segment[][]): ExitZone {
  const circuits = names.map((name) => present(signal.station.circuits.get(name), `circuit ${name}`));
  const [first = [], ...others] = departures.map((way) =>
    settingsOver(way.filter(({ circuit }) => circuits.includes(circuit))),
  );
  const points = first.filter(({ point, position }) =>
    others.every((settings) =>
      settings.some((other) => other.point === point && other.position === position),
    ),
  );
  return { signal, circuits, points };
}

function routeOver(signal: Signal, segments: Segment[], exitZone?: ExitZone): Route {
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
  const points = settingsOver(segments);
  const settings = [...points, ...(exitZone?.points ?? [])];
  const guards = exitZone ? flankOf(segmentsOf(exitZone), settings).shoes : [];
  const sections = circuits
    .filter((circuit) => circuit !== destination)
    .map((circuit): RouteSection => {
      const own = segments.filter((segment) => segment.circuit === circuit);
      const flank = flankOf(own, settings, points);
      settings.push(...flank.points);
      guards.push(...flank.shoes);
      return {
        circuit,
        points: settingsOver(own),
        flank: flank.points,
        crossings: crossingsOver(station, [circuit]),
      };
    });
  const passed = [
    signal.node,
    ...segments.slice(0, exitZone ? undefined : -1).map(({ ends }) => ends[heading]),
  ];
  // Written out, because V8 makes a slow dictionary of an object that is given this many fields one by one.
  const { id, name, watchers } = element(station, `${from}-${to}`);
  return {
    id,
    name,
    station,
    watchers,
    from,
    to,
    signal,
    innerSignals: segments.slice(0, -1).flatMap(({ ends }) => {
      const inner = ends[heading].signals[heading];
      return inner ? { signal: inner, protects: circuits.indexOf(segmentsAround(inner).beyond.circuit) } : [];
    }),
    entry,
    exit,
    approach,
    sections,
    destination,
    circuits,
    points,
    settings: distinctSettings(settings),
    exitZone,
    crossings: crossingsOver(station, entry ? circuits : [approach, ...circuits]),
    shoes: shoeSettings(
      passed.flatMap(({ shoe }) => shoe ?? []),
      guards,
    ),
    segments,
    diverging: segments.some(({ diverging }) => diverging),
    local: [approach, ...circuits].some(({ local }) => local),
  };
}

/** The rails of an exit zone that a train overrunning its signal could be on. */
function segmentsOf({ signal: { node, heading }, circuits, points }: ExitZone): Segment[] {
  const reached = new Set(node.towards[heading]);
  for (const { ends } of reached) {
    for (const next of ends[heading].towards[heading]) {
      if (circuits.includes(next.circuit) && !contradicts(settingsOf(next), points)) reached.add(next);
    }
  }
  return [...reached];
}

function shoeSettings(passed: Shoe[], guards: Shoe[]): ShoeSetting[] {
  return [...new Set([...passed, ...guards])].map((shoe) => ({
    shoe,
    position: passed.includes(shoe) ? 'open' : 'closed',
  }));
}

function crossingsOver({ crossings }: Station, circuits: Circuit[]): Route['crossings'] {
  return [...crossings.values()].filter((crossing) => overlap(crossing.circuits, circuits));
}

function settingsOver(segments: Segment[]): PointSetting[] {
  return distinctSettings(segments.flatMap(settingsOf));
}
