import { Module } from '@nestjs/common';
import { ActualRunning } from './actual-running';
import { PunctualityController } from './punctuality.controller';

@Module({ controllers: [PunctualityController], providers: [ActualRunning], exports: [ActualRunning] })
export class PunctualityModule {}
