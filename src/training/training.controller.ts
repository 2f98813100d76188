import { Delete, HttpCode, HttpStatus } from '@nestjs/common';
import { ApiConflictResponse, ApiNoContentResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { TrainingAreas } from './training-areas';

@ApiTags('simulation')
@AreaController()
@Roles('instructor')
export class TrainingController {
  constructor(private readonly areas: TrainingAreas) {}

  @Delete()
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Close a training area. Its record is kept.' })
  @ApiNoContentResponse({ description: 'It is closed.' })
  @ApiConflictResponse({ description: 'It is not a training area.', type: OutcomeDto })
  close(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<void> {
    return this.areas.close(actor, area);
  }
}
