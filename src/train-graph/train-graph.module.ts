import { Module } from '@nestjs/common';
import { PunctualityModule } from '../punctuality/punctuality.module';
import { GraphController } from './graph.controller';
import { Graphs } from './graphs';

@Module({ imports: [PunctualityModule], controllers: [GraphController], providers: [Graphs] })
export class TrainGraphModule {}
