import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectPostgres, type PostgresConnection } from '../../src/platform/postgres/connect';

declare global {
  var stopSharedPostgres: (() => Promise<void>) | undefined;
}

/**
 * Keeps one Postgres for the whole run, but starts it only when a test file first knocks on a port,
 * so that a run of pure tests pays nothing. The test file then joins it through its data directory.
 */
export default async function setUp(): Promise<void> {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'telecomando-test-'));
  let postgres: Promise<PostgresConnection | undefined> | undefined;
  const door = createServer((socket) => {
    // The test file meets the same failure when it joins, and reports it.
    postgres ??= connectPostgres({ dataDirectory }).catch(() => undefined);
    socket.on('error', () => socket.destroy());
    void postgres.then(() => socket.end());
  });
  await once(door.listen(0, '127.0.0.1').unref(), 'listening');

  process.env.TEST_POSTGRES_DIRECTORY = dataDirectory;
  process.env.TEST_POSTGRES_DOOR = String((door.address() as AddressInfo).port);
  globalThis.stopSharedPostgres = async () => {
    door.close();
    await (await postgres)?.release();
    rmSync(dataDirectory, { recursive: true, force: true });
  };
}
