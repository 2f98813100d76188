import { HALT } from '../plans';
import type { Problem } from '../yaml-source';
import { at, type Draft } from './draft';

/** What can be wrong with the places as a sequence. */
export function sequenceProblems(places: Draft[]): Problem[] {
  return [
    ...endProblems(places),
    ...repeats(places, 'code'),
    ...repeats(places, 'stopId'),
    ...distanceProblems(places),
  ];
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
