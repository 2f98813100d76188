import type { Actor } from '../protocol/actor';
import { reason, type Reason } from '../protocol/outcome';
import type { Text } from '../protocol/text';
import type { AreaState } from './state';

/** A command's parameters, with who gives it and the state that it meets. */
export type Request<Parameters> = Parameters & { readonly state: AreaState; readonly actor: Actor };

export interface Condition<Parameters> {
  readonly code: string;
  /** Every clause that it may cite, the usual one first. */
  readonly clauses: readonly string[];
  readonly unmet: (request: Request<Parameters>) => Reason[];
}

/** A choice among clauses that depends on the case. */
export interface VaryingCitation<Parameters> {
  readonly among: readonly string[];
  readonly cited: (request: Request<Parameters>) => readonly string[];
}

/** One clause, several that state the same rule, or a choice. */
export type Citation<Parameters> = string | readonly string[] | VaryingCitation<Parameters>;

/** Says why a condition is unmet, once for each cause, and gives nothing when it is met. */
export type Objection<Parameters> = (request: Request<Parameters>) => Text | Text[] | false | undefined;

/** Chapter 1 presupposes an interlocking and a reversible block, and does not restate their principles. */
export const INTERLOCKING = '1';

export function condition<Parameters>(
  code: string,
  citation: NoInfer<Citation<Parameters>>,
  objection: Objection<Parameters>,
): Condition<Parameters> {
  const varies = typeof citation !== 'string' && 'among' in citation;
  const clauses = varies ? citation.among : [citation].flat();
  return {
    code,
    clauses,
    unmet: (request) => {
      const found = objection(request);
      if (!found || (Array.isArray(found) && found.length === 0)) return [];
      return (Array.isArray(found) ? found : [found]).map((text) => {
        const [clause = null, ...also] = varies ? citation.cited(request) : clauses;
        return Object.assign(reason(code, clause, text), also.length > 0 && { also });
      });
    },
  };
}

/** The same condition, met in every case where it does not apply. */
export function when<Parameters>(
  applies: (request: Request<Parameters>) => boolean,
  { code, clauses, unmet }: Condition<NoInfer<Parameters>>,
): Condition<Parameters> {
  return { code, clauses, unmet: (request) => (applies(request) ? unmet(request) : []) };
}
