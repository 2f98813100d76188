import type { DataSource } from 'typeorm';
import type { Timetable } from '../timetable/model';
import { digest } from './chain';

/** Every timetable that an area has run. The record names each by its hash, and past days are judged by them. */
export class TimetableCopies {
  constructor(
    private readonly dataSource: DataSource,
    private readonly area: string,
  ) {}

  async keep(hash: string, timetable: Timetable): Promise<void> {
    await this.dataSource.query(
      'INSERT INTO timetable_copies (area, hash, timetable) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
      [this.area, hash, JSON.stringify(timetable)],
    );
  }

  /** The last that a person put in force. One from before copies were kept has a table of its own. */
  async lastUploaded(): Promise<Timetable | undefined> {
    const [row] = await this.dataSource.query<{ timetable: Timetable | null }[]>(
      `SELECT COALESCE(
        (SELECT timetable FROM timetable_copies WHERE area = $1 AND hash = (
          SELECT command->>'hash' FROM record_entries
          WHERE area = $1 AND type = 'timetable.load' AND actor->>'role' <> 'system' ORDER BY seq DESC LIMIT 1)),
        (SELECT timetable FROM timetables WHERE area = $1)) AS timetable`,
      [this.area],
    );
    return row?.timetable ?? undefined;
  }

  /** Only one that is what the record names. That last uploaded may be from before copies were kept. */
  async withHash(hash: string): Promise<Timetable | undefined> {
    const rows = await this.dataSource.query<{ timetable: Timetable }[]>(
      `SELECT timetable FROM timetable_copies WHERE area = $1 AND hash = $2
       UNION ALL SELECT timetable FROM timetables WHERE area = $1`,
      [this.area, hash],
    );
    return rows.find(({ timetable }) => digest(timetable) === hash)?.timetable;
  }
}
