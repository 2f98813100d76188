import type { IncomingMessage, ServerResponse } from 'node:http';
import { Module, RequestMethod, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { LoggerModule } from 'nestjs-pino';
import type { Level, Logger } from 'pino';
import { DataSource } from 'typeorm';
import { ValidationPipe } from './http';
import { OutcomeFilter } from './outcome.filter';
import { Queues } from './queues';

/** Opened and closed by the caller, because they outlive the Nest application. */
export interface Platform {
  dataSource: DataSource;
  queues: Queues;
  logger: Logger;
}

@Module({})
export class PlatformModule {
  static with({ dataSource, queues, logger }: Platform): DynamicModule {
    return {
      module: PlatformModule,
      global: true,
      imports: [
        LoggerModule.forRoot({
          forRoutes: [{ path: '{*path}', method: RequestMethod.ALL }],
          pinoHttp: {
            logger,
            customLogLevel: (_, response) => levelOf(response),
            serializers: {
              // Without the query string, where a careless client might put its token.
              req: ({ id, method, url }: IncomingMessage) => ({ id, method, path: url?.split('?')[0] }),
              res: ({ statusCode }: ServerResponse) => ({ statusCode }),
            },
          },
        }),
      ],
      providers: [
        { provide: DataSource, useValue: dataSource },
        { provide: Queues, useValue: queues },
        { provide: APP_PIPE, useClass: ValidationPipe },
        { provide: APP_FILTER, useClass: OutcomeFilter },
      ],
      exports: [DataSource, Queues],
    };
  }
}

function levelOf({ statusCode }: ServerResponse): Level {
  if (statusCode >= 500) return 'warn';
  return statusCode >= 400 ? 'info' : 'debug';
}
