import { Module } from '@nestjs/common';
import { CabModule } from '../cab/cab.module';
import { FaultsController } from './faults.controller';
import { Injector } from './injector';

@Module({ imports: [CabModule], controllers: [FaultsController], providers: [Injector], exports: [Injector] })
export class InstructorModule {}
