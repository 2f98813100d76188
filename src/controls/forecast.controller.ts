import { Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { lastingCeilingKmh } from '../dispatch/forecast/limits';
import { unavailable } from '../platform/http';
import { forecastSchema, type Forecast } from '../protocol/resources';
import { trainOf } from '../rules/state';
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
  async read(@PathArea() area: ServedArea): Promise<Forecast> {
    const { line, writer, plan } = area;
    const prospect = await area.prospect();
    const state = writer.tenure?.area.state;
    if (!prospect || !state) throw unavailable(line.area);
    const iso = (time: number): string =>
      isoTime(Math.round((time + plan.offsetMs) / 1000) * 1000, line.timezone);
    const running = prospect.paths.filter((path) => path.state === 'running');
    return {
      trains: running.map(({ number, points }) => {
        const ceiling = lastingCeilingKmh(state, trainOf(number));
        return {
          number,
          ceiling: ceiling === Infinity ? null : ceiling,
          undetermined: isUndetermined(state, number),
          calls: points.flatMap(({ place, planned, arrival, departure }) =>
            // Where it is held without end, there is no time to give.
            planned && (arrival ?? departure) !== undefined
              ? {
                  place,
                  planned: { arrival: iso(planned.arrival), departure: iso(planned.departure) },
                  arrival: arrival === undefined ? null : iso(arrival),
                  departure: iso(departure ?? Math.max(planned.departure, arrival ?? prospect.time)),
                }
              : [],
          ),
        };
      }),
    };
  }
}
