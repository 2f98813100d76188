import { Controller, Get, Header, Query } from '@nestjs/common';
import { ApiBadRequestResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { OutcomeDto } from '../platform/http';
import {
  ACCESS_AREA,
  ACCESS_READERS,
  accessEventOf,
  readsPartOfAccess,
  type AccessPage,
} from '../protocol/access';
import { coversArea, type Actor } from '../protocol/actor';
import { MAX_RECORD_PAGE, recordPageSchema, type Entry } from '../protocol/record';
import { Archive } from '../recorder/archive';
import { CurrentActor, Roles } from './decorators';
import { isWithin } from './reach';

const MAX_PAGES_SCANNED = 10;
const END_OF_TIME = new Date('9999-01-01');

const querySchema = z.object({
  before: z.coerce.number().int().min(1).optional().describe("The last page's `next`."),
  limit: z.coerce.number().int().min(1).max(MAX_RECORD_PAGE).default(100),
});
const pageSchema = recordPageSchema.extend({
  next: z.number().int().nullable().describe('The `before` of the next page; null after the last.'),
});

class AccessQueryDto extends createZodDto(querySchema) {}
class AccessPageDto extends createZodDto(pageSchema) {}

@ApiTags('access')
@Controller('api/v1/access/record')
export class AccessRecordController {
  private readonly archive: Archive;

  constructor(dataSource: DataSource) {
    this.archive = new Archive(dataSource, ACCESS_AREA);
  }

  @Get()
  @Roles(...ACCESS_READERS)
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Read the sign-ins, changes of rights and exports of your areas, newest first' })
  @ApiOkResponse({ type: AccessPageDto })
  @ApiBadRequestResponse({ description: '`before` or `limit` is out of range.', type: OutcomeDto })
  async read(@CurrentActor() reader: Actor, @Query() { before, limit }: AccessQueryDto): Promise<AccessPage> {
    const entries: Entry[] = [];
    const pageSize = readsPartOfAccess(reader) ? MAX_RECORD_PAGE : limit;
    let until = Math.min((before ?? Infinity) - 1, await this.archive.seqAt(END_OF_TIME));
    for (let pages = 0; pages < MAX_PAGES_SCANNED && until > 0 && entries.length < limit; pages++) {
      const after = Math.max(0, until - pageSize);
      const page = await this.archive.entries(after, until - after);
      entries.push(...page.reverse().filter((entry) => concerns(reader, entry)));
      until = after;
    }
    const [firstLeftOut] = entries.splice(limit);
    until = firstLeftOut?.seq ?? until;
    return { entries, next: until > 0 ? until + 1 : null };
  }
}

/**
 * An auditor who is limited to some areas sees their exports and lines, and the tokens and people that can act in
 * them. A limited admin sees only the tokens and people that they manage.
 */
function concerns(reader: Actor, entry: Entry): boolean {
  const event = accessEventOf(entry);
  if (!readsPartOfAccess(reader)) return true;
  if ('area' in event) return coversArea(reader, event.area);
  if (event.type === 'session.sign-ins-failed') return false;
  const subject = ('holder' in event ? event.holder : undefined) ?? entry.actor;
  if (reader.role !== 'admin') return sharesAnArea(reader, subject);
  return isWithin(reader, subject) && (!('former' in event) || isWithin(reader, event.former));
}

/** Both ways round, since a trainee has a training area without its origin. */
function sharesAnArea(one: Actor, other: Actor): boolean {
  const reaches = (actor: Actor, { areas }: Actor): boolean =>
    areas?.some((area) => coversArea(actor, area)) ?? true;
  return reaches(one, other) || reaches(other, one);
}
