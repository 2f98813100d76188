import type { Logger } from 'pino';
import { messageOf } from '../platform/errors';
import type { JobHandler, JobQueue } from '../platform/job-queue';
import type { Queues } from '../platform/queues';

export interface VerificationJob {
  /** The records that someone asked for. A scheduled job has none, and takes all that are due. */
  readonly areas?: readonly string[];
}

export interface JobProgress {
  readonly area: string;
  readonly done: number;
  readonly total: number;
}

type Handler = JobHandler<VerificationJob, void, JobProgress>;

const RETRY_MS = 5000;
const LATE_MS = 60_000;

/** The BullMQ queue on which one server's records are verified, one job at a time. */
export class VerificationJobs {
  private queue?: Promise<JobQueue<VerificationJob, unknown, JobProgress>>;
  private isWorking = false;
  private scheduleAt = 0;

  constructor(
    private readonly queues: Queues,
    private readonly options: { name: string; everyMs: number; logger: Logger },
    private readonly handler: Handler,
  ) {}

  async add(areas: readonly string[]): Promise<void> {
    await (await this.open()).add({ areas });
  }

  /** Redis may lose its contents, so the schedule is made again whenever its jobs have stopped coming. */
  async keepScheduled(): Promise<boolean> {
    if (this.isWorking || Date.now() < this.scheduleAt) return false;
    this.expectNext();
    try {
      await (await this.open()).repeat({}, this.options.everyMs);
      return true;
    } catch (error) {
      this.scheduleAt = Date.now() + RETRY_MS;
      this.options.logger.warn(`The record's verification cannot be scheduled: ${messageOf(error)}`);
      return false;
    }
  }

  /** A queue that is still opening would be left open. */
  async settle(): Promise<void> {
    await this.queue?.catch(() => undefined);
  }

  private expectNext(): void {
    this.scheduleAt = Date.now() + this.options.everyMs + LATE_MS;
  }

  private open(): Promise<JobQueue<VerificationJob, unknown, JobProgress>> {
    return (this.queue ??= this.connect().catch((error: unknown) => {
      this.queue = undefined;
      throw error;
    }));
  }

  private async connect(): Promise<JobQueue<VerificationJob, unknown, JobProgress>> {
    // Named for the server, since only an area's own can raise its alarm.
    const name = `record-verification-${this.options.name}`;
    const queue = await this.queues.open<VerificationJob, unknown, JobProgress>(name);
    await queue.work(async (job, report) => {
      this.isWorking = true;
      await this.handler(job, report).finally(() => {
        this.isWorking = false;
        this.expectNext();
      });
    });
    return queue;
  }
}
