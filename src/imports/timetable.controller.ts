import { Get, HttpStatus, Put, Query, Req } from '@nestjs/common';
import {
  ApiBadRequestResponse,
  ApiBody,
  ApiConsumes,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import { areaUnavailable } from '../protocol/rejections';
import { timetableViewSchema, type TimetableView } from '../protocol/resources';
import { MAX_ZIP_BYTES } from '../timetable/gtfs/limits';
import { isoTime } from '../timetable/service-day';
import { Timetables } from './timetables';
import { withUpload } from './upload';

const uploadSchema = z.object({
  name: z
    .string()
    .regex(/^\P{C}{1,200}$/u, 'must be 1 to 200 printable characters')
    .default('upload.zip')
    .describe('What to call the feed in messages and in the record.'),
});

class UploadDto extends createZodDto(uploadSchema) {}
class TimetableDto extends createZodDto(timetableViewSchema) {}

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

  @Put('timetable')
  @Roles('admin', 'roc', 'instructor')
  @ApiOperation({
    summary: 'Replace the timetable with a GTFS feed. Trains already on the line keep theirs.',
  })
  @ApiConsumes('application/zip')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @ApiOkResponse({ type: TimetableDto })
  @ApiBadRequestResponse({ description: 'The feed cannot be used; the timetable stays.', type: OutcomeDto })
  async replace(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Query() { name }: UploadDto,
    @Req() request: Request,
  ): Promise<TimetableView> {
    const { line } = area;
    const timetable = await withUpload(request, MAX_ZIP_BYTES, (path) =>
      this.timetables.read(line, name, path),
    );
    if (timetable.trips.length === 0) throw new InputError(timetable.warnings);
    const { status } = await area.runTimetable(actor, timetable);
    if (status !== 'accepted')
      throw new Rejection(HttpStatus.SERVICE_UNAVAILABLE, areaUnavailable(line.area));
    await this.timetables.store(line, timetable);
    return viewOf(area);
  }
}

function viewOf({ schedule, plan, line, runningChanges }: ServedArea): TimetableView {
  const { date, warnings } = plan.day(Date.now());
  const iso = (time: number): string => isoTime(time + plan.offsetMs, line.timezone);
  const trains = plan
    .journeysOn(date, runningChanges)
    .map((journey) => ({ ...journey, stops: journey.stops.filter(({ added }) => !added) }))
    .sort((first, second) => (first.stops[0]?.departure ?? 0) - (second.stops[0]?.departure ?? 0))
    .map(({ number, kind, heading, stops }) => ({
      number,
      kind,
      heading,
      calls: stops.map(({ place, arrival, departure }) => ({
        place,
        arrival: iso(arrival),
        departure: iso(departure),
      })),
    }));
  if (!schedule) return { source: null, date: null, clockOffsetMs: 0, trains, warnings: [] };
  return {
    source: schedule.timetable.source,
    date,
    clockOffsetMs: plan.offsetMs,
    trains,
    warnings: [...warnings],
  };
}
