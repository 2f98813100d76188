import { Module } from '@nestjs/common';
import { HostingModule } from '../hosting/hosting.module';
import { LineDraftController } from './line-draft.controller';
import { LineDrafts } from './line-drafts';
import { LineSwitch } from './line-switch';
import { LinesController } from './lines.controller';

@Module({
  imports: [HostingModule],
  controllers: [LinesController, LineDraftController],
  providers: [LineDrafts, LineSwitch],
})
export class AdminModule {}
