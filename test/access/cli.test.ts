import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { DataSource } from 'typeorm';
import { ACCESS_ENTITIES } from '../../src/access/entities';
import { Tokens } from '../../src/access/tokens';
import { Users } from '../../src/access/users';
import { openDatabase } from '../../src/platform/database';
import { connectPostgres, type PostgresConnection } from '../../src/platform/postgres/connect';
import { EXECUTABLE } from '../support/product';
import { scratchFolder } from '../support/scratch';

const dataDirectory = scratchFolder();

function run(line: string, input = ''): Promise<{ status: number | null; stdout: string; stderr: string }> {
  return new Promise((done) => {
    const child = execFile(
      process.execPath,
      [EXECUTABLE, ...line.split(' '), '--data', dataDirectory],
      { env: { ...process.env, DATABASE_URL: '' } },
      (_, stdout, stderr) => done({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin!.end(input);
  });
}

test('bad input is refused before any database is made', async () => {
  const answers = await Promise.all([
    run('token create --role pilot'),
    run('user create rossi --role dco', 'short'),
  ]);
  expect(answers).toEqual([
    { status: 2, stdout: '', stderr: expect.stringContaining('role "pilot" must be one of dco, dm') },
    { status: 2, stdout: '', stderr: expect.stringContaining('8 to 256 characters') },
  ]);
  expect(existsSync(join(dataDirectory, 'postgres'))).toBe(false);
});

describe('with a data directory', () => {
  let early: Awaited<ReturnType<typeof run>>[];
  let postgres: PostgresConnection;
  let dataSource: DataSource;

  beforeAll(async () => {
    early = await Promise.all([
      run('token create --role dm --station CAS --station ALB --area demo'),
      run('token create --role train --train 2351'),
    ]);
    postgres = await connectPostgres({ dataDirectory });
    dataSource = await openDatabase(postgres.url, ACCESS_ENTITIES);
  });
  afterAll(async () => {
    await dataSource.destroy();
    await postgres.release();
  });

  test('tokens made at once, before any server ran, are printed alone and work', async () => {
    const printed = { status: 0, stdout: expect.stringMatching(/^tc_\S+\n$/), stderr: '' };
    expect(early).toEqual([printed, printed]);
    const actors = await Promise.all(
      early.map(({ stdout }) => new Tokens(dataSource).authenticate(stdout.trim())),
    );
    expect(actors).toMatchObject([
      { role: 'dm', stations: ['CAS', 'ALB'], areas: ['demo'] },
      { role: 'train', train: '2351' },
    ]);
  });

  test('beside a server, a token is revoked by itself or by its listed id', async () => {
    const listed: { actor: { id: string; role: string } }[] = JSON.parse(
      (await run('token list --json')).stdout,
    ).tokens;
    const id = listed.find(({ actor }) => actor.role === 'train')?.actor.id;
    const answers = await Promise.all([
      run('token revoke', early[0]!.stdout),
      run(`token revoke ${id}`),
      run('token revoke nonsense'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([0, 0, 2]);
    expect(await new Tokens(dataSource).list()).toEqual([]);
  });

  test('a person is created once, and their password can be changed', async () => {
    const users = new Users(dataSource);
    expect((await run('user create rossi --role dco', 'first password\n')).status).toBe(0);
    expect((await users.signIn('rossi', 'first password'))?.actor.role).toBe('dco');

    const [twice, changed] = await Promise.all([
      run('user create Rossi --role admin', 'other password'),
      run('user password rossi', 'second password\r\n'),
    ]);
    expect([twice.status, twice.stderr, changed.status]).toEqual([2, 'The user rossi already exists.\n', 0]);
    expect((await users.signIn('rossi', 'second password'))?.actor.role).toBe('dco');
  });

  test('a change leaves what is not given, and the list shows it', async () => {
    expect((await run('user change rossi --role admin --area N --station CAS')).status).toBe(0);
    expect((await run('user change rossi --all-stations')).status).toBe(0);
    const [listed, removed] = await Promise.all([run('user list'), run('user remove rossi')]);
    expect(listed.stdout).toMatch(/^rossi +rossi +admin +N +all +0$/m);
    expect([removed.status, removed.stderr]).toEqual([2, expect.stringContaining('the last admin')]);
  });

  test('each of these changes is in the access record', async () => {
    const { stdout } = await run('record export --access --format csv');
    expect(stdout.match(/(?<=;system;)[\w.]+/g)).toEqual([
      ...['token.create', 'token.create', 'token.revoke', 'token.revoke'],
      ...['user.create', 'user.password', 'user.change', 'user.change'],
    ]);
  });
});
