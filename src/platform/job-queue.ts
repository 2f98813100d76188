import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  UnrecoverableError,
  type IQueueBackend,
  type JobProgress,
  type JobsOptions,
  type Processor,
  type Queue,
  type WorkerOptions,
} from 'bullmq';
import { InputError } from '../protocol/input-error';
import type { Text } from '../protocol/text';
import { isOutage } from './outage';
import { withTimeout } from './timeout';

export type JobStore = Queue<unknown, unknown, string, unknown, unknown, string, IQueueBackend, object>;
export type WorkOptions = Pick<WorkerOptions, 'concurrency' | 'lockDuration' | 'stalledInterval'>;
type StartWorker = (processor: Processor<unknown, unknown>, options: WorkOptions) => Promise<void>;

export type JobHandler<Data, Result, Progress> = (
  data: Data,
  report: (progress: Progress) => Promise<void>,
) => Promise<Result>;

export type JobStatus<Result, Progress> =
  | { state: 'waiting' | 'active'; progress: Progress | undefined }
  | { state: 'completed'; result: Result }
  | { state: 'failed'; error: Error };

const POLL_MS = 50;
const REQUEST_TIMEOUT_MS = 15_000;
const DEFAULT_RESULT_TIMEOUT_MS = 600_000;
/** BullMQ keeps only the message of a failure; this marks one that was the user's mistake. */
const INPUT_ERROR_MARK = 'Bad input, as JSON: ';

/** One kind of background job. Made by `Queues.open`. */
export class JobQueue<Data, Result, Progress = number> {
  constructor(
    private readonly store: JobStore,
    private readonly closing: AbortSignal,
    private readonly startWorker: StartWorker,
  ) {}

  /** Resolves to the job's id. A `jobId` that is already there adds nothing. */
  async add(data: Data, options: JobsOptions = {}): Promise<string> {
    const jobId = options.jobId ?? randomUUID();
    await withTimeout(this.store.add(this.store.name, data, { ...options, jobId }), REQUEST_TIMEOUT_MS);
    return jobId;
  }

  /** Adds a job at each interval from now. It replaces the queue's earlier schedule. */
  async repeat(data: Data, everyMs: number): Promise<void> {
    const { store } = this;
    const schedule = { every: everyMs, startDate: Date.now() + everyMs };
    await withTimeout(store.upsertJobScheduler(store.name, schedule, { data }), REQUEST_TIMEOUT_MS);
  }

  /** Runs this queue's jobs in this process. One that throws an InputError is not tried again. */
  work(handler: JobHandler<Data, Result, Progress>, options: WorkOptions = {}): Promise<void> {
    return this.startWorker(async (job) => {
      try {
        // Wrapped, to tell it from the 0 that BullMQ shows before any report.
        return await handler(job.data as Data, (progress) => job.updateProgress({ progress }));
      } catch (error) {
        throw error instanceof InputError
          ? new UnrecoverableError(INPUT_ERROR_MARK + JSON.stringify(error.texts))
          : error;
      }
    }, options);
  }

  async status(id: string): Promise<JobStatus<Result, Progress> | undefined> {
    // The state first: a job read before it finished would lack its result.
    const state = await withTimeout(this.store.getJobState(id), REQUEST_TIMEOUT_MS);
    const job = await withTimeout(this.store.getJob(id), REQUEST_TIMEOUT_MS);
    if (!job) return undefined;
    if (state === 'completed') return { state, result: job.returnvalue as Result };
    if (state === 'failed') return { state, error: errorFrom(job.failedReason) };
    return { state: state === 'active' ? state : 'waiting', progress: unwrap(job.progress) as Progress };
  }

  /** Waits for the job and throws what it threw. It polls, so that an outage cannot hide the end. */
  async result(
    id: string,
    timeoutMs = DEFAULT_RESULT_TIMEOUT_MS,
    onProgress?: (progress: Progress) => void,
  ): Promise<Result> {
    const deadline = Date.now() + timeoutMs;
    do {
      this.closing.throwIfAborted();
      const status = await this.status(id).catch((error: unknown) => {
        if (isOutage(error)) return { state: 'waiting', progress: undefined } as const;
        throw error;
      });
      if (!status) throw new Error(`There is no job ${id} in the queue ${this.store.name}.`);
      if (status.state === 'completed') return status.result;
      if (status.state === 'failed') throw status.error;
      if (status.progress !== undefined) onProgress?.(status.progress);
      await sleep(POLL_MS);
    } while (Date.now() < deadline);
    throw new Error(`The job ${id} in the queue ${this.store.name} did not finish within ${timeoutMs} ms.`);
  }
}

function unwrap(stored: JobProgress): unknown {
  return typeof stored === 'object' && 'progress' in stored ? stored.progress : undefined;
}

function errorFrom(reason: string): Error {
  return reason.startsWith(INPUT_ERROR_MARK)
    ? new InputError(JSON.parse(reason.slice(INPUT_ERROR_MARK.length)) as Text[])
    : new Error(reason);
}
