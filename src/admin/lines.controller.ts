import {
  applyDecorators,
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  HttpStatus,
  Query,
  StreamableFile,
} from '@nestjs/common';
import {
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiParam,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { PathArea } from '../centre/area-route';
import { Centre } from '../centre/centre';
import { ServedArea } from '../centre/served-area';
import { Refuses } from '../platform/http';
import { coversStation, type Actor } from '../protocol/actor';
import { lineHistorySchema, lineListSchema, safetySchema } from '../protocol/lines';
import type { LineHistory, LineList, Safety } from '../protocol/lines';
import { safetyToShow } from './gate';
import { historyOf, lineFileOf } from './history';
import { LineSwitch } from './line-switch';
import { noSuchVersion, notWholeArea } from './rejections';

const versionSchema = z.object({
  seq: z.coerce
    .number()
    .int()
    .min(1)
    .optional()
    .describe('An entry of the record. Without it, the line in force.'),
});
const withdrawalSchema = z.object({
  discardSimulation: z
    .stringbool()
    .default(false)
    .describe('For a simulated field only: `true` to do it although it is not at rest.'),
});

class LineListDto extends createZodDto(lineListSchema) {}
class LineHistoryDto extends createZodDto(lineHistorySchema) {}
class SafetyDto extends createZodDto(safetySchema) {}
class VersionDto extends createZodDto(versionSchema) {}
class WithdrawalDto extends createZodDto(withdrawalSchema) {}

function OfArea(summary: string): MethodDecorator {
  return applyDecorators(
    Roles('admin'),
    Header('Cache-Control', 'no-store'),
    ApiOperation({ summary }),
    ApiParam({ name: 'area', type: String }),
    Refuses({ 404: 'There is no such area.', 503: 'The record cannot be reached.' }),
  );
}

@ApiTags('lines')
@Controller('api/v1/lines')
export class LinesController {
  constructor(
    private readonly centre: Centre,
    private readonly lines: LineSwitch,
  ) {}

  @Get()
  @Roles('admin')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'List the lines in force within your jurisdiction, without the training areas' })
  @ApiOkResponse({ type: LineListDto })
  async list(@CurrentActor() admin: Actor): Promise<LineList> {
    const added = await this.lines.store.added();
    const areas = this.centre.openTo(admin).filter(({ training }) => !training);
    return {
      lines: areas.map(({ line: { area, name, stations }, field, writer }) => ({
        area,
        name,
        field,
        lineSeq: writer.tenure?.lineSeq ?? null,
        added: added.includes(area),
        stations: [...stations.values()]
          .filter(({ code }) => coversStation(admin, code))
          .map(({ code, name }) => ({ code, name })),
      })),
    };
  }

  @Get(':area/history')
  @OfArea('List the lines that an area has had')
  @ApiOkResponse({ type: LineHistoryDto })
  async history(@PathArea() area: ServedArea): Promise<LineHistory> {
    return { versions: await historyOf(area, this.lines.store) };
  }

  @Get(':area/file')
  @OfArea('Download a line as a line file')
  @ApiProduces('application/yaml')
  @ApiOkResponse({ schema: { type: 'string' } })
  async file(@PathArea() area: ServedArea, @Query() { seq }: VersionDto): Promise<StreamableFile> {
    const text = await lineFileOf(area, this.lines.store, seq);
    if (text === undefined) throw noSuchVersion();
    const name = `${area.line.area}${seq === undefined ? '' : `-${seq}`}.line.yaml`;
    return new StreamableFile(Buffer.from(text), {
      type: 'application/yaml; charset=utf-8',
      disposition: `attachment; filename="${name}"`,
    });
  }

  @Get(':area/safety')
  @OfArea('Tell whether an area is at rest, or else all that keeps its line from being changed')
  @ApiOkResponse({ type: SafetyDto })
  safety(@PathArea() area: ServedArea): Safety {
    return safetyToShow(area);
  }

  @Delete(':area')
  @HttpCode(HttpStatus.NO_CONTENT)
  @OfArea('Withdraw an area that an admin added, if it is at rest. Its record stays.')
  @ApiNoContentResponse()
  @Refuses({ 409: 'Nothing has changed: one reason for each obstacle, or it comes from `--line`.' })
  withdraw(
    @PathArea() area: ServedArea,
    @CurrentActor() admin: Actor,
    @Query() { discardSimulation }: WithdrawalDto,
  ): Promise<void> {
    if (admin.stations) throw notWholeArea();
    return this.lines.withdraw(area, { admin, discardSimulation });
  }
}
