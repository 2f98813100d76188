import type { DateTime } from 'luxon';
import { z } from 'zod';
import { momentSchema, SEQ, timeOf } from '../controls/past';
import { DEFAULT_MESSAGE_PAGE, DIRECTIONS, MAX_MESSAGE_PAGE } from '../protocol/message-search';
import { messageSchema } from '../protocol/message-schema';

const DATE = /^\d{4}-\d\d-\d\d$/;
const MAX_TEXT = 4000;
const IN_THE_ZONE = "in the line's zone unless it has an offset";

/** A bare date lasts until its last millisecond. */
export function endOf(text: string, zone: string): DateTime {
  return DATE.test(text) ? timeOf(text, zone).endOf('day') : timeOf(text, zone);
}

function isTime(text: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(text) && timeOf(text).isValid;
}

/** `name=` is the same as leaving it out. */
function optional<T>(schema: z.ZodType<T>, description: string): z.ZodOptional<z.ZodType<T | undefined>> {
  return z
    .preprocess((text) => (typeof text === 'string' ? text.trim() || undefined : text), schema.optional())
    .optional()
    .describe(description);
}

const name = z.string().regex(/^[ -~]{1,64}$/, 'must be 1 to 64 ASCII characters');
const time = z.string().refine(isTime, 'must be an ISO 8601 date or time');
const POST = '`dco`, `roc`, `dci`, or the code of a PdS.';

export const atSchema = z.object({
  at: optional(momentSchema, `As things stood after this entry, or at this time (${IN_THE_ZONE}).`),
});

export const searchSchema = atSchema.extend({
  post: optional(name, `Sent by it or to it: ${POST}`),
  direction: optional(z.enum(DIRECTIONS), "At `post`, or else at the reader's own."),
  train: optional(name, 'The number of a train that it concerns.'),
  kind: optional(messageSchema.shape.kind, 'The form that it was written on.'),
  status: optional(messageSchema.shape.status, 'Where its transmission stands.'),
  open: optional(z.enum(['true', 'false']), '`true`: only drafts and messages under way.'),
  text: optional(
    z.string().max(MAX_TEXT),
    'Part of its wording, of a confirmation or of a note, whatever the case and accents.',
  ),
  from: optional(time, `Sent then or later: ISO 8601, ${IN_THE_ZONE}.`),
  to: optional(time, 'Sent then or earlier. A bare date includes that day.'),
  before: optional(z.string().regex(SEQ, 'must be the `next` of a page'), 'The `next` of the previous page.'),
  limit: optional(
    z.coerce.number().int().min(1).max(MAX_MESSAGE_PAGE),
    `${DEFAULT_MESSAGE_PAGE} unless given.`,
  ),
});

export const printSchema = atSchema.extend({
  language: optional(z.enum(['it', 'en']), 'Italian unless given.'),
});

export const registerSchema = printSchema.extend({
  post: optional(name, `${POST} The reader's own unless given.`),
  date: optional(z.iso.date('must be a date, such as 2027-03-28'), "In the line's zone. Today unless given."),
});
