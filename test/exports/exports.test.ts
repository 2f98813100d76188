import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { verifyExport } from '../../src/proof/export-verifier';
import type { Entry } from '../../src/protocol/record';
import { describeInBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { freshDatabase, query } from '../support/postgres';
import { EXECUTABLE, REFERENCE_LINE } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { AUDIO_HASH, AUTUMN, BULKY, writePast } from './past';
import { pagesOf, textOf } from './pdf-text';

const TYPED = [
  '=HYPERLINK("x";"y")',
  'perché; "sì"\nseconda riga',
  `<b>(a) \\ Ж 你 ${'W'.repeat(300)}`,
  '1-2',
];
const folder = scratchFolder();
let server: TestServer;
let auditor: string;
let past: Entry[];

beforeAll(async () => {
  server = await startServer({ args: ['--line', REFERENCE_LINE, '--data', folder] });
  auditor = await server.token({ role: 'auditor', name: 'Desk 1' });
  past = await writePast(server.databaseUrl, 'PAST', AUTUMN);
  await writePast(server.databaseUrl, 'BULK', BULKY);
  for (const [index, typed] of TYPED.entries()) {
    const command = {
      id: `m${index}`,
      type: 'message.send',
      to: ['roc'],
      text: typed,
      ...(index === 3 && { surname: 'Rossi' }),
    };
    expect((await server.request('POST', '/api/v1/areas/REF/commands', command)).status).toBe(200);
  }
});
afterAll(() => server.stop());

const ask = (path: string, token = auditor, init: RequestInit = {}) =>
  fetch(`${server.origin}/api/v1/${path}`, { headers: { authorization: `Bearer ${token}` }, ...init });
const download = async (path: string) => Buffer.from(await (await ask(path)).arrayBuffer());
const rowsOf = (csv: Buffer) =>
  parse<Record<string, string>>(csv, { bom: true, delimiter: ';', record_delimiter: '\r\n', columns: true });
const verify = (jsonl: Buffer) => verifyExport(Readable.from([jsonl]));
const lastAccess = async () =>
  (await server.request('GET', '/api/v1/access/record', undefined, auditor)).body.entries[0];

const tamper = (sql: string) =>
  query(
    server.databaseUrl,
    `ALTER TABLE record_entries DISABLE TRIGGER append_only; ${sql};
     ALTER TABLE record_entries ENABLE ALWAYS TRIGGER append_only`,
  );

function start(line: string, { databaseUrl = server.databaseUrl, data = folder } = {}) {
  const args = [EXECUTABLE, 'record', 'export', ...line.split(' '), '--data', data];
  const child = spawn(process.execPath, args, { env: { ...process.env, DATABASE_URL: databaseUrl } });
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

async function run(...args: Parameters<typeof start>) {
  const { child, ended } = start(...args);
  return { stdout: await buffer(child.stdout), ...(await ended) };
}

describe('CSV', () => {
  test('has the dialect of an Italian Excel, and one row for each entry', async () => {
    const csv = await download('areas/PAST/export?format=csv');
    expect(csv.toString()).toMatch(/^\ufeffseq;data;ora;istante ISO;persona;.*;hash\r\n(.*\r\n){9}$/);
    const rows = rowsOf(csv);
    expect(rows.map(({ hash }) => hash)).toEqual(past.map(({ hash }) => hash));
    expect(rows.slice(3, 6)).toMatchObject([
      { data: '25/10/2026', ora: '02:30:00', 'istante ISO': '2026-10-25T02:30:00.000+02:00', treni: "'0123" },
      { data: '25/10/2026', ora: '02:30:00', 'istante ISO': '2026-10-25T02:30:00.000+01:00' },
      { persona: "'=Niccolò", itinerario: "'1-2", esito: 'rifiutato', clausole: "'3.1.3" },
    ]);
  });

  test('keeps what people typed as text', async () => {
    const rows = rowsOf(await download('areas/REF/export?format=csv&language=en&person=dco'));
    expect(rows.map((row) => row.text)).toEqual([`'${TYPED[0]}`, TYPED[1], TYPED[2], "'1-2"]);
    expect(rows.flatMap(Object.values).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  test('gives a new line no text of a message that it carries over', async () => {
    const inner = { 'message:1': { id: '1', text: { en: 'Carried over', it: 'Riportato' } } };
    await writePast(server.databaseUrl, 'CARRIED', [
      { time: AUTUMN[0]!.time, command: { type: 'line.load' }, inner },
    ]);
    const rows = rowsOf(await download('areas/CARRIED/export?format=csv'));
    expect(rows[1]).toMatchObject({ tipo: 'line.load', descrizione: 'Linea caricata', testo: '' });
  });

  test.each([
    ['from=2026-10-25&to=2026-10-25', '3,4,5,6,7,8'],
    ['from=2026-10-25T02:30&to=2026-10-25T02:30', '4,5'],
    ['from=2026-10-25T02:30+01:00&train=0123', '5,7'],
    ['station=CAS', '6'],
    ['person=user:niccolo', '6'],
    ['to=2020-01-01', ''],
    ['from=2030-01-01', ''],
  ])('%s selects entries %s', async (filters, seqs) => {
    const rows = rowsOf(await download(`areas/PAST/export?format=csv&${filters}`));
    expect(rows.map(({ seq }) => seq).join()).toBe(seqs);
  });
});

describe('PDF', () => {
  test('of a day says what happened, and what ties it to the chain', async () => {
    const pdf = await download('areas/PAST/export?format=pdf&language=en&from=2026-10-25&to=2026-10-25');
    for (const expected of [
      'Page 1Incident reportLineLinea del Passato (PAST)From25/10/2026 00:00:00 (UTC+02:00)',
      'To25/10/2026 23:59:59 (UTC+01:00)',
      'Made byDesk 1 (auditor',
      'Entries6: Routine ×3',
      'Trains0123, 77People=Niccolò (dco) ×1Alarms0123: Its SSB has stopped reporting ×1RefusalsDisp. 52/2001 All. 1, 3.1.3 ×1',
      `First entry3, 25/10/2026 00:00:00 (UTC+02:00)${past[2]!.hash}`,
      `Last entry8, 25/10/2026 23:59:59 (UTC+01:00)${past[7]!.hash}VerificationVerified.`,
      'Not now. (Disp. 52/2001 All. 1, 3.1.3)',
      `SHA-256 ${AUDIO_HASH}End of the report. Pages: 1.`,
    ])
      expect(textOf(pdf)).toContain(expected);
    expect(textOf(pdf)).not.toContain('km/h');
  });

  test("of a train sums up its routine reports, and leaves out others' entries", async () => {
    const report = textOf(await download('areas/PAST/export?format=pdf&train=0123'));
    expect(report).toContain('Treno0123DaInizio della registrazione');
    expect(report).toContain('Rapporti di routine: 3, a 10–90 km/h');
    expect(report).not.toContain('Niccolò');
  });

  test('has messages in full, whatever was typed', async () => {
    const pdf = await download('areas/REF/export?format=pdf');
    const expected = [TYPED[0], 'perché; "sì"', `<b>(a) \\ [U+0416] [U+4F60] ${'W'.repeat(300)}`];
    for (const typed of expected) expect(textOf(pdf)).toContain(typed);
    expect(pagesOf(pdf).flat()).toContain('seconda riga');
  });

  test('is marked on every page if any of its period was simulated', async () => {
    const load = (day: number, field: string) => ({
      time: `2026-01-0${day}T12:00:00.000Z`,
      command: { type: 'line.load', field },
    });
    const loads = [load(1, 'external'), load(3, 'simulated'), load(5, 'external')];
    const later = Array.from({ length: 55 }, () => ({
      time: '2026-01-06T12:00:00.000Z',
      command: { type: 'area.start' },
    }));
    await writePast(server.databaseUrl, 'MIXED', [...loads, ...later]);
    const marks = async (period: string) =>
      pagesOf(await download(`areas/MIXED/export?format=pdf&${period}`)).map((page) =>
        page.join().includes('SIMULAZIONE'),
      );
    expect(await marks('from=2026-01-01')).toEqual([true, true]);
    expect(await marks('from=2026-01-04&to=2026-01-04')).toEqual([true]);
    expect(await marks('to=2026-01-02')).toEqual([false]);
    expect(await marks('from=2026-01-05')).toEqual([false, false]);
  });

  test('of an edited record says that it does not verify', async () => {
    await writePast(server.databaseUrl, 'EDITED', AUTUMN);
    const report = async () =>
      textOf(await download('areas/EDITED/export?format=pdf&language=en&train=0123'));
    expect(await report()).toContain('Verified.');
    await tamper(
      `UPDATE record_entries SET command = '{"id":"a","type":"route.set"}' WHERE area = 'EDITED' AND seq = 6`,
    );
    expect(await report()).toContain('NOT VERIFIED. Entry 6 does not match its hash');

    await tamper("DELETE FROM record_entries WHERE area = 'EDITED' AND seq = 1");
    expect(await report()).toContain('NOT VERIFIED. Entry 1 is missing.');
    expect(await verify(await download('areas/EDITED/export'))).toMatchObject({
      ok: false,
      failure: { seq: 1 },
    });
  });
});

describe('over HTTP', () => {
  test('the surname signed at a terminal is shown, and finds its entries', async () => {
    const of = (format: string) => download(`areas/REF/export?format=${format}&person=rossi`);
    expect(rowsOf(await of('csv'))).toMatchObject([
      { descrizione: expect.stringMatching(/firmato Rossi \(DCO\)$/) },
    ]);
    expect(textOf(await of('pdf'))).toContain('PersoneRossi (DCO)');
    expect(await verify(await of('jsonl'))).toMatchObject({ ok: true, entries: 1 });
    expect((await server.get('timeline?person=Rossi')).items).toMatchObject([{ type: 'message.send' }]);
  });

  test('an export has a name, verifies, and is recorded with who and what', async () => {
    const response = await ask('areas/PAST/export?train=0123&from=2026-10-25&to=2026-10-25');
    expect(await lastAccess()).toMatchObject({
      actor: { name: 'Desk 1' },
      command: {
        type: 'record.export',
        area: 'PAST',
        format: 'jsonl',
        after: 2,
        until: 8,
        filters: { train: '0123' },
      },
    });
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="PAST_train-0123_20261025T0000_20261025T2359.jsonl"',
    );
    expect(await verify(Buffer.from(await response.arrayBuffer()))).toMatchObject({ ok: true, entries: 4 });
  });

  test('what is refused says why, and is not recorded as an export', async () => {
    const [dm, local] = [
      await server.token({ role: 'dm' }),
      await server.token({ role: 'auditor', areas: ['REF'] }),
    ];
    const before = await lastAccess();
    const cases = [
      ['areas/REF/export', dm, '403 role'],
      ['areas/PAST/export', local, '403 jurisdiction'],
      ['access/export', local, '403 jurisdiction'],
      ['access/export', server.dcoToken, '403 role'],
      ['areas/@access/export', server.dcoToken, '404 unknown-area'],
      ['areas/NONE/export', auditor, '404 unknown-area'],
      ['areas/REF/export?station=NONE', auditor, '400 unknown-station'],
      ['areas/REF/export?from=2026-02-02&to=2026-02-01', auditor, '400 reversed-period'],
      ['areas/REF/export?from=yesterday', auditor, '400 invalid-field'],
      ['areas/REF/export?treno=1', auditor, '400 invalid-field'],
    ] as const;
    for (const [path, token, expected] of cases) {
      const { status, body } = await server.request('GET', `/api/v1/${path}`, undefined, token);
      expect([path, `${status} ${body.reasons[0].code}`]).toEqual([path, expected]);
    }
    expect((await ask('areas/REF/export', auditor, { method: 'HEAD' })).status).toBe(200);
    expect(await lastAccess()).toEqual(before);
  });

  test('an export that cannot be recorded sends nothing', async () => {
    const table = (change: string) => query(server.databaseUrl, `ALTER TABLE record_entries ${change}`);
    await table("ADD CONSTRAINT full_disk CHECK (area <> '@access') NOT VALID");
    const { body } = await server.request('GET', '/api/v1/areas/PAST/export?format=csv');
    await table('DROP CONSTRAINT full_disk');
    expect(body.status).toBe('unavailable');
  });

  test('exports wait for their readers, few run at once, and one that is cut off fails', async () => {
    const token = await server.token({ role: 'auditor' });
    const paused = await Promise.all(Array.from({ length: 4 }, () => ask('areas/BULK/export', token)));
    const progress = (asker: string) =>
      server.request('GET', `/api/v1/exports/${paused[0]!.headers.get('export-id')}`, undefined, asker);
    await eventually(async () => expect((await progress(token)).body.fraction).toBeGreaterThan(0));
    expect((await progress(auditor)).status).toBe(404);
    expect((await ask('areas/PAST/export')).status).toBe(429);

    await paused.pop()!.body!.cancel();
    await eventually(async () =>
      expect(rowsOf(await download('areas/PAST/export?format=csv'))).toHaveLength(9),
    );
    expect((await progress(token)).body.fraction).toBeLessThan(1);

    await server.withAccess((tokens) => tokens.revoke(token));
    await eventually(async () => {
      const others = await Promise.all([1, 2].map(() => ask('areas/BULK/export')));
      await Promise.all(others.map(({ body }) => body!.cancel()));
      expect(others.map(({ status }) => status)).toEqual([200, 200]);
    });
    for (const response of paused) await expect(response.arrayBuffer()).rejects.toThrow('terminated');
  });
});

describe('on the command line', () => {
  test('the default is JSON Lines that verify, with progress apart from them', async () => {
    const { status, stdout, stderr } = await run('--area PAST --progress');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^(Exporting: \d+%\n)*Exporting: 100%\n$/)]);
    expect(await verify(stdout)).toMatchObject({ ok: true, entries: 9 });
    expect(await lastAccess()).toMatchObject({
      actor: { id: expect.stringMatching(/^local:/) },
      command: { area: 'PAST' },
    });
  });

  test('the access record is exported and verifies too', async () => {
    const { seq } = await lastAccess();
    const { stdout } = await run('--access');
    expect(await verify(stdout)).toMatchObject({ ok: true, entries: seq });
    expect(JSON.parse(stdout.toString().split('\n').at(-3)!)).toMatchObject({ checkpoint: { seq } });
    const rows = rowsOf(await download('access/export?format=csv'));
    expect(rows.at(-1)).toMatchObject({
      tipo: 'record.export',
      descrizione: 'Esportazione di @access (jsonl)',
    });
  });

  test('a slow reader gets it all, and one that has seen enough is no failure', async () => {
    const [slow, head] = [start('--area BULK --format csv'), start('--area BULK')];
    await Promise.all([once(slow.child.stdout, 'readable'), once(head.child.stdout, 'readable')]);
    head.child.stdout.destroy();
    expect(await head.ended).toEqual({ status: 0, stderr: '' });
    expect((await text(slow.child.stdout)).split('\r\n').at(-2)).toMatch(/^801;.*;\w{64}$/);
    expect(await slow.ended).toEqual({ status: 0, stderr: '' });
  });

  test('a database that is reached under another name keeps its one outside copy', async () => {
    const databaseUrl = server.databaseUrl.replace(
      /(?<=\/)\w(?=\w*$)/,
      (first) => `%${Buffer.from(first).toString('hex')}`,
    );
    expect(databaseUrl).not.toBe(server.databaseUrl);
    expect(await verify((await run('--area REF', { databaseUrl })).stdout)).toMatchObject({ ok: true });
    expect(readdirSync(join(folder, 'proof', 'checkpoints'))).toHaveLength(1);
  });

  test('bad input is exit 2 with its cause, and makes no database', async () => {
    const [nowhere, empty] = [join(folder, 'nowhere'), await freshDatabase()];
    const keyless = scratchFolder();
    const answers = await Promise.all([
      run('--area NONE'),
      run('--area REF --from 14/03/2026'),
      run('--area REF', { databaseUrl: '', data: nowhere }),
      run('--area REF', { databaseUrl: empty }),
      run('--area REF', { data: nowhere }),
      run('--area REF', { data: keyless }),
    ]);
    expect(answers.map(({ status, stdout, stderr }) => `${status} ${stdout}${stderr}`)).toEqual([
      expect.stringMatching(/^2 There is no record of area "NONE". Recorded here: BULK, /),
      expect.stringMatching(/^2 --from "14\/03\/2026" must be a date/),
      expect.stringMatching(/^2 The data directory .* does not exist/),
      expect.stringMatching(/^2 Cannot read a record at /),
      expect.stringMatching(/^2 There is no signing key in /),
      expect.stringMatching(/^2 There is no signing key in .*truly lost.*`record key`/s),
    ]);
    expect(readdirSync(keyless)).toEqual([]);
    expect(existsSync(nowhere)).toBe(false);
    expect(await query(empty, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  });
});

describeInBrowser('in the console', (open) => {
  test('an auditor exports, is told of a refusal and of a broken download, and finds it all recorded', async () => {
    const page = await open(`${server.origin}/#token=${auditor}`);
    const saved: string[] = [];
    page.on('download', (file) => saved.push(file.suggestedFilename()));
    const dialog = page.getByRole('dialog');
    const submit = () => dialog.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('button', { name: 'Export' }).click();

    await dialog.getByLabel('PdS').fill('NONE');
    await submit();
    expect(await dialog.getByRole('alert').innerText()).toBe('The record of REF has no PdS "NONE".');

    await dialog.getByLabel('PdS').clear();
    await dialog.getByLabel('From').fill('2020-01-01T08:00');
    await dialog.getByLabel('Person').fill('DCO');
    await dialog.getByLabel('CSV').check();
    const [file] = await Promise.all([page.waitForEvent('download'), submit()]);
    expect(rowsOf(await buffer(await file.createReadStream())).map((row) => row.text)).toContain(TYPED[1]);
    await dialog.getByText('Saved as REF_DCO_20200101T0800_').waitFor();

    // A stand-in for the server, whose export stops half-way.
    let halfSent: ServerResponse | undefined;
    const stub = createServer((_, response) =>
      (halfSent = response.setHeader('Export-Id', 'half')).write('seq;'),
    );
    await once(stub.listen(0, '127.0.0.1').unref(), 'listening');
    const url = `http://127.0.0.1:${(stub.address() as AddressInfo).port}/`;
    await page.route('**/export?*', (route) => route.continue({ url }));
    await page.route('**/exports/half', (route) => route.fulfill({ json: { fraction: 0.5 } }));
    await submit();
    await dialog.getByText('50%').waitFor();
    halfSent!.destroy();
    stub.close();
    expect(await dialog.getByRole('alert').innerText()).toContain('no file was saved');
    expect(saved).toHaveLength(1);

    await dialog.getByRole('button', { name: 'Close' }).click();
    await page.getByRole('button', { name: 'Access' }).click();
    expect(await dialog.locator('tbody tr').first().innerText()).toMatch(
      /Desk 1 Auditor\s+Export of REF \(csv, from=2020-01-01T08:00, person=DCO\), from 127.0.0.1$/,
    );
  });
});
