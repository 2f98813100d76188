import { Body, Controller, Delete, Get, Header, HttpCode, HttpStatus, Post, Req } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { createZodDto } from 'nestjs-zod';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { sessionSchema, signInSchema, type Session } from '../protocol/resources';
import { bearerToken } from './access.guard';
import { Authenticated, CurrentActor, Public } from './decorators';
import { SignIn } from './sign-in';
import { Tokens } from './tokens';

class SignInDto extends createZodDto(signInSchema) {}
class SessionDto extends createZodDto(sessionSchema) {}
class IdentityDto extends createZodDto(sessionSchema.pick({ actor: true })) {}

@ApiTags('session')
@Controller('api/v1/session')
export class SessionController {
  constructor(
    private readonly signIn: SignIn,
    private readonly tokens: Tokens,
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

  @Delete()
  @Authenticated()
  @HttpCode(HttpStatus.NO_CONTENT)
  @ApiOperation({ summary: 'Sign out' })
  @ApiNoContentResponse({ description: "A person's token is revoked; a fixed terminal's stays in force." })
  close(@Req() request: Request): Promise<void> {
    return this.tokens.signOut(bearerToken(request));
  }
}
