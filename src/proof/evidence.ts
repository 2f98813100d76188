import type { DataSource } from 'typeorm';
import { breakSchema, type Break, type Finding } from '../protocol/proof';
import { AudioStore } from '../voice/audio-store';
import { Findings } from './findings';
import type { SigningKey } from './keys';
import type { Ledger } from './ledger';
import type { ProofDirectory } from './proof-directory';
import { pointOf, type Statement } from './statement';
import { Tables, type Link } from './tables';

/** Where a record and its checkpoints end, at one instant. */
export interface Standing {
  readonly head: Link;
  /** The last statement outside the database: all trust starts from it. */
  readonly last?: Statement;
  /** What is wrong, as far as the ends alone show. */
  readonly damage?: Finding;
}

/** All that there is to prove one record with: its tables, the outside copy and the key. */
export class Evidence {
  readonly tables: Tables;
  readonly audio: AudioStore;
  readonly findings: Findings;

  constructor(
    dataSource: DataSource,
    private readonly directory: ProofDirectory,
    readonly area: string,
  ) {
    this.tables = new Tables(dataSource, area);
    this.audio = new AudioStore(dataSource);
    this.findings = new Findings(area);
  }

  get ledger(): Ledger {
    return this.directory.ledger(this.area);
  }

  get key(): SigningKey {
    return this.directory.key;
  }

  standing(): Promise<Standing> {
    return this.tables.locked(async (tables) => {
      const [head, stored] = [await tables.head(), await tables.lastCheckpoint()];
      // Before the mark of a clean stop, which a starting server removes before it writes.
      const { closedAt = Infinity } = this.ledger;
      if (head.seq > 0)
        await this.directory.followMove(
          this.area,
          async ({ seq, hash }) => (await tables.hashAt(seq)) === hash,
        );
      const last = await this.ledger.last();
      const { series, seq } = last ? pointOf(last) : { series: 0, seq: -1 };
      const damaged = (damage: Finding): Standing => ({ head, last, damage });

      if (last && !this.key.publicKey.signed(last)) return damaged(this.findings.key());
      if (head.seq < seq) return damaged(this.findings.truncated(head.seq, seq));
      if (stored && (stored.series - series || stored.seq - seq) > 0)
        return damaged(this.findings.outsideCopy(stored.seq));
      return head.seq > closedAt ? damaged(this.findings.added(closedAt + 1)) : { head, last };
    });
  }

  /** Oldest first, from the outside copy, which a restored backup does not take back. */
  async breaks({ last }: Standing): Promise<Break[]> {
    const series = last ? pointOf(last).series : 0;
    const breaks: Break[] = [];
    if (series === 0) return breaks;
    for await (const statement of this.ledger.statements('break')) {
      if ('break' in statement && statement.break.series <= series) breaks.push(statement.break);
    }
    return breaks;
  }

  /** Adds nothing, and says so, if another process has signed since `last` was read. */
  append(statement: Statement, last: Statement | undefined): Promise<boolean> {
    return this.tables.locked(async (tables) => {
      this.directory.folder.settle();
      if ((await this.ledger.last())?.signature !== last?.signature) return false;
      // Outside first, so a crash leaves the database one statement behind at most, and the next one makes it up.
      await this.ledger.append(statement);
      if (last) await tables.insert(last);
      await tables.insert(statement);
      return true;
    });
  }

  /** Signs a break, from which the checkpoints start anew. */
  openSeries(content: Omit<Break, 'series'>): Promise<Break> {
    return this.tables.locked(async (tables) => {
      this.directory.folder.settle();
      const [last, stored] = [await this.ledger.last(), await tables.lastCheckpoint()];
      const series = Math.max(last ? pointOf(last).series : 0, stored?.series ?? 0) + 1;
      // In the schema's order, as it will be when it is read back.
      const statement = this.key.sign({ break: breakSchema.parse({ ...content, series }) });
      await this.ledger.append(statement);
      this.ledger.reopen();
      await tables.insert(statement);
      return statement.break;
    });
  }
}
