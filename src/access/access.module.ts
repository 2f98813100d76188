import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { AccessGuard } from './access.guard';
import { SessionController } from './session.controller';
import { SignIn } from './sign-in';
import { SocketAccess } from './socket-access';
import { Tokens } from './tokens';
import { Users } from './users';

@Global()
@Module({
  controllers: [SessionController],
  providers: [
    // These two have no decorators, so that the command line can use them without loading Nest.
    { provide: Tokens, inject: [DataSource], useFactory: (source: DataSource) => new Tokens(source) },
    { provide: Users, inject: [DataSource], useFactory: (source: DataSource) => new Users(source) },
    SignIn,
    SocketAccess,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Tokens, Users, SocketAccess],
})
export class AccessModule {}
