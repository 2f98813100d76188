import { z } from 'zod';
import { codeSchema, SIDES, TRAIN_KINDS, trainNumberSchema } from './names';
import type { Trial } from './traffic';

// The train graph (Disp. 52/2001 All. 3, 1.3).

const MAX_ORDERED_TRAINS = 50;

const instant = z.number().describe("Milliseconds since the epoch, on the timetable's clock.");
const metres = z.number().describe('From the start of the area, towards side B.');

const pointSchema = z.object({
  place: z.string(),
  arrival: instant.optional(),
  departure: instant.optional(),
  track: z.string().optional(),
  otherLine: z.literal(true).optional().describe("It leaves on the other direction's line."),
});
export type GraphPoint = z.infer<typeof pointSchema>;

const pathSchema = z.object({
  journey: z.string().describe('The same in the planned, actual and forecast paths of one run.'),
  number: z.string(),
  kind: z.enum(TRAIN_KINDS).optional().describe('Absent for a train that is in no timetable.'),
  heading: z.enum(SIDES),
  points: z.array(pointSchema),
});
export type GraphPath = z.infer<typeof pathSchema>;

const actualPathSchema = pathSchema.extend({
  lineStops: z
    .array(z.object({ metres, from: instant, until: instant.optional() }))
    .describe('Where it stood on the open line.'),
});
export type GraphActualPath = z.infer<typeof actualPathSchema>;

const forecastPathSchema = pathSchema.extend({
  state: z.enum(['running', 'expected', 'overdue']),
  metres: metres.optional().describe('Where a running train is now.'),
  lateMs: z.number().optional().describe('At its last call. Absent if it is not foreseen to get there.'),
});
export type GraphForecastPath = z.infer<typeof forecastPathSchema>;

const conflictSchema = z.object({
  kind: z.enum(['following', 'opposing', 'track', 'route', 'order']),
  train: z.string().describe('The one that loses time.'),
  other: z.string(),
  station: z.string(),
  metres,
  time: instant,
  lossMs: z.number(),
});
export type GraphConflict = z.infer<typeof conflictSchema>;

const forecastSchema = z.object({
  time: instant,
  paths: z.array(forecastPathSchema),
  conflicts: z.array(conflictSchema),
  lateMs: z.number().describe("The sum of the paths' `lateMs`."),
});
export type GraphForecast = z.infer<typeof forecastSchema>;

const restrictionSchema = z.object({
  state: z.enum(['past', 'in-force', 'planned']),
  fromMetres: metres,
  toMetres: metres,
  starts: instant.optional().describe('Absent for a slowdown of the line file.'),
  ends: instant.optional().describe('As it was, or is expected. Absent while there is no end in sight.'),
  text: z.string().optional(),
});
export type Restriction = z.infer<typeof restrictionSchema>;

const line = z.number().describe('1 is the odd line, 2 the even one.');

const closureSchema = restrictionSchema.extend({
  line,
  from: z.string().optional().describe('The PdS on side A; absent before the start of the area.'),
  to: z.string().optional(),
});
export type GraphClosure = z.infer<typeof closureSchema>;

const slowdownSchema = restrictionSchema.extend({
  line: line.optional().describe('Absent for both.'),
  fromKm: z.number(),
  toKm: z.number(),
  speedKmh: z.number(),
});
export type GraphSlowdown = z.infer<typeof slowdownSchema>;

const placeSchema = z.object({
  code: z.string(),
  name: z.string(),
  km: z.number(),
  metres,
  kind: z.enum(['pds', 'halt']),
});
export type GraphPlace = z.infer<typeof placeSchema>;

export const graphSchema = z.object({
  from: instant,
  to: instant,
  now: instant,
  timezone: z.string(),
  places: z.array(placeSchema),
  planned: z.array(pathSchema),
  actual: z.array(actualPathSchema),
  forecast: forecastSchema.nullable().describe('Whole, or null for a period that it cannot reach.'),
  closures: z.array(closureSchema),
  slowdowns: z.array(slowdownSchema),
});
export type Graph = z.infer<typeof graphSchema>;

export const trialSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('list.order'),
    station: codeSchema,
    side: z.enum(SIDES),
    trains: z
      .array(trainNumberSchema)
      .min(2)
      .max(MAX_ORDERED_TRAINS)
      .refine((trains) => new Set(trains).size === trains.length, 'must name each train once'),
  }),
  z.object({
    type: z.literal('list.track'),
    station: codeSchema,
    train: trainNumberSchema,
    track: z.string().min(1).max(32),
  }),
]) satisfies z.ZodType<Trial>;

const effectSchema = z.object({
  journey: z.string(),
  number: z.string(),
  presentLateMs: z.number().optional().describe('Absent if it is not foreseen to reach its last call.'),
  trialLateMs: z.number().optional(),
  changeMs: z.number().optional().describe('Negative for a gain. Absent unless both are known.'),
});
export type TrialEffect = z.infer<typeof effectSchema>;

export const trialResultSchema = z.object({
  present: forecastSchema,
  trial: forecastSchema,
  feasible: z.boolean().describe('Whether, in `trial`, the trains do take that order or track.'),
  trains: z.array(effectSchema).describe('Those whose delay would change, the greatest loss first.'),
  changeMs: z.number().describe("The sum of the trains' `changeMs`."),
});
export type TrialResult = z.infer<typeof trialResultSchema>;
