import type { Entry } from '../protocol/record';
import { kindsOf } from '../protocol/timeline';
import type { EntryTable } from './entry-table';
import { BLOCK_ENTRIES, termOf, type Postings } from './postings';
import { LINE_LOAD, type RecordedState } from './recorded-state';
import { applyAsFound } from './salvage';
import type { Snapshots } from './snapshots';
import { Stories } from './stories';
import { personNamesOf, subjectsOf } from './subjects';

/** Few enough to be read and indexed without keeping a command waiting. */
const PAGE_ENTRIES = 250;
const MAX_HELD = 4 * BLOCK_ENTRIES;

interface Progress {
  readonly state: RecordedState;
  readonly stories: Stories;
  /** False from a missing or unreadable entry until the next `line.load`: such a state gets no snapshot. */
  isWhole: boolean;
}

/**
 * Follows the record, off the commands' path, and derives its index and snapshots. It goes on from its last snapshot,
 * which it saves after the index up to there, so whatever a crash or an earlier version left out is made up.
 */
export class Indexer {
  private progress?: Progress;
  /** The latest entries, as their writer handed them over: they need not be read back. */
  private held: Entry[] = [];
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<number>;
  private isStopped = false;

  constructor(
    private readonly table: EntryTable,
    private readonly snapshots: Snapshots,
    private readonly postings: Postings,
  ) {}

  /** Takes entries that are durable. Returns whether they complete a block, so that it is time to catch up. */
  hold(entries: readonly Entry[]): boolean {
    const follows = this.held.at(-1)?.seq === (entries[0]?.seq ?? 0) - 1;
    if (!follows || this.held.length > MAX_HELD) this.held = [];
    this.held.push(...entries);
    return entries.some(({ seq }) => seq % BLOCK_ENTRIES === 0);
  }

  /** Indexes at least what is in the record now, and returns the last seq. Callers that must wait share a run. */
  catchUp(): Promise<number> {
    if (this.next) return this.next;
    this.next = this.running.then(() => {
      this.next = undefined;
      return this.run();
    });
    this.running = this.next.catch(() => (this.progress = undefined));
    return this.next;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
  }

  private async run(): Promise<number> {
    const last = (await this.table.last())?.seq ?? 0;
    // The database may have been restored from a backup.
    if (this.progress && this.progress.state.head.seq > last) this.progress = undefined;
    const progress = (this.progress ??= await this.resume());
    const { state, stories } = progress;
    while (state.head.seq < last && !this.isStopped) {
      const { seq } = state.head;
      const count = Math.min(PAGE_ENTRIES, last - seq, BLOCK_ENTRIES - (seq % BLOCK_ENTRIES));
      const entries = this.takeHeld(seq, count) ?? (await this.table.after(seq, count));
      if (entries.length === 0) break;
      for (const entry of entries) this.take(progress, entry);
      if (state.head.seq % BLOCK_ENTRIES !== 0) continue;
      await this.postings.save();
      if (progress.isWhole) await this.snapshots.save(state, stories.open());
    }
    await this.postings.save();
    if (this.isStopped && state.head.seq < last) throw new IndexerStopped();
    return state.head.seq;
  }

  private async resume(): Promise<Progress> {
    const { state, open } = await this.snapshots.lastIndexed();
    return { state, stories: new Stories(open), isWhole: true };
  }

  private takeHeld(after: number, count: number): Entry[] | undefined {
    const start = after + 1 - (this.held[0]?.seq ?? Infinity);
    if (start < 0 || start >= this.held.length) return undefined;
    return this.held.splice(0, start + count).slice(start);
  }

  /** What remains of a damaged record must still be found. Telling the damage is for its verification. */
  private take(progress: Progress, entry: Entry): void {
    const followsOn = applyAsFound(progress.state, entry);
    try {
      this.index(progress, entry);
      progress.isWhole = entry.command.type === LINE_LOAD || (progress.isWhole && followsOn);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      progress.isWhole = false;
    }
  }

  private index({ state, stories }: Progress, entry: Entry): void {
    const { postings } = this;
    const { seq } = entry;
    const own = subjectsOf(entry);
    for (const kind of kindsOf(entry)) postings.add(termOf('kind', kind), seq);
    for (const name of personNamesOf(entry)) postings.add(termOf('person', name), seq);
    for (const subjects of [own, stories.confirmedBy(entry, own)]) {
      for (const train of subjects?.trains ?? []) postings.add(termOf('train', train), seq);
      for (const station of subjects?.stations ?? []) postings.add(termOf('station', station), seq);
    }
    for (const [train, seqs] of stories.routesEntered(entry, state))
      for (const earlier of seqs) postings.add(termOf('train', train), earlier);
  }
}

export class IndexerStopped extends Error {
  constructor() {
    super('The server is stopping.');
  }
}
