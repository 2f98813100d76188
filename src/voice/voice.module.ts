import { Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { AudioStore } from './audio-store';
import { Communications } from './communications';
import { ConversationController } from './conversation.controller';
import { Playback } from './playback';
import { Recordings } from './recordings';
import { VoiceController } from './voice.controller';

@Module({
  controllers: [VoiceController, ConversationController],
  providers: [
    {
      provide: AudioStore,
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => new AudioStore(dataSource),
    },
    Communications,
    Playback,
    Recordings,
  ],
})
export class VoiceModule {}
