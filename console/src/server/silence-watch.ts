/** A timer may ring this much before the page's clock says that it is due. */
const EARLY_MS = 20;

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
    this.worker.addEventListener('message', this.check);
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
    this.timer = setTimeout(() => this.ring(), this.limitMs);
    this.worker?.postMessage(this.limitMs);
  }

  /** For a moment when it matters, and a timer may be overdue. */
  readonly check = (): void => {
    // The steady clock may stand still through a sleep, and the wall clock may be set back.
    const silentMs = Math.max(performance.now() - this.heardAt.steadyMs, Date.now() - this.heardAt.wallMs);
    if (this.worker && silentMs >= this.limitMs - EARLY_MS) this.ring();
  };

  private ring(): void {
    this.heard();
    this.onSilence();
  }
}
