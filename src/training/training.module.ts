import { Module } from '@nestjs/common';
import { HostingModule } from '../hosting/hosting.module';
import { PunctualityModule } from '../punctuality/punctuality.module';
import { ClockController } from './clock.controller';
import { Forks } from './forks';
import { TrainingAreas } from './training-areas';
import { TrainingController } from './training.controller';

@Module({
  imports: [HostingModule, PunctualityModule],
  controllers: [ClockController, TrainingController],
  providers: [Forks, TrainingAreas],
  exports: [TrainingAreas],
})
export class TrainingModule {}
