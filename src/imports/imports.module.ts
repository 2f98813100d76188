import { Module } from '@nestjs/common';
import { TimetableController } from './timetable.controller';
import { Timetables } from './timetables';

@Module({ controllers: [TimetableController], providers: [Timetables] })
export class ImportsModule {}
