import { spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LinesDigest } from '../../src/proof/export-format';
import { verifyExport } from '../../src/proof/export-verifier';
import { SigningKey, type PublicKey } from '../../src/proof/keys';
import { pinnedFingerprint } from '../../src/proof/pinned-key';
import { canonicalJson, hashOf } from '../../src/recorder/chain';
import { telecomando } from '../support/product';
import { bytesOf, useRecords } from './records';

const ROOT = join(__dirname, '..', '..');
const records = useRecords();
const [file, keyFile] = [join(records.folder, 'export.jsonl'), join(records.folder, 'key.pem')];
const sample = { whole: '', period: '', train: '', nothing: '' };
let key: PublicKey;
let area: string;

// The whole export, by index:  0 header, 1-4 entries, 5 checkpoint, 6-9 entries 5-8, 10 checkpoint,
// 11-14 entries 9-12, 15 checkpoint, 16 seal.
beforeAll(async () => {
  const record = await records.signed();
  sample.whole = await record.export();
  sample.period = await record.export({ after: 2, until: 10 });
  sample.train = await record.export({ train: '2001' });
  sample.nothing = await record.export({ train: '5' });
  [key, area] = [record.proof.key.publicKey, record.area];
  writeFileSync(keyFile, key.pem);
});

type Change = (text: string) => string | Buffer;
const linesOf = (text: string) => text.trimEnd().split('\n');
const lines = (change: (lines: string[]) => string[]) => (text: string) =>
  `${change(linesOf(text)).join('\n')}\n`;
const edit = (index: number, from: string | RegExp, to: string) =>
  lines((all) => all.with(index, all.at(index)!.replace(from, to)));
const remove = (index: number, count = 1) => lines((all) => all.toSpliced(index, count));
const repeat = (index: number) => lines((all) => all.toSpliced(index, 0, all[index]!));
const swap = (index: number) => lines((all) => all.toSpliced(index, 2, all[index + 1]!, all[index]!));
const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const reversed = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).reverse())
    : value;

/** Changes entry 6 and recomputes all that needs no key; given one, signs everything again. */
const rewrite = (forger?: SigningKey) =>
  lines((all) => {
    const digest = new LinesDigest();
    let previous = '0'.repeat(64);
    return all.map((text) => {
      let line = JSON.parse(text);
      if (line.seq === 6) line.actor.name = 'Somebody else';
      if (line.seq) previous = line.hash = hashOf(area, line.previous ?? previous, line);
      else if (forger) {
        if (line.header) line.header.key = forger.publicKey.text;
        if (line.checkpoint) line.checkpoint.hash = previous;
        if (line.seal) line.seal.digest = digest.hex;
        line = forger.sign({ ...line, signature: undefined });
      }
      digest.add(line);
      return JSON.stringify(line);
    });
  });
const resigned = rewrite(new SigningKey(generateKeyPairSync('ed25519').privateKey));

/** Ours, once the stand-alone verifier is seen to agree with it. */
async function verifyWithBoth(content: string | Buffer, pinned = key) {
  const report = await verifyExport(bytesOf(content, 7), pinned.fingerprint);
  writeFileSync(file, content);
  const second = spawnSync(process.execPath, [join(ROOT, 'examples', 'verify-record.mjs'), file, keyFile]);
  expect(`${second.status} ${String(second.stdout)}`).toMatch(report.ok ? /^0 OK/ : /^1 FAILED/);
  return report;
}

test('an entry line is the entry, and no other line has a seq or a hash', () => {
  const shapes = linesOf(sample.whole).map((line) => Object.keys(JSON.parse(line)).join());
  expect([...new Set(shapes)]).toEqual([
    'header,signature',
    'seq,time,actor,command,outcome,changes,inner,hash',
    'checkpoint,signature',
    'seal,signature',
  ]);
});

test.each([
  ['whole', 12, null],
  ['period', 8, null],
  ['train', 4, { train: '2001' }],
  ['nothing', 0, { train: '5' }],
] as const)('the export "%s" verifies', async (name, entries, filter) => {
  expect(await verifyWithBoth(sample[name])).toMatchObject({ ok: true, entries, header: { filter } });
});

test.each<[string, Change]>([
  ['a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', utf16],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ['no final newline', (text) => text.trimEnd()],
  ['more final newlines', (text) => `${text}\n\n`],
  [
    'other spacing, order and escapes',
    lines((all) =>
      all.map((line) =>
        JSON.stringify(JSON.parse(line), reversed, 1).replaceAll('\n', '').replaceAll('à', '\\u00e0'),
      ),
    ),
  ],
])('an export still verifies with %s', async (_, change) => {
  expect(await verifyWithBoth(change(sample.whole))).toMatchObject({ ok: true, entries: 12 });
});

