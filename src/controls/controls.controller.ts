import { Get, HttpStatus, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { DateTime } from 'luxon';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { layoutOf } from '../line/layout';
import { OutcomeDto, Rejection } from '../platform/http';
import { controlsAtSchema, type ControlsAt } from '../protocol/controls';
import { lineLayoutSchema, type LineLayout } from '../protocol/layout';
import { MAX_RECORD_PAGE, recordPageSchema, type RecordPage } from '../protocol/record';
import { areaUnavailable } from '../protocol/rejections';
import type { RecordedState } from '../recorder/recorded-state';
import { notInRecord } from './rejections';

const SEQ = /^\d{1,15}$/;

/** An unescaped "+" in a query arrives as a space. */
function timeOf(text: string, zone?: string): DateTime {
  return DateTime.fromISO(text.replace(/ (?=\d\d(:?\d\d)?$)/, '+'), { zone });
}

const momentSchema = z.object({
  at: z
    .string()
    .refine(
      (at) => at === '' || SEQ.test(at) || (/^\d{4}-/.test(at) && timeOf(at).isValid),
      'must be an entry number or an ISO 8601 time',
    )
    .optional()
    .describe("An entry's seq, or an ISO 8601 time (in the line's zone unless it has an offset)."),
});

/** `limit=` is the same as leaving it out. */
function wholeNumber(least: number, most: number, fallback: number): z.ZodType<number> {
  const schema = z.coerce.number().int().min(least).max(most).default(fallback);
  return z.preprocess((text) => (text === '' ? undefined : text), schema).default(fallback);
}

const pageSchema = z.object({
  after: wholeNumber(0, Number.MAX_SAFE_INTEGER, 0),
  limit: wholeNumber(1, MAX_RECORD_PAGE, MAX_RECORD_PAGE),
});

class MomentDto extends createZodDto(momentSchema) {}
class PageDto extends createZodDto(pageSchema) {}
class ControlsDto extends createZodDto(controlsAtSchema) {}
class RecordPageDto extends createZodDto(recordPageSchema) {}
class LineLayoutDto extends createZodDto(lineLayoutSchema) {}

@ApiTags('areas')
@AreaController()
export class ControlsController {
  @Get('line')
  @Authenticated()
  @ApiOperation({ summary: 'Describe the line: its track graph, signals and routes' })
  @ApiOkResponse({ type: LineLayoutDto })
  line(@PathArea() area: ServedArea): LineLayout {
    return layoutOf(area.line);
  }

  @Get('controls')
  @Authenticated()
  @ApiOperation({ summary: 'Read the controls, now or as they once were' })
  @ApiOkResponse({ type: ControlsDto })
  @ApiBadRequestResponse({ description: '`at` is malformed, or outside the record.', type: OutcomeDto })
  async controls(@PathArea() area: ServedArea, @Query() { at }: MomentDto): Promise<ControlsAt> {
    const state = at ? await pastState(area, at) : area.writer.tenure?.recorded;
    if (!state) throw new Rejection(HttpStatus.SERVICE_UNAVAILABLE, areaUnavailable(area.line.area));
    return { seq: state.head.seq, time: state.head.time, controls: state.controls() };
  }

  @Get('record')
  @Roles('dco', 'dm', 'roc', 'dci', 'instructor', 'auditor', 'admin')
  @ApiOperation({ summary: 'Read the record, oldest first' })
  @ApiOkResponse({ type: RecordPageDto })
  @ApiBadRequestResponse({ description: '`after` or `limit` is out of range.', type: OutcomeDto })
  async record(@PathArea() area: ServedArea, @Query() { after, limit }: PageDto): Promise<RecordPage> {
    return { entries: await area.archive.entries(after, limit) };
  }
}

async function pastState({ archive, line }: ServedArea, at: string): Promise<RecordedState> {
  const seq = SEQ.test(at) ? Number(at) : await archive.seqAt(timeOf(at, line.timezone).toJSDate());
  const state = await archive.stateAt(seq);
  if (seq === 0 || state.head.seq !== seq) throw new Rejection(HttpStatus.BAD_REQUEST, notInRecord(at));
  return state;
}
