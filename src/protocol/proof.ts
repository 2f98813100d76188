import { z } from 'zod';
import { textSchema } from './text';

export const FINDING_CODES = [
  'edited',
  'missing',
  'added',
  'rewritten',
  'truncated',
  'column',
  'snapshot',
  'checkpoint',
  'key',
  'outside-copy',
  'proof-directory',
  'accepted',
] as const;
export type FindingCode = (typeof FINDING_CODES)[number];

export const findingSchema = z.object({
  area: z.string().describe("The record that is damaged: an area's, or `@access`."),
  code: z.enum(FINDING_CODES),
  seq: z.number().int().nullable().describe('The first entry that is bad, or that can no longer be proved.'),
  message: textSchema,
});
export type Finding = z.infer<typeof findingSchema>;

export const checkpointSchema = z.object({
  area: z.string(),
  series: z.number().int().describe('How many breaks came before.'),
  seq: z.number().int(),
  hash: z.string(),
  time: z.string().describe('When it was signed.'),
});
export type Checkpoint = z.infer<typeof checkpointSchema>;

/** An operator's acceptance of a damaged record. It is the first checkpoint of a new series. */
export const breakSchema = checkpointSchema.extend({
  by: z.string(),
  reason: z.string(),
  finding: findingSchema,
  found: z.string().describe('The digest of the entries up to `seq`, as they were found.'),
});
export type Break = z.infer<typeof breakSchema>;
