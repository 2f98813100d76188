import { InputError } from '../protocol/input-error';
import { DETOUR, filledIn } from './fill-in';
import { pairsOf, sumOf } from './lists';
import type { Network, Way } from './network';
import { cheapestSteps, runsBetween, runsFrom, type Step } from './search';
import type { Stop } from './stops';

/** A change of train counts as this much distance, so that a corridor follows the trains that run through. */
const CHANGE_METRES = 30_000;
const MAX_OTHER_WAYS = 3;

export interface Corridor {
  readonly stops: Way;
  /** For each other way that trains take, a stop that only it has. */
  readonly otherWays: readonly Stop[];
}

/** The stops from the first waypoint to the last, by those between. */
export function corridorThrough(network: Network, waypoints: Way): Corridor {
  const twice = waypoints.find((stop, index) => waypoints.indexOf(stop) < index);
  if (twice) throw new InputError(`${twice.name} is given twice: a line joins different stops.`);
  const corridor = joined(
    network,
    pairsOf(waypoints).map(([from, to]) => directly(network, from, to) ?? withChanges(network, from, to)),
  );
  const missed = waypoints.find((stop) => !corridor.stops.includes(stop));
  if (!missed && corridor.stops.at(-1) === waypoints.at(-1)) return corridor;
  const via = missed ? [missed] : waypoints.slice(1, -1);
  throw new InputError(
    `No way from ${waypoints[0]?.name} to ${waypoints.at(-1)?.name} passes ${namesOf(via)} without turning back.`,
  );
}

/** Of the ways that trains take between two stops, the one that most do. */
function directly(network: Network, from: Stop, to: Stop): Corridor | undefined {
  const runs = runsBetween(network, from, to).sort((one, other) => other.way.length - one.way.length);
  const follows = (calls: Way, way: Way): boolean =>
    way.filter((stop) => calls.includes(stop)).every((stop, index) => stop === calls[index]) &&
    calls.every((stop) => way.includes(stop));
  const ways: Way[] = [];
  for (const { way } of runs) if (!ways.some((each) => follows(way, each))) ways.push(filledIn(network, way));
  const shortest = Math.min(...ways.map((way) => network.metresAlong(way)));
  const [best, ...others] = ways
    .map((way) => {
      const metres = network.metresAlong(way);
      // A train that calls nowhere between follows every way, but is no witness for a roundabout one.
      const isWitness = (calls: Way): boolean =>
        follows(calls, way) && metres <= Math.max(shortest, network.metresAlong(calls)) * DETOUR.oneTrain;
      return { way, metres, trips: sumOf(runs, (run) => (isWitness(run.way) ? run.trips : 0)) };
    })
    .sort((one, other) => other.trips - one.trips || one.metres - other.metres)
    .map(({ way }) => way);
  if (!best) return undefined;
  const otherWays = others.flatMap((way) => {
    const own = way.filter((stop) => !best.includes(stop));
    return own[Math.floor(own.length / 2)] ?? [];
  });
  return { stops: best, otherWays };
}

function withChanges(network: Network, from: Stop, to: Stop): Corridor {
  const rides = cheapestSteps(from, to, (stop) =>
    runsFrom(network, stop).flatMap(({ way }) => ridesOn(network, way)),
  );
  const refusal = `${network.name}: no train joins ${from.name} and ${to.name}`;
  if (!rides) throw new InputError(`${refusal}, directly or with changes.`);
  const corridor = joined(
    network,
    rides.flatMap(([first = from, ...rest]) => directly(network, first, rest.at(-1) ?? to) ?? []),
  );
  const fork = corridor.stops.find((stop) => isFork(network, corridor.stops, stop));
  if (!fork) return corridor;
  throw new InputError(
    `${refusal}: they lie on two branches that meet at ${fork.name}. ` +
      `Draft a line for each, or join them with --via "${fork.name}".`,
  );
}

function ridesOn(network: Network, way: Way): Step[] {
  let cost = CHANGE_METRES;
  return pairsOf(way).map(([from, to], index) => {
    cost += network.distance(from, to).metres;
    return { way: way.slice(0, index + 2), cost };
  });
}

/** No train runs through it along the way, and those of both sides go on from it to the same stop. */
function isFork(network: Network, way: Way, fork: Stop): boolean {
  const [before, after] = [way.slice(0, way.indexOf(fork)), way.slice(way.indexOf(fork) + 1)];
  const meet = (some: Way, others: Way): boolean => some.some((stop) => others.includes(stop));
  const onwardFrom = (side: Way): Way =>
    network
      .patternsAt(fork)
      .flatMap(({ stops }) => [stops, stops.toReversed()])
      .filter((stops) => meet(stops.slice(0, stops.indexOf(fork)), side))
      .flatMap((stops) => stops[stops.indexOf(fork) + 1] ?? []);
  const runsThrough = before.some((stop) => network.patternsAt(stop).some(({ stops }) => meet(stops, after)));
  return !runsThrough && meet(onwardFrom(before), onwardFrom(after));
}

/** End to end. Where one part comes back along another, what lies between is cut out. */
function joined(network: Network, parts: readonly Corridor[]): Corridor {
  const way: Stop[] = [];
  for (const stop of parts.flatMap(({ stops }) => stops)) {
    if (way.includes(stop)) way.length = way.indexOf(stop);
    way.push(stop);
  }
  const stops = filledIn(network, way);
  const otherWays = new Set(parts.flatMap((part) => part.otherWays).filter((stop) => !stops.includes(stop)));
  return { stops, otherWays: [...otherWays].slice(0, MAX_OTHER_WAYS) };
}

export function namesOf(stops: Way): string {
  return new Intl.ListFormat('en-GB').format(stops.map(({ name }) => name));
}
