import { Get, Param, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, unavailable } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { Communication as Line } from '../protocol/formulas';
import { trainKey } from '../protocol/onboard';
import {
  conversationSchema,
  type RecordedConversation,
  type RecordedLine,
} from '../protocol/voice-resources';
import { Communications } from './communications';
import { Recordings } from './recordings';
import { mayListen } from './rights';

const timesSchema = z.object({
  times: z
    .string()
    .regex(/^\d{1,13}(,\d{1,13}){0,19}$/, 'must be 1 to 20 times in milliseconds, with commas between them')
    .optional()
    .describe('The `time` of each line wanted, with commas between them. Without it, the lines shown now.'),
});

class TimesDto extends createZodDto(timesSchema) {}
class ConversationDto extends createZodDto(conversationSchema) {}

@ApiTags('voice')
@AreaController()
export class ConversationController {
  constructor(
    private readonly communications: Communications,
    private readonly recordings: Recordings,
  ) {}

  @Get('trains/:train/conversation')
  @Authenticated()
  @ApiOperation({ summary: "Find the entry and the recordings of each line of a train's conversation" })
  @ApiOkResponse({ description: 'The lines that you may listen to.', type: ConversationDto })
  @ApiBadRequestResponse({ description: '`times` is malformed.', type: OutcomeDto })
  async conversation(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('train') train: string,
    @Query() { times }: TimesDto,
  ): Promise<RecordedConversation> {
    const said = await this.communications.saidAt(
      area,
      times?.split(',').map(Number) ?? timesShown(area, train),
    );
    const lines: RecordedLine[] = [];
    for (const { seq, line } of said.filter((each) => each.train === train)) {
      const communication = await this.communications.at(area, seq);
      if (!mayListen(actor, communication)) continue;
      lines.push({ ...line, ...(await this.recordings.listFor(area, actor, communication)) });
    }
    return { lines };
  }
}

function timesShown({ writer, line }: ServedArea, train: string): number[] {
  const controls = writer.tenure?.recorded.controls();
  if (!controls) throw unavailable(line.area);
  return (JSON.parse(controls[trainKey(train, 'communications')] ?? '[]') as Line[]).map(({ time }) => time);
}
