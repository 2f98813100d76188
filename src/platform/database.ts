import { DataSource, MigrationExecutor, type EntitySchema } from 'typeorm';
import { InputError } from '../protocol/input-error';
import { surviveConnectionErrors } from './connection-errors';
import { codeOf, messageOf } from './errors';
import { MIGRATIONS } from './migrations';
import { withoutCredentials } from './settings';

export const CONNECT_TIMEOUT_MS = 5000;
/** A stalled database must fail a request, not carry it out long after its sender has given up. */
export const QUERY_TIMEOUT_MS = 5000;
const KEEP_ALIVE_DELAY_MS = 10_000;
const POOL_SIZE = 10;
/** "TELE" in ASCII. */
const MIGRATION_LOCK = 0x54454c45;
const INSUFFICIENT_PRIVILEGE = '42501';

/** Brings the schema up to date and connects. Any number of processes may do so at once. */
export async function openDatabase(url: string, entities: readonly EntitySchema[] = []): Promise<DataSource> {
  surviveConnectionErrors();
  // On connections of its own, because a migration may take any time.
  const migrator = await connect(url, []);
  try {
    await migrate(migrator);
  } catch (error) {
    if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new InputError(`Cannot create the tables in ${withoutCredentials(url)}: ${messageOf(error)}`);
  } finally {
    await migrator.destroy();
  }
  return connect(url, entities, QUERY_TIMEOUT_MS);
}

async function connect(
  url: string,
  entities: readonly EntitySchema[],
  timeoutMs?: number,
): Promise<DataSource> {
  const dataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'telecomando',
    entities: [...entities],
    migrations: MIGRATIONS,
    installExtensions: false,
    poolSize: POOL_SIZE,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { keepAlive: true, keepAliveInitialDelayMillis: KEEP_ALIVE_DELAY_MS, query_timeout: timeoutMs },
    // The pool drops an idle connection that fails; if the outage lasts, the next query reports it.
    poolErrorHandler: () => undefined,
    // Every other logger of TypeORM's prints a failed migration on standard output.
    logger: 'debug',
  });
  try {
    return await dataSource.initialize();
  } catch (error) {
    throw new InputError(`Cannot connect to Postgres at ${withoutCredentials(url)}: ${messageOf(error)}`);
  }
}

/** One transaction holds the lock and every change, so a crash leaves neither behind. */
async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (manager) => {
    await manager.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await new MigrationExecutor(dataSource, manager.queryRunner).executePendingMigrations();
  });
}
