import { Body, HttpStatus, Post, Res } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { Authenticated, CurrentActor } from '../access';
import { COMMANDS } from '../area/commands';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { Outcome } from '../protocol/outcome';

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
}
