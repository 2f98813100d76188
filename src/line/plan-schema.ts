import { z } from 'zod';
import { POINT_DRIVES, SIDES } from '../protocol/names';
import { byName, ELEMENT_NAME, elementNameSchema, listOf, quotable } from './fields';

const MAX_NODES = 400;
const MAX_TRACKS = 40;
const MAX_ELEMENTS = 120;
const MAX_RAILS = 100;
export const MAX_BRANCHES = 4;

const metres = quotable(z.number().min(-5000).max(5000));
const row = quotable(z.number().min(-40).max(40));
const names = listOf(elementNameSchema, MAX_ELEMENTS);

const RAIL = 'must be nodes joined by "-", or by "~" where the rail diverges, such as 5 ~ 5x - 1A';
const rails = listOf(
  z.string(RAIL).regex(new RegExp(`^${ELEMENT_NAME}( *[-~] *${ELEMENT_NAME}){1,${MAX_NODES}}$`), RAIL),
  MAX_RAILS,
);

/** Where only its place needs saying, `5: 5a` stands for `5: { at: 5a }`. */
function placed<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess(
    (value) => (typeof value === 'object' && !Array.isArray(value) ? value : { at: value }),
    schema,
  );
}

/** A PdS's track graph, as a line file draws it. */
export const planSchema = z.strictObject({
  nodes: byName(z.tuple([metres, row], 'must be [metres, row]'), MAX_NODES),
  throats: byName(rails, MAX_ELEMENTS),
  tracks: byName(rails, MAX_TRACKS).default({}),
  sidings: byName(rails, MAX_TRACKS).default({}),
  points: byName(
    placed(
      z.strictObject({ at: listOf(elementNameSchema, 2), drive: z.enum(POINT_DRIVES).default('electric') }),
    ),
    MAX_ELEMENTS,
  ).default({}),
  branches: listOf(
    z.string().regex(/^[AB][3-9]$/, 'must be a side and a digit from 3, such as B3'),
    MAX_BRANCHES,
  ).optional(),
  local: names.optional(),
  shoes: byName(elementNameSchema, MAX_ELEMENTS).default({}),
  signals: byName(
    z.strictObject({
      kind: z.enum(['inner-home', 'outer-starting']),
      at: elementNameSchema,
      heading: z.enum(SIDES),
    }),
    MAX_ELEMENTS,
  ).default({}),
  exitZones: byName(names, MAX_ELEMENTS).default({}),
  zones: byName(names, MAX_ELEMENTS).default({}),
  crossings: byName(placed(z.strictObject({ at: metres, over: names.optional() })), MAX_TRACKS).default({}),
});
export type Plan = z.infer<typeof planSchema>;
