import type { Actor } from '../protocol/actor';
import { reason, type Reason } from '../protocol/outcome';
import type { Text } from '../protocol/text';
import type { AreaState } from './state';

/** A command's parameters, with who gives it and the state that it meets. */
export type Request<Parameters> = Parameters & { readonly state: AreaState; readonly actor: Actor };

export interface Condition<Parameters> {
  readonly code: string;
  readonly clause: string | null;
  readonly unmet: (request: Request<Parameters>) => Reason[];
}

/** Chapter 1 presupposes an interlocking and a reversible block, and does not restate their principles. */
export const INTERLOCKING = '1';

/** `objection` says why the condition is unmet, once for each cause, and gives nothing when it is met. */
export function condition<Parameters>(
  code: string,
  clause: string | null,
  objection: (request: Request<Parameters>) => Text | Text[] | false | undefined,
): Condition<Parameters> {
  return {
    code,
    clause,
    unmet: (request) => [objection(request) || []].flat().map((text) => reason(code, clause, text)),
  };
}
