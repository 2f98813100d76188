import { planSchema, type Plan } from '../plan-schema';
import { HALT, STANDARD_PLANS } from '../plans';
import type { Problem } from '../yaml-source';
import { at, draftOf, fieldsOf, under, type Draft } from './draft';
import { Drawing } from './drawing';
import { equipmentProblems } from './equipment';
import { openLineProblems } from './open-line';
import { haltProblems, placeProblems } from './place';
import { pointProblems } from './points';
import { railProblems } from './rails';
import { sequenceProblems } from './sequence';
import { planWorkingProblems } from './working';

/** Summed over the places, to bound the time and memory that a line takes. 2,500 standard stations fit. */
const MAX_LINE_NODES = 100_000;
const MAX_PLANS = 200;

/** What a line file can get wrong although each field, taken alone, is well formed. */
export function inconsistencies(file: unknown): Problem[] {
  const fields = fieldsOf(file);
  const places = Array.isArray(fields.places) ? fields.places.map(draftOf) : [];
  const drawn = Object.entries(fieldsOf(fields.plans));
  if (drawn.length > MAX_PLANS)
    return [{ path: ['plans'], message: `must not have more than ${MAX_PLANS} entries` }];

  // A plan with a mistake stays undefined, and its places are not checked against it.
  const plans = new Map<string, Plan | undefined>(STANDARD_PLANS);
  const problems = drawn.flatMap(([name, value]) => {
    if (name === HALT || STANDARD_PLANS.has(name)) {
      return { path: ['plans', name], message: 'is the name of a standard plan; choose another' };
    }
    const plan = planSchema.safeParse(value).data;
    const found = plan ? planProblems(plan) : [];
    plans.set(name, found.length === 0 ? plan : undefined);
    return under(['plans', name], found);
  });

  const planOf = (place: Draft): Plan | undefined => plans.get(place.plan ?? HALT);
  const nodeCount = places.reduce((sum, place) => sum + Object.keys(planOf(place)?.nodes ?? {}).length, 0);
  if (nodeCount > MAX_LINE_NODES) {
    const message = `their plans have ${nodeCount} nodes in all, and a line may have ${MAX_LINE_NODES}`;
    return [...problems, { path: ['places'], message }];
  }
  const againstPlan = (place: Draft, index: number): Problem[] => {
    const plan = planOf(place);
    if (plan) return under(['places', index], placeProblems(place, plan));
    if (place.plan === HALT) return under(['places', index], haltProblems(place));
    if (place.plan === undefined || plans.has(place.plan)) return [];
    return [
      at(index, 'plan', `must be one of ${[...plans.keys(), HALT].join(', ')} (found "${place.plan}")`),
    ];
  };
  return [
    ...problems,
    ...places.flatMap(againstPlan),
    ...sequenceProblems(places),
    ...openLineProblems(places, planOf),
  ];
}

/** Routes can be looked for only on a drawing that is sound. */
export function planProblems(plan: Plan): Problem[] {
  const drawing = new Drawing(plan);
  const problems = [...railProblems(drawing), ...pointProblems(drawing), ...equipmentProblems(drawing)];
  return problems.length > 0 ? problems : planWorkingProblems(plan);
}
