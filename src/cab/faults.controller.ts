import { Body, HttpCode, HttpStatus, Post } from '@nestjs/common';
import {
  ApiBadRequestResponse,
  ApiConflictResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { injectionSchema } from '../protocol/cab';
import type { Outcome } from '../protocol/outcome';
import { Depots } from './depots';

class InjectionDto extends createZodDto(injectionSchema.strict()) {}

@ApiTags('simulation')
@AreaController()
export class FaultsController {
  constructor(private readonly depots: Depots) {}

  @Post('train-faults')
  @Roles('instructor')
  @HttpCode(HttpStatus.OK)
  @ApiOperation({ summary: "Give a simulated train an onboard fault or a driver's error" })
  @ApiOkResponse({ description: 'It is recorded, and strikes at the first chance.', type: OutcomeDto })
  @ApiBadRequestResponse({ description: 'A field is missing or malformed.', type: OutcomeDto })
  @ApiConflictResponse({ description: 'No such train is running, or it cannot have that.', type: OutcomeDto })
  async inject(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { train, fault, place }: InjectionDto,
  ): Promise<Outcome> {
    const depot = this.depots.of(area);
    const outcome =
      'status' in depot ? depot : await depot.inject(actor, { train, fault, ...(place && { place }) });
    if (outcome.status === 'accepted') return outcome;
    throw new Rejection(
      outcome.status === 'refused' ? HttpStatus.CONFLICT : HttpStatus.SERVICE_UNAVAILABLE,
      outcome,
    );
  }
}
