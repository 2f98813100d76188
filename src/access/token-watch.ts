const CHECK_INTERVAL_MS = 1000;

interface Watcher {
  digest: string;
  onEnd: () => void;
}

/** Notices tokens that end. It polls, with one query for all, because a notification can be missed. */
export class TokenWatch {
  private readonly watchers = new Set<Watcher>();
  private polling = false;

  constructor(private readonly inForce: (digests: string[]) => Promise<string[]>) {}

  add(digest: string, onEnd: () => void): () => void {
    const watcher = { digest, onEnd };
    this.watchers.add(watcher);
    if (!this.polling) this.poll();
    return () => this.watchers.delete(watcher);
  }

  async check(): Promise<void> {
    const watchers = [...this.watchers];
    if (watchers.length === 0) return;
    const digests = [...new Set(watchers.map(({ digest }) => digest))];
    // An outage ends no token: consoles stay connected, to be told that the service is unavailable.
    const current = new Set(await this.inForce(digests).catch(() => digests));
    for (const watcher of watchers) {
      if (!current.has(watcher.digest) && this.watchers.delete(watcher)) watcher.onEnd();
    }
  }

  private poll(): void {
    this.polling = this.watchers.size > 0;
    if (this.polling)
      setTimeout(() => void this.check().finally(() => this.poll()), CHECK_INTERVAL_MS).unref();
  }
}
