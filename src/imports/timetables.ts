import type { IncomingMessage } from 'node:http';
import { resolve } from 'node:path';
import { Injectable, PayloadTooLargeException } from '@nestjs/common';
import type { ServedArea } from '../centre/served-area';
import { compileLine } from '../line/compile';
import type { LineDefinition } from '../line/definition';
import type { Line } from '../line/model';
import { unavailable } from '../platform/http';
import type { JobQueue } from '../platform/job-queue';
import { Queues } from '../platform/queues';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import { maxTimetableBytes } from '../protocol/timetable-files';
import type { Timetable } from '../timetable/model';
import { readTimetable } from '../timetable/read-timetable';
import { busy, tooLarge } from './rejections';
import { withUpload } from './upload';

interface ImportJob {
  readonly name: string;
  readonly path: string;
  readonly line: LineDefinition;
}

type OnProgress = (fraction: number) => void;

/** A result is a whole timetable, and is collected at once. */
const KEEP_RESULTS = { age: 600, count: 10 };
/** Each holds a file on disk until it has been read. */
const MAX_UPLOADS = 4;

/** Reads timetables in the background, and puts them in force. */
@Injectable()
export class Timetables {
  private queue?: Promise<JobQueue<ImportJob, Timetable>>;
  private uploads = 0;

  constructor(private readonly queues: Queues) {}

  /** The job only reads, so one that a crash left behind can run again and harm nothing. */
  async read(line: Line, name: string, path: string, onProgress?: OnProgress): Promise<Timetable> {
    const queue = await (this.queue ??= this.openQueue());
    const job = { name, path: resolve(path), line: line.definition };
    return queue.result(await queue.add(job, { removeOnComplete: KEEP_RESULTS }), undefined, onProgress);
  }

  /** Reads a request's body. Progress is first reported when all of it has arrived. */
  async upload(
    line: Line,
    name: string,
    request: IncomingMessage,
    onProgress?: OnProgress,
  ): Promise<Timetable> {
    if (this.uploads >= MAX_UPLOADS) throw busy();
    this.uploads++;
    try {
      const timetable = await withUpload(request, maxTimetableBytes, (path) => {
        onProgress?.(0);
        return this.read(line, name, path, onProgress);
      });
      if (timetable.trips.length === 0) throw new InputError(timetable.warnings);
      return timetable;
    } catch (error) {
      throw error instanceof PayloadTooLargeException ? tooLarge() : error;
    } finally {
      this.uploads--;
    }
  }

  /** One entry of the record both puts it in force and keeps it for the next start. */
  async apply(area: ServedArea, actor: Actor, timetable: Timetable): Promise<void> {
    const { status } = await area.runTimetable(actor, timetable);
    if (status !== 'accepted') throw unavailable(area.line.area);
  }

  private async openQueue(): Promise<JobQueue<ImportJob, Timetable>> {
    try {
      const queue = await this.queues.open<ImportJob, Timetable>('timetable-import');
      await queue.work(({ name, path, line }, report) =>
        // Progress that cannot be reported is no reason to stop reading.
        readTimetable(
          { name, path },
          compileLine(line),
          (fraction) => void report(fraction).catch(() => undefined),
        ),
      );
      return queue;
    } catch (error) {
      this.queue = undefined;
      throw error;
    }
  }
}
