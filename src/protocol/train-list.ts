import { z } from 'zod';
import { SIDES, TRAIN_KINDS } from './names';
import { DETENTION_CAUSES, REQUEST_STATES, UNDETERMINED } from './succession';
import { textSchema } from './text';

// The Lista Treni of one post (Disp. 52/2001 All. 3, 1.4).

const instant = z.iso.datetime({ offset: true });
const side = z.enum(SIDES);
const minutes = z.union([z.number(), z.literal(UNDETERMINED)]);

const rowSchema = z.object({
  number: z.string().describe('`?` for an unknown train on the adjoining stretch.'),
  kind: z.enum(TRAIN_KINDS).nullable().describe('Null if it is not in the timetable.'),
  state: z
    .enum(['here', 'running', 'expected', 'overdue'])
    .describe('`overdue`: it should have come into the area, and nobody has said when it will.'),
  planned: instant.nullable().describe('Null unless it calls here.'),
  forecast: instant.nullable().describe('Null while it cannot be foreseen.'),
  delayMinutes: z.int().nullable().describe('Between the minutes of the two. Negative when early.'),
  track: z.string().nullable(),
  trackBound: z.boolean().describe('The DCO has given it that track.'),
  linePoint: z.string().nullable(),
  held: textSchema.nullable().describe('Why the automatic working is holding it, here or elsewhere.'),
});
export type ListRow = z.infer<typeof rowSchema>;

const arrivalSchema = rowSchema.extend({
  side: side.nullable().describe('The side that it comes from. Null if nothing tells.'),
  succession: z.enum(['forecast', 'effective']),
  request: z
    .object({ state: z.enum(REQUEST_STATES), minutes, heldAt: z.string().nullable() })
    .nullable()
    .describe("The DM's request to delay or hold it (2.3)."),
});
export type ArrivalRow = z.infer<typeof arrivalSchema>;

const departureSchema = rowSchema.extend({
  side: side.nullable().describe('The side that it leaves by. Null if nothing tells.'),
  bound: z.boolean().describe('The DCO has bound its place in the order.'),
  consent: z.enum(['none', 'requested', 'granted']),
  consentAutomatic: z.boolean(),
  detentions: z
    .array(z.object({ cause: z.enum(DETENTION_CAUSES), minutes }))
    .describe("The DM's extra delay (2.4), and the holds here."),
});
export type DepartureRow = z.infer<typeof departureSchema>;

const sideSchema = z.object({
  neighbour: z.string().nullable().describe('The next PdS. Null where the area ends.'),
  consentsSuspended: z.boolean(),
});

export const trainListSchema = z.object({
  station: z.string(),
  time: instant.describe("On the timetable's clock, as every time here is."),
  sides: z.object({ A: sideSchema, B: sideSchema }),
  arrivals: z.array(arrivalSchema).describe('Those of one side are in their order.'),
  departures: z.array(departureSchema).describe('Those of one side are in their order.'),
});
export type TrainList = z.infer<typeof trainListSchema>;
