import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { AccessRecord } from '../recorder/access-record';
import { AccessRecordController } from './access-record.controller';
import { AccessGuard } from './access.guard';
import { FailedSignIns } from './failed-sign-ins';
import { PeopleController } from './people.controller';
import { SessionController } from './session.controller';
import { SignIn } from './sign-in';
import { SocketAccess } from './socket-access';
import { TerminalConnections } from './terminal-connections';
import { TerminalsController } from './terminals.controller';
import { Tokens } from './tokens';
import { Users } from './users';

@Global()
@Module({
  controllers: [SessionController, PeopleController, TerminalsController, AccessRecordController],
  providers: [
    // These three have no decorators, so that the command line can use them without loading Nest.
    { provide: Tokens, inject: [DataSource], useFactory: (source: DataSource) => new Tokens(source) },
    { provide: Users, inject: [DataSource], useFactory: (source: DataSource) => new Users(source) },
    {
      provide: AccessRecord,
      inject: [DataSource],
      useFactory: (source: DataSource) => new AccessRecord(source),
    },
    FailedSignIns,
    TerminalConnections,
    SignIn,
    SocketAccess,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Tokens, Users, AccessRecord, SocketAccess],
})
export class AccessModule {}
