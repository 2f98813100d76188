import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { Client } from 'pg';
import { connectPostgres } from '../../src/platform/postgres/connect';

/** The URL of a new, empty database on the Postgres that the whole Jest run shares. */
export async function freshDatabase(): Promise<string> {
  const { TEST_SCRATCH_DIRECTORY: dataDirectory, TEST_POSTGRES_DOOR: door } = process.env;
  if (!dataDirectory || !door) throw new Error("Jest's global setup has not run.");
  await once(connect(Number(door), '127.0.0.1').resume(), 'close');

  const postgres = await connectPostgres({ dataDirectory });
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(postgres.url, `CREATE DATABASE ${name}`).finally(() => postgres.release());
  return new URL(name, postgres.url).href;
}

/** Runs one statement on a connection of its own. */
export async function query<Row = Record<string, unknown>>(url: string, sql: string): Promise<Row[]> {
  const client = new Client(url);
  // The statement itself fails too, and that is the error worth reporting.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(sql)).rows as Row[];
  } finally {
    await client.end();
  }
}
