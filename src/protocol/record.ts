import { z } from 'zod';
import { actorSchema } from './actor';
import { controlsSchema } from './controls';
import { outcomeSchema } from './outcome';

export const MAX_RECORD_PAGE = 1000;

export const entrySchema = z.object({
  seq: z.number().int(),
  time: z.iso.datetime(),
  actor: actorSchema,
  command: z.looseObject({ type: z.string() }).describe('A command as it was sent, or an event.'),
  outcome: outcomeSchema,
  changes: controlsSchema.describe('Of the controls. A line.load gives them all, and replaces the old ones.'),
  inner: z
    .record(z.string(), z.unknown())
    .describe("The changes to the rules' own state; null removes a key."),
  hash: z.string().describe('SHA-256, in hexadecimal, chained to the entry before.'),
});
export type Entry = z.infer<typeof entrySchema>;

const shownEntrySchema = entrySchema.extend({
  withheld: z
    .literal(true)
    .optional()
    .describe(
      "Another post's message or an exercise's answers have been left out, so `hash` cannot be checked against what is shown.",
    ),
});
export type ShownEntry = z.infer<typeof shownEntrySchema>;

export const recordPageSchema = z.object({ entries: z.array(shownEntrySchema) });
export type RecordPage = z.infer<typeof recordPageSchema>;
