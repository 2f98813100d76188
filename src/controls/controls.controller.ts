import { Get, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { layoutOf } from '../line/layout';
import { OutcomeDto, unavailable } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { controlsAtSchema, type ControlsAt } from '../protocol/controls';
import { unfold } from '../protocol/folded-controls';
import { lineLayoutSchema, type LineLayout } from '../protocol/layout';
import { MAX_RECORD_PAGE, recordPageSchema, type RecordPage } from '../protocol/record';
import { shownTo } from '../protocol/withholding';
import { momentSchema, pastControls, pastLine, seqOf, wholeNumber } from './past';

const atSchema = z.object({ at: momentSchema.optional() });

const pageSchema = z.object({
  after: wholeNumber(0, Number.MAX_SAFE_INTEGER, 0),
  limit: wholeNumber(1, MAX_RECORD_PAGE, MAX_RECORD_PAGE),
});

class MomentDto extends createZodDto(atSchema) {}
class PageDto extends createZodDto(pageSchema) {}
class ControlsDto extends createZodDto(controlsAtSchema) {}
class RecordPageDto extends createZodDto(recordPageSchema) {}
class LineLayoutDto extends createZodDto(lineLayoutSchema) {}

@ApiTags('areas')
@AreaController()
export class ControlsController {
  @Get('line')
  @Authenticated()
  @ApiOperation({ summary: 'Describe the line, now or as it once was: its track graph, signals and routes' })
  @ApiOkResponse({ type: LineLayoutDto })
  @ApiBadRequestResponse({ description: '`at` is malformed, or outside the record.', type: OutcomeDto })
  async line(@PathArea() area: ServedArea, @Query() { at }: MomentDto): Promise<LineLayout> {
    return layoutOf(at ? await pastLine(area, at) : area.line);
  }

  @Get('controls')
  @Authenticated()
  @ApiOperation({ summary: 'Read the controls, now or as they once were' })
  @ApiOkResponse({ type: ControlsDto })
  @ApiBadRequestResponse({ description: '`at` is malformed, or outside the record.', type: OutcomeDto })
  async controls(@PathArea() area: ServedArea, @Query() { at }: MomentDto): Promise<ControlsAt> {
    if (at) {
      const past = await pastControls(area, at, await seqOf(area, at));
      return { seq: past.seq, time: past.time, controls: unfold(past) };
    }
    const state = area.writer.tenure?.recorded;
    if (!state) throw unavailable(area.line.area);
    return { seq: state.head.seq, time: state.head.time, controls: state.controls() };
  }

  @Get('record')
  @Roles('dco', 'dm', 'roc', 'dci', 'instructor', 'auditor', 'admin')
  @ApiOperation({ summary: 'Read the record, oldest first' })
  @ApiOkResponse({ type: RecordPageDto })
  @ApiBadRequestResponse({ description: '`after` or `limit` is out of range.', type: OutcomeDto })
  async record(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Query() { after, limit }: PageDto,
  ): Promise<RecordPage> {
    const entries = await area.archive.entries(after, limit);
    return { entries: entries.map((entry) => shownTo(reader, entry)) };
  }
}
