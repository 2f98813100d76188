import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { admit, isOrder } from '../area/admission';
import type { AreaEvent } from '../area/area';
import { messageOf } from '../platform/errors';
import type { Actor } from '../protocol/actor';
import type { Controls, ControlsPush } from '../protocol/controls';
import { unrecorded, type Outcome } from '../protocol/outcome';
import { cannotRecord } from '../protocol/rejections';
import type { Archive } from '../recorder/archive';
import { IndexerStopped } from '../recorder/indexer';
import { Lease } from '../recorder/lease';
import type { RecordedState } from '../recorder/recorded-state';
import { clockRateOf } from '../rules/clock-rate';
import type { Schedule } from '../timetable/schedule';
import type { AreaState } from '../rules/state';
import { Batch } from './batch';
import type { AreaClock } from './clock';
import { openArea, type Opening, type Tenure } from './opening';

const MAX_BATCH = 500;
const MAX_WAITING = 10_000;
const REOPEN_DELAY_MS = 500;
const MAX_IDLE_MS = 1000;

interface Work {
  readonly commandId?: string;
  readonly onlyReads?: true;
  readonly run: (batch: Batch) => Outcome;
  readonly resolve: (outcome: Outcome) => void;
}

interface WriterEvents {
  /** Only ever of what is durable. */
  committed: [push: ControlsPush, outputs: Controls, isRoutine?: boolean];
  stopped: [];
}

export interface WriterOptions {
  readonly opening: Opening;
  readonly clock: AreaClock;
  readonly databaseUrl: string;
  readonly archive: Archive;
  readonly logger: Logger;
  readonly schedule: () => Schedule;
}

/** The one writer of an area. Inputs that arrive during a commit share the next; none is seen before it is durable. */
export class Writer extends EventEmitter<WriterEvents> {
  /** Absent while the area cannot be recorded. */
  tenure?: Tenure;
  private waiting: Work[] = [];
  private writing?: Promise<void>;
  private reopening?: Promise<void>;
  private idleTimer?: NodeJS.Timeout;
  private closed = false;
  private isRetired = false;

  constructor(private readonly options: WriterOptions) {
    super();
    // Each piece of field equipment listens, and an area may have one for every PdS.
    this.setMaxListeners(0);
  }

  async open(): Promise<Tenure> {
    const { opening, clock, databaseUrl, archive } = this.options;
    const lease = await Lease.acquire(databaseUrl, opening.line.area, (lost, error) => {
      if (this.tenure?.lease === lost) this.fail(this.tenure, error);
    });
    try {
      this.tenure = await openArea(opening, { archive, lease, clock }, this.options.schedule());
    } catch (error) {
      await lease.release();
      throw error;
    }
    this.write();
    this.index();
    return this.tenure;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.reopening;
    await this.writing;
    await this.stop()?.lease.release();
    await this.options.archive.indexer.stop();
  }

  command(actor: Actor, message: unknown): Promise<Outcome> {
    const order = admit(this.options.opening.line, actor, message);
    if (!isOrder(order)) return Promise.resolve(order);
    return this.enqueue({ commandId: order.wire.id, run: (batch) => batch.command(order) });
  }

  event(actor: Actor, event: AreaEvent): Promise<Outcome> {
    return this.enqueue({ run: (batch) => batch.event(actor, event) });
  }

  /** Records it only if it still applies when its turn comes, after the inputs that were waiting. */
  async eventIf(actor: Actor, event: AreaEvent, applies: (state: AreaState) => boolean): Promise<void> {
    const skipped = unrecorded('invalid');
    await this.enqueue({ run: (batch) => (applies(batch.state) ? batch.event(actor, event) : skipped) });
  }

  /** Reads the rules' state in its turn, and answers once what it saw is durable. Undefined if that never is. */
  async inspect<Value>(read: (state: AreaState, now: number) => Value): Promise<Value | undefined> {
    let value: Value | undefined;
    const run = (batch: Batch): Outcome => {
      value = read(batch.state, batch.now);
      return unrecorded('invalid');
    };
    const { status } = await this.enqueue({ run, onlyReads: true });
    return status === 'unavailable' ? undefined : value;
  }

  /**
   * If the state allows it when its turn comes, no later input is taken. The writer must then be closed.
   * It is asked only when all before it is durable: a commit that failed could bring back what it had cleared.
   */
  async retireIf(allows: (state: AreaState) => boolean): Promise<boolean> {
    const notYet = unrecorded('invalid');
    const run = (batch: Batch): Outcome => {
      if (batch.entries.length > 0) return notYet;
      if (allows(batch.state)) this.isRetired = this.closed = true;
      return unrecorded('invalid');
    };
    let outcome = await this.enqueue({ run });
    while (outcome === notYet) outcome = await this.enqueue({ run }, 'unshift');
    return this.isRetired;
  }

