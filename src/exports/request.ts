import { z } from 'zod';
import { ACCESS_AREA } from '../protocol/access';
import { EXPORT_FORMATS } from '../protocol/exports';
import { InputError } from '../protocol/input-error';
import { codeSchema, trainNumberSchema } from '../protocol/names';
import { isMoment } from './period';

const momentSchema = z
  .string()
  .refine(isMoment, 'must be a date or an ISO 8601 time, such as 2026-03-14 or 2026-03-14T09:30');

export const exportRequestSchema = z.strictObject({
  format: z.enum(EXPORT_FORMATS, `must be one of ${EXPORT_FORMATS.join(', ')}`).default('jsonl'),
  from: momentSchema
    .optional()
    .describe("A date or an ISO 8601 time, in the line's zone unless it has an offset."),
  to: momentSchema.optional().describe('The same. It is included, and a date includes its whole day.'),
  train: trainNumberSchema.optional(),
  station: codeSchema.optional(),
  person: z
    .string()
    .regex(/^\P{C}{1,128}$/u, 'must be 1 to 128 printable characters')
    .optional()
    .describe("An actor's name or id, in any case."),
  language: z.enum(['it', 'en'], 'must be it or en').default('it').describe('Of a CSV or a PDF.'),
});
export type ExportRequest = z.infer<typeof exportRequestSchema>;

export const accessRequestSchema = exportRequestSchema.omit({ train: true, station: true });

export function parseExportOptions(
  area: string,
  options: Partial<Record<keyof ExportRequest, string>>,
): ExportRequest {
  if (area === ACCESS_AREA && (options.train ?? options.station) !== undefined)
    throw new InputError('The access record has no trains and no PdS: leave out --train and --station.');
  const parsed = exportRequestSchema.safeParse(options, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(
      ({ path, input, message }) => `--${path.join()} ${JSON.stringify(input)} ${message}.`,
    ),
  );
}

/** The limits that a request sets, as they were written. */
export function filtersOf({ from, to, train, station, person }: ExportRequest): Record<string, string> {
  const filters = Object.entries({ from, to, train, station, person });
  return Object.fromEntries(filters.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}
