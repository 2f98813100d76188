import { IsNull, LessThanOrEqual, Not, type DataSource, type Repository } from 'typeorm';
import { fold, unfold, type FoldedControls } from '../protocol/folded-controls';
import type { Inner } from '../rules/state';
import { snapshotEntity, type SnapshotRow } from './entities';
import type { EntryTable } from './entry-table';
import { MissingEntry, RecordedState } from './recorded-state';
import type { OpenStories } from './stories';

const LATEST = { seq: 'DESC' } as const;

/** One area's snapshots. */
export class Snapshots {
  private readonly rows: Repository<SnapshotRow>;

  constructor(
    dataSource: DataSource,
    private readonly area: string,
    private readonly table: EntryTable,
  ) {
    this.rows = dataSource.getRepository(snapshotEntity);
  }

  async save(state: RecordedState, stories: OpenStories): Promise<void> {
    const { controls, inner } = state.snapshot();
    const row = { area: this.area, seq: state.head.seq, ...fold(controls), inner, stories };
    await this.rows.upsert(row, ['area', 'seq']);
  }

  async stateUpTo(seq: number): Promise<RecordedState> {
    const where = { area: this.area, seq: LessThanOrEqual(seq) };
    return this.stateOf(await this.rows.findOne({ where, order: LATEST }));
  }

  async controlsUpTo(seq: number): Promise<FoldedControls & { seq: number }> {
    const where = { area: this.area, seq: LessThanOrEqual(seq) };
    const select = { area: true, seq: true, controls: true, alike: true };
    return (await this.rows.findOne({ select, where, order: LATEST })) ?? { seq: 0, controls: {}, alike: [] };
  }

  /** The index is whole up to this one. */
  async lastIndexed(): Promise<{ state: RecordedState; open?: OpenStories }> {
    const row = await this.rows.findOne({
      where: { area: this.area, stories: Not(IsNull()) },
      order: LATEST,
    });
    return { state: await this.stateOf(row), open: row?.stories as OpenStories | undefined };
  }

  private async stateOf(row: SnapshotRow | null): Promise<RecordedState> {
    if (!row) return new RecordedState();
    const head = await this.table.head(row.seq);
    if (!head) throw new MissingEntry(row.seq);
    return new RecordedState(head, { controls: unfold(row), inner: row.inner as Inner });
  }
}
