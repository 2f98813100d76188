import { z } from 'zod';
import { actorSchema } from './actor';
import { controlsAtSchema, controlsSchema } from './controls';
import { ENTRY_KINDS } from './entry-kinds';
import { FIELD_KINDS } from './names';
import { textSchema } from './text';

const seq = z.number().int();
const stamp = z.object({ seq, time: z.iso.datetime() });

export const extentSchema = z.object({ first: stamp, last: stamp });
export type Extent = z.infer<typeof extentSchema>;

export const momentViewSchema = controlsAtSchema.extend({
  alike: z
    .array(z.object({ trains: z.array(z.string()), controls: controlsSchema }))
    .describe('Each of these trains has these values, by kind, unless `controls` has that key.'),
  instant: z.iso.datetime().describe("The time that was asked for, or the entry's own."),
  clockOffsetMs: z
    .number()
    .describe("Add to the record's time to get the timetable's, which live consoles showed."),
  line: z
    .object({ seq, field: z.enum(FIELD_KINDS) })
    .describe('The `line.load` in force: `line?at=` draws it.'),
});
export type MomentView = z.infer<typeof momentViewSchema>;

export const changeSchema = stamp.extend({
  changes: controlsSchema,
  reloaded: z
    .literal(true)
    .optional()
    .describe('Seek to it: the line or the clock may have changed, or an entry is missing.'),
});
export type Change = z.infer<typeof changeSchema>;

export const changePageSchema = z.object({ entries: z.array(changeSchema) });
export type ChangePage = z.infer<typeof changePageSchema>;

export const timelineItemSchema = stamp.extend({
  kind: z.enum(ENTRY_KINDS),
  type: z.string().describe('Of its command or event.'),
  actor: actorSchema,
  text: textSchema.describe('The entry in one line.'),
  trains: z.array(z.string()),
  stations: z.array(z.string()),
  message: z.string().optional().describe('The id of the message that it made or changed.'),
  communication: seq.optional().describe('For audio: the entry that it is a recording of.'),
});
export type TimelineItem = z.infer<typeof timelineItemSchema>;

export const timelinePageSchema = z.object({
  items: z.array(timelineItemSchema),
  next: seq
    .nullable()
    .describe('To go on, give this as `after`, or as `before` when newest come first. Null at the end.'),
});
export type TimelinePage = z.infer<typeof timelinePageSchema>;
