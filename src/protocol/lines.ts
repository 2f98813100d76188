import { z } from 'zod';
import { actorSchema } from './actor';
import { FIELD_KINDS } from './names';
import { textSchema } from './text';

const lineSummarySchema = z.object({
  area: z.string(),
  name: z.string(),
  field: z.enum(FIELD_KINDS),
  lineSeq: z
    .number()
    .int()
    .nullable()
    .describe('Its `line.load` in the record; null while that cannot be written.'),
  added: z.boolean().describe('An admin added it, so it can be withdrawn. The others come from `--line`.'),
  stations: z.array(z.object({ code: z.string(), name: z.string() })),
});
export type LineSummary = z.infer<typeof lineSummarySchema>;

export const lineListSchema = z.object({ lines: z.array(lineSummarySchema) });
export type LineList = z.infer<typeof lineListSchema>;

const lineVersionSchema = z.object({
  seq: z.number().int().describe('Its `line.load` in the record.'),
  time: z.iso.datetime(),
  actor: actorSchema,
  field: z.enum(FIELD_KINDS),
  name: z.string(),
  places: z.number().int(),
  source: z.string().nullable().describe('The name of the file, if it was uploaded.'),
});
export type LineVersion = z.infer<typeof lineVersionSchema>;

export const lineHistorySchema = z.object({
  versions: z.array(lineVersionSchema).describe('The line in force first.'),
});
export type LineHistory = z.infer<typeof lineHistorySchema>;

const obstacleSchema = z.object({
  key: z.string().describe('The control that shows it, or what else it is known by.'),
  text: textSchema,
});
export type Obstacle = z.infer<typeof obstacleSchema>;

export const safetySchema = z.object({
  safe: z.boolean(),
  obstacles: z.array(obstacleSchema),
  unread: z
    .array(z.string())
    .describe('The PdS whose equipment does not answer. They are judged by the record.'),
});
export type Safety = z.infer<typeof safetySchema>;

const lineChangeSchema = z.object({
  where: z.string().describe('A place, two for the stretch between them, or the area.'),
  what: textSchema,
  before: z.string().nullable().describe('Null for what is added.'),
  after: z.string().nullable().describe('Null for what is removed.'),
});
export type LineChange = z.infer<typeof lineChangeSchema>;

const timetableFitSchema = z.object({
  source: z.string(),
  trains: z.number().int().describe('How many train numbers it has.'),
  leftOut: z.number().int().describe('How many of them could no longer run.'),
  misfits: z.array(z.object({ cause: textSchema, trains: z.array(z.string()) })),
});
export type TimetableFit = z.infer<typeof timetableFitSchema>;

export const lineDraftSchema = z.object({
  id: z.uuid(),
  source: z.string(),
  area: z.string(),
  name: z.string(),
  field: z.enum(FIELD_KINDS),
  effect: z
    .enum(['replaces', 'adds', 'none', 'outdated'])
    .describe('`none` if it is the line in force; `outdated` if the area has changed since the upload.'),
  changes: z.array(lineChangeSchema),
  losses: z.array(textSchema).describe('What the switch would drop, or leave without effect.'),
  timetable: timetableFitSchema.nullable().describe('How the timetable in force fits the new line.'),
  stranded: z
    .array(z.object({ actor: actorSchema, stations: z.array(z.string()) }))
    .describe('The people and tokens that are limited to a PdS which would vanish.'),
  safety: safetySchema,
});
export type LineDraft = z.infer<typeof lineDraftSchema>;
