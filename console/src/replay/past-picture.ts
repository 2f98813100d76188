import type { Catalogue, Change, Controls, TimetableView } from '../protocol';
import type { AreaDescription, AreaSource, SourceStatus } from '../state/area-source';
import { ControlStore } from '../state/control-store';
import { Observable } from '../state/observable';
import type { Moment, RecordClient } from './record-client';

/** The area as it was after some entry, for the same views as the live link feeds. Move it one call at a time. */
export class PastPicture implements AreaSource {
  readonly area: string;
  readonly controls = new ControlStore();
  readonly status = new Observable<SourceStatus>('connecting');
  readonly description = new Observable<AreaDescription | null>(null);
  readonly timetable = new Observable<TimetableView | null>(null);
  /** The record's time: from that of the entry shown up to that of the next. */
  readonly clockMs = new Observable<number | null>(null);
  readonly replayedSeq = new Observable<number | undefined>(undefined);
  /** How far the timetable's clock, which live consoles show, was then ahead of the record's. */
  readonly clockOffsetMs = new Observable(0);

  private catalogue?: Catalogue;
  private lineSeq?: number;
  /** The entries that follow the one shown, as far as they have been read. */
  private ahead: Change[] = [];

  constructor(
    readonly token: string,
    private readonly record: RecordClient,
  ) {
    this.area = record.area;
  }

  get seq(): number {
    return this.replayedSeq.get() ?? 0;
  }

  /** Nothing changes until all is read, so that one line is never drawn with another's controls. */
  async seek(at: Moment): Promise<void> {
    const { seq, instant, clockOffsetMs, controls, line } = await this.record.moment(at);
    const catalogue = (this.catalogue ??= await this.record.catalogue());
    const layout = line.seq === this.lineSeq ? undefined : await this.record.line(line.seq);
    this.lineSeq = line.seq;
    this.ahead = [];
    this.replayedSeq.set(seq);
    this.clockMs.set(Date.parse(instant));
    this.clockOffsetMs.set(clockOffsetMs);
    if (layout) this.description.set({ layout, catalogue, field: line.field });
    this.controls.replace(controls);
    this.status.set('past');
  }

  /** Undefined at the end of the record. */
  async next(): Promise<Change | undefined> {
    if (this.ahead.length === 0) this.ahead = (await this.record.changes(this.seq)).entries;
    return this.ahead[0];
  }

  /** Applies the next entries, as far as they have been read, while they are due. It stops after a reload. */
  async advanceWhile(isDue: (entry: Change) => boolean): Promise<void> {
    const first = await this.next();
    if (!first || !isDue(first)) return;
    if (first.reloaded) return this.seek(first.seq);
    const end = this.ahead.findIndex((entry) => entry.reloaded === true || !isDue(entry));
    const due = this.ahead.splice(0, end < 0 ? this.ahead.length : end);
    const { seq, time } = due.at(-1) ?? first;
    this.replayedSeq.set(seq);
    this.clockMs.set(Date.parse(time));
    this.controls.apply(Object.assign({}, ...due.map(({ changes }) => changes)) as Controls);
  }
}
