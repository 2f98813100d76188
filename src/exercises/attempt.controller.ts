import { applyDecorators, Body, Get, HttpCode, HttpStatus, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { Refuses } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { MAX_CLOCK_RATE } from '../protocol/clock';
import { attemptAnswerSchema, PLAYED_ROLES, type AttemptAnswer } from '../protocol/exercises';
import { Attempts } from './attempts';
import type { Director } from './director';
import { noExercise } from './rejections';

class AttemptDto extends createZodDto(attemptAnswerSchema) {}
class PaceDto extends createZodDto(z.strictObject({ rate: z.int().min(1).max(MAX_CLOCK_RATE) })) {}

function Plays(summary: string): MethodDecorator {
  return applyDecorators(
    Roles('instructor', ...PLAYED_ROLES),
    HttpCode(HttpStatus.OK),
    ApiOperation({ summary }),
    ApiOkResponse({ description: 'It is recorded.', type: AttemptDto }),
    Refuses({ 409: 'It is not the moment for that.' }),
  );
}

@ApiTags('exercises')
@AreaController()
export class AttemptController {
  constructor(private readonly attempts: Attempts) {}

  @Get('attempt')
  @Authenticated()
  @ApiOperation({ summary: "Tell how this area's exercise stands, marked from its record" })
  @ApiOkResponse({ type: AttemptDto })
  async read(@PathArea() area: ServedArea): Promise<AttemptAnswer> {
    return { attempt: (await (await this.attempts.in(area))?.view()) ?? null };
  }

  @Post('attempt/start')
  @Plays('Leave the briefing, and start the clock')
  async start(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<AttemptAnswer> {
    return { attempt: await (await this.directorOf(area)).start(actor) };
  }

  @Post('attempt/pace')
  @Plays("Speed the clock up. A trainee's goes back to 1 when the script next does something.")
  async pace(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { rate }: PaceDto,
  ): Promise<AttemptAnswer> {
    return { attempt: await (await this.directorOf(area)).setPace(actor, rate) };
  }

  @Post('attempt/hints')
  @Plays('Show the next hint, at its cost')
  async hint(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<AttemptAnswer> {
    return { attempt: await (await this.directorOf(area)).hint(actor) };
  }

  @Post('attempt/finish')
  @Plays('End the attempt with the marks that it has')
  async finish(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<AttemptAnswer> {
    return { attempt: await (await this.directorOf(area)).finish(actor) };
  }

  private async directorOf(area: ServedArea): Promise<Director> {
    const director = await this.attempts.in(area);
    if (!director) throw noExercise(area.line.area);
    return director;
  }
}
