import { Client } from 'pg';
import { openDatabase } from '../../src/platform/database';
import { MIGRATIONS } from '../../src/platform/migrations';
import { isOutage } from '../../src/platform/outage';
import { InputError } from '../../src/protocol/input-error';
import { freshDatabase, query } from '../support/postgres';
import { eventually } from '../support/eventually';

test('nodes that start together run each migration once', async () => {
  const url = await freshDatabase();
  const nodes = await Promise.all([1, 2, 3, 4, 5].map(() => openDatabase(url)));
  await Promise.all(nodes.map((node) => node.destroy()));
  const applied = await query(url, 'SELECT name FROM migrations');
  expect(applied.map(({ name }) => name).sort()).toEqual(MIGRATIONS.map(({ name }) => name).sort());
});

test('a failure to connect names the server and the cause, but not the password', async () => {
  const url = new URL(await freshDatabase());
  url.password = 'not-to-be-shown';
  const error = await openDatabase(url.href).catch((caught: Error) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(String(error)).toContain(`${url.host}${url.pathname}: password authentication failed`);
  expect(String(error)).not.toContain(url.password);
});

test('losing connections, idle or busy, fails only the queries under way', async () => {
  const url = await freshDatabase();
  const dataSource = await openDatabase(url);
  await Promise.all([1, 2, 3].map(() => dataSource.query('SELECT pg_sleep(0.02)')));
  const interrupted = dataSource.query('SELECT pg_sleep(20)').catch((error: unknown) => error);
  await query(
    url,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE datname = current_database() AND pid <> pg_backend_pid()`,
  );
  expect(isOutage(await interrupted)).toBe(true);
  expect(await eventually(() => dataSource.query('SELECT 1 AS one'))).toEqual([{ one: 1 }]);
  expect(isOutage(await dataSource.query('SELECT nonsense').catch((error: unknown) => error))).toBe(false);
  await dataSource.destroy();
});

test('losing a connection that nobody listens to does not end the process', async () => {
  const url = await freshDatabase();
  await (await openDatabase(url)).destroy();
  const client = new Client(url);
  await client.connect();
  const ended = new Promise((resolve) => client.on('end', resolve));
  const { rows } = await client.query('SELECT pg_backend_pid() AS pid');
  await query(url, `SELECT pg_terminate_backend(${rows[0].pid})`);
  await ended;
  await expect(client.query('SELECT 1')).rejects.toThrow('not queryable');
});
