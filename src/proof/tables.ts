import type { DataSource, EntityManager } from 'typeorm';
import { QUERY_TIMEOUT_MS } from '../platform/database';
import type { Entry } from '../protocol/record';
import { EMPTY_RECORD } from '../recorder/chain';
import { pointOf, type Statement } from './statement';

/** Small, so that reading and hashing one page does not hold up a command. */
const PAGE = 100;
/** "SIGN" in ASCII. */
const LOCK_CLASS = 0x5349474e;

export interface Link {
  readonly seq: number;
  readonly hash: string;
}

/** A row as it is stored. After tampering, its entry's members may hold anything. */
export interface Row {
  readonly entry: Entry;
  readonly type: string;
  readonly commandId: string | null;
}

export interface CheckpointRow {
  readonly series: number;
  readonly seq: number;
  readonly statement: string;
}

/** A time finer than a millisecond, or in no era of ours, must not read as the one that was hashed. */
const ENTRIES = `
  SELECT seq::float8, type, command_id AS "commandId", actor, command, outcome, changes, hash,
    inner_changes AS inner,
    CASE WHEN time = date_trunc('milliseconds', time) AND time >= '1970-01-01Z' AND isfinite(time)
      THEN to_char(time AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') ELSE time::text END AS time
  FROM record_entries e WHERE area = $1 AND ($2::bigint IS NULL OR e.seq > $2) AND e.seq <= $3
  ORDER BY e.seq LIMIT ${PAGE}`;
const CHECKPOINTS = 'SELECT series::float8, seq::float8, statement FROM record_checkpoints c WHERE area = $1';

/** One record's rows, read with no trust in them. */
export class Tables {
  constructor(
    private readonly database: DataSource | EntityManager,
    readonly area: string,
  ) {}

  /** Keeps other processes from signing this record meanwhile. */
  locked<Value>(use: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.database.transaction('READ COMMITTED', async (manager) => {
      // A process that is suspended while it holds the lock must not stop the others for good.
      await manager.query(`SET LOCAL idle_in_transaction_session_timeout = ${QUERY_TIMEOUT_MS}`);
      await manager.query('SELECT pg_advisory_xact_lock($1, hashtext($2))', [LOCK_CLASS, this.area]);
      return use(new Tables(manager, this.area));
    });
  }

  async head(): Promise<Link> {
    const sql = 'SELECT seq::float8, hash FROM record_entries e WHERE area = $1 ORDER BY e.seq DESC LIMIT 1';
    return (await this.query<Link>(sql))[0] ?? EMPTY_RECORD;
  }

  async hashAt(seq: number): Promise<string | undefined> {
    if (seq === 0) return EMPTY_RECORD.hash;
    const sql = 'SELECT hash FROM record_entries WHERE area = $1 AND seq = $2';
    return (await this.query<{ hash: string }>(sql, seq))[0]?.hash;
  }

  /** After 0 they include any row that was given a lower number. */
  async *pages(after: number, until: number): AsyncGenerator<Row[], void> {
    for (let from = after === 0 ? null : after; ;) {
      const rows = await this.query<Entry & Omit<Row, 'entry'>>(ENTRIES, from, until);
      yield rows.map(({ seq, time, actor, command, outcome, changes, inner, hash, type, commandId }) => ({
        entry: { seq, time, actor, command, outcome, changes, inner, hash },
        type,
        commandId,
      }));
      from = rows[PAGE - 1]?.seq ?? null;
      if (from === null) return;
    }
  }

  async *checkpoints(series: number, from: number, until: number): AsyncGenerator<CheckpointRow, void> {
    const sql = `${CHECKPOINTS} AND series = $2 AND c.seq BETWEEN $3 AND $4 ORDER BY c.seq LIMIT ${PAGE}`;
    for (let next = from; ;) {
      const rows = await this.query<CheckpointRow>(sql, series, next, until);
      yield* rows;
      const last = rows[PAGE - 1];
      if (!last) return;
      next = last.seq + 1;
    }
  }

  async lastCheckpoint(): Promise<CheckpointRow | undefined> {
    return (await this.query<CheckpointRow>(`${CHECKPOINTS} ORDER BY c.series DESC, c.seq DESC LIMIT 1`))[0];
  }

  async insert(statement: Statement): Promise<void> {
    const { series, seq } = pointOf(statement);
    const sql = 'INSERT INTO record_checkpoints VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING';
    await this.query(sql, series, seq, JSON.stringify(statement));
  }

  /** `$1` is the area. */
  query<Result>(sql: string, ...values: unknown[]): Promise<Result[]> {
    return this.database.query(sql, [this.area, ...values]);
  }
}
