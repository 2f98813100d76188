import { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { CONNECT_TIMEOUT_MS, QUERY_TIMEOUT_MS } from '../platform/database';
import { codeOf } from '../platform/errors';
import { withTimeout } from '../platform/timeout';
import { InputError } from '../protocol/input-error';
import type { Outcome } from '../protocol/outcome';
import type { Entry } from '../protocol/record';

/** "AREA" in ASCII. */
const LOCK_CLASS = 0x41524541;
/** Time for Postgres to notice that a killed holder has gone. */
const LOCK_WAIT_MS = 3000;
const CLOSE_TIMEOUT_MS = 1000;
const LOCK_NOT_AVAILABLE = '55P03';

/** One statement, so one commit. It adds nothing once another writer has raised the epoch. */
const APPEND = `
  WITH lease AS (SELECT area FROM leases WHERE area = $1 AND epoch = $2 FOR SHARE)
  INSERT INTO record_entries
    (area, seq, time, type, command_id, actor, command, outcome, changes, inner_changes, hash)
  SELECT lease.area, entry.* FROM lease, unnest(
    $3::bigint[], $4::timestamptz[], $5::text[], $6::text[],
    $7::json[], $8::json[], $9::json[], $10::json[], $11::json[], $12::text[]
  ) AS entry`;

/** Whether some server is writing an area now. */
export async function isLeased(dataSource: DataSource, area: string): Promise<boolean> {
  const locks = await dataSource.query<unknown[]>(
    `SELECT FROM pg_locks JOIN leases ON objid = id::oid
     WHERE locktype = 'advisory' AND granted AND classid = $1 AND area = $2
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [LOCK_CLASS, area],
  );
  return locks.length > 0;
}

/** The right to write an area's record. It lasts as long as its own connection, which holds a lock. */
export class Lease {
  private constructor(
    private readonly client: Client,
    private readonly area: string,
    readonly epoch: number,
  ) {}

  static async acquire(
    databaseUrl: string,
    area: string,
    onLost: (lease: Lease, error: Error) => void,
  ): Promise<Lease> {
    const client = new Client({
      connectionString: databaseUrl,
      application_name: `telecomando ${area}`,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: QUERY_TIMEOUT_MS,
      keepAlive: true,
    });
    let lease: Lease | undefined;
    client.on('error', (error) => lease && onLost(lease, error));
    try {
      await client.connect();
      // An acknowledgement promises a durable entry, so a database's laxer default must not apply.
      await client.query(`
        SET lock_timeout = ${LOCK_WAIT_MS};
        SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`);
      await client.query('INSERT INTO leases (area) VALUES ($1) ON CONFLICT DO NOTHING', [area]);
      await client.query('SELECT pg_advisory_lock($1, id) FROM leases WHERE area = $2', [LOCK_CLASS, area]);
      const { rows } = await client.query<{ epoch: number }>(
        'UPDATE leases SET epoch = epoch + 1 WHERE area = $1 RETURNING epoch',
        [area],
      );
      return (lease = new Lease(client, area, rows[0]?.epoch ?? 0));
    } catch (error) {
      await close(client);
      if (codeOf(error) !== LOCK_NOT_AVAILABLE) throw error;
      throw new InputError(`Area ${area} is already being served from this database by another process.`);
    }
  }

  /** Resolves once all the entries are durable. */
  async append(entries: readonly Entry[]): Promise<void> {
    const column = (value: (entry: Entry) => unknown): unknown[] => entries.map(value);
    const documents = (['actor', 'command', 'outcome', 'changes', 'inner'] as const).map((name) =>
      column((entry) => JSON.stringify(entry[name])),
    );
    const { rowCount } = await this.client.query({
      name: 'append',
      text: APPEND,
      values: [
        this.area,
        this.epoch,
        column(({ seq }) => seq),
        column(({ time }) => time),
        column(({ command }) => command.type),
        column(({ command }) => command.id ?? null),
        ...documents,
        column(({ hash }) => hash),
      ],
    });
    if (rowCount !== entries.length) throw this.takenOver();
  }

  /** Fails as an append would, if the database is gone or stalled or the lease has passed on. */
  async check(): Promise<void> {
    const text = 'SELECT FROM leases WHERE area = $1 AND epoch = $2';
    const { rowCount } = await this.client.query({ name: 'check', text, values: [this.area, this.epoch] });
    if (rowCount !== 1) throw this.takenOver();
  }

  /** The recorded outcomes of those command ids that have one. */
  async outcomesOf(ids: readonly string[]): Promise<Map<string, Outcome>> {
    if (ids.length === 0) return new Map();
    const { rows } = await this.client.query<{ command_id: string; outcome: Outcome }>({
      name: 'outcomes',
      text: 'SELECT command_id, outcome FROM record_entries WHERE area = $1 AND command_id = ANY($2)',
      values: [this.area, ids],
    });
    return new Map(rows.map(({ command_id: id, outcome }) => [id, outcome]));
  }

  release(): Promise<void> {
    return close(this.client);
  }

  private takenOver(): Error {
    return new Error(`Another writer has taken over area ${this.area}.`);
  }
}

/** A connection that is broken cannot say goodbye, and its lock goes with it all the same. */
function close(client: Client): Promise<void> {
  return withTimeout(client.end(), CLOSE_TIMEOUT_MS).catch(() => undefined);
}
