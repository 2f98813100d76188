import { z } from 'zod';
import { textSchema } from './text';

const instant = z.number().describe('Milliseconds since the epoch.');

export const namedSchema = z.object({ id: z.string().describe("The actor's."), name: z.string() });
const signatureSchema = namedSchema.extend({ time: instant });

export const itemSchema = z.object({
  key: z.string(),
  group: z.enum(['regimes', 'works', 'signalling', 'trains', 'running', 'messages', 'alarms', 'traffic']),
  about: textSchema,
  text: textSchema,
  gist: z.string().optional().describe('Compared instead of the text, where that moves with the trains.'),
});
const listSchema = z.array(itemSchema);

const offerSchema = z.object({
  by: signatureSchema.describe('The outgoing DCO, or the ROC who reassigned the area.'),
  to: namedSchema.optional().describe('Absent when any DCO may take over.'),
  reassigned: z.literal(true).optional(),
});

export const dutySchema = z.object({
  holder: signatureSchema.optional().describe('Absent while nobody is on duty.'),
  requests: z.array(namedSchema).describe('The DCOs who have asked to take over.'),
  offer: offerSchema.optional().describe("A signed list that waits for the incoming DCO's signature."),
  sheets: z.number().describe('How many sheets there have been.'),
});

export const signedListSchema = z.object({ list: listSchema, notes: z.string().optional() });

export const sheetSchema = signedListSchema.extend({
  number: z.number(),
  kind: z.enum(['taken', 'handed-over', 'ended', 'reassigned', 'vacated', 'acknowledged']),
  time: instant,
  from: namedSchema.optional().describe('Who held the area before.'),
  to: namedSchema.optional().describe('Who holds it from now on.'),
  outgoing: signatureSchema.optional(),
  roc: signatureSchema.optional(),
  incoming: signatureSchema.optional(),
  changes: z
    .object({ added: listSchema, removed: listSchema })
    .optional()
    .describe('What changed between the two signatures. The incoming DCO signed this too.'),
});

export const shiftViewSchema = z.object({
  duty: dutySchema,
  list: listSchema.describe('What is in force now.'),
  fingerprint: z.string().describe('Of that list: the `list` of shift.offer and shift.accept.'),
  signed: signedListSchema.optional().describe('As it was signed for the offer that waits.'),
  last: sheetSchema.optional(),
  candidates: z.array(namedSchema).describe('The DCOs who have asked or are connected, bar the holder.'),
});

export const sheetPageSchema = z.object({
  sheets: z.array(sheetSchema.extend({ seq: z.number() })).describe('Newest first.'),
  next: z.number().nullable().describe('The `before` of the next page.'),
});
