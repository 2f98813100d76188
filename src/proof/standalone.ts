import { existsSync } from 'node:fs';
import type { DataSource } from 'typeorm';
import { openDatabase } from '../platform/database';
import { connectPostgres } from '../platform/postgres/connect';
import { readEnvironment } from '../platform/settings';
import { InputError } from '../protocol/input-error';
import { Evidence } from './evidence';
import { ProofDirectory } from './proof-directory';

/** Steps through the index from one area to the next, instead of reading every entry. */
const AREAS = `
  WITH RECURSIVE found (area) AS (
    SELECT min(area) FROM record_entries
    UNION ALL SELECT (SELECT min(area) FROM record_entries WHERE area > found.area) FROM found WHERE area IS NOT NULL
  ) SELECT area FROM found WHERE area IS NOT NULL UNION SELECT area FROM leases`;

/** Lends the records of a data directory, or of DATABASE_URL, whether or not a server is running. */
export async function withRecords<Value>(
  { data, area, signs }: { data: string; area?: string; signs?: boolean },
  use: (records: Evidence[]) => Promise<Value>,
): Promise<Value> {
  const { databaseUrl } = readEnvironment();
  if (databaseUrl === undefined && !existsSync(data))
    throw new InputError(`There is no data directory ${data}. Give the server's with --data.`);
  const postgres = await connectPostgres({ dataDirectory: data, databaseUrl });
  try {
    const dataSource = await openDatabase(postgres.url);
    try {
      const directory = await ProofDirectory.of(data).serving(dataSource);
      if (signs) await directory.requireKey(dataSource);
      const areas = await areasOf(dataSource, directory, area);
      return await use(areas.map((each) => new Evidence(dataSource, directory, each)));
    } finally {
      await dataSource.destroy();
    }
  } finally {
    await postgres.release();
  }
}

/** Those that only the outside copy remembers too: they are the ones that were emptied. */
async function areasOf(dataSource: DataSource, directory: ProofDirectory, only?: string): Promise<string[]> {
  const stored = (await dataSource.query<{ area: string }[]>(AREAS)).map(({ area }) => area);
  const areas = [...new Set([...stored, ...directory.areas()])].sort();
  if (areas.length === 0) throw new InputError('This database has no record.');
  if (only === undefined) return areas;
  if (areas.includes(only)) return [only];
  throw new InputError(`There is no record of area ${only}. There are: ${areas.join(', ')}.`);
}
