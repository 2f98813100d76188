import { Readable } from 'node:stream';
import { Get, Header, Query, StreamableFile } from '@nestjs/common';
import {
  ApiBadRequestResponse,
  ApiExtraModels,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
  getSchemaPath,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, unavailable } from '../platform/http';
import { paced } from '../platform/paced';
import { TRAFFIC_READERS } from '../protocol/traffic-readers';
import { punctualitySchema } from '../protocol/punctuality-report';
import { ActualRunning } from './actual-running';
import { csvOf, fileNameOf } from './csv';
import { tripUpdatesOf } from './feed';
import { encodeFeed, feedMessageSchema, type FeedMessage } from './feed-message';
import { jsonOf, punctualityOf } from './report';
import { reportRequestSchema } from './request';

const PROTOBUF = 'application/x-protobuf';
const FILE = { schema: { type: 'string', format: 'binary' } };

class PunctualityQueryDto extends createZodDto(reportRequestSchema) {}
class PunctualityDto extends createZodDto(punctualitySchema) {}
class FeedQueryDto extends createZodDto(
  z.object({ format: z.enum(['protobuf', 'json']).default('protobuf') }),
) {}
class FeedMessageDto extends createZodDto(feedMessageSchema) {}

@ApiTags('punctuality')
@ApiExtraModels(PunctualityDto, FeedMessageDto)
@ApiBadRequestResponse({ description: 'A parameter is malformed or unknown.', type: OutcomeDto })
@AreaController()
export class PunctualityController {
  constructor(private readonly actualRunning: ActualRunning) {}

  @Get('punctuality')
  @Roles(...TRAFFIC_READERS)
  @ApiOperation({ summary: 'Report planned and actual times and delays, by day, train and place' })
  @ApiOkResponse({
    description: 'The report, or one of its tables.',
    content: { 'application/json': { schema: { $ref: getSchemaPath(PunctualityDto) } }, 'text/csv': FILE },
  })
  async report(@PathArea() area: ServedArea, @Query() wanted: PunctualityQueryDto): Promise<StreamableFile> {
    const { format, calls, table, language } = wanted;
    const report = await punctualityOf(this.actualRunning.of(area), wanted);
    if (format === 'json') {
      const json = Readable.from(paced(jsonOf(report, calls === 'yes')));
      return new StreamableFile(json, { type: 'application/json; charset=utf-8' });
    }
    return new StreamableFile(Readable.from(paced(csvOf(report, table, language))), {
      type: 'text/csv; charset=utf-8',
      disposition: `attachment; filename="${fileNameOf(report, table)}"`,
    });
  }

  @Get('gtfs-rt/trip-updates')
  @Authenticated()
  @Header('Cache-Control', 'no-cache')
  @ApiOperation({ summary: 'Read live delays as GTFS-Realtime trip updates' })
  @ApiOkResponse({
    description: 'A FeedMessage with the full dataset.',
    content: { [PROTOBUF]: FILE, 'application/json': { schema: { $ref: getSchemaPath(FeedMessageDto) } } },
  })
  async tripUpdates(
    @PathArea() area: ServedArea,
    @Query() { format }: FeedQueryDto,
  ): Promise<FeedMessage | StreamableFile> {
    const prospect = await area.prospect();
    if (!prospect) throw unavailable(area.line.area);
    const feed = await tripUpdatesOf(this.actualRunning.of(area), prospect);
    return format === 'json' ? feed : new StreamableFile(encodeFeed(feed), { type: PROTOBUF });
  }
}
