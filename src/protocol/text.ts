import { z } from 'zod';

/** What an operator reads, in both languages. */
export const textSchema = z.object({ en: z.string(), it: z.string() });
export type Text = z.infer<typeof textSchema>;
export type Language = keyof Text;
