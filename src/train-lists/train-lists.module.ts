import { Module } from '@nestjs/common';
import { TrainListController } from './train-list.controller';

@Module({ controllers: [TrainListController] })
export class TrainListsModule {}
