import { Module } from '@nestjs/common';
import { AreasController } from './areas.controller';
import { ControlsController } from './controls.controller';
import { ControlsGateway } from './controls.gateway';
import { ForecastController } from './forecast.controller';

@Module({
  controllers: [AreasController, ControlsController, ForecastController],
  providers: [ControlsGateway],
})
export class ControlsModule {}
