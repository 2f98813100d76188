import { Module } from '@nestjs/common';
import { Downloads } from './downloads';
import { ExportsController } from './exports.controller';

@Module({ controllers: [ExportsController], providers: [Downloads] })
export class ExportsModule {}
