import { reasonText } from '../language/text';
import type { Extent, Reason, Text } from '../protocol';
import { HttpError } from '../server/http';
import { Observable } from '../state/observable';
import { NO_FILTERS, type Filters } from './filters';
import { PastPicture } from './past-picture';
import type { Moment, RecordClient } from './record-client';
import { REPLAY } from './words';

export const SPEEDS = [0.5, 1, 2, 5, 10, 30, 60, 300];
const FRAME_MS = 100;
const EXTENT_REFRESH_MS = 3000;
/** A longer wait for the next entry, on the viewer's own clock, is skipped. */
const MAX_WAIT_MS = 15_000;
/** A key that is held down must not go on stepping long after it is let go. */
const MAX_QUEUED = 8;

export type Direction = 1 | -1;

/** Moves a past picture through the record. Moves are made in turn, and each promise resolves when all are done. */
export class Player {
  readonly picture: PastPicture;
  readonly extent = new Observable<Extent | null>(null);
  readonly filters = new Observable<Filters>(NO_FILTERS);
  readonly isPlaying = new Observable(false);
  readonly speed = new Observable(1);
  /** Why the last move did not go where it was meant to. */
  readonly notice = new Observable<Text | null>(null);

  private queue: (() => Promise<void>)[] = [];
  private moving?: Promise<void>;

  constructor(
    token: string,
    readonly record: RecordClient,
  ) {
    this.picture = new PastPicture(token, record);
  }

  /** Opens at a moment, or at the end, and keeps trying while the server is away. Returns what stops it. */
  start(at?: Moment): () => void {
    const keepUp = (): void => {
      if (this.picture.seq === 0) void this.open(at);
      else this.readExtent().catch(() => undefined);
    };
    let lastFrameMs = performance.now();
    const frame = (): void => {
      const elapsedMs = performance.now() - lastFrameMs;
      if (this.moving) return;
      lastFrameMs += elapsedMs;
      if (this.isPlaying.get()) void this.move(() => this.playFor(Math.min(elapsedMs, 10 * FRAME_MS)));
    };
    keepUp();
    const timers = [setInterval(keepUp, EXTENT_REFRESH_MS), setInterval(frame, FRAME_MS)];
    return () => timers.forEach((timer) => clearInterval(timer));
  }

  /** Without a moment, to the end. It takes the place of any move that waits, so that scrubbing never lags. */
  seek(at?: Moment): Promise<void> {
    this.queue = [];
    return this.move(async () => {
      const { first, last } = await this.readExtent();
      const isInside = await this.picture.seek(at ?? last.seq).then(() => true, unlessOutside);
      if (!isInside) await this.picture.seek(this.picture.seq || (Number(at) > 0 ? last.seq : first.seq));
      const isLate =
        (this.picture.clockMs.get() ?? 0) > Date.parse(last.time) && this.picture.seq === last.seq;
      if (isLate) await this.picture.seek(last.seq);
      if (!isInside || isLate) this.notice.set(isLate ? REPLAY.end : REPLAY.outside);
    });
  }

  seekBy(offsetMs: number): Promise<void> {
    return this.move(async () => {
      const { first, last } = await this.readExtent();
      const timeMs = (this.picture.clockMs.get() ?? 0) + offsetMs;
      if (timeMs >= Date.parse(last.time)) return this.picture.seek(last.seq);
      return this.picture.seek(timeMs < Date.parse(first.time) ? first.seq : new Date(timeMs).toISOString());
    });
  }

  /** To the next or the previous entry, whatever it is. */
  stepEntry(direction: Direction): Promise<void> {
    this.isPlaying.set(false);
    return this.move(async () => {
      const { picture } = this;
      const target = picture.seq + direction;
      if (direction > 0) await picture.advanceWhile(({ seq }) => seq === target);
      else if (target > 0) await picture.seek(target);
      if (picture.seq !== target) this.notice.set(direction > 0 ? REPLAY.end : REPLAY.start);
    });
  }

  /** To the next or the previous entry that the timeline lists. */
  stepItem(direction: Direction): Promise<void> {
    this.isPlaying.set(false);
    return this.move(async () => {
      const { picture, record, filters } = this;
      for (let from: number | null = picture.seq; from !== null;) {
        const span = direction > 0 ? { after: from } : { before: from, order: 'newest' as const };
        const { items, next } = await record.timeline(filters.get(), { ...span, limit: 1 });
        if (items[0]) return picture.seek(items[0].seq);
        from = next;
      }
      this.notice.set(direction > 0 ? REPLAY.nothingLater : REPLAY.nothingEarlier);
    });
  }

  togglePlay(): void {
    this.isPlaying.set(!this.isPlaying.get());
  }

  changeSpeed(direction: Direction): void {
    this.speed.set(SPEEDS[SPEEDS.indexOf(this.speed.get()) + direction] ?? this.speed.get());
  }

  /** A damaged record may have no state at that moment. The timeline must open all the same, to show what it has. */
  private async open(at?: Moment): Promise<void> {
    await this.seek(at);
    const notice = this.notice.get();
    if (this.picture.seq > 0 || notice === REPLAY.unreadable) return;
    await this.seek(1);
    this.notice.set(notice);
  }

  private async playFor(elapsedMs: number): Promise<void> {
    const { picture } = this;
    const speed = this.speed.get();
    const next = await picture.next();
    if (!this.isPlaying.get()) return;
    if (!next) {
      this.isPlaying.set(false);
      this.notice.set(REPLAY.end);
      return;
    }
    const [nowMs, nextMs] = [picture.clockMs.get() ?? 0, Date.parse(next.time)];
    const untilMs = nextMs - nowMs > MAX_WAIT_MS * speed ? nextMs : nowMs + elapsedMs * speed;
    await picture.advanceWhile(({ time }) => Date.parse(time) <= untilMs);
    // The clock must not pass an entry that has not been applied.
    const following = await picture.next();
    if (following) picture.clockMs.set(Math.min(untilMs, Date.parse(following.time)));
  }

  private async readExtent(): Promise<Extent> {
    const extent = await this.record.extent();
    if (extent.last.seq !== this.extent.get()?.last.seq) this.extent.set(extent);
    return extent;
  }

  private move(work: () => Promise<void>): Promise<void> {
    if (this.queue.length < MAX_QUEUED) this.queue.push(work);
    return (this.moving ??= this.drain());
  }

  private async drain(): Promise<void> {
    for (let work; (work = this.queue.shift());) {
      this.notice.set(null);
      await work().catch((error: unknown) => {
        this.queue = [];
        this.isPlaying.set(false);
        const cause = causeOf(error);
        this.notice.set(cause ? reasonText(cause) : REPLAY.unreadable);
      });
    }
    this.moving = undefined;
  }
}

function causeOf(error: unknown): Reason | undefined {
  return error instanceof HttpError ? error.outcome?.reasons?.[0] : undefined;
}

function unlessOutside(error: unknown): false {
  if (error instanceof HttpError && error.status === 400 && causeOf(error)?.code !== 'missing-entry')
    return false;
  throw error;
}
