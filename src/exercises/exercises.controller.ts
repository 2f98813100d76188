import { Body, Get, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { Refuses } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { EXERCISE_LAUNCHERS } from '../protocol/exercise-events';
import { exerciseListSchema, type ExerciseList } from '../protocol/exercises';
import { areaEntrySchema, type AreaEntry } from '../protocol/resources';
import { Attempts } from './attempts';
import { Launcher } from './launcher';
import { Library } from './library';
import { unknownExercise } from './rejections';
import { cardOf } from './view';

const MAX_NAME = 80;

class ExerciseListDto extends createZodDto(exerciseListSchema) {}
class LaunchedDto extends createZodDto(areaEntrySchema) {}
class LaunchDto extends createZodDto(
  z
    .strictObject({
      language: z.enum(['en', 'it']).default('en').describe("Of the title that becomes the area's name."),
    })
    .prefault({}),
) {}

@ApiTags('exercises')
@AreaController()
@Roles(...EXERCISE_LAUNCHERS)
export class ExercisesController {
  constructor(
    private readonly library: Library,
    private readonly launcher: Launcher,
    private readonly attempts: Attempts,
  ) {}

  @Get('exercises')
  @ApiOperation({ summary: 'List the exercises, and the marks of the attempts at them' })
  @ApiOkResponse({ type: ExerciseListDto })
  async list(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<ExerciseList> {
    const exercises = (await this.library.all()).map(({ exercise }) => ({
      ...cardOf(exercise),
      canLaunch: this.launcher.mayLaunch(actor, area, exercise),
    }));
    return { exercises, attempts: await this.attempts.results(actor, area) };
  }

  @Post('exercises/:id/attempts')
  @ApiOperation({ summary: 'Launch an exercise in a new training area, paused on its briefing' })
  @ApiCreatedResponse({ description: 'As in the list of areas.', type: LaunchedDto })
  @Refuses({ 400: 'A field is malformed.', 409: 'Too many training areas are open.' })
  async launch(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body() { language }: LaunchDto,
  ): Promise<AreaEntry> {
    const file = (await this.library.all()).find(({ exercise }) => exercise.id === id);
    if (!file) throw unknownExercise(id);
    const name = Array.from(file.exercise.title[language]).slice(0, MAX_NAME).join('');
    return (await this.launcher.launch(actor, area, file, name)).entry;
  }
}
