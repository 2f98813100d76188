import { Body, Get, HttpCode, HttpStatus, Post, Query } from '@nestjs/common';
import {
  ApiBadRequestResponse,
  ApiBody,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
  type SchemaObject,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { timeOf } from '../controls/past';
import { OutcomeDto, reject, Rejection, ValidationPipe } from '../platform/http';
import { coversStation, type Actor } from '../protocol/actor';
import { graphSchema, trialResultSchema, trialSchema, type Graph, type TrialResult } from '../protocol/graph';
import { MAX_GRAPH_HOURS, TRIAL_ROLES } from '../protocol/graph-limits';
import { TRAFFIC_READERS } from '../protocol/traffic-readers';
import { outsideJurisdiction } from '../protocol/rejections';
import type { Trial } from '../protocol/traffic';
import { Graphs } from './graphs';
import type { Period } from './period';

const HOUR_MS = 3_600_000;
const USUAL_MS = { before: HOUR_MS, whole: 3 * HOUR_MS };

const limit = (usually: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .refine(
      (time) => time === '' || (/^(19|20|21)\d\d-/.test(time) && timeOf(time).isValid),
      'must be an ISO 8601 time from 1900 to 2199, such as 2026-05-13T08:00',
    )
    .optional()
    .describe(
      `An ISO 8601 time on the timetable's clock, in the line's zone unless it has an offset. ${usually}`,
    );

class GraphQueryDto extends createZodDto(
  z.object({
    from: limit('By default an hour ago, or three hours before `to`.'),
    to: limit(`By default three hours after \`from\`; at most ${MAX_GRAPH_HOURS}.`),
  }),
) {}
class GraphDto extends createZodDto(graphSchema) {}
class TrialResultDto extends createZodDto(trialResultSchema) {}

@ApiTags('train graph')
@AreaController()
export class GraphController {
  constructor(private readonly graphs: Graphs) {}

  @Get('graph')
  @Roles(...TRAFFIC_READERS)
  @ApiOperation({ summary: 'Planned, actual and forecast paths, with conflicts, closures and slowdowns' })
  @ApiOkResponse({ type: GraphDto })
  @ApiBadRequestResponse({ description: 'The period is malformed, empty or too long.', type: OutcomeDto })
  read(@PathArea() area: ServedArea, @Query() query: GraphQueryDto): Promise<Graph> {
    return this.graphs.draw(area, periodOf(area, query));
  }

  @Post('graph/trial')
  @HttpCode(HttpStatus.OK)
  @Roles(...TRIAL_ROLES)
  @ApiOperation({ summary: 'Forecast the effect of an order or a track, changing and recording nothing' })
  @ApiBody({ schema: z.toJSONSchema(trialSchema, { target: 'openapi-3.0' }) as SchemaObject })
  @ApiOkResponse({ type: TrialResultDto })
  @ApiBadRequestResponse({ description: 'It is malformed, or names what is not there.', type: OutcomeDto })
  try(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body(new ValidationPipe(trialSchema)) trial: Trial,
  ): Promise<TrialResult> {
    if (!coversStation(actor, trial.station))
      throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(actor, trial.station));
    return this.graphs.try(area, trial);
  }
}

function periodOf({ line, plan, clock }: ServedArea, query: GraphQueryDto): Period {
  const [start, end] = [query.from, query.to].map((time) =>
    time ? timeOf(time, line.timezone).toMillis() - plan.offsetMs : undefined,
  );
  const from = start ?? (end === undefined ? clock.now() - USUAL_MS.before : end - USUAL_MS.whole);
  const to = end ?? from + USUAL_MS.whole;
  if (from < to && to - from <= MAX_GRAPH_HOURS * HOUR_MS) return { from, to };
  const text = {
    en: `"to" must come after "from", by at most ${MAX_GRAPH_HOURS} hours.`,
    it: `"to" deve seguire "from", al massimo di ${MAX_GRAPH_HOURS} ore.`,
  };
  throw reject(HttpStatus.BAD_REQUEST, 'invalid', 'not-a-period', text);
}
