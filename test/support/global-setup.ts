import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectPostgres, type PostgresConnection } from '../../src/platform/postgres/connect';

declare global {
  var endTestRun: (() => Promise<void>) | undefined;
}

export default async function setUp(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'telecomando-test-'));
  process.env.TEST_SCRATCH_DIRECTORY = scratch;
  const stopPostgres = await sharePostgres(scratch);
  globalThis.endTestRun = async () => {
    await stopPostgres();
    rmSync(scratch, { recursive: true, force: true });
  };
}

/**
 * Keeps one Postgres for the whole run, but starts it only when a test file first knocks on a port,
 * so that a run of pure tests pays nothing. The test file then joins it through its data directory.
 */
async function sharePostgres(dataDirectory: string): Promise<() => Promise<void>> {
  let postgres: Promise<PostgresConnection | undefined> | undefined;
  const door = createServer((socket) => {
    // The test file meets the same failure when it joins, and reports it.
    postgres ??= connectPostgres({ dataDirectory }).catch(() => undefined);
    socket.on('error', () => socket.destroy());
    void postgres.then(() => socket.end());
  });
  await once(door.listen(0, '127.0.0.1').unref(), 'listening');

  process.env.TEST_POSTGRES_DOOR = String((door.address() as AddressInfo).port);
  return async () => {
    door.close();
    await (await postgres)?.release();
  };
}
