import type { DataSource } from 'typeorm';
import { present } from '../line/graph';
import type { RecordedMessage } from '../protocol/message-search';
import { messageIn } from '../protocol/messages';
import type { Entry } from '../protocol/record';
import type { Span, Terms } from './terms';

// Each of these is word for word in an index, which is what lets Postgres use it.
const ID = 'message_id(type, inner_changes)';
const TERMS = 'message_terms(area, type, inner_changes)';
const HAS_TERMS = `type NOT IN ('message.receive', 'message.reminder') AND ${ID} IS NOT NULL`;
const ABOUT_A_MESSAGE = "type LIKE 'message.%'";

/** The queries on the entries of one area that hold a message. */
export class MessageTable {
  constructor(
    private readonly dataSource: DataSource,
    private readonly area: string,
  ) {}

  /** As they stood after entry `at`, newest first. */
  async standing(ids: readonly string[], at: number): Promise<RecordedMessage[]> {
    if (ids.length === 0) return [];
    const rows = await this.dataSource.query<{ seq: string; inner: Entry['inner'] }[]>(
      `SELECT coalesce(forwarded, written) AS seq,
         (SELECT inner_changes FROM record_entries WHERE area = $1 AND seq = latest) AS inner
       FROM unnest($2::text[]) AS wanted, LATERAL (
         SELECT min(seq) AS written, max(seq) FILTER (WHERE type = 'message.forward') AS forwarded,
           max(seq) AS latest
         FROM (SELECT seq, type FROM record_entries WHERE area = $1 AND ${ID} = wanted OFFSET 0) AS versions
         WHERE seq <= $3
       ) AS history
       WHERE latest IS NOT NULL ORDER BY 1 DESC`,
      [this.area, ids, at],
    );
    return rows.map((row) => ({ ...present(messageIn(row), 'a message'), seq: Number(row.seq) }));
  }

  /** The last part of a span that has about so many entries on messages. Nothing, if it has none. */
  async latestPart({ start, end }: Span, entries: number): Promise<Span | undefined> {
    const [row] = await this.dataSource.query<{ time: Date | null }[]>(
      `SELECT min(time) AS time FROM (
         SELECT time FROM record_entries WHERE area = $1 AND ${ABOUT_A_MESSAGE} AND time >= $2 AND time < $3
         ORDER BY time DESC LIMIT $4
       ) AS part`,
      [this.area, new Date(start), new Date(end), entries],
    );
    return row?.time ? { start: row.time.getTime(), end } : undefined;
  }

  /** The messages that ever had these terms, in an entry made from `since` on. */
  async idsWith({ groups, text }: Terms, since: number): Promise<string[]> {
    const inGroups = groups.map((_, index) => `AND ${TERMS} && $${index + 4}::text[]`).join(' ');
    // OFFSET 0 keeps the planner from going by time and working out each entry's terms again.
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT DISTINCT ${ID} AS id FROM (
         SELECT time, type, inner_changes FROM record_entries
         WHERE ${HAS_TERMS} AND ${TERMS} @> (message_grams($2) || ('area:' || $1::text)) ${inGroups} OFFSET 0
       ) AS found WHERE time >= $3`,
      [this.area, text, new Date(since), ...groups],
    );
    return rows.map(({ id }) => id);
  }
}
