import { Body, Controller, Delete, Get, Header, HttpCode, HttpStatus, Post, Req } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { OutcomeDto, Refuses } from '../platform/http';
import { usernameOf } from '../protocol/access';
import type { Actor } from '../protocol/actor';
import { sessionSchema, signInSchema, type Session } from '../protocol/resources';
import { bearerToken } from './access.guard';
import { Authenticated, CurrentActor, Public } from './decorators';
import { MALFORMED } from './operations';
import { notAPerson } from './rejections';
import { SignIn } from './sign-in';
import { Tokens } from './tokens';
import { Users } from './users';

class SignInDto extends createZodDto(signInSchema) {}
class SessionDto extends createZodDto(sessionSchema) {}
class IdentityDto extends createZodDto(sessionSchema.pick({ actor: true })) {}
class OwnPasswordDto extends createZodDto(
  z.object({ current: signInSchema.shape.password, password: z.string().describe('8 to 256 characters.') }),
) {}

@ApiTags('session')
@Controller('api/v1/session')
export class SessionController {
  constructor(
    private readonly signIn: SignIn,
    private readonly tokens: Tokens,
    private readonly users: Users,
  ) {}

  @Post()
  @Public()
  @HttpCode(HttpStatus.OK)
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Sign in with a password, for 12 hours' })
  @ApiOkResponse({ type: SessionDto })
  @ApiResponse({ status: 400, description: 'A field is missing or malformed.', type: OutcomeDto })
  @ApiResponse({ status: 401, description: 'Wrong username or password.', type: OutcomeDto })
  @ApiResponse({ status: 429, description: 'Too many failures: see Retry-After.', type: OutcomeDto })
  open(@Body() { username, password }: SignInDto, @Req() request: Request): Promise<Session> {
    return this.signIn.attempt(request.ip ?? '', username, password);
  }

  @Get()
  @Authenticated()
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Tell whose token this is' })
  @ApiOkResponse({ type: IdentityDto })
  read(@CurrentActor() actor: Actor): { actor: Actor } {
    return { actor };
  }

  @Post('password')
  @Authenticated()
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Change your own password, and end your other sessions' })
  @ApiNoContentResponse()
  @Refuses({
    ...MALFORMED,
    403: "The current password is wrong, or this is a terminal's token.",
    429: 'Too many failures: see Retry-After.',
  })
  async changePassword(
    @CurrentActor() actor: Actor,
    @Body() { current, password }: OwnPasswordDto,
    @Req() request: Request,
  ): Promise<void> {
    const username = usernameOf(actor);
    if (username === undefined) throw notAPerson();
    await this.signIn.requirePassword(request.ip ?? '', username, current);
    await this.users.setPassword(username, password, actor, bearerToken(request));
    await this.tokens.closeEnded();
  }

  @Delete()
  @Authenticated()
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Sign out' })
  @ApiNoContentResponse({ description: "A person's token is revoked; a fixed terminal's stays in force." })
  close(@Req() request: Request): Promise<void> {
    return this.tokens.signOut(bearerToken(request));
  }
}
