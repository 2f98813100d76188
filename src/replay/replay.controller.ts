import { Get, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { instantOf, momentSchema, outsideRecord, pastControls, seqOf, wholeNumber } from '../controls/past';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { ENTRY_KINDS, REPLAY_ROLES, type EntryKind } from '../protocol/entry-kinds';
import { MAX_RECORD_PAGE } from '../protocol/record';
import {
  changePageSchema,
  extentSchema,
  momentViewSchema,
  timelinePageSchema,
  type ChangePage,
  type Extent,
  type MomentView,
  type TimelinePage,
} from '../protocol/replay';
import { isTrainee } from '../protocol/trainee-roles';
import { LINE_LOAD } from '../recorder/recorded-state';
import { readTimeline } from './timeline';

const USUAL_ITEMS = 100;
const RELOADS = [LINE_LOAD, 'area.start', 'timetable.load'];

const criterion = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().max(200).optional().describe(description);

const timelineSchema = z.object({
  after: momentSchema.optional(),
  before: momentSchema.optional(),
  order: z.enum(['oldest', 'newest', '']).optional().describe('Which come first; the oldest by default.'),
  limit: wholeNumber(1, MAX_RECORD_PAGE, USUAL_ITEMS),
  train: criterion('What concerns this train, the routes that it took included.'),
  station: criterion("What concerns this PdS's code."),
  person: criterion("What was done by this actor's id or name."),
  text: criterion('Words that the wording must have, in either language.'),
  kinds: z
    .string()
    .refine(
      (list) => list === '' || list.split(',').every((kind) => ENTRY_KINDS.includes(kind as EntryKind)),
      `must list any of ${ENTRY_KINDS.join(', ')}`,
    )
    .optional()
    .describe(`Any of ${ENTRY_KINDS.join(', ')}, with commas between them. All by default.`),
});

const changesSchema = z.object({
  after: wholeNumber(0, Number.MAX_SAFE_INTEGER - MAX_RECORD_PAGE, 0),
  limit: wholeNumber(1, MAX_RECORD_PAGE, MAX_RECORD_PAGE),
});

class TimelineQueryDto extends createZodDto(timelineSchema) {}
class MomentQueryDto extends createZodDto(z.object({ at: momentSchema.min(1) })) {}
class ChangesQueryDto extends createZodDto(changesSchema) {}
class TimelinePageDto extends createZodDto(timelinePageSchema) {}
class ExtentDto extends createZodDto(extentSchema) {}
class MomentViewDto extends createZodDto(momentViewSchema) {}
class ChangePageDto extends createZodDto(changePageSchema) {}

@ApiTags('replay')
@AreaController()
@Roles(...REPLAY_ROLES)
export class ReplayController {
  @Get('timeline')
  @ApiOperation({ summary: 'List what happened, each entry in one line' })
  @ApiOkResponse({ type: TimelinePageDto })
  @ApiBadRequestResponse({ description: 'A parameter is malformed.', type: OutcomeDto })
  async timeline(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Query() query: TimelineQueryDto,
  ): Promise<TimelinePage> {
    const { after, before, order, limit, train, station, person, text, kinds } = query;
    return readTimeline(area.archive, {
      after: after ? await seqOf(area, after) : undefined,
      until: before ? await lastBefore(area, before) : undefined,
      isForTrainee: isTrainee(actor),
      backwards: order === 'newest',
      limit,
      text,
      train: train || undefined,
      station: station || undefined,
      person: person || undefined,
      kinds: kinds ? (kinds.split(',') as EntryKind[]) : undefined,
    });
  }

  @Get('replay/extent')
  @ApiOperation({ summary: "Tell the record's first and last entry" })
  @ApiOkResponse({ type: ExtentDto })
  async extent(@PathArea() { archive }: ServedArea): Promise<Extent> {
    const [first, last] = await Promise.all([archive.head(1), archive.last()]);
    if (!first || !last) throw outsideRecord('1');
    return { first: { seq: first.seq, time: first.time }, last: { seq: last.seq, time: last.time } };
  }

  @Get('replay/moment')
  @ApiOperation({ summary: 'Seek: the controls at a moment, and which line was in force' })
  @ApiOkResponse({ type: MomentViewDto })
  @ApiBadRequestResponse({ description: '`at` is malformed, or outside the record.', type: OutcomeDto })
  async moment(@PathArea() area: ServedArea, @Query() { at }: MomentQueryDto): Promise<MomentView> {
    const seq = await seqOf(area, at);
    const [past, setting] = await Promise.all([pastControls(area, at, seq), area.archive.settingAt(seq)]);
    if (!setting) throw outsideRecord(at);
    return { ...past, ...setting, instant: instantOf(area, at)?.toISOString() ?? past.time };
  }

  @Get('replay/changes')
  @ApiOperation({ summary: "Play on: each later entry's changes to the controls" })
  @ApiOkResponse({ type: ChangePageDto })
  @ApiBadRequestResponse({ description: '`after` or `limit` is out of range.', type: OutcomeDto })
  async changes(@PathArea() area: ServedArea, @Query() query: ChangesQueryDto): Promise<ChangePage> {
    const entries = await area.archive.changes(query.after, query.limit);
    return {
      entries: entries.map(({ type, ...entry }, index) => {
        const followsOn = entry.seq === (entries[index - 1]?.seq ?? query.after) + 1;
        return followsOn && !RELOADS.includes(type) ? entry : { ...entry, reloaded: true };
      }),
    };
  }
}

function lastBefore(area: ServedArea, moment: string): Promise<number> {
  const instant = instantOf(area, moment);
  return instant ? area.archive.seqAt(new Date(instant.getTime() - 1)) : Promise.resolve(Number(moment) - 1);
}
