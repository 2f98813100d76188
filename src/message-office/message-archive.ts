import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ServedArea } from '../centre/served-area';
import { outsideRecord, seqOf } from '../controls/past';
import { EMPTY_RECORD } from '../recorder/chain';
import { MessageSearch } from './search';

@Injectable()
export class MessageArchive {
  constructor(private readonly dataSource: DataSource) {}

  /** At a seq or a time, or else now. It stays at that entry while the record grows. */
  async of(area: ServedArea, at?: string): Promise<MessageSearch> {
    const { archive } = area;
    const head = await (at === undefined ? archive.last() : archive.head(await seqOf(area, at)));
    if (!head && at !== undefined) throw outsideRecord(at);
    return new MessageSearch(this.dataSource, area, head ?? EMPTY_RECORD);
  }
}
