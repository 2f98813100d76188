import { Get, HttpStatus, Param } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated } from '../access';
import { unknownName } from '../area/orders';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { Rejection, unavailable } from '../platform/http';
import { unrecorded } from '../protocol/outcome';
import { trainListSchema, type TrainList } from '../protocol/train-list';
import { station as stationParam } from '../rules/params';
import { trainListOf } from './train-list';

class TrainListDto extends createZodDto(trainListSchema) {}

@ApiTags('timetable')
@AreaController()
export class TrainListController {
  @Get('stations/:station/trains')
  @Authenticated()
  @ApiOperation({ summary: "Read a post's Lista Treni: its arrivals and departures, in order" })
  @ApiParam({ name: 'station', type: String, description: 'The code of a PdS.' })
  @ApiOkResponse({ type: TrainListDto })
  async read(@PathArea() area: ServedArea, @Param('station') code: string): Promise<TrainList> {
    const { line, plan } = area;
    const station = line.stations.get(code);
    if (!station) {
      const unknown = unknownName(line.area, stationParam.noun, code);
      throw new Rejection(HttpStatus.NOT_FOUND, unrecorded('invalid', unknown));
    }
    const prospect = await area.prospect();
    const rules = area.writer.tenure?.area;
    if (!prospect || !rules) throw unavailable(line.area);
    const journeys = plan.journeysAround(prospect.time, area.runningChanges);
    return trainListOf({
      state: rules.state,
      controls: rules.controls,
      station,
      prospect,
      journeys,
      offsetMs: plan.offsetMs,
    });
  }
}
