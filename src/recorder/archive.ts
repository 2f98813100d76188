import type { DataSource } from 'typeorm';
import { MAX_CLOCK_RATE } from '../protocol/clock';
import type { ControlsAt } from '../protocol/controls';
import { unfold, type FoldedControls } from '../protocol/folded-controls';
import type { FieldKind } from '../protocol/names';
import { MAX_RECORD_PAGE, type Entry } from '../protocol/record';
import type { MomentView } from '../protocol/replay';
import type { Timetable } from '../timetable/model';
import type { Head } from './chain';
import { EntryTable, type Change } from './entry-table';
import { Indexer } from './indexer';
import { Postings, termsOf, type Criteria } from './postings';
import { LINE_LOAD, MissingEntry, type RecordedState } from './recorded-state';
import { Snapshots } from './snapshots';
import { TimetableCopies } from './timetable-copies';

/** The entries in (`after`, `until`] that meet the criteria. */
export interface Selection extends Criteria {
  readonly after?: number;
  readonly until?: number;
}

export type PastControls = ControlsAt & FoldedControls;

/** Longer than any command waits for its confirmation, at any rate of the clock. */
const CONFIRMATION_WINDOW_MS = 10 * 60_000 * MAX_CLOCK_RATE;
const MAX_AWAITING = 200;

/** Reads an area's record. */
export class Archive {
  readonly indexer: Indexer;
  readonly timetables: TimetableCopies;
  private readonly table: EntryTable;
  private readonly snapshots: Snapshots;
  private readonly postings: Postings;

  constructor(dataSource: DataSource, area: string) {
    this.table = new EntryTable(dataSource, area);
    this.snapshots = new Snapshots(dataSource, area, this.table);
    this.postings = new Postings(dataSource, area);
    this.indexer = new Indexer(this.table, this.snapshots, this.postings);
    this.timetables = new TimetableCopies(dataSource, area);
  }

  entries(after: number, limit: number): Promise<Entry[]> {
    return this.table.after(after, limit);
  }

  /** In order, a page at a time, as far as the record went when it was asked. */
  async *select({ after = 0, until = Infinity, ...criteria }: Selection = {}): AsyncGenerator<Entry> {
    if (termsOf(criteria).length > 0) {
      for await (const seqs of this.find({ after, until, ...criteria })) yield* await this.numbered(seqs);
      return;
    }
    const last = Math.min(until, (await this.last())?.seq ?? 0);
    for (let seq = after; seq < last;) {
      const entries = await this.table.after(seq, MAX_RECORD_PAGE, last);
      yield* entries;
      seq = entries.at(-1)?.seq ?? last;
    }
  }

  /** The seqs of a selection that has some criterion, in runs of at most a page. */
  async *find(selection: Selection, backwards = false): AsyncGenerator<number[]> {
    const { after = 0, until = Infinity } = selection;
    const last = Math.min(until, await this.indexer.catchUp());
    if (after < last) yield* this.postings.find(termsOf(selection), after, last, backwards);
  }

  /** Oldest first. */
  numbered(seqs: readonly number[]): Promise<Entry[]> {
    return this.table.numbered(seqs);
  }

  /** Of the entries after one, only what replaying the controls needs. */
  changes(after: number, limit: number): Promise<Change[]> {
    return this.table.changes(after, after + limit);
  }

  head(seq: number): Promise<Head | undefined> {
    return this.table.head(seq);
  }

  last(): Promise<Head | undefined> {
    return this.table.last();
  }

  /** The last entry made at or before a time; 0 if there is none. */
  async seqAt(time: Date): Promise<number> {
    return (await this.table.lastAt(time))?.seq ?? 0;
  }

  /** The one in force after an entry, or now. */
  lastLineLoad(seq = Number.MAX_SAFE_INTEGER): Promise<Entry | undefined> {
    return this.table.lastLineLoad(seq);
  }

