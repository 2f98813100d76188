import { z } from 'zod';
import { SIDES, TRAIN_KINDS } from './names';

const instant = z.iso.datetime({ offset: true });

const previewTrainSchema = z.object({
  id: z.string(),
  number: z.string(),
  kind: z.enum(TRAIN_KINDS),
  heading: z.enum(SIDES),
  comesFromBeyond: z.boolean(),
  goesBeyond: z.boolean(),
  formedOf: z.string().optional(),
  calls: z.array(
    z.object({ place: z.string(), arrival: instant, departure: instant, track: z.string().optional() }),
  ),
});
export type PreviewTrain = z.infer<typeof previewTrainSchema>;

export const timetablePreviewSchema = z.object({
  source: z.string().min(1).nullable().describe('Null when the area has no timetable.'),
  from: z.iso
    .date()
    .nullable()
    .describe('The first day covered. Null if its trains run without such a limit.'),
  until: z.iso.date().nullable(),
  today: z.iso.date().describe("By the timetable's clock."),
  trainsToday: z.number().int(),
  date: z.iso.date().describe('The day shown.'),
  trains: z.array(previewTrainSchema).describe('As planned, without what messages have changed.'),
  warnings: z.array(z.string()),
});
export type TimetablePreview = z.infer<typeof timetablePreviewSchema>;

const differenceSchema = z.object({
  added: z.array(z.string()).describe('The ids of trains that only the draft has.'),
  changed: z
    .array(z.object({ id: z.string(), was: previewTrainSchema }))
    .describe('Trains of the draft, each with its form in the timetable in force.'),
  removed: z.array(previewTrainSchema),
});
export type TimetableDifference = z.infer<typeof differenceSchema>;

export const timetableDraftSchema = z.object({
  id: z.uuid(),
  source: z.string(),
  state: z.enum(['reading', 'refused', 'ready']),
  progress: z.number().min(0).max(1),
  problems: z.array(z.string()).describe('Why it is refused, by row.'),
  translations: z
    .object({ it: z.array(z.string()) })
    .describe('The same problems. Those without a translation stay in English.'),
  preview: timetablePreviewSchema.optional().describe('Once it is ready.'),
  difference: differenceSchema.optional().describe('From the timetable in force, on the day shown.'),
});
export type TimetableDraft = z.infer<typeof timetableDraftSchema>;
