import { leastOf, pairsOf, sumOf } from './lists';
import type { Network, Way } from './network';
import { cheapestSteps, runsBetween } from './search';
import { metresBetween, type Stop } from './stops';

/**
 * How much longer than a non-stop run the way by other stops may be, and still be the same track. Lines wind,
 * and one train that calls all along is better evidence than several that each call at a part.
 */
export const DETOUR = { oneTrain: 1.5, severalTrains: 1.15 };
/** Between stops nearer than this, as in a city, the runs of other trains are as likely to be other lines. */
const LEAST_LINKED_METRES = 8000;
/**
 * How far aside from the straight between two stops a third may lie: at most, as a share of the way to the
 * nearer and, unless trains join it to both sides, as a share of the whole.
 */
const ASIDE = { metres: 1000, ofNearer: 0.2, ofWhole: 0.04 };
/** Stops this near that no train calls at in turn are two parts of one station, on different lines. */
const TWIN_METRES = 500;

/** Stops that may belong between two neighbours of a way. */
type Finder = (network: Network, way: Way, from: Stop, to: Stop) => Way[];

/** A way with the stops that its trains pass without calling, the best attested first. */
export function filledIn(network: Network, start: Way): Way {
  let way = start;
  for (;;) {
    const longer =
      extended(network, way, calledBetween) ??
      extended(network, way, linked) ??
      extended(network, way, onTheStraight);
    if (!longer) return way;
    way = longer;
  }
}

function extended(network: Network, start: Way, find: Finder): Way | undefined {
  let way = start;
  for (const [from, to] of pairsOf(start)) {
    const at = way.indexOf(to);
    const longer = find(network, way, from, to)
      .filter((stops) => stops.length > 0 && !stops.some((stop) => way.includes(stop)))
      .map((stops) => ({ stops, whole: way.toSpliced(at, 0, ...stops) }))
      .find(({ stops, whole }) => isBorneOut(network, whole, stops));
    way = longer?.whole ?? way;
  }
  return way === start ? undefined : way;
}

const calledBetween: Finder = (network, _, from, to) =>
  runsBetween(network, from, to)
    .map(({ way }) => ({ stops: way.slice(1, -1), metres: network.metresAlong(way) }))
    .filter(
      ({ metres }) =>
        metres <= network.distance(from, to).metres * DETOUR.oneTrain + slackOf(network, from, to),
    )
    .sort((one, other) => one.metres - other.metres)
    .map(({ stops }) => stops);

/** Distances that come from running times grow with every call, and cannot tell a detour. */
function slackOf(network: Network, from: Stop, to: Stop): number {
  const { source, metres } = network.distance(from, to);
  return source === 'time' || source === 'guess' ? metres * DETOUR.oneTrain : 0;
}

const linked: Finder = (network, way, from, to) => {
  if (network.distance(from, to).metres < LEAST_LINKED_METRES) return [];
  const steps = cheapestSteps(
    from,
    to,
    (stop) =>
      network
        .neighboursOf(stop)
        .filter((next) => (next === to ? stop !== from : !way.includes(next)))
        .map((next) => ({ way: [stop, next], cost: network.distance(stop, next).metres })),
    network.distance(from, to).metres * DETOUR.severalTrains + slackOf(network, from, to),
  );
  return steps ? [steps.slice(1).flatMap((step) => step.slice(0, 1))] : [];
};

/** For trains that skip alternate stops, or end short of the next one that the way has. */
const onTheStraight: Finder = (network, way, from, to) => {
  const [before, after] = [way.slice(0, way.indexOf(to)).reverse(), way.slice(way.indexOf(to))];
  const ahead = new Set(reachedAlong(network, after));
  const bothSides = reachedAlong(network, before).filter((stop) => ahead.has(stop));
  const narrowMetres = Math.min(ASIDE.metres, ASIDE.ofWhole * metresBetween(from, to));
  const found = [
    ...bothSides.filter((stop) => liesBetween(stop, from, to, ASIDE.metres)),
    ...[from, to]
      .flatMap((end) => network.neighboursOf(end))
      .filter((stop) => liesBetween(stop, from, to, narrowMetres)),
  ].filter((stop) => !way.includes(stop));
  const nearest = leastOf(found, (stop) => metresBetween(from, stop) + metresBetween(stop, to));
  return nearest ? [[nearest]] : [];
};

/** The stops that trains run to from one side of a gap, unless by a short cut. The side begins at the gap. */
function reachedAlong(network: Network, side: Way): Stop[] {
  let metres = 0;
  return side.flatMap((stop, index) => {
    const nearer = side[index - 1];
    if (nearer) metres += network.distance(nearer, stop).metres;
    return network
      .neighboursOf(stop)
      .filter((next) => metres <= network.distance(stop, next).metres * DETOUR.severalTrains);
  });
}

function liesBetween(stop: Stop, from: Stop, to: Stop, asideMetres: number): boolean {
  const [first, second, whole] = [
    metresBetween(from, stop),
    metresBetween(stop, to),
    metresBetween(from, to),
  ];
  const along = (first ** 2 - second ** 2 + whole ** 2) / (2 * whole);
  const aside = Math.sqrt(Math.max(0, first ** 2 - along ** 2));
  const isWithin = along > TWIN_METRES && along < whole - TWIN_METRES;
  return isWithin && aside <= Math.min(asideMetres, ASIDE.ofNearer * Math.min(first, second));
}

/** Whether most of the trains that call at the new stops do so in the way's order. */
function isBorneOut(network: Network, way: Way, added: Way): boolean {
  const order = new Map(way.map((stop, index) => [stop, index]));
  const patterns = [...new Set(added.flatMap((stop) => network.patternsAt(stop)))];
  const votes = sumOf(patterns, ({ stops, trips }) => {
    const places = stops.flatMap((stop) => order.get(stop) ?? []);
    const directions = new Set(pairsOf(places).map(([first, second]) => second > first));
    if (new Set(places).size < places.length) return 0;
    return directions.size > 1 ? -trips : directions.size * trips;
  });
  return votes >= 0;
}
