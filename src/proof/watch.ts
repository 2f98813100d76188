import type { Logger } from 'pino';
import { causeOf } from '../alarms/record';
import type { Tenure } from '../centre/opening';
import { codeOf, messageOf } from '../platform/errors';
import { isOutage } from '../platform/outage';
import { checkpointSchema, type Finding, type RecordState, type Verification } from '../protocol/proof';
import type { Evidence } from './evidence';
import { Signer } from './signer';
import { pointOf } from './statement';
import { verifyRecord } from './verification';

/** Scheduled verifications of a long record keep to about one twentieth of the time. */
const REST_FACTOR = 20;
const BRIEF_MS = 2000;
/** Postgres's codes for a statement or a transaction that it ended for taking too long. */
const TIMED_OUT = ['57014', '25P03', '55P03'];

/** What a running server knows of the soundness of one record. */
export class Watch {
  readonly signer: Signer;
  /** The latest that the record's writer has had; `@access` has none. */
  tenure?: Tenure;
  verification?: Verification;
  /** Whether a job that was asked for is waiting. */
  isAsked = false;
  private progress: RecordState['progress'] = null;
  private verifiedSeries = 0;
  /** What keeps each from being done at all, such as a key that cannot be read. */
  private readonly obstacles: { signing?: Finding; verifying?: Finding } = {};
  private logged?: string;

  constructor(
    readonly evidence: Evidence,
    private readonly logger: Logger,
    signing: AbortSignal,
  ) {
    this.signer = new Signer(evidence, signing);
  }

  get damage(): Finding | undefined {
    const { signing, verifying } = this.obstacles;
    return signing ?? verifying ?? this.verification?.damage ?? this.signer.damage;
  }

  get state(): RecordState {
    const { damage = null, verification = null, signer } = this;
    const progress = this.progress ?? (this.isAsked ? { done: 0, total: 0 } : null);
    const sound = verification?.breaks.length ? 'accepted' : 'intact';
    const state = damage ? 'damaged' : verification ? sound : 'unverified';
    const checkpoint = signer.last ? checkpointSchema.parse(pointOf(signer.last)) : null;
    return { area: this.evidence.area, state, damage, checkpoint, verification, progress };
  }

  /** Whether the last verification is out of date, because an operator has accepted a break since. */
  get hasNewBreak(): boolean {
    return this.verification !== undefined && this.signer.series > this.verifiedSeries;
  }

  get isRested(): boolean {
    const { time = '', durationMs = 0 } = this.verification ?? {};
    return durationMs < BRIEF_MS || Date.now() - Date.parse(time) >= durationMs * REST_FACTOR;
  }

  sign(looksAgain = false): Promise<void> {
    return this.attempt('signing', () => this.signer.sign(this.tenure, looksAgain));
  }

  async verify(signal: AbortSignal, report: (done: number, total: number) => void): Promise<void> {
    this.isAsked = false;
    this.progress = { done: 0, total: 0 };
    await this.sign(true);
    this.verifiedSeries = this.signer.series;
    const onProgress = (done: number, total: number): void => {
      this.progress = { done, total };
      report(done, total);
    };
    await this.attempt('verifying', async () => {
      this.verification = await verifyRecord(this.evidence, { signal, gently: true, onProgress });
    });
    this.progress = null;
  }

  /** An outage or a stop proves nothing. Any other failure must not pass for a sound record. */
  async attempt(task: 'signing' | 'verifying', run: () => Promise<void>): Promise<void> {
    try {
      await run();
      this.obstacles[task] = undefined;
    } catch (error) {
      if (isOutage(error) || TIMED_OUT.includes(codeOf(error) ?? '') || error instanceof Stopping)
        this.logger.debug(`The record's ${task} was put off: ${messageOf(error)}`);
      else this.obstacles[task] = this.evidence.findings.unverifiable(messageOf(error));
    }
    const { damage } = this;
    const cause = damage && causeOf(damage);
    if (damage && cause !== this.logged) {
      const { area, code, seq, message } = damage;
      this.logger.error({ record: area, code, seq }, `The record is damaged. ${message.en}`);
    }
    this.logged = cause;
  }
}

export class Stopping extends Error {
  constructor() {
    super('The server is stopping.');
  }
}
