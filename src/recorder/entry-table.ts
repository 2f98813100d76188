import type { DataSource } from 'typeorm';
import type { Controls } from '../protocol/controls';
import type { Entry } from '../protocol/record';
import type { Head } from './chain';
import { LINE_LOAD } from './recorded-state';

const ENTRY = 'seq, time, actor, command, outcome, changes, inner_changes AS inner, hash';
const HEAD = 'seq, time, hash';

/** What replaying the controls needs of an entry. */
export type Change = Pick<Entry, 'seq' | 'time' | 'changes'> & { readonly type: string };

/** The queries on one area's entries. Each goes straight to its rows by an index, however long the record. */
export class EntryTable {
  constructor(
    private readonly dataSource: DataSource,
    private readonly area: string,
  ) {}

  after(seq: number, limit: number, until = Number.MAX_SAFE_INTEGER): Promise<Entry[]> {
    return this.rows(ENTRY, 'seq > $2 AND seq <= $3 ORDER BY seq LIMIT $4', seq, until, limit);
  }

  /** Oldest first. */
  numbered(seqs: readonly number[]): Promise<Entry[]> {
    return this.rows(ENTRY, 'seq = ANY($2) ORDER BY seq', seqs.filter(Number.isSafeInteger));
  }

  changes(after: number, until: number): Promise<Change[]> {
    return this.rows('seq, time, type, changes', 'seq > $2 AND seq <= $3 ORDER BY seq', after, until);
  }

  /** The same, as one document: a seek would spend most of its time on a thousand rows' own overhead. */
  async controlChanges(after: number, until: number): Promise<[type: string, changes: Controls][]> {
    const [row] = await this.dataSource.query<{ all: [string, Controls][] | null }[]>(
      `SELECT json_agg(json_build_array(type, changes) ORDER BY seq) AS all
      FROM record_entries WHERE area = $1 AND seq > $2 AND seq <= $3`,
      [this.area, after, until],
    );
    return row?.all ?? [];
  }

  /** The changes of the last entry in (`after`, `until`] that set a control, or that replaced them all. */
  async lastChangeOf(key: string, after: number, until: number): Promise<Controls | undefined> {
    const sets = `(type = '${LINE_LOAD}' OR strpos(changes::text, $4) > 0)`;
    const where = `seq > $2 AND seq <= $3 AND ${sets} ORDER BY seq DESC LIMIT 1`;
    return (await this.rows<Change>('seq, changes', where, after, until, `${JSON.stringify(key)}:`))[0]
      ?.changes;
  }

  async head(seq: number): Promise<Head | undefined> {
    return (await this.rows<Head>(HEAD, 'seq = $2', seq))[0];
  }

  async last(): Promise<Head | undefined> {
    return (await this.rows<Head>(HEAD, 'true ORDER BY seq DESC LIMIT 1'))[0];
  }

  async lastAt(time: Date): Promise<Head | undefined> {
    return (await this.rows<Head>(HEAD, 'time <= $2 ORDER BY time DESC, seq DESC LIMIT 1', time))[0];
  }

  async lastLineLoad(until: number): Promise<Entry | undefined> {
    const where = `type = '${LINE_LOAD}' AND seq <= $2 ORDER BY seq DESC LIMIT 1`;
    return (await this.rows<Entry>(ENTRY, where, until))[0];
  }

  /** Up to an entry: the last `line.load`, and the last restart or timetable. Their changes are large, and left out. */
  starts(until: number): Promise<Pick<Entry, 'seq' | 'command'>[]> {
    const last = (types: string): string =>
      `(SELECT seq FROM record_entries WHERE area = $1 AND ${types} AND seq <= $2 ORDER BY seq DESC LIMIT 1)`;
    const seqs = [last(`type = '${LINE_LOAD}'`), last("type IN ('area.start', 'timetable.load')")];
    return this.rows('seq, command', `seq = ANY(ARRAY[${seqs.join(', ')}]) ORDER BY seq`, until);
  }

  /** The latest entries, between two times, that asked to be confirmed. */
  awaitingConfirmation(from: Date, to: Date, limit: number): Promise<Entry[]> {
    const where = `time BETWEEN $2 AND $3 AND outcome::text LIKE '{"status":"confirm"%'`;
    return this.rows(ENTRY, `${where} ORDER BY time DESC, seq DESC LIMIT $4`, from, to, limit);
  }

  private async rows<T>(columns: string, where: string, ...values: unknown[]): Promise<T[]> {
    const rows = await this.dataSource.query<{ seq: string | number; time?: Date | string }[]>(
      `SELECT ${columns} FROM record_entries WHERE area = $1 AND ${where}`,
      [this.area, ...values],
    );
    for (const row of rows) {
      row.seq = Number(row.seq);
      if (row.time instanceof Date) row.time = row.time.toISOString();
    }
    return rows as T[];
  }
}
