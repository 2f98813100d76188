import { z } from 'zod';
import { MAX_CHECKED } from './check-limits';
import { outcomeSchema } from './outcome';

export const checkRequestSchema = z.object({
  commands: z
    .array(z.unknown().describe('A command as it would be given. It needs no id.'))
    .max(MAX_CHECKED, `must list at most ${MAX_CHECKED} commands`),
});

const checkAnswerSchema = outcomeSchema.pick({ status: true, reasons: true });
/** The status and the reasons that the command would get. */
export type CheckAnswer = z.infer<typeof checkAnswerSchema>;

export const checkedSchema = z.object({
  answers: z.array(checkAnswerSchema).describe('One for each command, in order, each as if given alone.'),
});
export type Checked = z.infer<typeof checkedSchema>;
