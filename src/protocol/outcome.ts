import { z } from 'zod';
import { textSchema, type Text } from './text';

export const reasonSchema = z.object({
  code: z.string(),
  clause: z
    .string()
    .nullable()
    .describe('Of Disp. 52/2001 All. 1 unless another source is named; null when no regulation is at stake.'),
  also: z.array(z.string()).optional().describe('Other clauses that state the same rule.'),
  message: z.string().describe('In English.'),
  translations: z.object({ it: z.string() }),
});
export type Reason = z.infer<typeof reasonSchema>;

export const resultSchema = z.object({
  token: z.string().optional().describe('To send back with command.confirm.'),
  code: z.string().optional().describe('For a safe command: to retype in command.confirm.'),
  expiresInSeconds: z.number().optional(),
  consequence: textSchema.optional().describe('What confirming will do, and what it attests.'),
  notice: textSchema.optional().describe('Something to know about an accepted command.'),
  message: z.string().optional().describe('The id of the message that the command made or changed.'),
  slowdown: z.string().optional().describe('The id of the slowdown entered.'),
  interruption: z.string().optional().describe('The id of the interruption entered.'),
});
export type Result = z.infer<typeof resultSchema>;

export const outcomeSchema = z.object({
  status: z.enum(['accepted', 'refused', 'confirm', 'invalid', 'forbidden', 'unavailable']),
  seq: z.number().int().nullable().describe('The entry in the record; null when nothing was recorded.'),
  reasons: z.array(reasonSchema),
  result: resultSchema,
});
export type Outcome = z.infer<typeof outcomeSchema>;

/** An outcome before the record has numbered it. */
export type Verdict = Omit<Outcome, 'seq'>;

export function reason(code: string, clause: string | null, text: Text): Reason {
  return { code, clause, message: text.en, translations: { it: text.it } };
}

/** The outcome of something that never reached the rules, and so is not in the record. */
export function unrecorded(status: 'invalid' | 'forbidden' | 'unavailable', ...reasons: Reason[]): Outcome {
  return { status, seq: null, reasons, result: {} };
}
