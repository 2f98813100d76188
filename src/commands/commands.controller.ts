import { Body, HttpCode, HttpStatus, Post, Res } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor } from '../access';
import { COMMANDS } from '../area/commands';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { checkedSchema, checkRequestSchema, type Checked } from '../protocol/checks';
import type { Outcome } from '../protocol/outcome';
import { Checks } from './checks';

class CheckRequestDto extends createZodDto(checkRequestSchema) {}
class CheckedDto extends createZodDto(checkedSchema) {}

const HTTP_STATUS: Readonly<Record<Outcome['status'], HttpStatus>> = {
  accepted: HttpStatus.OK,
  confirm: HttpStatus.ACCEPTED,
  refused: HttpStatus.CONFLICT,
  invalid: HttpStatus.BAD_REQUEST,
  forbidden: HttpStatus.FORBIDDEN,
  unavailable: HttpStatus.SERVICE_UNAVAILABLE,
};

const commandSchemas = [...COMMANDS.values()].map(({ type, schema }) => ({
  title: type,
  ...(z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' }) as object),
}));

@ApiTags('commands')
@AreaController()
export class CommandsController {
  constructor(private readonly checks: Checks) {}

  @Post('commands')
  @Authenticated()
  @ApiOperation({ summary: 'Give a command. An id that is already recorded gets its outcome again.' })
  @ApiBody({ schema: { oneOf: commandSchemas } })
  @ApiResponse({ status: HTTP_STATUS.accepted, description: 'accepted', type: OutcomeDto })
  @ApiResponse({ status: HTTP_STATUS.confirm, description: 'confirm', type: OutcomeDto })
  @ApiResponse({ status: HTTP_STATUS.refused, description: 'refused', type: OutcomeDto })
  @ApiResponse({ status: HTTP_STATUS.invalid, description: 'invalid', type: OutcomeDto })
  @ApiResponse({ status: HTTP_STATUS.forbidden, description: 'forbidden', type: OutcomeDto })
  async give(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() body: unknown,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Outcome> {
    // So that one message serves for both HTTP and the socket, it may name the area of its path again.
    const { area: named, ...command } = z.looseObject({}).safeParse(body).data ?? {};
    const outcome = await area.command(actor, named === area.line.area ? command : body);
    response.status(HTTP_STATUS[outcome.status]);
    return outcome;
  }

  @Post('commands/check')
  @HttpCode(HttpStatus.OK)
  @Authenticated()
  @ApiOperation({
    summary: 'Ask whether commands would be taken from you now. Nothing is recorded or changed.',
  })
  @ApiBody({ type: CheckRequestDto })
  @ApiResponse({ status: HttpStatus.OK, type: CheckedDto })
  @ApiResponse({ status: HTTP_STATUS.invalid, description: 'It is not such a list.', type: OutcomeDto })
  async check(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() body: unknown,
  ): Promise<Checked> {
    const answer = await this.checks.answer(area, actor, body);
    if ('status' in answer) throw new Rejection(HTTP_STATUS[answer.status], answer);
    return answer;
  }
}
