/** A timer may ring this much before the page's clock says that it is due. */
const EARLY_MS = 20;
/** A timer later than this found the page busy, and the page gets as long again to read what has queued up. */
const BUSY_MS = 100;

/**
 * Calls back each time that nothing has been heard for a while. A browser delays the timers of a tab in the
 * background, but not a worker's; and it stops both in a page that it freezes, or on a machine that sleeps.
 */
export class SilenceWatch {
  private heardAt = { steadyMs: 0, wallMs: 0 };
  private timer?: number;
  private worker?: Worker;

  constructor(
    private readonly limitMs: number,
    private readonly onSilence: () => void,
  ) {}

  start(): void {
    this.worker = new Worker(new URL('./alarm-clock.worker.ts', import.meta.url));
    this.worker.addEventListener('message', () => this.wake());
    document.addEventListener('visibilitychange', this.check);
    this.heard();
  }

  stop(): void {
    clearTimeout(this.timer);
    document.removeEventListener('visibilitychange', this.check);
    this.worker?.terminate();
    this.worker = undefined;
  }

  heard(): void {
    this.heardAt = { steadyMs: performance.now(), wallMs: Date.now() };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.wake(), this.limitMs);
    this.worker?.postMessage(this.limitMs);
  }

  /** For a moment when it matters, and a timer may be overdue. */
  readonly check = (): void => {
    if (!this.worker || this.overdueMs() < -EARLY_MS) return;
    this.heard();
    this.onSilence();
  };

  private wake(): void {
    if (this.overdueMs() <= BUSY_MS) this.check();
    else setTimeout(this.check, BUSY_MS);
  }

  private overdueMs(): number {
    // The steady clock may stand still through a sleep, and the wall clock may be set back.
    const { steadyMs, wallMs } = this.heardAt;
    return Math.max(performance.now() - steadyMs, Date.now() - wallMs) - this.limitMs;
  }
}
