import {
  Body,
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  HttpStatus,
  Post,
  Put,
  Query,
  Req,
} from '@nestjs/common';
import {
  ApiBody,
  ApiConsumes,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, isWithin, Roles, Tokens, Users } from '../access';
import type { ServedArea } from '../centre/served-area';
import { UploadDto } from '../imports/operations';
import { otherDraft } from '../imports/rejections';
import type { Line } from '../line/model';
import { Refuses } from '../platform/http';
import { coversArea, type Actor } from '../protocol/actor';
import { lineDraftSchema, type LineDraft } from '../protocol/lines';
import { areaListSchema, type AreaEntry } from '../protocol/resources';
import { safetyToShow } from './gate';
import { LineDrafts, type Draft } from './line-drafts';
import { LineSwitch } from './line-switch';
import { lossesOf, vanished } from './losses';
import { notWholeArea } from './rejections';
import { fitOf } from './timetable-fit';

const NO_DRAFT = { 404: 'You have no draft.' };
const NOTHING_AT_STAKE: Pick<LineDraft, 'losses' | 'timetable' | 'stranded' | 'safety'> = {
  losses: [],
  timetable: null,
  stranded: [],
  safety: { safe: true, obstacles: [], unread: [] },
};

const applySchema = z.strictObject({
  id: lineDraftSchema.shape.id,
  discardSimulation: z
    .boolean()
    .default(false)
    .describe('For a simulated field only: switch although it is not at rest.'),
});

class LineDraftDto extends createZodDto(lineDraftSchema) {}
class ApplyLineDto extends createZodDto(applySchema) {}
class ServedLineDto extends createZodDto(areaListSchema.shape.areas.element) {}

@ApiTags('lines')
@Controller('api/v1/line-draft')
export class LineDraftController {
  constructor(
    private readonly drafts: LineDrafts,
    private readonly lines: LineSwitch,
    private readonly users: Users,
    private readonly tokens: Tokens,
  ) {}

  @Put()
  @Roles('admin')
  @ApiOperation({
    summary: 'Upload a line file to look at before putting it in force. It replaces your earlier draft.',
    description: 'The body is the file. Its `area` tells which line it replaces, or which area it adds.',
  })
  @ApiConsumes('application/yaml')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @ApiOkResponse({ type: LineDraftDto })
  @Refuses({ 400: 'The file cannot be used: one reason for each problem.', 413: 'It is larger than 4 MiB.' })
  async upload(
    @CurrentActor() admin: Actor,
    @Query() { name }: UploadDto,
    @Req() request: Request,
  ): Promise<LineDraft> {
    if (admin.stations) throw notWholeArea();
    return this.describe(admin, await this.drafts.upload(admin, name, request));
  }

  @Get()
  @Roles('admin')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Tell what your draft would change, and whether it is safe to switch now' })
  @ApiOkResponse({ type: LineDraftDto })
  @Refuses(NO_DRAFT)
  read(@CurrentActor() admin: Actor): Promise<LineDraft> {
    return this.describe(admin, this.drafts.of(admin));
  }

  @Post('apply')
  @Roles('admin')
  @HttpCode(HttpStatus.OK)
  @ApiOperation({ summary: 'Put your draft in force, if its area is at rest' })
  @ApiOkResponse({ type: ServedLineDto })
  @Refuses({
    ...NO_DRAFT,
    409: 'Nothing has changed: one reason for each obstacle, or the draft is not the one to apply.',
    503: 'The record cannot be reached.',
  })
  async apply(
    @CurrentActor() admin: Actor,
    @Body() { id, discardSimulation }: ApplyLineDto,
  ): Promise<AreaEntry> {
    if (admin.stations) throw notWholeArea();
    const draft = this.drafts.of(admin);
    if (draft.id !== id) throw otherDraft();
    const area = await this.lines.apply(draft, { admin, discardSimulation });
    this.drafts.discard(admin, draft);
    return area.entry;
  }

  @Delete()
  @Roles('admin')
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Discard your draft' })
  @ApiNoContentResponse()
  discard(@CurrentActor() admin: Actor): void {
    this.drafts.discard(admin);
  }

  private async describe(admin: Actor, draft: Draft): Promise<LineDraft> {
    const { id, source, line, base, changes } = draft;
    const effect = this.lines.effectOf(draft);
    const { field } = base ?? this.lines.usual;
    const stakes = base && effect === 'replaces' ? await this.stakesOf(admin, base, line) : NOTHING_AT_STAKE;
    return { id, source, area: line.area, name: line.name, field, effect, changes, ...stakes };
  }

  private async stakesOf(admin: Actor, area: ServedArea, line: Line): Promise<typeof NOTHING_AT_STAKE> {
    const gone = vanished(area.line, line);
    const safety = safetyToShow(area);
    const losses = lossesOf(area.line, area.writer.tenure?.recorded.controls() ?? {}, line);
    const holders = gone.length === 0 ? [] : [...(await this.users.list()), ...(await this.tokens.list())];
    const stranded = holders
      .filter(({ actor }) => isWithin(admin, actor) && coversArea(actor, line.area))
      .map(({ actor }) => ({ actor, stations: gone.filter((code) => actor.stations?.includes(code)) }))
      .filter(({ stations }) => stations.length > 0);
    return {
      safety,
      losses,
      stranded,
      timetable: area.schedule ? fitOf(area.schedule.timetable, line) : null,
    };
  }
}
