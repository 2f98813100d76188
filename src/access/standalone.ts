import { existsSync } from 'node:fs';
import { openDatabase } from '../platform/database';
import { connectPostgres } from '../platform/postgres/connect';
import { readEnvironment } from '../platform/settings';
import { ACCESS_ENTITIES } from './entities';
import { Tokens } from './tokens';
import { Users } from './users';

/** Lends the tokens and users of a data directory, or of DATABASE_URL, whether or not a server is running. */
export async function withAccess<Value>(
  dataDirectory: string,
  use: (access: { tokens: Tokens; users: Users }) => Promise<Value>,
): Promise<Value> {
  const { databaseUrl } = readEnvironment();
  const isNew = databaseUrl === undefined && !existsSync(dataDirectory);
  const postgres = await connectPostgres({ dataDirectory, databaseUrl });
  if (isNew) console.error(`Made a new database in ${dataDirectory}. For another server's, give its --data.`);
  try {
    const dataSource = await openDatabase(postgres.url, ACCESS_ENTITIES);
    try {
      return await use({ tokens: new Tokens(dataSource), users: new Users(dataSource) });
    } finally {
      await dataSource.destroy();
    }
  } finally {
    await postgres.release();
  }
}
