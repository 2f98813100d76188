/** A simulated train takes no longer a step, so a fast clock may lead the simulator by no more. */
const MAX_LEAD_MS = 1000;
const LEAST_PERIOD_MS = 40;

interface Anchor {
  readonly areaMs: number;
  /** On the scale of `performance.now()`. */
  readonly realMs: number;
}

/** An area's time, which its record keeps. It is the machine's until an instructor first sets its rate. */
export class AreaClock {
  rate = 1;
  private anchor?: Anchor;
  private limitMs = Infinity;

  get isMachineTime(): boolean {
    return this.anchor === undefined;
  }

  now(): number {
    const { anchor } = this;
    if (!anchor) return Date.now();
    const areaMs = anchor.areaMs + (performance.now() - anchor.realMs) * this.rate;
    if (areaMs <= this.limitMs) return Math.floor(areaMs);
    this.moveTo(this.limitMs);
    return this.limitMs;
  }

  /** Goes on from a time, by default the present, at a new rate. */
  run(rate: number, fromMs = this.now()): void {
    this.rate = rate;
    this.moveTo(fromMs);
    this.noteSimulated(fromMs);
  }

  /** After a restart, the simulator may have been a moment ahead of the last entry. */
  catchUpWith(areaMs: number): void {
    if (this.anchor && areaMs > this.now()) this.run(this.rate, areaMs);
  }

  /** A fast clock waits for a simulator that cannot keep up, so that no train is late for want of a processor. */
  noteSimulated(areaMs: number): void {
    this.limitMs = this.rate > 1 ? areaMs + MAX_LEAD_MS : Infinity;
  }

  /** The real time until a moment, at the present rate. */
  realMsUntil(areaMs: number): number {
    const aheadMs = areaMs - this.now();
    return aheadMs <= 0 ? 0 : aheadMs / this.rate;
  }

  /** The real period of work that is due this often by the clock. It goes on in a pause. */
  periodOf(areaMs: number): number {
    return Math.max(areaMs / Math.max(this.rate, 1), LEAST_PERIOD_MS);
  }

  private moveTo(areaMs: number): void {
    this.anchor = { areaMs, realMs: performance.now() };
  }
}
