import {
  Body,
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  HttpStatus,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Refuses } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { newTerminalSchema, terminalsSchema, type NewTerminal, type Terminals } from '../protocol/people';
import { CurrentActor, Roles } from './decorators';
import { parseGrant } from './grant';
import { BEYOND_REACH, ForceDto, grantBodySchema, LAST_ADMIN, MALFORMED } from './operations';
import { isWithin, requireWithin } from './reach';
import { expiresInThePast, noSuchToken } from './rejections';
import { SocketAccess } from './socket-access';
import { Tokens } from './tokens';

const expires = z.iso.datetime({ offset: true }).optional().describe('Without it, until it is revoked.');

class TerminalsDto extends createZodDto(terminalsSchema) {}
class NewTerminalDto extends createZodDto(newTerminalSchema) {}
class TerminalGrantDto extends createZodDto(grantBodySchema.extend({ expires })) {}

@ApiTags('access')
@Controller('api/v1/tokens')
export class TerminalsController {
  constructor(
    private readonly tokens: Tokens,
    private readonly sockets: SocketAccess,
  ) {}

  @Get()
  @Roles('admin')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'List the tokens of terminals and equipment within your jurisdiction' })
  @ApiOkResponse({ type: TerminalsDto })
  async list(@CurrentActor() admin: Actor): Promise<Terminals> {
    const visible = (await this.tokens.list()).filter(({ actor }) => isWithin(admin, actor));
    const connections = this.sockets.countByActor();
    return {
      tokens: visible.map(({ actor, created, expires }) => ({
        actor,
        created: created.toISOString(),
        expires: expires?.toISOString() ?? null,
        connections: connections.get(actor.id) ?? 0,
      })),
    };
  }

  @Post()
  @Roles('admin')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Make a token for a fixed terminal or for equipment' })
  @ApiCreatedResponse({ type: NewTerminalDto })
  @Refuses({ ...MALFORMED, ...BEYOND_REACH })
  create(@CurrentActor() admin: Actor, @Body() body: TerminalGrantDto): Promise<NewTerminal> {
    const grant = parseGrant(body);
    requireWithin(admin, grant);
    const expires = body.expires === undefined ? undefined : new Date(body.expires);
    if (expires && expires <= new Date()) throw expiresInThePast();
    return this.tokens.issue({ ...grant, expires }, admin);
  }

  @Delete(':id')
  @Roles('admin')
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Revoke a token by the `id` of its actor, and close its sockets' })
  @ApiNoContentResponse()
  @Refuses({ 404: 'There is no such token within your jurisdiction.', ...LAST_ADMIN })
  async revoke(
    @CurrentActor() admin: Actor,
    @Param('id') id: string,
    @Query() { force }: ForceDto,
  ): Promise<void> {
    const isVisible = (await this.tokens.list()).some(
      ({ actor }) => actor.id === id && isWithin(admin, actor),
    );
    if (!isVisible || !(await this.tokens.revokeActor(id, admin, { sparesLastAdmin: !force })))
      throw noSuchToken();
  }
}
