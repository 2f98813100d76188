import { resolve } from 'node:path';
import { Injectable } from '@nestjs/common';
import { DataSource, EntitySchema, type Repository } from 'typeorm';
import { compileLine } from '../line/compile';
import type { LineDefinition } from '../line/definition';
import type { Line } from '../line/model';
import type { JobQueue } from '../platform/job-queue';
import { Queues } from '../platform/queues';
import { readTimetable } from '../timetable/read-timetable';
import type { Timetable } from '../timetable/model';

interface ImportJob {
  readonly name: string;
  readonly path: string;
  readonly line: LineDefinition;
}

interface TimetableRow {
  area: string;
  timetable: object;
}

export const timetableEntity = new EntitySchema<TimetableRow>({
  name: 'timetable',
  tableName: 'timetables',
  columns: { area: { type: 'text', primary: true }, timetable: { type: 'json' } },
});

/** A result is a whole timetable, and is collected at once. */
const KEEP_RESULTS = { age: 600, count: 10 };

/** Reads feeds in the background, and keeps the timetable last uploaded for each area. */
@Injectable()
export class Timetables {
  private readonly rows: Repository<TimetableRow>;
  private queue?: Promise<JobQueue<ImportJob, Timetable>>;

  constructor(
    dataSource: DataSource,
    private readonly queues: Queues,
  ) {
    this.rows = dataSource.getRepository(timetableEntity);
  }

  /** The job only reads, so one that a crash left behind can run again and harm nothing. */
  async read(line: Line, name: string, path: string): Promise<Timetable> {
    const queue = await (this.queue ??= this.openQueue());
    const job = { name, path: resolve(path), line: line.definition };
    return queue.result(await queue.add(job, { removeOnComplete: KEEP_RESULTS }));
  }

  async stored({ area }: Line): Promise<Timetable | undefined> {
    return (await this.rows.findOneBy({ area }))?.timetable as Timetable | undefined;
  }

  async store({ area }: Line, timetable: Timetable): Promise<void> {
    await this.rows.upsert({ area, timetable }, ['area']);
  }

  private async openQueue(): Promise<JobQueue<ImportJob, Timetable>> {
    try {
      const queue = await this.queues.open<ImportJob, Timetable>('timetable-import');
      await queue.work(({ name, path, line }) => readTimetable({ name, path }, compileLine(line)));
      return queue;
    } catch (error) {
      this.queue = undefined;
      throw error;
    }
  }
}
