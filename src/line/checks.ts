import { z } from 'zod';
import { placeSchema, type PlaceDefinition } from './definition';
import { HALT, STANDARD_PLANS } from './plans';
import type { Problem } from './yaml-source';

/** The fields of a place that are well formed, so that one mistake does not hide the others. */
type Draft = Partial<PlaceDefinition>;

const PDS_FIELDS = ['control', 'dmTracks', 'crossing', 'rtb', 'stabling', 'degradeCodes', 'onward'] as const;

/** What a line file can get wrong although each field, taken alone, is well formed. */
export function inconsistencies(file: unknown): Problem[] {
  const places =
    z
      .object({ places: z.array(z.unknown()) })
      .safeParse(file)
      .data?.places.map(draftOf) ?? [];
  return [
    ...places.flatMap(planProblems),
    ...endProblems(places),
    ...repeats(places, 'code'),
    ...repeats(places, 'stopId'),
    ...distanceProblems(places),
  ];
}

function draftOf(place: unknown): Draft {
  const fields = z.record(z.string(), z.unknown()).safeParse(place).data ?? {};
  return Object.fromEntries(
    Object.entries(placeSchema.shape).map(([field, schema]) => [field, schema.safeParse(fields[field]).data]),
  );
}

function at(index: number, field: keyof Draft, message: string): Problem {
  return { path: ['places', index, field], message };
}

function planProblems(place: Draft, index: number): Problem[] {
  if (place.plan === undefined) return [];
  if (place.plan === HALT) {
    return PDS_FIELDS.filter((field) => place[field] !== undefined).map((field) =>
      at(index, field, 'belongs to a PdS, and a halt is not one'),
    );
  }
  const plan = STANDARD_PLANS.get(place.plan);
  if (!plan) {
    return [
      at(
        index,
        'plan',
        `must be one of ${[...STANDARD_PLANS.keys(), HALT].join(', ')} (found "${place.plan}")`,
      ),
    ];
  }
  const { dmTracks = [], control = 'remote' } = place;
  const problems = dmTracks
    .filter((track) => !Object.hasOwn(plan.tracks, track))
    .map((track) => at(index, 'dmTracks', `the ${place.plan ?? ''} plan has no track ${track}`));
  if (dmTracks.length > 0 && control !== 'remote') {
    problems.push(at(index, 'dmTracks', `gives regime J-DL, which needs control "remote", not "${control}"`));
  }
  return problems;
}

function endProblems(places: Draft[]): Problem[] {
  return [...new Set([0, places.length - 1])]
    .filter((index) => places[index]?.plan === HALT)
    .map((index) => at(index, 'plan', 'a halt lies between two PdS, so it cannot begin or end the line'));
}

function repeats(places: Draft[], field: 'code' | 'stopId'): Problem[] {
  const firstUse = new Map<string, number>();
  return places.flatMap((place, index) => {
    const value = place[field];
    if (value === undefined) return [];
    const first = firstUse.get(value);
    if (first !== undefined)
      return [at(index, field, `"${value}" is a duplicate: places[${first}] has it too`)];
    firstUse.set(value, index);
    return [];
  });
}

function distanceProblems(places: Draft[]): Problem[] {
  const marks = places.flatMap(({ km }, index) => (km === undefined ? [] : [{ km, index }]));
  const steps = marks.flatMap(({ km, index }, order) => {
    const previous = marks[order - 1];
    return previous ? [{ km, index, previous: previous.km, sign: Math.sign(km - previous.km) }] : [];
  });
  // Most steps are right, so they tell which way the line runs.
  const sign =
    Math.sign(steps.reduce((sum, step) => sum + step.sign, 0)) || steps.find((step) => step.sign)?.sign;
  return steps
    .filter((step) => step.sign === 0 || step.sign !== sign)
    .map(({ km, index, previous }) =>
      km === previous
        ? at(index, 'km', `${km} is also the km of the place before`)
        : at(
            index,
            'km',
            `must keep ${sign === 1 ? 'rising' : 'falling'} along the file, but ${km} follows ${previous}`,
          ),
    );
}
