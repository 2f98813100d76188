import { z } from 'zod';
import { TIME_SOURCES } from './actual-running';
import { SIDES, TRAIN_KINDS } from './names';
import { CALL_KINDS, TRAIN_STATUSES, type CallKind, type TrainStatus } from './punctuality';

const time = z.iso.datetime({ offset: true }).nullable();
const seconds = z.number().int().nullable();
const count = z.number().int();
const status = z.enum(Object.keys(TRAIN_STATUSES) as TrainStatus[]);

const timingSchema = z.object({
  planned: time,
  actual: time,
  source: z.enum(TIME_SOURCES).nullable().describe('Of the actual time.'),
  delaySeconds: seconds.describe('Negative when early.'),
});
export type Timing = z.infer<typeof timingSchema>;

const callSchema = z.object({
  place: z.string(),
  call: z.enum(Object.keys(CALL_KINDS) as CallKind[]),
  arrival: timingSchema,
  departure: timingSchema,
  delaySeconds: seconds.describe(
    "What counts for the place: the arrival's or, where it starts, the departure's.",
  ),
  stopped: z.boolean().nullable().describe("Known only from the train's reports."),
  plannedTrack: z.string().nullable(),
  track: z.string().nullable(),
  entry: z.string().nullable().describe('The line point by which it came.'),
  exit: z.string().nullable(),
});
export type ReportedCall = z.infer<typeof callSchema>;

const trainSchema = z.object({
  id: z.string().describe('Unique in the report.'),
  date: z.iso.date().describe('Its service day.'),
  number: z.string(),
  kind: z.enum(TRAIN_KINDS).nullable(),
  status,
  added: z.boolean().describe('It was planned by a message.'),
  endsShort: z.boolean().describe('A message ended it before its last call.'),
  heading: z.enum(SIDES).nullable(),
  from: z.string().nullable().describe('Its first call on the line or, if it is unplanned, its first place.'),
  to: z.string().nullable(),
  departure: timingSchema.describe('From the first.'),
  arrival: timingSchema.describe('At the last. The train is judged by this.'),
  latestDelaySeconds: seconds.describe('At the last call where it has been timed so far.'),
  calls: z.array(callSchema).optional().describe('Every place where it was to call or was seen, in order.'),
});
export type ReportedTrain = z.infer<typeof trainSchema>;

const figuresSchema = z.object({
  timed: count.describe(
    'The trains whose delay is known. The other figures are of these, and null without any.',
  ),
  within5MinPercent: z.number().nullable(),
  within15MinPercent: z.number().nullable(),
  meanDelaySeconds: seconds.describe('An early train counts as on time.'),
  worstDelaySeconds: seconds,
});
export type Figures = z.infer<typeof figuresSchema>;

const summarySchema = figuresSchema.extend({
  trains: count,
  statuses: z.record(status, count),
  added: count,
  endedShort: count,
});
export type Summary = z.infer<typeof summarySchema>;

export const punctualitySchema = z.object({
  area: z.string(),
  name: z.string(),
  timezone: z.string(),
  from: z.iso.date(),
  to: z.iso.date(),
  asOf: z.iso.datetime({ offset: true }).describe("Like every time here, on the timetable's clock."),
  summary: summarySchema.describe('At the last call on the line.'),
  days: z.array(summarySchema.extend({ date: z.iso.date(), timetables: z.array(z.string()) })),
  places: z.array(figuresSchema.extend({ place: z.string(), name: z.string(), calls: count })),
  trains: z.array(trainSchema),
  warnings: z.array(z.object({ en: z.string(), it: z.string() })),
});
export type Punctuality = z.infer<typeof punctualitySchema>;
