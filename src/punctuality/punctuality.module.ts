import { Module } from '@nestjs/common';
import { ActualRunning } from './actual-running';

@Module({ providers: [ActualRunning], exports: [ActualRunning] })
export class PunctualityModule {}
