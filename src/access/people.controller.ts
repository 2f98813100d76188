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
import { sessionSchema } from '../protocol/resources';
import type { Actor } from '../protocol/actor';
import { peopleSchema, type People } from '../protocol/people';
import { CurrentActor, Roles } from './decorators';
import { BEYOND_REACH, ForceDto, grantBodySchema, LAST_ADMIN, MALFORMED } from './operations';
import { isWithin } from './reach';
import { Tokens } from './tokens';
import { Users } from './users';

const NO_SUCH_USER = { 404: 'There is no such person within your jurisdiction.' };

const passwordSchema = z.strictObject({ password: z.string().describe('8 to 256 characters.') });

class PeopleDto extends createZodDto(peopleSchema) {}
class HolderDto extends createZodDto(sessionSchema.pick({ actor: true })) {}
class GrantDto extends createZodDto(grantBodySchema) {}
class PasswordDto extends createZodDto(passwordSchema) {}
class NewUserDto extends createZodDto(
  grantBodySchema.extend({ username: z.string(), ...passwordSchema.shape }),
) {}

@ApiTags('access')
@Controller('api/v1/users')
export class PeopleController {
  constructor(
    private readonly users: Users,
    private readonly tokens: Tokens,
  ) {}

  @Get()
  @Roles('admin')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'List the people within your jurisdiction' })
  @ApiOkResponse({ type: PeopleDto })
  async list(@CurrentActor() admin: Actor): Promise<People> {
    return { users: (await this.users.list()).filter(({ actor }) => isWithin(admin, actor)) };
  }

  @Post()
  @Roles('admin')
  @ApiOperation({ summary: 'Add a person who signs in with a password' })
  @ApiCreatedResponse({ type: HolderDto })
  @Refuses({ ...MALFORMED, ...BEYOND_REACH, 409: 'The username is taken.' })
  async create(
    @CurrentActor() admin: Actor,
    @Body() { username, password, ...grant }: NewUserDto,
  ): Promise<{ actor: Actor }> {
    return { actor: await this.users.create(username, password, grant, admin) };
  }

  @Post(':username')
  @Roles('admin')
  @HttpCode(HttpStatus.OK)
  @ApiOperation({ summary: "Replace a person's name, role and jurisdiction, and end their sessions" })
  @ApiOkResponse({ type: HolderDto })
  @Refuses({ ...MALFORMED, ...BEYOND_REACH, ...NO_SUCH_USER, ...LAST_ADMIN })
  async change(
    @CurrentActor() admin: Actor,
    @Param('username') username: string,
    @Query() { force }: ForceDto,
    @Body() grant: GrantDto,
  ): Promise<{ actor: Actor }> {
    const actor = await this.users.change(username, () => grant, admin, { force });
    await this.tokens.closeEnded();
    return { actor };
  }

  @Post(':username/password')
  @Roles('admin')
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: "Reset a person's password, and end their sessions" })
  @ApiNoContentResponse()
  @Refuses({ ...MALFORMED, ...NO_SUCH_USER })
  async resetPassword(
    @CurrentActor() admin: Actor,
    @Param('username') username: string,
    @Body() { password }: PasswordDto,
  ): Promise<void> {
    await this.users.setPassword(username, password, admin);
    await this.tokens.closeEnded();
  }

  @Delete(':username')
  @Roles('admin')
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Remove a person, and end their sessions' })
  @ApiNoContentResponse()
  @Refuses({ ...NO_SUCH_USER, ...LAST_ADMIN })
  async remove(
    @CurrentActor() admin: Actor,
    @Param('username') username: string,
    @Query() { force }: ForceDto,
  ): Promise<void> {
    await this.users.remove(username, admin, { force });
    await this.tokens.closeEnded();
  }
}
