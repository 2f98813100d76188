import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Logger } from 'nestjs-pino';
import { AccessModule } from '../access';
import { AdminModule } from '../admin/admin.module';
import { CabModule } from '../cab/cab.module';
import { CentreModule, type Centre } from '../centre/centre';
import { CommandsModule } from '../commands/commands.module';
import { ControlsModule } from '../controls/controls.module';
import { ExercisesModule } from '../exercises/exercises.module';
import { ExportsModule } from '../exports/exports.module';
import { FieldModule } from '../field/field.module';
import { ImportsModule } from '../imports/imports.module';
import { InstructorModule } from '../instructor/instructor.module';
import { MessageOfficeModule } from '../message-office/message-office.module';
import { PlatformModule, type Platform } from '../platform/platform.module';
import type { Custodian } from '../proof/custodian';
import { ProofModule } from '../proof/proof.module';
import { PunctualityModule } from '../punctuality/punctuality.module';
import { ReplayModule } from '../replay/replay.module';
import { ShiftOfficeModule } from '../shift-office/shift-office.module';
import { TrainGraphModule } from '../train-graph/train-graph.module';
import { TrainListsModule } from '../train-lists/train-lists.module';
import { TrainingModule } from '../training/training.module';
import { VoiceModule } from '../voice/voice.module';
import { HealthController } from './health.controller';
import { serveOpenApi } from './open-api';

const CONSOLE_FOLDER = join(__dirname, '..', '..', 'dist', 'console');

@Module({
  imports: [
    AccessModule,
    AdminModule,
    CabModule,
    CommandsModule,
    ControlsModule,
    ExercisesModule,
    ExportsModule,
    FieldModule,
    ImportsModule,
    InstructorModule,
    MessageOfficeModule,
    PunctualityModule,
    ReplayModule,
    ShiftOfficeModule,
    TrainGraphModule,
    TrainListsModule,
    TrainingModule,
    VoiceModule,
  ],
  controllers: [HealthController],
})
class ServerModule {}

/** The HTTP API, the sockets and the console, not yet listening. */
export async function createApplication(
  platform: Platform,
  centre: Centre,
  custodian: Custodian,
): Promise<NestExpressApplication> {
  const root = {
    module: ServerModule,
    imports: [PlatformModule.with(platform), CentreModule.with(centre), ProofModule.with(custodian)],
  };
  const application = await NestFactory.create<NestExpressApplication>(root, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
    forceCloseConnections: true,
  });
  application.disable('x-powered-by');
  // Every POST is JSON and every PUT a file, whatever type curl claims for it.
  application.useBodyParser('json', { type: ({ method }: IncomingMessage) => method === 'POST' });
  application.useStaticAssets(CONSOLE_FOLDER);
  serveOpenApi(application);
  await application.init();
  // Only now, to spare the log a line for every route.
  application.useLogger(application.get(Logger));
  return application;
}