  /** Tells the consoles what has changed since they were last told, by an earlier tenure or an earlier writer. */
  announceSince(former: RecordedState): void {
    if (!this.tenure) return;
    const { recorded, lineSeq } = this.tenure;
    const [{ seq, time }, after] = [recorded.head, former.head.seq];
    const { area } = this.options.opening.line;
    const lineChanged = lineSeq > after ? true : undefined;
    this.emit(
      'committed',
      { area, after, seq, time, changes: recorded.changesSince(former), lineChanged },
      {},
    );
  }

  private enqueue(work: Omit<Work, 'resolve'>, how: 'push' | 'unshift' = 'push'): Promise<Outcome> {
    // Events are never turned away for want of room: the loss of a field must get through.
    const full = work.commandId !== undefined && this.waiting.length >= MAX_WAITING;
    if (!this.tenure || this.closed || full) return Promise.resolve(cannotRecord());
    return new Promise((resolve) => {
      this.waiting[how]({ ...work, resolve });
      this.write();
    });
  }

  private write(): void {
    const { tenure } = this;
    if (!tenure || this.writing || this.closed) return;
    clearTimeout(this.idleTimer);
    this.writing = this.commit(tenure, this.waiting.splice(0, MAX_BATCH)).finally(() => {
      this.writing = undefined;
      if (this.waiting.length > 0) this.write();
      else this.idle();
    });
  }

  /** An empty batch lets deadlines fall due, and finds out whether the record can still be written. */
  private idle(): void {
    if (!this.tenure) return;
    const untilDeadline = this.options.clock.realMsUntil(this.tenure.area.nextDeadline);
    this.idleTimer = setTimeout(() => this.write(), Math.min(untilDeadline, MAX_IDLE_MS));
  }

  private async commit(tenure: Tenure, works: Work[]): Promise<void> {
    try {
      const ids = works.flatMap(({ commandId }) => commandId ?? []);
      const batch = new Batch(tenure, await tenure.lease.outcomesOf(ids), this.options.clock.now());
      tenure.area.state.schedule = this.options.schedule();
      const answers = works.map(({ run, resolve }) => ({
        outcome: this.isRetired ? cannotRecord() : run(batch),
        resolve,
      }));
      if (batch.entries.length > 0) {
        await tenure.lease.append(batch.entries);
        if (this.tenure === tenure) this.publish(tenure, batch);
      } else if (works.every(({ onlyReads }) => onlyReads)) {
        await tenure.lease.check();
      }
      for (const { outcome, resolve } of answers) resolve(outcome);
    } catch (error) {
      for (const { resolve } of works) resolve(cannotRecord());
      if (this.tenure === tenure) this.fail(tenure, error);
    }
  }

  private publish({ area: { line, state }, recorded, outputs }: Tenure, batch: Batch): void {
    const { archive, clock } = this.options;
    const rate = clockRateOf(state);
    if (rate !== undefined && (rate !== clock.rate || clock.isMachineTime)) clock.run(rate);
    const after = recorded.head.seq;
    for (const entry of batch.entries) recorded.apply(entry);
    Object.assign(outputs, batch.outputs);
    const { seq, time } = recorded.head;
    this.emit(
      'committed',
      { area: line.area, after, seq, time, changes: batch.changes },
      batch.outputs,
      batch.isRoutine,
    );
    if (archive.indexer.hold(batch.entries)) this.index();
  }

  /** Nothing waits for this, and what fails now is made up the next time. */
  private index(): void {
    const { archive, logger } = this.options;
    archive.indexer.catchUp().catch((error: unknown) => {
      if (!(error instanceof IndexerStopped)) logger.warn(`No snapshot or index: ${messageOf(error)}`);
    });
  }

  private stop(): Tenure | undefined {
    const { tenure } = this;
    this.tenure = undefined;
    clearTimeout(this.idleTimer);
    for (const { resolve } of this.waiting.splice(0)) resolve(cannotRecord());
    this.emit('stopped');
    return tenure;
  }

  /** The rules may be ahead of the record, and the commit may or may not have landed: only the record knows. */
  private fail(tenure: Tenure, error: unknown): void {
    this.options.logger.error(
      { err: error },
      'The area cannot be recorded, and takes no commands until it can',
    );
    this.stop();
    this.reopening = this.reopen(tenure);
  }

  private async reopen(former: Tenure): Promise<void> {
    const { logger } = this.options;
    await former.lease.release();
    let lastCause: string | undefined;
    const explain = (error: unknown): void => {
      if (messageOf(error) !== lastCause) logger.warn(`The area cannot be reloaded yet: ${messageOf(error)}`);
      lastCause = messageOf(error);
    };
    while (!this.closed) {
      await sleep(REOPEN_DELAY_MS);
      if (!(await this.open().catch(explain))) continue;
      this.announceSince(former.recorded);
      logger.info('The area has been reloaded from its record');
      return;
    }
  }
}
