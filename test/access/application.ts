import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Logger } from 'nestjs-pino';
import { ACCESS_ENTITIES, AccessModule, CurrentActor, Public, Roles, Tokens, Users } from '../../src/access';
import { openDatabase } from '../../src/platform/database';
import { createLogger } from '../../src/platform/logging';
import { PlatformModule } from '../../src/platform/platform.module';
import { Queues } from '../../src/platform/queues';
import type { Actor } from '../../src/protocol/actor';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { freshDatabase } from '../support/postgres';

@Controller()
class ExampleController {
  @Get('open')
  @Public()
  open() {
    return { open: true };
  }

  @Get('broken')
  @Public()
  broken() {
    throw new Error('an inner detail');
  }

  @Get('areas/:area')
  area(@CurrentActor() actor: Actor) {
    return actor;
  }

  @Get('audit')
  @Roles('auditor', 'admin')
  audit() {
    return {};
  }
}

@Module({ controllers: [ExampleController] })
class ExampleModule {}

export type Application = Awaited<ReturnType<typeof startApplication>>;

/** The real platform and access modules on a real port, in front of a few example routes. */
export async function startApplication() {
  const databaseUrl = await freshDatabase();
  const dataSource = await openDatabase(databaseUrl, [...ACCESS_ENTITIES, ...RECORDER_ENTITIES]);
  const log: string[] = [];
  const logger = createLogger('debug', { write: (line) => log.push(line) });
  const platform = PlatformModule.with({ dataSource, queues: new Queues({ databaseUrl }), logger });
  const root = { module: ExampleModule, imports: [platform, AccessModule] };
  const nest = await NestFactory.create(root, { bufferLogs: true });
  nest.useLogger(nest.get(Logger));
  await nest.listen(0, '127.0.0.1');
  const origin = await nest.getUrl();

  async function request(method: string, path: string, options: { token?: string; body?: unknown } = {}) {
    const { token, body } = options;
    const response = await fetch(origin + path, {
      method,
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined };
  }

  async function stop() {
    await nest.close();
    await dataSource.destroy();
  }

  return { nest, databaseUrl, log, tokens: nest.get(Tokens), users: nest.get(Users), request, stop };
}
