import { metresBetween } from '../build-stretch';
import type { Plan } from '../plan-schema';
import { HALT, SIDE_CROSSING } from '../plans';
import type { Problem } from '../yaml-source';
import { under, type Draft } from './draft';

const FIELDS = ['crossings', 'sidings', 'rockfalls'] as const;

type PlanOf = (place: Draft) => Plan | undefined;

/** The equipment of each stretch must lie on it, and have names that its PdS does not use. */
export function openLineProblems(places: Draft[], planOf: PlanOf): Problem[] {
  const stations = [...places.entries()].filter(([, { plan }]) => plan !== HALT);
  return stations.flatMap(([index, place], order) =>
    under(['places', index, 'onward'], stretchProblems(place, stations[order + 1]?.[1], planOf)),
  );
}

function* stretchProblems(from: Draft, to: Draft | undefined, planOf: PlanOf): Generator<Problem> {
  const plan = planOf(from);
  const taken = {
    crossings: [...Object.keys(plan?.crossings ?? {}), ...(from.crossing ? [SIDE_CROSSING.name] : [])],
    sidings: Object.keys(plan?.points ?? {}),
    rockfalls: [] as string[],
  };
  const nouns = { crossings: 'level crossing', sidings: 'point', rockfalls: 'rockfall detector' };
  for (const field of FIELDS) {
    for (const [index, { name, km }] of (from.onward?.[field] ?? []).entries()) {
      if (taken[field].includes(name)) {
        yield { path: [field, index, 'name'], message: `this PdS already has a ${nouns[field]} ${name}` };
      }
      taken[field].push(name);
      const message = offStretch(km, from, to, planOf);
      if (message) yield { path: [field, index, 'km'], message };
    }
  }
  yield* slowdownProblems(from, to, planOf);
}

function* slowdownProblems(from: Draft, to: Draft | undefined, planOf: PlanOf): Generator<Problem> {
  const slowdowns = from.onward?.slowdowns ?? [];
  for (const [index, slowdown] of slowdowns.entries()) {
    if (slowdowns.slice(0, index).some(({ name }) => name === slowdown.name)) {
      yield {
        path: ['slowdowns', index, 'name'],
        message: `this PdS already has a slowdown ${slowdown.name}`,
      };
    }
    if (slowdown.from === slowdown.to)
      yield { path: ['slowdowns', index, 'to'], message: 'must differ from "from"' };
    for (const end of ['from', 'to'] as const) {
      const message = offStretch(slowdown[end], from, to, planOf);
      if (message) yield { path: ['slowdowns', index, end], message };
    }
  }
}

function offStretch(km: number, from: Draft, to: Draft | undefined, planOf: PlanOf): string | undefined {
  if (!to) return 'is beyond the last PdS, where the area ends';
  const [fromReach, toReach] = [planOf(from)?.nodes.B1?.[0], planOf(to)?.nodes.A1?.[0]];
  if (from.km === undefined || to.km === undefined || fromReach === undefined || toReach === undefined)
    return undefined;
  const sign = Math.sign(to.km - from.km);
  const metres = Math.sign(km - from.km) * sign * metresBetween({ km: from.km }, { km });
  if (metres > fromReach && metres < metresBetween({ km: from.km }, { km: to.km }) + toReach)
    return undefined;
  const limits = [from.km + (sign * fromReach) / 1000, to.km + (sign * toReach) / 1000];
  return `must lie on the open line, between the home signals at km ${limits.map((limit) => limit.toFixed(3)).join(' and ')}`;
}
