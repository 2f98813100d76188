import { MIGRATION_ADVISORY_LOCK_KEY } from 'bullmq';
import { Client } from 'pg';
import { createLogger } from '../../src/platform/logging';
import { Queues } from '../../src/platform/queues';
import { InputError } from '../../src/protocol/input-error';
import { freshDatabase, query } from '../support/postgres';
import { eventually } from '../support/eventually';

let databaseUrl: string;
let here: Queues;
let there: Queues;
const logger = createLogger('silent');

beforeAll(async () => {
  databaseUrl = await freshDatabase();
  here = new Queues({ databaseUrl, logger });
  there = new Queues({ databaseUrl, logger });
});
afterAll(() => Promise.all([here.close(), there.close()]));

test('a job added on one node runs on another, and both may be first to use the database', async () => {
  const open = (queues: Queues) => queues.open<{ rows: number }, { trains: string[] }>('import');
  const [producer, consumer] = await Promise.all([open(here), open(there)]);
  const id = await producer.add({ rows: 40 });
  expect(await producer.status(id)).toEqual({ state: 'waiting', progress: undefined });

  let finish = () => {};
  const finished = new Promise<void>((done) => (finish = done));
  await consumer.work(async ({ rows }, report) => {
    await report(rows);
    await finished;
    return { trains: ['2351'] };
  });
  await eventually(async () => expect(await producer.status(id)).toEqual({ state: 'active', progress: 40 }));
  await expect(producer.result(id, 100)).rejects.toThrow('did not finish within 100 ms');
  finish();
  expect(await producer.result(id)).toEqual({ trains: ['2351'] });
  expect(await producer.status('no-such-job')).toBeUndefined();
});

test('a fault is tried again; bad input is not, and stays an InputError', async () => {
  const queue = await here.open<{ badInput: boolean }, never>('failing');
  let runs = 0;
  await queue.work(async ({ badInput }) => {
    runs++;
    throw badInput ? new InputError(['no stops', 'no trips']) : new Error('disk fault');
  });
  await expect(queue.result(await queue.add({ badInput: false }, { attempts: 2 }))).rejects.toThrow(
    'disk fault',
  );
  expect(runs).toBe(2);

  const failure = queue.result(await queue.add({ badInput: true }, { attempts: 2 }));
  await expect(failure).rejects.toMatchObject({ name: 'InputError', problems: ['no stops', 'no trips'] });
  expect(runs).toBe(3);
});

test('a worker carries on after losing its connections', async () => {
  const queue = await here.open<{ value: number }, number>('doubling');
  await queue.work(async ({ value }) => value * 2);
  await query(
    databaseUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE datname = current_database() AND pid <> pg_backend_pid()`,
  );
  expect(await queue.result(await eventually(() => queue.add({ value: 21 })))).toBe(42);
});

test('losing the connection while a queue opens fails the opening, not the process', async () => {
  const waiting = "FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
  const holder = new Client(databaseUrl);
  await holder.connect();
  await holder.query("SELECT pg_advisory_lock($1, hashtext('bullmq'))", [MIGRATION_ADVISORY_LOCK_KEY]);
  const opening = here.open('late').catch((error: unknown) => error);
  await eventually(async () =>
    expect(await query(databaseUrl, `SELECT pg_terminate_backend(pid) ${waiting}`)).toHaveLength(1),
  );
  expect(await opening).toBeInstanceOf(InputError);
  await holder.end();
});

test('a queue that cannot be reached is bad input', async () => {
  const queues = new Queues({ databaseUrl: `${databaseUrl}_absent`, logger });
  await expect(queues.open('import')).rejects.toThrow(
    /^Cannot open the job queue at postgres:\/\/127.*not exist/,
  );
});
