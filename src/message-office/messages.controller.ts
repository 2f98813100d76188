import { Get, Param, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { timeOf } from '../controls/past';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import {
  DEFAULT_MESSAGE_PAGE,
  MESSAGE_READERS,
  messagePageSchema,
  recordedMessageSchema,
  type MessagePage,
  type RecordedMessage,
} from '../protocol/message-search';
import type { Criteria } from './criteria';
import { MessageArchive } from './message-archive';
import { atSchema, endOf, searchSchema } from './queries';
import { backwardPeriod, noSuchMessage } from './rejections';
import { postNamed } from '../messages/params';

class MessageSearchDto extends createZodDto(searchSchema) {}
class MessageMomentDto extends createZodDto(atSchema) {}
class MessagePageDto extends createZodDto(messagePageSchema) {}
class MessageDto extends createZodDto(recordedMessageSchema) {}

@ApiTags('messages')
@AreaController()
@Roles(...MESSAGE_READERS)
@ApiBadRequestResponse({ description: 'A parameter is malformed, or outside the record.', type: OutcomeDto })
export class MessagesController {
  constructor(private readonly archive: MessageArchive) {}

  @Get('messages')
  @ApiOperation({ summary: 'Search the messages that you may read, newest first' })
  @ApiOkResponse({ type: MessagePageDto })
  async search(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Query() query: MessageSearchDto,
  ): Promise<MessagePage> {
    const { at, before, limit = DEFAULT_MESSAGE_PAGE } = query;
    const criteria = criteriaOf(area, reader, query);
    const messages = await this.archive.of(area, at);
    return messages.page(criteria, limit, before === undefined ? undefined : Number(before));
  }

  @Get('messages/:id')
  @ApiOperation({ summary: 'Read a message, with its confirmations' })
  @ApiOkResponse({ type: MessageDto })
  async read(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Param('id') id: string,
    @Query() { at }: MessageMomentDto,
  ): Promise<RecordedMessage> {
    const message = await (await this.archive.of(area, at)).one(reader, id);
    if (!message) throw noSuchMessage(id);
    return message;
  }
}

function criteriaOf({ line }: ServedArea, reader: Actor, query: MessageSearchDto): Criteria {
  const { direction, train, kind, status, text } = query;
  const from = query.from === undefined ? -Infinity : timeOf(query.from, line.timezone).toMillis();
  const to = query.to === undefined ? Infinity : endOf(query.to, line.timezone).toMillis();
  if (from > to) throw backwardPeriod();
  const post = query.post && postNamed(query.post, line);
  return { reader, post, direction, train, kind, status, open: query.open === 'true', text, from, to };
}
