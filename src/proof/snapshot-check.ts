import { unfold, type FoldedControls } from '../protocol/folded-controls';
import type { Entry } from '../protocol/record';
import { digest } from '../recorder/chain';
import { RecordedState } from '../recorder/recorded-state';
import { applyAsFound } from '../recorder/salvage';
import type { OpenStories } from '../recorder/stories';
import type { Tables } from './tables';

interface Snapshot {
  readonly seq: number;
  readonly controls: unknown;
  readonly alike: unknown;
  readonly inner: unknown;
}

const NEXT = `
  SELECT seq::float8, controls, alike, inner_state AS inner FROM snapshots s
  WHERE area = $1 AND ($2::bigint IS NULL OR s.seq > $2) ORDER BY s.seq LIMIT 1`;
/** One statement, so that a snapshot made meanwhile is seen together with its entries. */
const BEYOND_THE_END = `
  SELECT seq::float8 FROM snapshots s
  WHERE area = $1 AND s.seq > (SELECT coalesce(max(seq), 0) FROM record_entries WHERE area = $1) ORDER BY s.seq`;
const NO_STORIES: OpenStories = { routes: [], awaited: [] };

/** As it would be read. One that has been doctored may have any shape. */
function contentOf({ controls, alike, inner }: Snapshot): unknown {
  try {
    return { controls: unfold({ controls, alike } as FoldedControls), inner };
  } catch {
    return null;
  }
}

/** Adds up a record's entries, and compares each snapshot with the sum: restart and replay trust them. */
export class SnapshotCheck {
  count = 0;
  /** The seqs of those that differ. */
  readonly bad: number[] = [];
  private readonly state = new RecordedState();
  private hasGap = false;
  private next?: Snapshot | null;

  constructor(private readonly tables: Tables) {}

  async add(entry: Entry): Promise<void> {
    if (!applyAsFound(this.state, entry)) this.hasGap = true;
    if (this.next === undefined) this.next = await this.after(null);
    for (; this.next && this.next.seq <= entry.seq; this.next = await this.after(this.next.seq)) {
      const { seq } = this.next;
      if (seq !== entry.seq || digest(contentOf(this.next)) !== digest(this.state.snapshot()))
        this.bad.push(seq);
      this.count++;
    }
  }

  async finish(): Promise<void> {
    for (const { seq } of await this.tables.query<{ seq: number }>(BEYOND_THE_END)) this.bad.push(seq);
  }

  /** Removes the bad ones. Past a gap, an area can start only from a snapshot, so it gets one at its end. */
  async repair(): Promise<void> {
    await this.tables.query('DELETE FROM snapshots WHERE area = $1 AND seq = ANY($2)', this.bad);
    if (!this.hasGap) return;
    const { controls, inner } = this.state.snapshot();
    await this.tables.query(
      `INSERT INTO snapshots (area, seq, controls, inner_state, stories) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT DO NOTHING`,
      this.state.head.seq,
      ...[controls, inner, NO_STORIES].map((value) => JSON.stringify(value)),
    );
  }

  private async after(seq: number | null): Promise<Snapshot | null> {
    return (await this.tables.query<Snapshot>(NEXT, seq))[0] ?? null;
  }
}
