import { Body, HttpCode, HttpStatus, Post } from '@nestjs/common';
import { ApiBadRequestResponse, ApiConflictResponse } from '@nestjs/swagger';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { MAX_CLOCK_RATE } from '../protocol/clock';
import type { Outcome } from '../protocol/outcome';
import { outsideJurisdiction } from '../protocol/rejections';
import { stationOutside } from '../shifts/duty';

const rateSchema = z.int().min(0).max(MAX_CLOCK_RATE).describe('Simulated seconds to a real one. 0 pauses.');

class RateDto extends createZodDto(z.strictObject({ rate: rateSchema })) {}

@ApiTags('simulation')
@AreaController()
export class ClockController {
  @Post('clock')
  @Roles('instructor')
  @HttpCode(HttpStatus.OK)
  @ApiOperation({ summary: "Pause, start or speed up a simulated area's clock" })
  @ApiOkResponse({ description: 'It is recorded and in force.', type: OutcomeDto })
  @ApiBadRequestResponse({ description: 'The rate is missing or out of range.', type: OutcomeDto })
  @ApiConflictResponse({ description: 'The field is external.', type: OutcomeDto })
  async set(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { rate }: RateDto,
  ): Promise<Outcome> {
    const outside = !area.training && stationOutside(actor, area.line);
    if (outside) throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(actor, outside));
    const outcome = await area.setClock(actor, rate);
    if (outcome.status === 'accepted') return outcome;
    const status = outcome.status === 'refused' ? HttpStatus.CONFLICT : HttpStatus.SERVICE_UNAVAILABLE;
    throw new Rejection(status, outcome);
  }
}
