import { Module } from '@nestjs/common';
import { AreasController } from './areas.controller';
import { ControlsController } from './controls.controller';
import { ControlsGateway } from './controls.gateway';

@Module({ controllers: [AreasController, ControlsController], providers: [ControlsGateway] })
export class ControlsModule {}
