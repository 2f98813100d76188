import { z } from 'zod';
import { MAX_REPORT_DAYS, REPORT_TABLES } from '../protocol/punctuality';
import { daysAfter, isDate } from '../timetable/wall-clock';

const day = z.string().refine(isDate, { error: 'must be a real day, written YYYY-MM-DD', abort: true });

export const reportRequestSchema = z
  .strictObject({
    date: day
      .optional()
      .describe("A service day, as YYYY-MM-DD. By default, today on the timetable's clock."),
    to: day
      .optional()
      .describe(`The last day of a range that begins on \`date\`: at most ${MAX_REPORT_DAYS} days.`),
    train: z.string().min(1).max(40).optional().describe('Only the trains with this number.'),
    place: z
      .string()
      .min(1)
      .max(40)
      .optional()
      .describe('Only the trains at the place with this code, and only their calls there.'),
    format: z.enum(['json', 'csv']).default('json'),
    calls: z.enum(['yes', 'no']).default('yes').describe('Whether the trains of the JSON have their calls.'),
    table: z.enum(REPORT_TABLES).default('calls').describe('What the rows of a CSV are.'),
    language: z.enum(['it', 'en']).default('it').describe('Of a CSV.'),
  })
  .superRefine(({ date, to }, context) => {
    const refuse = (message: string): void => context.addIssue({ code: 'custom', path: ['to'], message });
    if (to === undefined) return;
    if (date === undefined) refuse('needs the first day too, as date');
    else if (to < date) refuse(`must not be before ${date}`);
    else if (to >= daysAfter(date, MAX_REPORT_DAYS))
      refuse(`must make a range of at most ${MAX_REPORT_DAYS} days`);
  });
export type ReportRequest = z.infer<typeof reportRequestSchema>;
