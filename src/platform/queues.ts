import {
  createPostgresBackend,
  createRedisBackend,
  Queue,
  UnrecoverableError,
  Worker,
  type BackendFactory,
  type IQueueBackend,
} from 'bullmq';
import type { Logger } from 'pino';
import { InputError } from '../protocol/input-error';
import { surviveConnectionErrors } from './connection-errors';
import { CONNECT_TIMEOUT_MS } from './database';
import { messageOf } from './errors';
import { JobQueue, type JobStore } from './job-queue';
import { createLogger } from './logging';
import { withoutCredentials } from './settings';
import { withTimeout } from './timeout';

export interface QueuesOptions {
  databaseUrl: string;
  redisUrl?: string;
  logger?: Logger;
}

const POOL_SIZE = 3;
const OPEN_TIMEOUT_MS = 15_000;
const CLOSE_TIMEOUT_MS = 10_000;
const KEEP_FINISHED = { age: 24 * 3600, count: 100 };

/** Background work on BullMQ: in Redis when there is one, otherwise in the database. */
export class Queues {
  private readonly logger: Logger;
  private readonly url: string;
  private readonly connection: object;
  private readonly backend: BackendFactory<IQueueBackend, object>;
  private readonly stores = new Set<JobStore>();
  private readonly workers = new Set<{ close(): Promise<void> }>();
  private readonly closing = new AbortController();

  constructor({ databaseUrl, redisUrl, logger = createLogger('warn') }: QueuesOptions) {
    surviveConnectionErrors();
    this.logger = logger;
    this.url = redisUrl ?? databaseUrl;
    this.backend = (redisUrl ? createRedisBackend : createPostgresBackend) as typeof this.backend;
    this.connection = redisUrl
      ? { url: redisUrl, connectTimeout: CONNECT_TIMEOUT_MS }
      : // BullMQ migrates its own schema, under an advisory lock.
        {
          connectionString: databaseUrl,
          migrate: true,
          max: POOL_SIZE,
          connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
        };
  }

  /** Data, results and progress travel as JSON. Open each queue once and keep it. */
  async open<Data, Result, Progress = number>(name: string): Promise<JobQueue<Data, Result, Progress>> {
    const { connection, backend } = this;
    const logger = this.logger.child({ queue: name });
    const defaultJobOptions = { removeOnComplete: KEEP_FINISHED, removeOnFail: KEEP_FINISHED };
    const store: JobStore = new Queue(name, { connection, defaultJobOptions }, backend);
    store.on('error', (error) => logger.warn(`Queue error: ${messageOf(error)}`));
    try {
      await withTimeout(store.waitUntilReady(), OPEN_TIMEOUT_MS);
    } catch (error) {
      await this.closeAll([store]);
      throw new InputError(
        `Cannot open the job queue at ${withoutCredentials(this.url)}: ${messageOf(error)}`,
      );
    }
    this.stores.add(store);

    return new JobQueue(store, this.closing.signal, async (processor, options) => {
      const worker = new Worker(name, processor, { ...options, connection }, backend);
      this.workers.add(worker);
      worker.on('error', (error) => logger.warn(`Worker error: ${messageOf(error)}`));
      worker.on('failed', (job, error) => {
        // Bad input is the only unrecoverable failure, and whoever gave it is told.
        logger[error instanceof UnrecoverableError ? 'debug' : 'warn'](
          { job: job?.id, err: error },
          'Job failed',
        );
      });
      await withTimeout(worker.waitUntilReady(), OPEN_TIMEOUT_MS).catch(async (error: unknown) => {
        // It would never connect again.
        this.workers.delete(worker);
        await this.closeAll([worker]);
        throw error;
      });
    });
  }

  /** Gives running jobs a while to finish. One that does not is later found stalled, and run again. */
  async close(): Promise<void> {
    this.closing.abort(new Error('The queues were closed.'));
    await this.closeAll(this.workers);
    await this.closeAll(this.stores);
  }

  private async closeAll(parts: Iterable<{ close(): Promise<void> }>): Promise<void> {
    await Promise.all(
      [...parts].map((part) =>
        withTimeout(part.close(), CLOSE_TIMEOUT_MS).catch((error: unknown) =>
          this.logger.warn(`A queue did not close cleanly: ${messageOf(error)}`),
        ),
      ),
    );
  }
}
