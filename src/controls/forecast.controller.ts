import { Get, HttpStatus } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { forecastOf, lastingCeilingKmh } from '../dispatch/forecast';
import { Rejection } from '../platform/http';
import { areaUnavailable } from '../protocol/rejections';
import { forecastSchema, type Forecast } from '../protocol/resources';
import { trainOf } from '../rules/state';
import { runningChanges } from '../running/changes';
import { isUndetermined } from '../running/holds';
import { isoTime } from '../timetable/service-day';

class ForecastDto extends createZodDto(forecastSchema) {}

@ApiTags('timetable')
@AreaController()
export class ForecastController {
  @Get('forecast')
  @Authenticated()
  @ApiOperation({ summary: 'Forecast the remaining calls of each running train, within its ceiling' })
  @ApiOkResponse({ type: ForecastDto })
  read(@PathArea() { line, writer, plan, roster }: ServedArea): Forecast {
    const state = writer.tenure?.area.state;
    if (!state) throw new Rejection(HttpStatus.SERVICE_UNAVAILABLE, areaUnavailable(line.area));
    const now = Date.now();
    const iso = (time: number): string =>
      isoTime(Math.round((time + plan.offsetMs) / 1000) * 1000, line.timezone);
    return {
      trains: roster
        .sightings(state, plan.journeysAround(now, runningChanges(state)), now)
        .map((sighting) => {
          const { number } = sighting.journey;
          const ceiling = lastingCeilingKmh(state, trainOf(number));
          return {
            number,
            ceiling: ceiling === Infinity ? null : ceiling,
            undetermined: isUndetermined(state, number),
            calls: forecastOf(state, sighting, now)
              .filter(({ stop }) => !stop.added)
              .map(({ stop, arrival, departure }) => ({
                place: stop.place,
                planned: { arrival: iso(stop.arrival), departure: iso(stop.departure) },
                arrival: arrival === undefined ? null : iso(arrival),
                departure: iso(departure),
              })),
          };
        }),
    };
  }
}
