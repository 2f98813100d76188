import type { TimelineItem } from '../protocol';
import { Observable } from '../state/observable';
import type { Filters } from './filters';
import type { Direction, Player } from './player';

const PAGE_ITEMS = 60;
const MAX_ITEMS = 5 * PAGE_ITEMS;
/** While playing, more is read when fewer than these are left ahead. */
const RESERVE_ITEMS = 10;

/** All the listed entries from `from` to `to`. Either is null where it reaches that end of the record. */
export interface Listed {
  readonly items: readonly TimelineItem[];
  readonly from: number | null;
  readonly to: number | null;
  /** How far the record was known to go when its later part was read. */
  readonly knownSeq: number;
  readonly filters: Filters;
}

/** The part of the timeline around the moment shown. */
export class TimelineWindow {
  readonly listed = new Observable<Listed | null>(null);
  readonly hasFailed = new Observable(false);
  /** The reading that is under way; one that finds itself replaced is dropped. */
  private reading: symbol | null = null;
  private isBehind = false;

  constructor(private readonly player: Player) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const { filters, extent, picture } = this.player;
    const stops = [
      filters.subscribe(() => this.recentre()),
      picture.replayedSeq.subscribe(() => this.follow()),
      extent.subscribe(() => this.grow()),
    ];
    this.follow();
    return () => stops.forEach((stop) => stop());
  }

  extend(direction: Direction): void {
    const listed = this.listed.get();
    if (!listed || this.reading) return;
    const { record } = this.player;
    const { filters } = listed;
    this.read(async (knownSeq) => {
      if (direction < 0) {
        const span = { before: listed.from ?? 1, order: 'newest' as const, limit: PAGE_ITEMS };
        const { items, next } = await record.timeline(filters, span);
        const all = [...items.reverse(), ...listed.items];
        const to = all.length > MAX_ITEMS ? (all[MAX_ITEMS - 1]?.seq ?? null) : listed.to;
        return { ...listed, items: all.slice(0, MAX_ITEMS), from: next, to };
      }
      const after = listed.to ?? listed.items.at(-1)?.seq ?? listed.knownSeq;
      const { items, next } = await record.timeline(filters, { after, limit: PAGE_ITEMS });
      const all = [...listed.items, ...items];
      const from = all.length > MAX_ITEMS ? (all.at(-MAX_ITEMS)?.seq ?? null) : listed.from;
      return { items: all.slice(-MAX_ITEMS), from, to: next, knownSeq, filters };
    });
  }

  recentre(): void {
    const { record, picture } = this.player;
    const filters = this.player.filters.get();
    const { seq } = picture;
    if (seq === 0) return;
    this.read(async (knownSeq) => {
      const [earlier, later] = await Promise.all([
        record.timeline(filters, { before: seq + 1, order: 'newest', limit: PAGE_ITEMS }),
        record.timeline(filters, { after: seq, limit: PAGE_ITEMS }),
      ]);
      return {
        items: [...earlier.items.reverse(), ...later.items],
        from: earlier.next,
        to: later.next,
        knownSeq,
        filters,
      };
    });
  }

  private follow(): void {
    this.isBehind = this.reading !== null;
    if (this.isBehind) return;
    const { seq } = this.player.picture;
    const listed = this.listed.get();
    if (!listed || seq < (listed.from ?? 0) || seq > (listed.to ?? Infinity)) this.recentre();
    else if (listed.to !== null && seq >= (listed.items.at(-RESERVE_ITEMS)?.seq ?? Infinity)) this.extend(1);
  }

  /** The record goes on being written. The list follows it only while that drops nothing from its top. */
  private grow(): void {
    const listed = this.listed.get();
    if (listed?.to !== null || this.reading) return;
    if (listed.items.length + PAGE_ITEMS <= MAX_ITEMS) this.extend(1);
    else this.listed.set({ ...listed, to: Math.max(listed.knownSeq, listed.items.at(-1)?.seq ?? 0) });
  }

  private read(work: (knownSeq: number) => Promise<Listed>): void {
    const reading = (this.reading = Symbol());
    const finish = (listed: Listed | null): void => {
      if (this.reading !== reading) return;
      this.reading = null;
      this.hasFailed.set(!listed);
      this.listed.set(listed);
      if (listed && this.isBehind) this.follow();
    };
    work(this.player.extent.get()?.last.seq ?? 0).then(finish, () => finish(null));
  }
}
