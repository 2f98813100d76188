import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { CONNECT_TIMEOUT_MS, openDatabase } from '../platform/database';
import { messageOf } from '../platform/errors';
import { connectPostgres } from '../platform/postgres/connect';
import { homeAt } from '../platform/postgres/home';
import { readEnvironment, withoutCredentials } from '../platform/settings';
import { InputError } from '../protocol/input-error';
import { RECORDER_ENTITIES } from '../recorder/entities';

/** Lends the database of a data directory, or of DATABASE_URL, if there is one: it never makes one. */
export async function withRecord(
  dataDirectory: string,
  use: (dataSource: DataSource) => Promise<void>,
): Promise<void> {
  const { databaseUrl } = readEnvironment();
  if (databaseUrl !== undefined) await requireTables(databaseUrl);
  else if (!existsSync(homeAt(join(dataDirectory, 'postgres')).cluster)) {
    const problem = existsSync(dataDirectory) ? 'holds no database' : 'does not exist';
    throw new InputError(
      `The data directory ${dataDirectory} ${problem}. Give the server's --data, or DATABASE_URL.`,
    );
  }
  const postgres = await connectPostgres({ dataDirectory, databaseUrl });
  try {
    const dataSource = await openDatabase(postgres.url, RECORDER_ENTITIES);
    await use(dataSource).finally(() => dataSource.destroy());
  } finally {
    await postgres.release();
  }
}

async function requireTables(url: string): Promise<void> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query('SELECT FROM record_entries LIMIT 0');
  } catch (error) {
    throw new InputError(`Cannot read a record at ${withoutCredentials(url)}: ${messageOf(error)}`);
  } finally {
    await client.end();
  }
}
