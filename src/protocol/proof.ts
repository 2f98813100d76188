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
  'audio',
  'checkpoint',
  'key',
  'outside-copy',
  'unverifiable',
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
  audio: z.array(z.number().int()).optional().describe('The recordings whose audio was missing or altered.'),
});
export type Break = z.infer<typeof breakSchema>;

/** What the centre records of its own record. `area` in a finding or a break may be `@access`. */
export type RecordEvent =
  | { readonly type: 'record.alarm'; readonly finding: Finding }
  | { readonly type: 'record.clear' }
  | { readonly type: 'record.accept'; readonly break: Break };

export const verificationSchema = z.object({
  area: z.string(),
  time: z.iso.datetime().describe('When it finished.'),
  durationMs: z.number(),
  entries: z.number().int(),
  checkpoints: z.number().int(),
  snapshots: z.number().int(),
  damage: findingSchema.nullable(),
  breaks: z.array(breakSchema),
});
export type Verification = z.infer<typeof verificationSchema>;

export const publicKeySchema = z.object({
  pem: z.string(),
  fingerprint: z.string().describe('SHA-256 of its SubjectPublicKeyInfo.'),
});
export type PublicKeyView = z.infer<typeof publicKeySchema>;

const recordStateSchema = z.object({
  area: z.string(),
  state: z.enum(['unverified', 'intact', 'accepted', 'damaged']),
  damage: findingSchema.nullable(),
  checkpoint: checkpointSchema.nullable().describe('The last one outside the database.'),
  verification: verificationSchema.nullable().describe('The last one since the server started.'),
  progress: z
    .object({ done: z.number().int(), total: z.number().int() })
    .nullable()
    .describe('In entries, while a verification is waiting or under way.'),
});
export type RecordState = z.infer<typeof recordStateSchema>;

export const proofStateSchema = z.object({
  records: z.array(recordStateSchema).describe("The area's record, then `@access`."),
  key: publicKeySchema.nullable().describe('Null if it cannot be read.'),
});
export type ProofState = z.infer<typeof proofStateSchema>;
