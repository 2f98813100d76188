import { Module } from '@nestjs/common';
import { MessageArchive } from './message-archive';
import { MessagesController } from './messages.controller';

@Module({ controllers: [MessagesController], providers: [MessageArchive] })
export class MessageOfficeModule {}
