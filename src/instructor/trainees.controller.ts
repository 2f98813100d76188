import { Body, Delete, Get, HttpCode, HttpStatus, Param, Post } from '@nestjs/common';
import { ApiBadRequestResponse, ApiConflictResponse, ApiCreatedResponse } from '@nestjs/swagger';
import { ApiNoContentResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, reject } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { traineeLinkSchema, traineeListSchema, traineeRequestSchema } from '../protocol/trainee-links';
import type { TraineeLink, TraineeList } from '../protocol/trainee-links';
import { Trainees } from './trainees';

class TraineeRequestDto extends createZodDto(traineeRequestSchema) {}
class TraineeLinkDto extends createZodDto(traineeLinkSchema) {}
class TraineeListDto extends createZodDto(traineeListSchema) {}

@ApiTags('simulation')
@AreaController()
@Roles('instructor')
export class TraineesController {
  constructor(private readonly trainees: Trainees) {}

  @Get('trainee-links')
  @ApiOperation({ summary: "List a training area's links that are in force" })
  @ApiOkResponse({ type: TraineeListDto })
  async list(@PathArea() area: ServedArea): Promise<TraineeList> {
    return { trainees: await this.trainees.list(area) };
  }

  @Post('trainee-links')
  @ApiOperation({ summary: 'Make a sign-in link that is valid in this training area alone' })
  @ApiCreatedResponse({ type: TraineeLinkDto })
  @ApiBadRequestResponse({ description: 'A field is malformed, or there is no such PdS.', type: OutcomeDto })
  @ApiConflictResponse({ description: 'It is not a training area.', type: OutcomeDto })
  invite(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() request: TraineeRequestDto,
  ): Promise<TraineeLink> {
    return this.trainees.invite(actor, area, request);
  }

  @Delete('trainee-links/:id')
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: "End a trainee's link, by the id of its actor" })
  @ApiNoContentResponse({ description: 'It is revoked.' })
  async dismiss(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
  ): Promise<void> {
    if (await this.trainees.dismiss(actor, area, id)) return;
    throw reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-trainee', {
      en: `${area.line.area} has no such trainee's link.`,
      it: `${area.line.area} non ha questo link per allievi.`,
    });
  }
}
