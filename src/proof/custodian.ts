import type { Centre } from '../centre/centre';
import type { Tenure } from '../centre/opening';
import type { ServedArea } from '../centre/served-area';
import { present } from '../line/graph';
import { messageOf } from '../platform/errors';
import type { Platform } from '../platform/platform.module';
import { ACCESS_AREA } from '../protocol/access';
import type { RecordState } from '../protocol/proof';
import { tellArea } from './alarm';
import { Evidence } from './evidence';
import type { ProofDirectory } from './proof-directory';
import type { Intervals } from './settings';
import { VerificationJobs, type JobProgress, type VerificationJob } from './verification-jobs';
import { Stopping, Watch } from './watch';

const CHECKPOINT_ENTRIES = 1000;
const REPORT_ENTRIES = 10_000;
/** How long a stop waits for the last checkpoints. */
const STOP_PATIENCE_MS = 3000;

/** Keeps a server's records signed and verified, and tells each area of damage to its own or to `@access`. */
export class Custodian {
  private readonly watches = new Map<string, Watch>();
  private readonly jobs: VerificationJobs;
  private readonly signing = new AbortController();
  private readonly verifying = new AbortController();
  private readonly busy = new Set<Watch | ServedArea>();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly platform: Platform,
    private readonly centre: Centre,
    readonly directory: ProofDirectory,
    private readonly intervals: Intervals,
  ) {
    const { queues, logger } = platform;
    this.watch(ACCESS_AREA);
    centre.on('added', ({ line }) => this.watch(line.area));
    const options = { name: centre.name, everyMs: intervals.verificationMs, logger };
    this.jobs = new VerificationJobs(queues, options, (job, report) => this.verify(job, report));
  }

  /** Opens an area's writer. What was appended since its clean stop must be told from what it writes now. */
  async open({ line, writer }: ServedArea): Promise<Tenure> {
    const watch = this.watchOf(line.area);
    await watch.attempt('signing', () => watch.signer.reopen());
    const tenure = (watch.tenure = await writer.open());
    const before = tenure.recorded.head.seq - 1;
    await watch.attempt('signing', () => watch.signer.reopen(before));
    writer.on('committed', ({ seq }) => {
      watch.tenure = writer.tenure;
      if (!watch.damage && seq - watch.signer.signedSeq >= CHECKPOINT_ENTRIES) this.sign(watch);
    });
    // One that opens later is not kept waiting for the next scheduled verification.
    if (this.timer) this.request([watch]).catch(() => undefined);
    return tenure;
  }

  /** Once its writer has closed, for an area that is served no longer. */
  async close({ line }: ServedArea): Promise<void> {
    const watch = this.watchOf(line.area);
    this.watches.delete(line.area);
    if (watch.tenure) await seal(watch);
  }

  /** Once every area is open. */
  start(): void {
    this.timer = setInterval(() => this.tick(), this.intervals.checkpointMs);
    this.tick();
  }

  /** Once every writer has closed. */
  async stop(): Promise<void> {
    if (!this.timer) return;
    clearInterval(this.timer);
    this.verifying.abort(new Stopping());
    const patience = setTimeout(() => this.signing.abort(new Stopping()), STOP_PATIENCE_MS);
    await Promise.all([...[...this.watches.values()].map(seal), this.jobs.settle()]);
    clearTimeout(patience);
  }

  stateOf(area: ServedArea): RecordState[] {
    return this.watchesOf(area).map(({ state }) => state);
  }

  verifyNow(area: ServedArea): Promise<void> {
    return this.request(this.watchesOf(area));
  }

  private watch(area: string): void {
    const { dataSource, logger } = this.platform;
    if (this.watches.has(area)) return;
    this.watches.set(
      area,
      new Watch(new Evidence(dataSource, this.directory, area), logger, this.signing.signal),
    );
  }

  private tick(): void {
    const watches = [...this.watches.values()];
    for (const watch of watches) this.sign(watch);
    void this.jobs
      .keepScheduled()
      .then((isNew) => {
        // A new schedule means a start, or a queue that has lost its jobs.
        if (isNew) for (const watch of watches) watch.isAsked = false;
        return this.request(watches.filter((watch) => isNew || watch.hasNewBreak));
      })
      .catch((error: unknown) =>
        this.platform.logger.warn(`No verification was queued: ${messageOf(error)}`),
      );
  }

  private sign(watch: Watch): void {
    this.unlessBusy(watch, () => watch.sign().then(() => this.tellAreas()));
  }

  /** One job for each record may wait, however often it is asked for. */
  private async request(watches: readonly Watch[]): Promise<void> {
    const asked = watches.filter(({ isAsked }) => !isAsked);
    if (asked.length === 0 || this.verifying.signal.aborted) return;
    for (const watch of asked) watch.isAsked = true;
    try {
      await this.jobs.add(asked.map(({ evidence }) => evidence.area));
    } catch (error) {
      for (const watch of asked) watch.isAsked = false;
      throw error;
    }
  }

  private async verify(
    { areas }: VerificationJob,
    report: (progress: JobProgress) => Promise<void>,
  ): Promise<void> {
    const { signal } = this.verifying;
    for (const [area, watch] of this.watches) {
      if (signal.aborted || !(areas?.includes(area) ?? watch.isRested)) continue;
      await watch.verify(signal, (done, total) => {
        if (done % REPORT_ENTRIES === 0) report({ area, done, total }).catch(() => undefined);
      });
      this.tellAreas();
    }
  }

  private tellAreas(): void {
    for (const area of this.centre.areas)
      this.unlessBusy(area, () => tellArea(area.writer, this.watchesOf(area)));
  }

  /** What is passed over now is done at the next tick. */
  private unlessBusy(subject: Watch | ServedArea, run: () => Promise<void>): void {
    if (this.busy.has(subject)) return;
    this.busy.add(subject);
    void run().finally(() => this.busy.delete(subject));
  }

  private watchesOf({ line }: ServedArea): Watch[] {
    return [this.watchOf(line.area), this.watchOf(ACCESS_AREA)];
  }

  private watchOf(area: string): Watch {
    return present(this.watches.get(area), `record ${area}`);
  }
}

function seal(watch: Watch): Promise<void> {
  return watch.attempt('signing', async () => {
    await watch.signer.sign(watch.tenure);
    if (watch.tenure) await watch.signer.close(watch.tenure);
  });
}
