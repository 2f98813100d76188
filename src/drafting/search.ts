import { leastOf } from './lists';
import type { Network, Way } from './network';
import type { Stop } from './stops';

export interface Step {
  /** From the stop that it leaves to the one that it reaches. */
  readonly way: Way;
  readonly cost: number;
}

/** Dijkstra's search: the ways of the steps that cost least in all, if they cost less than `most`. */
export function cheapestSteps(
  from: Stop,
  to: Stop,
  stepsFrom: (stop: Stop) => Step[],
  most = Infinity,
): Way[] | undefined {
  const open = new Map([[from, { cost: 0, ways: [] as Way[] }]]);
  const settled = new Set<Stop>();
  for (;;) {
    const next = leastOf(open, ([, { cost }]) => cost);
    if (!next) return undefined;
    const [stop, reached] = next;
    if (stop === to) return reached.ways;
    open.delete(stop);
    settled.add(stop);
    for (const { way, cost } of stepsFrom(stop)) {
      const end = way.at(-1) ?? stop;
      if (settled.has(end) || reached.cost + cost >= (open.get(end)?.cost ?? most)) continue;
      open.set(end, { cost: reached.cost + cost, ways: [...reached.ways, way] });
    }
  }
}

/** The calls that trains make from a stop on, or before it in reverse, until one comes again. */
export function runsFrom(network: Network, from: Stop): { way: Way; trips: number }[] {
  return network.patternsAt(from).flatMap(({ stops, trips }) =>
    [stops, stops.toReversed()].flatMap((calls) =>
      calls.flatMap((stop, index) => {
        if (stop !== from) return [];
        const onward = calls.slice(index);
        const again = onward.findIndex((each, at) => onward.indexOf(each) < at);
        return [{ way: again < 0 ? onward : onward.slice(0, again), trips }];
      }),
    ),
  );
}

/** The calls of the trains that call at both stops. */
export function runsBetween(network: Network, from: Stop, to: Stop): { way: Way; trips: number }[] {
  return runsFrom(network, from)
    .filter(({ way }) => way.includes(to))
    .map(({ way, trips }) => ({ way: way.slice(0, way.indexOf(to) + 1), trips }));
}
