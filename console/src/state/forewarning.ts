import { MAX_CHECKED, type CheckAnswer } from '../protocol';
import type { AreaSource } from './area-source';
import type { Command } from './command-desk';
import { Observable } from './observable';

/** Long enough for the buttons of one view to be asked about together. */
const GATHER_MS = 30;
/** However busy the line is, checks are at least this far apart. */
const AFTER_CHANGE_MS = 300;
/** Some conditions turn on the time, or on what no control shows. */
const POLL_MS = 2000;

export function keyOf({ type, params }: Command): string {
  return JSON.stringify([type, params]);
}

/** Keeps the server's answer current for each command on view. It asks nothing while there is none. */
export class Forewarning {
  /** By `keyOf`. An answer stays the same object for as long as it says the same. */
  readonly answers = new Observable<ReadonlyMap<string, CheckAnswer>>(new Map());
  private readonly watched = new Set<readonly Command[]>();
  private subscriptions: (() => void)[] = [];
  private timer?: ReturnType<typeof setTimeout>;
  private dueMs = Infinity;
  private isAsking = false;

  constructor(private readonly link: AreaSource) {}

  /** Until the function that it returns is called. */
  watch(commands: readonly Command[]): () => void {
    if (this.watched.size === 0) this.listen();
    const own = [...commands];
    this.watched.add(own);
    this.askWithin(GATHER_MS);
    return () => {
      this.watched.delete(own);
      if (this.watched.size === 0) for (const stop of this.subscriptions.splice(0)) stop();
      // Its answers are dropped then, unless the view that follows wants them too.
      this.askWithin(GATHER_MS);
    };
  }

  private listen(): void {
    const { controls, status } = this.link;
    const changed = (): void => this.askWithin(AFTER_CHANGE_MS);
    this.subscriptions = [
      controls.revision.subscribe(changed),
      controls.trains.open.subscribe(changed),
      status.subscribe(() => {
        this.answers.set(new Map());
        this.askWithin(GATHER_MS);
      }),
    ];
  }

  private askWithin(delayMs: number): void {
    this.dueMs = Math.min(this.dueMs, performance.now() + delayMs);
    if (this.isAsking) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.ask(), this.dueMs - performance.now());
  }

  private async ask(): Promise<void> {
    this.dueMs = Infinity;
    this.isAsking = true;
    const wanted = [...new Map([...this.watched].flat().map((command) => [keyOf(command), command]))];
    const known = this.answers.get();
    const fresh = new Map<string, CheckAnswer>();
    for (let from = 0; from < wanted.length; from += MAX_CHECKED) {
      const batch = wanted.slice(from, from + MAX_CHECKED);
      const answers = await this.link.check?.(batch.map(([, command]) => command));
      batch.forEach(([key], index) => {
        const [before, answer] = [known.get(key), answers?.[index]];
        if (answer) fresh.set(key, before && isSame(before, answer) ? before : answer);
      });
    }
    if (this.link.status.get() !== 'live') fresh.clear();
    const shown = this.answers.get();
    if (fresh.size !== shown.size || [...fresh].some(([key, answer]) => shown.get(key) !== answer))
      this.answers.set(fresh);
    this.isAsking = false;
    if (this.watched.size > 0 || fresh.size > 0) this.askWithin(POLL_MS);
  }
}

function isSame(first: CheckAnswer, second: CheckAnswer): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