test.each<[name: string, change: Change, seq: number | null, line: number, of?: keyof typeof sample]>([
  ['an edited entry', edit(7, 'DCO', 'DM'), 6, 8],
  ['an added field', edit(7, '{', '{"note":1,'), 6, 8],
  ['an added field that the hash would override', edit(7, '{', '{"area":"X",'), 6, 8],
  ['an added __proto__', edit(7, '"actor":{', '"actor":{"__proto__":{},'), 6, 8],
  ['a duplicated key', edit(7, '"name":', '"n\\u0061me":"DM","name":'), 6, 8],
  ['a null turned to a number out of range', edit(7, 'null', '1e999'), 6, 8],
  ['an edited header', edit(0, '"time":"2', '"time":"1'), null, 1],
  ['a field added to the header', edit(0, '{', '{"note":1,'), null, 1],
  ['an edited checkpoint', edit(10, '"time":"2', '"time":"1'), 5, 11],
  ['an edited seal', edit(16, '"entries":12', '"entries":11'), null, 17],
  [
    'a signature in capitals',
    lines((all) =>
      all.with(
        16,
        all[16]!.replace(/\w{128}/, (hex) => hex.toUpperCase()),
      ),
    ),
    null,
    17,
  ],
  ['two entries swapped', swap(7), 6, 8],
  ['a checkpoint moved', swap(10), 8, 12],
  ['an entry removed', remove(7), 6, 8],
  ['the last entry removed with its checkpoint', remove(14, 2), 12, 15],
  ['a checkpoint removed', remove(10), null, 16],
  ['an entry repeated', repeat(7), 6, 9],
  ['a checkpoint repeated', repeat(10), 8, 12],
  ['a line added', lines((all) => all.toSpliced(7, 0, '{"note":1}')), 6, 8],
  ['a second export after the first', (text) => text + text, null, 18],
  ['its start cut off', remove(0, 6), 5, 1],
  ['its end cut in a line', (text) => text.slice(0, text.indexOf('"c6"')), 6, 8],
  ['its end cut after a checkpoint', remove(11, 9), 9, 12],
  ['only its last line gone', remove(16), null, 17],
  ['nothing in it', () => '', null, 1],
  ['recomputed hashes', rewrite(), 5, 7],
  ['another key throughout', resigned, null, 1],
  ["a period's first entry removed", remove(1), 3, 2, 'period'],
  ["a period's last entry removed", remove(-2), 10, 11, 'period'],
  ["a train's entry removed", remove(2), null, 6, 'train'],
  ["a train's entry rewritten", rewrite(), null, 7, 'train'],
  ["a train's filter changed", edit(0, '2001', '2002'), null, 1, 'train'],
])('an export fails with %s', async (_, change, seq, line, of = 'whole') => {
  expect(await verifyWithBoth(change(sample[of]))).toMatchObject({ ok: false, failure: { seq, line } });
});

test('an export fails wherever it is cut, and whichever byte is changed', async () => {
  const bytes = Buffer.from(linesOf(sample.train).join('\n'));
  const passed = [];
  for (let at = 0; at < bytes.length; at += 11) {
    const changed = Buffer.from(bytes).fill(bytes[at]! ^ 1, at, at + 1);
    for (const content of [bytes.subarray(0, at), bytes.subarray(at + 1), changed])
      if ((await verifyExport(bytesOf(content))).ok) passed.push(at);
  }
  expect(passed).toEqual([]);
});

test("the manual's worked example verifies", async () => {
  const page = readFileSync(join(ROOT, 'docs', 'record-format.md'), 'utf8');
  const example = /```jsonl\n([^`]+)```/.exec(page)![1]!;
  expect(await verifyExport(bytesOf(example))).toMatchObject({ ok: true, entries: 1, checkpoints: 1 });
  const [, numbers, canonical] = /```\n(\[.*\])\n(\[.*\])\n```/.exec(page)!;
  expect(canonicalJson(JSON.parse(numbers!))).toBe(canonical);
});

test('what some readers take for the end of a line is escaped, and hashed as before', async () => {
  const record = records.empty();
  await record.append(1, 'a\u2028b\u2029c\u0085d');
  const exported = await record.export();
  expect(exported).toContain(String.raw`"a\u2028b\u2029c\u0085d"`);
  expect(await verifyExport(bytesOf(exported))).toMatchObject({ ok: true, entries: 1 });
});

test('a key is pinned by its file, its text or its fingerprint', () => {
  writeFileSync(file, utf16(key.pem));
  for (const given of [
    keyFile,
    file,
    key.pem,
    key.text,
    key.fingerprint,
    key.fingerprint.slice(7).toUpperCase(),
  ])
    expect(pinnedFingerprint(given)).toBe(key.fingerprint);
  expect(() => pinnedFingerprint('no-such.pem')).toThrow('is not a file');
  expect(() => pinnedFingerprint(join(records.folder, 'proof-1', 'signing-key.pem'))).toThrow(
    'a private key',
  );
});

test('record verify answers 0, 1 or 2, and says what an unpinned key leaves unproved', () => {
  writeFileSync(file, resigned(sample.whole));
  const unpinned = {
    status: 0,
    stdout: expect.stringMatching(/key SHA256:\w{64}.\nThe key is not pinned/),
    stderr: '',
  };
  expect(telecomando('record', 'verify', file)).toMatchObject(unpinned);
  const pinned = telecomando('record', 'verify', file, '--key', keyFile, '--json', '--progress');
  expect([pinned.status, JSON.parse(pinned.stdout).failure.reason]).toEqual([
    1,
    expect.stringMatching(/pinned/),
  ]);

  writeFileSync(file, edit(7, 'DCO', 'DM')(sample.whole));
  const edited = { status: 1, stdout: expect.stringMatching(/^FAILED at entry 6, line 8/) };
  expect(telecomando('record', 'verify', file)).toMatchObject(edited);
  const missing = { status: 2, stderr: expect.stringMatching(/no such file/) };
  expect(telecomando('record', 'verify', `${file}.none`)).toMatchObject(missing);
  const directory = { status: 2, stderr: 'Cannot read .: it is a directory, not a file.\n' };
  expect(telecomando('record', 'verify', '.')).toMatchObject(directory);
});