  /** What the area was running on after an entry. */
  async settingAt(seq: number): Promise<Pick<MomentView, 'line' | 'clockOffsetMs'> | undefined> {
    const starts = await this.table.starts(seq);
    const load = starts.find(({ command }) => command.type === LINE_LOAD);
    const clockOffsetMs = Number(starts.at(-1)?.command.offsetMs ?? 0);
    return load && { line: { seq: load.seq, field: load.command.field as FieldKind }, clockOffsetMs };
  }

  /** The timetable that was running after an entry, or now, if there was one and a copy is kept. */
  async timetableAt(
    seq = Number.MAX_SAFE_INTEGER,
  ): Promise<{ timetable: Timetable; offsetMs: number } | undefined> {
    const { hash, offsetMs } = (await this.table.starts(seq)).at(-1)?.command ?? { type: '' };
    const timetable = typeof hash === 'string' ? await this.timetables.withHash(hash) : undefined;
    return timetable && { timetable, offsetMs: Number(offsetMs) };
  }

  /** The last to be loaded on the line in force, even if a start since then was cut short before it loaded it again. */
  async lastTimetable(): ReturnType<Archive['timetableAt']> {
    for (let until = Number.MAX_SAFE_INTEGER; ;) {
      const start = (await this.table.starts(until)).at(-1);
      if (start?.command.type !== 'area.start') return this.timetableAt(until);
      until = start.seq - 1;
    }
  }

  /** When the area had last started or been given a timetable, as of an entry. */
  async runningSince(seq: number): Promise<number> {
    const start = (await this.table.starts(seq)).at(-1);
    const head = start && (await this.head(start.seq));
    return head ? Date.parse(head.time) : 0;
  }

  /** The protected or safe command that an entry confirms or cancels. */
  async confirmedBy({ time, command: { token } }: Entry): Promise<Entry | undefined> {
    if (token === undefined) return undefined;
    const since = new Date(Date.parse(time) - CONFIRMATION_WINDOW_MS);
    const awaiting = await this.table.awaitingConfirmation(since, new Date(time), MAX_AWAITING);
    return awaiting.find(({ outcome }) => outcome.result.token === token);
  }

  /** After an entry, or after the last if the record is shorter. */
  async stateAt(seq = Number.MAX_SAFE_INTEGER): Promise<RecordedState> {
    const state = await this.snapshots.stateUpTo(seq);
    for await (const entry of this.select({ after: state.head.seq, until: seq })) state.apply(entry);
    return state;
  }

  /** What consoles showed after an entry, if there is one. It reads nothing of the rules' own state. */
  async controlsAt(seq: number): Promise<PastControls | undefined> {
    const [head, snapshot] = await Promise.all([this.table.head(seq), this.snapshots.controlsUpTo(seq)]);
    if (!head) return undefined;
    let { controls, alike } = snapshot;
    for (let after = snapshot.seq; after < seq; after += MAX_RECORD_PAGE) {
      const until = Math.min(seq, after + MAX_RECORD_PAGE);
      const entries = await this.table.controlChanges(after, until);
      if (entries.length < until - after) throw new MissingEntry(await this.firstMissing(after));
      for (const [type, changes] of entries) {
        if (type === LINE_LOAD) [controls, alike] = [changes, []];
        else Object.assign(controls, changes);
      }
    }
    return { seq, time: head.time, controls, alike };
  }

  /** One control after an entry, from as much of the record as there is. */
  async controlAt(key: string, seq: number): Promise<string | undefined> {
    const snapshot = await this.snapshots.controlsUpTo(seq);
    const changes = await this.table.lastChangeOf(key, snapshot.seq, seq);
    return (changes ?? unfold(snapshot))[key];
  }

  private async firstMissing(after: number): Promise<number> {
    const entries = await this.changes(after, MAX_RECORD_PAGE);
    return after + 1 + entries.filter(({ seq }, index) => seq === after + 1 + index).length;
  }
}
