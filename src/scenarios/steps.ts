import { z } from 'zod';
import { durationMs, durationSchema } from '../line/duration';
import { validate, type Problem } from '../line/yaml-source';
import { ROLES, type Role } from '../protocol/actor';

interface Settling {
  /** False when the next step comes while points and barriers are still moving. */
  readonly settle: boolean;
}

export interface CommandStep extends Settling {
  readonly kind: 'command';
  readonly role: Role;
  /** Tells apart several people in one role. */
  readonly person?: string;
  readonly text: string;
  /** Present when the command must be turned down. */
  readonly refusal?: Refusal;
  /** False when it must ask for a confirmation, and be left without one. */
  readonly confirm: boolean;
  /** Words that its notice or consequence must have, in English, and words that it must not. */
  readonly says?: readonly string[];
  readonly saysNot?: readonly string[];
}

export interface Refusal {
  readonly clause?: string;
  /** Each must be among the reasons. */
  readonly codes: readonly string[];
}

/** The values that each control may have. */
export type Expectations = Readonly<Record<string, readonly string[]>>;

/** A step that makes something happen. */
export type Action =
  | CommandStep
  | (Settling & { readonly kind: 'field'; readonly text: string })
  | (Settling & { readonly kind: 'wait'; readonly text: string; readonly durationMs: number });

export type Step =
  Action | { readonly kind: 'expect'; readonly controls: Expectations; readonly or?: Expectations };

function text(expected: string): z.ZodString {
  return z.string(expected).trim().min(1, expected);
}

function oneOrMore(expected: string): z.ZodType<string[]> {
  return z
    .union([text(expected), z.array(text(expected)).min(1, expected)], expected)
    .transform((value) => [value].flat());
}

const REFUSED = 'must be true, or a clause such as 3.1.3';

const WORDS = 'must be some words, or a list of them';

const settle = z.boolean('must be true or false').default(true);

const outcomeFields = {
  as: text("must be a person's name").optional(),
  refused: z.union([z.boolean(), text(REFUSED)], REFUSED).default(false),
  because: oneOrMore("must be a reason's code, or a list of them").optional(),
  confirm: z.boolean('must be true or false').default(true),
  says: oneOrMore(WORDS).optional(),
  saysNot: oneOrMore(WORDS).optional(),
};

function commandStep(role: Role): z.ZodType<Step> {
  // A computed key has no type of its own, so the step is typed as if it were always the DCO's.
  const key = role as 'dco';
  return z
    .strictObject({ [key]: text('must be a command such as route.set CAS A1-2'), ...outcomeFields, settle })
    .refine(({ refused, because }) => refused !== false || !because, {
      path: ['because'],
      error: 'must stand beside "refused"',
    })
    .refine(({ refused, confirm }) => refused === false || confirm, {
      path: ['confirm'],
      error: 'must not be false beside "refused": a refused command asks for no confirmation',
    })
    .refine(({ refused, says, saysNot }) => refused === false || !(says ?? saysNot), {
      path: ['refused'],
      error: 'must not stand beside "says" or "saysNot": a refused command says nothing',
    })
    .transform(({ [key]: command, as: person, refused, because: codes = [], ...rest }) => ({
      kind: 'command',
      role,
      person,
      text: command,
      refusal: refused === false ? undefined : { clause: refused === true ? undefined : refused, codes },
      ...rest,
    }));
}

const fieldStep = z
  .strictObject({ field: text('must be an event such as circuit.occupy CAS 2'), settle })
  .transform(({ field, settle }): Step => ({ kind: 'field', text: field, settle }));

const waitStep = z.strictObject({ wait: durationSchema, settle }).transform(({ wait, settle }): Step => ({
  kind: 'wait',
  text: wait,
  durationMs: durationMs(wait),
  settle,
}));

const CONTROLS = 'must be controls with their values, such as { CAS/signal/A1: clear }';

const expectations = z
  .record(z.string(), oneOrMore('must be a value, or a list of allowed values'), CONTROLS)
  .refine((controls) => Object.keys(controls).length > 0, CONTROLS);

const expectStep = z
  .strictObject({ expect: expectations, or: expectations.optional() })
  .transform(({ expect, or }): Step => ({ kind: 'expect', controls: expect, or }));

/** By the key that says what a step does. */
const STEP_SCHEMAS = new Map<string, z.ZodType<Step>>([
  ...ROLES.filter((role) => role !== 'field').map((role) => [role, commandStep(role)] as const),
  ['field', fieldStep],
  ['wait', waitStep],
  ['expect', expectStep],
]);

/** The paths of its problems start at the step. */
export function readStep(value: unknown): { data?: Step; problems: Problem[] } {
  const keys = Object.keys(z.record(z.string(), z.unknown()).safeParse(value).data ?? {});
  const actions = keys.filter((key) => STEP_SCHEMAS.has(key));
  const schema = STEP_SCHEMAS.get(actions[0] ?? '');
  if (schema && actions.length === 1) return validate(schema, value);
  const found = keys.length > 0 ? keys.join(', ') : JSON.stringify(value);
  const message = schema
    ? `must do one thing: give ${actions.join(' and ')} a "-" each`
    : `must have one of the keys ${[...STEP_SCHEMAS.keys()].join(', ')} (found ${found})`;
  return { problems: [{ path: [], message }] };
}
