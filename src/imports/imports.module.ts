import { Module } from '@nestjs/common';
import { DraftController } from './draft.controller';
import { Drafts } from './drafts';
import { TimetableController } from './timetable.controller';
import { Timetables } from './timetables';

@Module({ controllers: [TimetableController, DraftController], providers: [Timetables, Drafts] })
export class ImportsModule {}
