import { Get, Put, Query, Req } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { Authenticated, CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { TimetableView } from '../protocol/resources';
import { TIMETABLE_IMPORTERS } from '../protocol/timetable-files';
import { timetablePreviewSchema, type TimetablePreview } from '../protocol/timetable-preview';
import { viewOf } from './day-view';
import { DayDto, TakesTimetable, TimetableDto, UploadDto } from './operations';
import { previewOf } from './preview';
import { Timetables } from './timetables';

class TimetablePreviewDto extends createZodDto(timetablePreviewSchema) {}

@ApiTags('timetable')
@AreaController()
export class TimetableController {
  constructor(private readonly timetables: Timetables) {}

  @Get('timetable')
  @Authenticated()
  @ApiOperation({ summary: 'Read the service day that is being run, as messages have changed it' })
  @ApiOkResponse({ type: TimetableDto })
  read(@PathArea() area: ServedArea): TimetableView {
    return viewOf(area);
  }

  @Get('timetable/planned')
  @Authenticated()
  @ApiOperation({ summary: 'Read any day of the timetable in force, as it was imported' })
  @ApiOkResponse({ type: TimetablePreviewDto })
  planned(@PathArea() { plan, clock }: ServedArea, @Query() { date }: DayDto): Promise<TimetablePreview> {
    return previewOf(plan, plan.timetable, clock.now(), date);
  }

  @Put('timetable')
  @Roles(...TIMETABLE_IMPORTERS)
  @TakesTimetable('Replace the timetable at once. Trains already on the line keep theirs.')
  @ApiOkResponse({ type: TimetableDto })
  @ApiBadRequestResponse({ description: 'The file cannot be used; the timetable stays.', type: OutcomeDto })
  async replace(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Query() { name }: UploadDto,
    @Req() request: Request,
  ): Promise<TimetableView> {
    await this.timetables.apply(area, actor, await this.timetables.upload(area.line, name, request));
    return viewOf(area);
  }
}
