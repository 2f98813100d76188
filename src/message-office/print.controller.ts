import { applyDecorators, Get, Header, Param, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { MESSAGE_READERS } from '../protocol/message-search';
import { messageForm } from './print/message-form';
import { reportForm } from './print/report-form';
import { CONTENT_POLICY } from './print/style';
import { Printer } from './printer';
import { printSchema, registerSchema } from './queries';

class MessagePrintDto extends createZodDto(printSchema) {}
class MessageRegisterDto extends createZodDto(registerSchema) {}

/** Express gives a string the type text/html, and an error stays JSON. */
export function Page(path: string, summary: string): MethodDecorator {
  return applyDecorators(
    Get(path),
    Header('Content-Security-Policy', CONTENT_POLICY),
    Header('X-Content-Type-Options', 'nosniff'),
    Header('Cache-Control', 'no-store'),
    ApiOperation({ summary }),
    ApiOkResponse({ description: 'An A4 page.', content: { 'text/html': { schema: { type: 'string' } } } }),
  );
}

@ApiTags('messages')
@AreaController()
@Roles(...MESSAGE_READERS)
@ApiBadRequestResponse({ description: 'A parameter is malformed, or outside the record.', type: OutcomeDto })
export class PrintController {
  constructor(private readonly printer: Printer) {}

  @Page('messages/:id/print', 'Print a message')
  message(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Param('id') id: string,
    @Query() query: MessagePrintDto,
  ): Promise<string> {
    return this.printer.message(area, reader, id, query, messageForm);
  }

  @Page('messages/:id/report', "Print a message's transmission report")
  report(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Param('id') id: string,
    @Query() query: MessagePrintDto,
  ): Promise<string> {
    return this.printer.message(area, reader, id, query, reportForm);
  }

  @Page('message-register', "Print a post's register of one day")
  register(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Query() query: MessageRegisterDto,
  ): Promise<string> {
    return this.printer.register(area, reader, query);
  }
}
