import { Body, Delete, HttpCode, HttpStatus, Post } from '@nestjs/common';
import { ApiBadRequestResponse, ApiConflictResponse, ApiCreatedResponse } from '@nestjs/swagger';
import { ApiNoContentResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { momentSchema } from '../controls/past';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { areaEntrySchema, type AreaEntry } from '../protocol/resources';
import { Forks } from './forks';
import { TrainingAreas } from './training-areas';

const forkSchema = z.strictObject({
  at: z
    .union([z.int().min(1), momentSchema])
    .optional()
    .describe('A seq or a time. By default, the last entry.'),
  name: z
    .string()
    .trim()
    .regex(/^\P{C}{1,80}$/u, 'must be 1 to 80 printable characters')
    .optional(),
});

class ForkDto extends createZodDto(forkSchema.prefault({})) {}
class AreaEntryDto extends createZodDto(areaEntrySchema) {}

@ApiTags('simulation')
@AreaController()
@Roles('instructor')
export class TrainingController {
  constructor(
    private readonly areas: TrainingAreas,
    private readonly forks: Forks,
  ) {}

  @Post('forks')
  @ApiOperation({
    summary: 'Open a recorded moment as a training area, paused. The original is not touched.',
  })
  @ApiCreatedResponse({ type: AreaEntryDto })
  @ApiBadRequestResponse({ description: 'The moment is malformed, or outside the record.', type: OutcomeDto })
  @ApiConflictResponse({ description: 'Too many training areas are open.', type: OutcomeDto })
  async fork(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { at, name }: ForkDto,
  ): Promise<AreaEntry> {
    return (await this.forks.fork(actor, area, at === undefined ? '' : String(at), name)).entry;
  }

  @Delete()
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Close a training area. Its record is kept.' })
  @ApiNoContentResponse({ description: 'It is closed.' })
  @ApiConflictResponse({ description: 'It is not a training area.', type: OutcomeDto })
  close(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<void> {
    return this.areas.close(actor, area);
  }
}
