import { Body, Delete, Get, Header, HttpCode, HttpStatus, Post, Put, Query, Req } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiConflictResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { TimetableView } from '../protocol/resources';
import { TIMETABLE_IMPORTERS } from '../protocol/timetable-files';
import { timetableDraftSchema, type TimetableDraft } from '../protocol/timetable-preview';
import { viewOf } from './day-view';
import { Drafts, type Draft } from './drafts';
import { DayDto, TakesTimetable, TimetableDto, UploadDto } from './operations';
import { differenceOf, previewOf } from './preview';
import { draftNotReady, otherDraft } from './rejections';
import { Timetables } from './timetables';

class TimetableDraftDto extends createZodDto(timetableDraftSchema) {}
class ApplyDraftDto extends createZodDto(timetableDraftSchema.pick({ id: true })) {}

@ApiTags('timetable')
@AreaController()
export class DraftController {
  constructor(
    private readonly drafts: Drafts,
    private readonly timetables: Timetables,
  ) {}

  @Put('timetable/draft')
  @Roles(...TIMETABLE_IMPORTERS)
  @HttpCode(HttpStatus.ACCEPTED)
  @TakesTimetable('Upload a timetable to look at before applying it. It replaces your earlier draft.')
  @ApiAcceptedResponse({ description: 'It has arrived, and is being read.', type: TimetableDraftDto })
  async upload(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Query() { name }: UploadDto,
    @Req() request: Request,
  ): Promise<TimetableDraft> {
    return describe(area, await this.drafts.start(area, actor, name, request));
  }

  @Get('timetable/draft')
  @Roles(...TIMETABLE_IMPORTERS)
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Tell how far your draft has been read, and then its problems or a day of it' })
  @ApiOkResponse({ type: TimetableDraftDto })
  read(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Query() { date }: DayDto,
  ): Promise<TimetableDraft> {
    return describe(area, this.drafts.of(area, actor), date);
  }

  @Post('timetable/draft/apply')
  @Roles(...TIMETABLE_IMPORTERS)
  @HttpCode(HttpStatus.OK)
  @ApiOperation({ summary: 'Put your draft in force. Trains already on the line keep their timetable.' })
  @ApiOkResponse({ type: TimetableDto })
  @ApiConflictResponse({ description: 'It is not ready, or another has replaced it.', type: OutcomeDto })
  async apply(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { id }: ApplyDraftDto,
  ): Promise<TimetableView> {
    const draft = this.drafts.of(area, actor);
    if (draft.id !== id) throw otherDraft();
    if (!draft.timetable) throw draftNotReady();
    await this.timetables.apply(area, actor, draft.timetable);
    this.drafts.discard(area, actor, draft);
    return viewOf(area);
  }

  @Delete('timetable/draft')
  @Roles(...TIMETABLE_IMPORTERS)
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Discard your draft' })
  @ApiNoContentResponse()
  discard(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): void {
    this.drafts.discard(area, actor);
  }
}

async function describe({ plan, clock }: ServedArea, draft: Draft, date?: string): Promise<TimetableDraft> {
  const { id, source, progress, problems = [], timetable } = draft;
  const summary = {
    id,
    source,
    progress,
    problems: problems.map(({ en }) => en),
    translations: { it: problems.map(({ it }) => it) },
  };
  if (!timetable) return { ...summary, state: problems.length > 0 ? 'refused' : 'reading' };
  const now = clock.now();
  const preview = await previewOf(plan, timetable, now, date);
  const inForce = await previewOf(plan, plan.timetable, now, preview.date);
  return { ...summary, state: 'ready', preview, difference: differenceOf(inForce.trains, preview.trains) };
}
