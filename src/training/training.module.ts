import { Module } from '@nestjs/common';
import { HostingModule } from '../hosting/hosting.module';
import { ClockController } from './clock.controller';
import { TrainingAreas } from './training-areas';
import { TrainingController } from './training.controller';

@Module({
  imports: [HostingModule],
  controllers: [ClockController, TrainingController],
  providers: [TrainingAreas],
  exports: [TrainingAreas],
})
export class TrainingModule {}
