import type { DataSource } from 'typeorm';
import type { ServedArea } from '../centre/served-area';
import type { Actor } from '../protocol/actor';
import type { MessagePage, RecordedMessage } from '../protocol/message-search';
import { mayRead, type Message } from '../protocol/messages';
import type { Head } from '../recorder/chain';
import { meets, type Criteria } from './criteria';
import { MessageTable } from './message-table';
import { openMessages } from './open-messages';
import { termsOf, type Span } from './terms';

/** A search looks back over this many entries first, then over more at a time. */
const STRIDE = { first: 256, growth: 4, most: 16_384 };

/** An area's messages as they stood after one entry. The indexes suggest them, and `meets` decides. */
export class MessageSearch {
  private readonly table: MessageTable;

  constructor(
    dataSource: DataSource,
    private readonly area: Pick<ServedArea, 'line' | 'archive' | 'writer' | 'training'>,
    readonly at: Head,
  ) {
    this.table = new MessageTable(dataSource, area.line.area);
  }

  async one(reader: Actor, id: string): Promise<RecordedMessage | undefined> {
    if (!/^\d{1,15}$/.test(id)) return undefined;
    const [message] = await this.table.standing([id], this.at.seq);
    return message && mayRead(reader, message) ? message : undefined;
  }

  async page(criteria: Criteria, limit: number, before?: number): Promise<MessagePage> {
    const messages: RecordedMessage[] = [];
    for await (const message of this.all(criteria, before)) {
      if (messages.length === limit) return { messages, next: String(messages.at(-1)?.seq) };
      messages.push(message);
    }
    return { messages };
  }

  /** Newest first, from the last whose seq is less than `before`. */
  async *all(criteria: Criteria, before = Infinity): AsyncGenerator<RecordedMessage> {
    for await (const candidates of this.candidates(criteria, before))
      yield* candidates.filter((message) => message.seq < before && meets(message, criteria));
  }

  private async *candidates(criteria: Criteria, before: number): AsyncGenerator<RecordedMessage[]> {
    const { open, status, from = 0, to = Infinity } = criteria;
    // Every message was once open, so an index of entries cannot tell which still are.
    if (open || status === 'draft' || status === 'sent') {
      const left = [...(await this.openAfter(this.at.seq)), ...(open ? [] : await this.abandoned())];
      const ids = left.filter((message) => meets(message, criteria)).map(({ id }) => id);
      yield await this.table.standing(ids, this.at.seq);
      return;
    }
    const newest = before <= this.at.seq ? await this.area.archive.head(before) : this.at;
    if (!newest) return;
    const whole = { start: Math.max(from, 0), end: Math.min(to, Date.parse(newest.time)) + 1 };
    // The messages that a fork begins with are older than any of its entries.
    for await (const span of this.area.training?.forkedAt ? [whole] : this.spansBackThrough(whole)) {
      const ids = await this.table.idsWith(termsOf(criteria, span), span.start);
      const found = await this.table.standing(ids, this.at.seq);
      yield found.filter(({ time }) => span.start <= time && time < span.end);
    }
  }

  private async *spansBackThrough({ start, end }: Span): AsyncGenerator<Span> {
    for (let entries = STRIDE.first; start < end; entries = Math.min(entries * STRIDE.growth, STRIDE.most)) {
      const span = await this.table.latestPart({ start, end }, entries);
      if (!span) return;
      yield span;
      end = span.start;
    }
  }

  private async openAfter(seq: number): Promise<Message[]> {
    const live = this.area.writer.tenure?.recorded;
    const state = live?.head.seq === seq ? live : await this.area.archive.stateAt(seq);
    return openMessages(state);
  }

  /** Those that a change of the kind of field left open for good. */
  private async abandoned(): Promise<Message[]> {
    const { archive } = this.area;
    const messages: Message[] = [];
    for (let load = await archive.lastLineLoad(this.at.seq); load;) {
      const former = await archive.lastLineLoad(load.seq - 1);
      if (former && former.command.field !== load.command.field)
        messages.push(...(await this.openAfter(load.seq - 1)));
      load = former;
    }
    return messages;
  }
}
