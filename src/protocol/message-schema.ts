import { z } from 'zod';
import { MESSAGE_KINDS, type MessageKind } from './message-kinds';
import { textSchema } from './text';

const instant = z.number().describe('Milliseconds since the epoch.');
const signed = z.object({ time: instant, signature: z.string() });

export const addresseeSchema = z.object({
  post: z.string(),
  number: z.number().optional().describe("In that post's series of incoming messages. A draft has none."),
  received: instant.optional().describe('When its terminal first showed it. Absent: it has not arrived.'),
  due: instant.optional().describe('While a confirmation is awaited: when it becomes overdue.'),
  reminders: z.array(signed.extend({ automatic: z.literal(true).optional() })),
  confirmation: signed.extend({ text: z.string().optional() }).optional(),
  rejections: z
    .array(
      signed.extend({ reason: z.string(), confirmation: signed.extend({ text: z.string().optional() }) }),
    )
    .describe('The written confirmations that the sender sent back.'),
  acceptance: signed.optional().describe('The sender classed the assignment as duly confirmed.'),
  completion: signed
    .extend({ by: z.enum(['communication', 'note']), text: z.string() })
    .optional()
    .describe('What stands in for a confirmation that never came.'),
});
export type Addressee = z.infer<typeof addresseeSchema>;

export const MESSAGE_STATUSES = ['draft', 'cancelled', 'sent', 'confirmed', 'completed'] as const;

export const messageSchema = z.object({
  id: z.string().describe('Unique in its area.'),
  kind: z.enum(Object.keys(MESSAGE_KINDS) as MessageKind[]),
  status: z
    .enum(MESSAGE_STATUSES)
    .describe('`confirmed` by all; `completed` if another communication or a note stands in for some.'),
  from: z.string(),
  number: z.number().optional().describe("In the sender's series of outgoing messages. A draft has none."),
  signature: z.string(),
  time: instant.describe('When it was sent or, if it never was, written. Milliseconds since the epoch.'),
  closed: instant.optional().describe('When it was archived or cancelled.'),
  to: z.array(addresseeSchema),
  trains: z.array(z.string()),
  fields: z
    .record(z.string(), z.union([z.string(), z.number(), z.array(z.string()).readonly()]))
    .describe('What was entered in its form.'),
  text: textSchema.describe('The whole wording. What a person typed is the same in both languages.'),
});
export type Message = z.infer<typeof messageSchema>;
