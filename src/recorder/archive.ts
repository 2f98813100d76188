import { LessThanOrEqual, MoreThan, type DataSource, type Repository } from 'typeorm';
import { MAX_RECORD_PAGE, type Entry } from '../protocol/record';
import type { Inner } from '../rules/state';
import { entryEntity, snapshotEntity, type EntryRow, type SnapshotRow } from './entities';
import { LINE_LOAD, RecordedState } from './recorded-state';

/** Reads an area's record, and keeps its snapshots. */
export class Archive {
  private readonly entryRows: Repository<EntryRow>;
  private readonly snapshots: Repository<SnapshotRow>;

  constructor(
    dataSource: DataSource,
    private readonly area: string,
  ) {
    this.entryRows = dataSource.getRepository(entryEntity);
    this.snapshots = dataSource.getRepository(snapshotEntity);
  }

  async entries(after: number, limit: number): Promise<Entry[]> {
    const where = { area: this.area, seq: MoreThan(after) };
    return (await this.entryRows.find({ where, order: { seq: 'ASC' }, take: limit })).map(entryOf);
  }

  /** The last entry made at or before a time; 0 if there is none. */
  async seqAt(time: Date): Promise<number> {
    const row = await this.entryRows.findOne({
      select: { area: true, seq: true },
      where: { area: this.area, time: LessThanOrEqual(time) },
      order: { time: 'DESC', seq: 'DESC' },
    });
    return row?.seq ?? 0;
  }

  async lastLineLoad(): Promise<Entry | undefined> {
    const row = await this.entryRows.findOne({
      where: { area: this.area, type: LINE_LOAD },
      order: { seq: 'DESC' },
    });
    return row ? entryOf(row) : undefined;
  }

  /** After an entry, or after the last if the record is shorter. */
  async stateAt(seq = Number.MAX_SAFE_INTEGER): Promise<RecordedState> {
    const state = await this.snapshotUpTo(seq);
    while (state.head.seq < seq) {
      const entries = await this.entries(state.head.seq, Math.min(seq - state.head.seq, MAX_RECORD_PAGE));
      if (entries.length === 0) break;
      for (const entry of entries) state.apply(entry);
    }
    return state;
  }

  async saveSnapshot(state: RecordedState): Promise<void> {
    await this.snapshots.insert({ area: this.area, seq: state.head.seq, ...state.snapshot() });
  }

  private async snapshotUpTo(seq: number): Promise<RecordedState> {
    const where = { area: this.area, seq: LessThanOrEqual(seq) };
    const snapshot = await this.snapshots.findOne({ where, order: { seq: 'DESC' } });
    if (!snapshot) return new RecordedState();
    const [head] = await this.entries(snapshot.seq - 1, 1);
    if (head?.seq !== snapshot.seq)
      throw new Error(`The record is damaged: entry ${snapshot.seq} is missing.`);
    return new RecordedState(head, { controls: snapshot.controls, inner: snapshot.inner as Inner });
  }
}

function entryOf({ seq, time, actor, command, outcome, changes, inner, hash }: EntryRow): Entry {
  return { seq, time: time.toISOString(), actor, command, outcome, changes, inner, hash };
}
