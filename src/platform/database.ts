import { DataSource, MigrationExecutor, type EntitySchema } from 'typeorm';
import { InputError } from '../protocol/input-error';
import { codeOf, messageOf } from './errors';
import { MIGRATIONS } from './migrations';
import { withoutCredentials } from './settings';

export const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_DELAY_MS = 10_000;
const POOL_SIZE = 10;
/** "TELE" in ASCII. */
const MIGRATION_LOCK = 0x54454c45;
const INSUFFICIENT_PRIVILEGE = '42501';

/** Connects and brings the schema up to date. Any number of processes may do so at once. */
export async function openDatabase(url: string, entities: readonly EntitySchema[] = []): Promise<DataSource> {
  const dataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'telecomando',
    entities: [...entities],
    migrations: MIGRATIONS,
    installExtensions: false,
    poolSize: POOL_SIZE,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { keepAlive: true, keepAliveInitialDelayMillis: KEEP_ALIVE_DELAY_MS },
    // The pool drops an idle connection that fails; if the outage lasts, the next query reports it.
    poolErrorHandler: () => undefined,
    // Every other logger of TypeORM's prints a failed migration on standard output.
    logger: 'debug',
  });
  try {
    await dataSource.initialize();
  } catch (error) {
    throw new InputError(`Cannot connect to Postgres at ${withoutCredentials(url)}: ${messageOf(error)}`);
  }
  try {
    await migrate(dataSource);
  } catch (error) {
    await dataSource.destroy();
    if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new InputError(`Cannot create the tables in ${withoutCredentials(url)}: ${messageOf(error)}`);
  }
  return dataSource;
}

/** One transaction holds the lock and every change, so a crash leaves neither behind. */
async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (manager) => {
    await manager.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await new MigrationExecutor(dataSource, manager.queryRunner).executePendingMigrations();
  });
}
