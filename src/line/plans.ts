import { parse } from 'yaml';
import type { Side } from '../protocol/names';
import { planSchema, type Plan } from './plan-schema';
import { STANDARD_PLAN_TEXTS } from './standard-plans';

export const STANDARD_PLANS: ReadonlyMap<string, Plan> = new Map(
  [...STANDARD_PLAN_TEXTS].map(([name, text]) => [name, planSchema.parse(parse(text))]),
);

/** A stop on the open line: it has no plan, because it is not a PdS. */
export const HALT = 'halt';

export const MAIN_LINE_POINTS = ['A1', 'A2', 'B1', 'B2'];

/** The level crossing that a place's `crossing` adds to its plan, this far inside the home signals. */
export const SIDE_CROSSING = { name: 'PL1', insideMetres: 60 };

export const CIRCUIT_FIELDS = { throats: 'throat', tracks: 'track', sidings: 'siding' } as const;
export type CircuitField = keyof typeof CIRCUIT_FIELDS;

/** One step of a rail, from a node to the next. */
export interface Step {
  readonly from: string;
  readonly to: string;
  readonly diverging: boolean;
}

export interface DrawnCircuit {
  readonly name: string;
  readonly field: CircuitField;
  /** Each with the index of its rail. */
  readonly steps: (Step & { readonly rail: number })[];
}

export function circuitsOf(plan: Plan): DrawnCircuit[] {
  return (Object.keys(CIRCUIT_FIELDS) as CircuitField[]).flatMap((field) =>
    Object.entries(plan[field]).map(([name, rails]) => ({
      name,
      field,
      steps: rails.flatMap((text, rail) => stepsOf(text).map((step) => ({ ...step, rail }))),
    })),
  );
}

function stepsOf(rail: string): Step[] {
  return [...rail.matchAll(/(\w+) *([-~]) *(?=(\w+))/g)].map(([, from = '', joint, to = '']) => ({
    from,
    to,
    diverging: joint === '~',
  }));
}

export function linePointsOf({ branches = [] }: Plan): string[] {
  return [...MAIN_LINE_POINTS, ...branches];
}

export function sideOf(linePoint: string): Side {
  return linePoint.startsWith('A') ? 'A' : 'B';
}
