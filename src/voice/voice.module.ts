import { Module } from '@nestjs/common';
import { AudioStore } from './audio-store';
import { Communications } from './communications';
import { ConversationController } from './conversation.controller';
import { Playback } from './playback';
import { Recordings } from './recordings';
import { VoiceController } from './voice.controller';

@Module({
  controllers: [VoiceController, ConversationController],
  providers: [AudioStore, Communications, Playback, Recordings],
  exports: [Recordings],
})
export class VoiceModule {}
