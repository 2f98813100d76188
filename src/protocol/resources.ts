import { z } from 'zod';
import { actorSchema, ROLES } from './actor';
import { FIELD_KINDS, SIDES, TRAIN_KINDS } from './names';
import { textSchema } from './text';

export const signInSchema = z.object({
  username: z.string().min(1).max(64),
  password: z.string().min(1).max(256),
});

export const sessionSchema = z.object({ token: z.string(), expires: z.iso.datetime(), actor: actorSchema });
export type Session = z.infer<typeof sessionSchema>;

const trainingSchema = z.object({
  origin: z.string().describe('Whoever has that area in their jurisdiction has this one.'),
  forkedAt: z
    .object({ area: z.string(), seq: z.int(), time: z.iso.datetime() })
    .optional()
    .describe('The entry that it starts from.'),
  by: z.string(),
  created: z.iso.datetime(),
});
export type Training = z.infer<typeof trainingSchema>;

export const areaEntrySchema = z.object({
  area: z.string(),
  name: z.string(),
  field: z.enum(FIELD_KINDS),
  training: trainingSchema.optional().describe('Only a training area has it.'),
});
export type AreaEntry = z.infer<typeof areaEntrySchema>;

export const areaListSchema = z.object({ areas: z.array(areaEntrySchema) });
export type AreaList = z.infer<typeof areaListSchema>;

export const COMMAND_CLASSES = ['simple', 'protected', 'safe'] as const;
export type CommandClass = (typeof COMMAND_CLASSES)[number];

/** `line` is one line of text, `moment` is `HH:MM` or `YYYY-MM-DDTHH:MM`, and `calls` a list of `PLACE@HH:MM` or `PLACE@HH:MM-HH:MM`. */
export const INPUT_KINDS = [
  'text',
  'line',
  'number',
  'date',
  'moment',
  'train',
  'place',
  'posts',
  'post',
  'calls',
] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

export const catalogueSchema = z.object({
  commands: z.array(
    z.object({
      type: z.string(),
      title: textSchema,
      class: z.enum(COMMAND_CLASSES),
      roles: z.array(z.enum(ROLES)),
      clause: z.string().nullable(),
      params: z.array(
        z.object({
          name: z.string(),
          optional: z.boolean(),
          values: z.array(z.string()).optional(),
          list: z.literal(true).optional().describe('It takes several of its values.'),
          noun: textSchema,
          input: z.enum(INPUT_KINDS).optional().describe('What a form should ask for.'),
        }),
      ),
      conditions: z.array(
        z.object({ code: z.string(), clause: z.string().nullable(), also: z.array(z.string()) }),
      ),
    }),
  ),
});
export type Catalogue = z.infer<typeof catalogueSchema>;

const instant = z.iso.datetime({ offset: true });

export const timetableViewSchema = z.object({
  source: z.string().min(1).nullable().describe('Null when the area has no timetable.'),
  date: z.iso.date().nullable().describe('The service day being run.'),
  clockOffsetMs: z
    .number()
    .describe("Add to the record's time to get the timetable's, in which calls are given."),
  trains: z.array(
    z.object({
      number: z.string(),
      kind: z.enum(TRAIN_KINDS),
      heading: z.enum(SIDES),
      calls: z.array(z.object({ place: z.string(), arrival: instant, departure: instant })),
    }),
  ),
  warnings: z.array(z.string()),
});
export type TimetableView = z.infer<typeof timetableViewSchema>;

export const forecastSchema = z.object({
  trains: z.array(
    z.object({
      number: z.string(),
      ceiling: z
        .number()
        .nullable()
        .describe('The km/h that it is taken to be held to for the rest of its run.'),
      undetermined: z
        .boolean()
        .describe('It is held for a message. Its calls are as if it were released now.'),
      calls: z.array(
        z.object({
          place: z.string(),
          planned: z.object({ arrival: instant, departure: instant }),
          arrival: instant
            .nullable()
            .describe("On the timetable's clock. Null where the train already stands."),
          departure: instant,
        }),
      ),
    }),
  ),
});
export type Forecast = z.infer<typeof forecastSchema>;
