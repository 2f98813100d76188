import { Module } from '@nestjs/common';
import { MessageArchive } from './message-archive';
import { MessagesController } from './messages.controller';
import { PrintController } from './print.controller';
import { Printer } from './printer';
import { Reminders } from './reminders';

@Module({
  controllers: [MessagesController, PrintController],
  providers: [MessageArchive, Printer, Reminders],
})
export class MessageOfficeModule {}
