import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { query } from '../support/postgres';
import { EXECUTABLE, REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { asOwner } from './records';

// One story, in order: each test leaves the server as the next expects it.

const folder = scratchFolder();
const changedLine = join(folder, 'changed.line.yaml');
let server: TestServer;
let auditor: string;

async function start(line = REFERENCE_LINE, field = 'external') {
  const args = ['--line', line, '--field', field, '--data', folder];
  server = await startServer({ args, databaseUrl: (server as TestServer | undefined)?.databaseUrl });
}

function cli(...args: string[]) {
  const env = { ...process.env, DATABASE_URL: server.databaseUrl };
  return new Promise<{ status: unknown; stdout: string }>((done) =>
    execFile(process.execPath, [EXECUTABLE, 'record', ...args, '--data', folder], { env }, (error, stdout) =>
      done({ status: error?.code ?? 0, stdout }),
    ),
  );
}

const proof = (method = 'GET', path = '', token = auditor) =>
  server.request(method, `/api/v1/areas/${server.area}/proof${path}`, undefined, token);
const recordsAre = (...records: object[]) =>
  eventually(async () => expect((await proof()).body).toMatchObject({ records }));
const controlIs = (value: string) =>
  eventually(async () => expect((await server.controls())['centre/record']).toBe(value));
const events = async () =>
  (await server.record()).map(({ command }) => command).filter(({ type }) => type.startsWith('record.'));
const tamper = (sql: string) => query(server.databaseUrl, asOwner(sql));
const shift = (area: string, sign: string) =>
  tamper(`UPDATE record_entries SET time = time ${sign} interval '1 s' WHERE area = '${area}' AND seq = 2`);
const refusal = async () => (await server.command('route.destroy CAS A1')).seq as number;

beforeAll(async () => {
  writeFileSync(changedLine, readFileSync(REFERENCE_LINE, 'utf8').replace(/^name: /m, 'name: New '));
  Object.assign(process.env, { CHECKPOINT_SECONDS: '0.1', VERIFY_SECONDS: '0.3' });
  await start();
  auditor = await server.token({ role: 'auditor' });
});
afterAll(() => server.stop());

test('new entries are signed, and an honest record raises nothing, even after kill -9', async () => {
  const seq = await refusal();
  await recordsAre(
    { state: 'intact', checkpoint: { seq } },
    { area: '@access', state: 'intact', checkpoint: { series: 0 } },
  );
  await Promise.all(Array.from({ length: 20 }, refusal));
  await server.kill();

  await start();
  await recordsAre({ state: 'intact', checkpoint: { seq: seq + 21 } }, { state: 'intact' });
  expect(await events()).toEqual([]);
  expect(server.output.stderr).not.toMatch(/"level":"(warn|error)"/);
});

test('the key is the same everywhere, and only an auditor or an admin sees the state', async () => {
  const { body: key } = await server.request('GET', '/api/v1/record-key');
  expect((await proof()).body.key).toEqual(key);
  expect(await cli('key')).toEqual({ status: 0, stdout: `${key.pem}\n` });
  expect((await proof('GET', '', server.dcoToken)).status).toBe(403);
  expect((await proof('POST', '/verifications', server.dcoToken)).status).toBe(403);
});

test('the scheduled job finds an edit of either record, and records the alarm and its end', async () => {
  for (const area of [server.area, '@access']) {
    await shift(area, '+');
    await controlIs('damaged');
    await shift(area, '-');
    await controlIs('intact');
  }
  expect(await events()).toMatchObject(
    [server.area, '@access'].flatMap((area) => [
      { type: 'record.alarm', finding: { area, code: 'edited', seq: 2 } },
      { type: 'record.clear' },
    ]),
  );
  expect(server.output.stderr).toMatch(/"level":"error".*Entry 2 does not match its hash/);
});

test('a clean stop signs the last entry, so an older backup alarms, on a new line too, and commands go on', async () => {
  const seq = await refusal();
  await shift(server.area, '+');
  await controlIs('damaged');
  process.env.CHECKPOINT_SECONDS = process.env.VERIFY_SECONDS = '3600';
  await server.stop();
  await start(changedLine);
  expect((await server.record()).at(-1)).toMatchObject({
    command: { type: 'line.load' },
    changes: { 'centre/record': 'damaged' },
  });

  const last = await refusal();
  await server.stop();
  await shift(server.area, '-');
  await tamper(
    ['entries', 'checkpoints']
      .map((table) => `DELETE FROM record_${table} WHERE area = '${server.area}' AND seq > ${seq}`)
      .join(';'),
  );
  const { status, stdout } = await cli('check');
  expect(stdout).toMatch(
    `${server.area}: DAMAGED. Entry ${seq + 1} and all after it are gone, though the record had reached entry ${last}.`,
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^@access: OK/)]);

  process.env.CHECKPOINT_SECONDS = '0.1';
  await start(changedLine);
  await controlIs('damaged');
  expect(await refusal()).toBeGreaterThan(seq);
});

test('an operator goes on by a break, which the running server records', async () => {
  expect(await cli('accept', '--area', server.area, '--reason', '<b>Restored</b>')).toMatchObject({
    status: 0,
  });
  await controlIs('accepted');
  expect((await events()).slice(-2)).toMatchObject([
    { type: 'record.accept', break: { series: 1, reason: '<b>Restored</b>' } },
    { type: 'record.clear' },
  ]);
  await recordsAre(
    { state: 'accepted', checkpoint: { series: 1, seq: await refusal() } },
    { state: 'intact' },
  );
});

describeInBrowser('the console', (open) => {
  test('verifies when the auditor asks, and shows the alarm and the first bad entry', async () => {
    const page = await open(`${server.origin}/#token=${auditor}`);
    await page.getByRole('button', { name: 'Integrity' }).click();
    const dialog = page.getByRole('dialog', { name: 'Integrity of the record' });
    await dialog.getByText('«<b>Restored</b>»').waitFor();
    await dialog.getByText((await proof()).body.key.fingerprint).waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);

    await shift('@access', '+');
    await dialog.getByRole('button', { name: 'Verify now' }).click();
    const access = dialog.getByRole('region', { name: 'Sign-ins, rights and exports' });
    await eventually(async () =>
      expect(await access.innerText()).toMatch(/Damaged[^]*First bad entry\s+2\n/),
    );
    await page.keyboard.press('Escape');
    await page.getByRole('alert').getByText('Record damaged').waitFor();
  });
});

test('with an entry missing, real equipment waits for an operator and a simulation starts afresh', async () => {
  const seq = await refusal();
  await refusal();
  await server.stop();
  await tamper(`DELETE FROM record_entries WHERE area = '${server.area}' AND seq = ${seq}`);
  await expect(start(changedLine)).rejects.toThrow(/status 2[^]*is missing[^]*record accept/);

  await tamper(
    `UPDATE record_entries SET command = replace(command::text, 'external', 'simulated')::json WHERE type = 'line.load'`,
  );
  await start(changedLine, 'simulated');
  await controlIs('damaged');
  expect(await server.command('route.set CAS A1-2')).toMatchObject({ status: 'accepted' });
});
