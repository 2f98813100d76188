import { Module } from '@nestjs/common';
import { FaultsController } from './faults.controller';
import { Injector } from './injector';
import { Trainees } from './trainees';
import { TraineesController } from './trainees.controller';

@Module({
  controllers: [FaultsController, TraineesController],
  providers: [Injector, Trainees],
  exports: [Injector],
})
export class InstructorModule {}
