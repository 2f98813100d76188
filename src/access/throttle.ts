export interface ThrottleLimits {
  attempts: number;
  windowMs: number;
  keys: number;
}

/** Counts attempts by key, in windows that open at the first. When full, it forgets the oldest key. */
export class Throttle {
  private readonly windows = new Map<string, { attempts: number; endsMs: number }>();

  constructor(private readonly limits: ThrottleLimits) {}

  /** How long until `key` may try again; 0 if it may now. */
  waitMs(key: string, nowMs: number): number {
    const window = this.windows.get(key);
    return window && window.attempts >= this.limits.attempts ? Math.max(0, window.endsMs - nowMs) : 0;
  }

  /** Returns the function that takes the attempt back. */
  count(key: string, nowMs: number): () => void {
    const open = this.windows.get(key);
    const window = open && open.endsMs > nowMs ? open : this.openWindow(key, nowMs);
    window.attempts++;
    return () => window.attempts--;
  }

  private openWindow(key: string, nowMs: number): { attempts: number; endsMs: number } {
    this.windows.delete(key);
    const [oldest] = this.windows.keys();
    if (oldest !== undefined && this.windows.size >= this.limits.keys) this.windows.delete(oldest);
    const window = { attempts: 0, endsMs: nowMs + this.limits.windowMs };
    this.windows.set(key, window);
    return window;
  }
}
