import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { nextReminderTime } from '../messages/reminder-time';
import { keptMessages, underWay } from '../messages/store';
import { messageOf } from '../platform/errors';
import type { JobQueue } from '../platform/job-queue';
import { Queues } from '../platform/queues';
import { SYSTEM } from '../protocol/actor';
import type { Message } from '../protocol/messages';
import type { AreaState } from '../rules/state';

interface ReminderJob {
  readonly area: string;
  readonly message: string;
  /** When it is owed, by the area's clock. */
  readonly time: number;
}

interface Owed {
  readonly id: string;
  readonly job: ReminderJob;
  /** In real milliseconds. */
  readonly delay: number;
}

/** A job that was queued, and when to conclude that the queue has lost it. */
interface Queued {
  readonly lostAt: number;
  readonly patienceMs: number;
}

const ROUND_MS = 250;
const RETRY_MS = 2000;
const PATIENCE_MS = { first: 2000, most: 60_000 };
const CONCURRENCY = 8;

/**
 * Asks for overdue confirmations (All. 2, 2.1.3). The messages say what is owed and the queue only keeps time, so a
 * job may be lost, or run twice, at no cost: each round queues what is missing, and each job looks again.
 */
@Injectable()
export class Reminders implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(Reminders.name);
  private queue?: JobQueue<ReminderJob, void>;
  private isWorking = false;
  private queued = new Map<string, Queued>();
  private round?: Promise<void>;
  private timer?: NodeJS.Timeout;
  private isStopped = false;
  private lastTrouble?: string;

  constructor(
    private readonly centre: Centre,
    private readonly queues: Queues,
  ) {}

  onModuleInit(): void {
    this.roundIn(ROUND_MS);
  }

  async onModuleDestroy(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.round;
  }

  private roundIn(delayMs: number): void {
    if (this.isStopped) return;
    this.timer = setTimeout(() => {
      this.round = this.queueMissing().then(
        () => {
          this.lastTrouble = undefined;
          this.roundIn(ROUND_MS);
        },
        (error: unknown) => {
          const trouble = `Reminders cannot be queued: ${messageOf(error)}`;
          if (trouble !== this.lastTrouble) this.logger.warn(trouble);
          this.lastTrouble = trouble;
          this.roundIn(RETRY_MS);
        },
      );
    }, delayMs);
  }

  private async queueMissing(): Promise<void> {
    const owed = new Map(this.centre.areas.flatMap(owedIn).map((each) => [each.id, each]));
    this.queued = new Map([...this.queued].filter(([id]) => owed.has(id)));
    for (const { id, job, delay } of owed.values()) {
      if (this.isStopped) return;
      const former = this.queued.get(id);
      if (former && Date.now() < former.lostAt) continue;
      const queue = await this.open();
      // The second time under a new id: the old may belong to a job that died with its server.
      await queue.add(job, { delay, jobId: former ? undefined : id });
      const patienceMs = former ? Math.min(2 * former.patienceMs, PATIENCE_MS.most) : PATIENCE_MS.first;
      this.queued.set(id, { lostAt: Date.now() + delay + patienceMs, patienceMs });
    }
  }

  /** Not before it is needed, since it takes connections. */
  private async open(): Promise<JobQueue<ReminderJob, void>> {
    // Named for the server, since only an area's own can record in it.
    this.queue ??= await this.queues.open(`message-reminders-${this.centre.name}`);
    if (!this.isWorking) {
      // A worker that is slow to connect goes on trying by itself.
      this.isWorking = true;
      await this.queue.work((job) => this.remind(job), { concurrency: CONCURRENCY });
    }
    return this.queue;
  }

  private async remind({ area, message, time }: ReminderJob): Promise<void> {
    const served = this.centre.named(area);
    // The queue's clock may be ahead of the area's.
    if (!served || served.clock.now() < time) return;
    await served.writer.eventIf(SYSTEM, { type: 'message.reminder', message }, (state) => {
      const standing = underWay(state, message);
      return standing !== undefined && firstOwed(state, standing) <= time;
    });
  }
}

function firstOwed(state: AreaState, { to }: Message): number {
  return Math.min(...to.map((addressee) => nextReminderTime(state, addressee)));
}

/** A change of the clock's rate makes new jobs, and in a pause nothing falls due. */
function owedIn({ line: { area }, writer, clock }: ServedArea): Owed[] {
  const state = writer.tenure?.area.state;
  if (!state) return [];
  return [...keptMessages(state)]
    .map((message) => ({ area, message: message.id, time: firstOwed(state, message) }))
    .map((job) => ({
      id: `${area}.${job.message}.${job.time}.${clock.rate}`,
      job,
      delay: Math.ceil(clock.realMsUntil(job.time)),
    }))
    .filter(({ delay }) => delay < Infinity);
}
