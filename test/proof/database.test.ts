import { generateKeyPairSync } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { SigningKey } from '../../src/proof/keys';
import { signHead } from '../../src/proof/notary';
import { acceptDamage } from '../../src/proof/verification';
import { useRecords, type TestRecord } from './records';

const records = useRecords();
const OPERATOR = { by: 'admin', reason: 'Restored from the backup' };
const NO_CHECKPOINTS = 'DELETE FROM record_checkpoints WHERE $HERE';
const ledgerOf = (record: TestRecord) => readFileSync(record.evidence.ledger.file, 'utf8');
const sql = (text: string) => (record: TestRecord) => record.tamper(text);
const set = (change: string, seq: number) =>
  sql(`UPDATE record_entries SET ${change} WHERE $HERE AND seq = ${seq}`);
const cutAfter = (seq: number) => `DELETE FROM record_entries WHERE $HERE AND seq > ${seq}`;

async function forgeCheckpoints(record: TestRecord) {
  const key = new SigningKey(generateKeyPairSync('ed25519').privateKey);
  const { area, evidence } = record;
  await record.tamper(NO_CHECKPOINTS);
  for (const seq of [4, 8, 12]) {
    const checkpoint = { area, series: 0, seq, hash: (await evidence.tables.hashAt(seq))!, time: 'then' };
    await evidence.tables.insert(key.sign({ checkpoint }));
  }
}

const TAMPERINGS: [name: string, code: string, seq: number | null, ...((record: TestRecord) => unknown)[]][] =
  [
    ['an edited entry', 'edited', 5, set(`actor = '{"id":"u2","name":"X","role":"dco"}'`, 5)],
    [
      'an entry edited to nonsense',
      'edited',
      5,
      set(`command = 'null', changes = 'null', time = 'infinity'`, 5),
    ],
    ['a time moved by a microsecond', 'edited', 7, set(`time = time + '1 microsecond'`, 7)],
    ['an edited hash', 'edited', 12, set(`hash = repeat('a', 64)`, 12)],
    [
      'an entry deleted in the middle',
      'missing',
      7,
      sql('DELETE FROM record_entries WHERE $HERE AND seq = 7'),
    ],
    ['the first entry deleted', 'missing', 1, sql('DELETE FROM record_entries WHERE $HERE AND seq = 1')],
    ['two entries swapped', 'edited', 2, set('seq = 99', 2), set('seq = 2', 3), set('seq = 3', 99)],
    [
      'an entry put before the first',
      'added',
      0,
      (record) => record.append(1),
      set('seq = 0, command_id = NULL', 13),
    ],
    ['the end cut off', 'truncated', 11, sql(cutAfter(10))],
    [
      'the end cut off at a checkpoint, with the later ones',
      'truncated',
      9,
      sql(`${cutAfter(8)}; ${NO_CHECKPOINTS} AND seq > 8`),
    ],
    [
      'a restored backup that has grown again',
      'rewritten',
      9,
      sql(`${cutAfter(8)}; ${NO_CHECKPOINTS} AND seq > 8`),
      (record) => record.append(6, 'later'),
    ],
    ['recomputed hashes', 'rewritten', 5, (record) => record.rewrite(6)],
    [
      'recomputed hashes, and no checkpoints',
      'rewritten',
      5,
      (record) => record.rewrite(6),
      sql(NO_CHECKPOINTS),
    ],
    [
      'recomputed hashes, and forged checkpoints',
      'rewritten',
      5,
      (record) => record.rewrite(6),
      forgeCheckpoints,
    ],
    [
      'everything emptied',
      'truncated',
      1,
      sql(`${cutAfter(0)}; ${NO_CHECKPOINTS}; DELETE FROM snapshots WHERE $HERE`),
    ],
    ['the checkpoints alone removed', 'checkpoint', 4, sql(NO_CHECKPOINTS)],
    ['the checkpoints alone forged', 'checkpoint', 4, forgeCheckpoints],
    ['an edited type', 'column', 3, set(`type = 'line.load'`, 3)],
    ['an edited command id', 'column', 3, set('command_id = NULL', 3)],
    [
      'an entry appended after a clean stop',
      'added',
      13,
      (record) => record.evidence.ledger.close(12),
      (record) => record.append(1),
    ],
    ['a lost key', 'key', null, (record) => rmSync(record.proof.keyFile)],
    ['a lost outside copy', 'outside-copy', null, (record) => rmSync(record.evidence.ledger.file)],
  ];

describe('Postgres', () => {
  const statements = ['record_entries', 'record_checkpoints'].flatMap((table) => [
    `UPDATE ${table} SET seq = seq + 100`,
    `DELETE FROM ${table}`,
    `TRUNCATE ${table}`,
    `INSERT INTO ${table} SELECT * FROM ${table} ON CONFLICT ON CONSTRAINT ${table}_pkey DO UPDATE SET seq = 0`,
  ]);

  test.each(['origin', 'replica'])('refuses to rewrite the record in the role %s', async (role) => {
    const record = await records.signed();
    for (const statement of statements) {
      const attempt = record.dataSource.query(`SET LOCAL session_replication_role = ${role}; ${statement}`);
      await expect(attempt).rejects.toThrow(/is append-only/);
    }
    expect(await record.verify()).toMatchObject({ damage: null, entries: 12, checkpoints: 3, snapshots: 1 });
  });
});

describe('tampering', () => {
  test.each(TAMPERINGS)(
    '%s is found, is never exported as sound, and can be accepted',
    async (_, code, seq, ...steps) => {
      const record = await records.signed();
      for (const step of steps) await step(record);
      expect((await record.verify()).damage).toMatchObject({ code, seq });

      // Neither signing nor exporting launders it, and the evidence still comes out.
      await record.sign();
      const exported = await record.export();
      expect(exported.match(/^{"seq"/gm) ?? []).toHaveLength((await record.verify()).entries);
      expect(await record.verifyExport()).toMatchObject({ ok: false });
      expect((await record.verify()).damage).toMatchObject({ code, seq });

      const accepted = await acceptDamage(record.evidence, OPERATOR);
      await record.append(2);
      expect((await record.sign()).damage).toBeUndefined();
      const breaks = [{ ...OPERATOR, series: 1, finding: { code, seq } }];
      expect(await record.verify()).toMatchObject({ damage: null, breaks });
      expect(await record.verifyExport()).toMatchObject({ ok: false, header: { breaks } });
      const since = await record.verifyExport({ after: Math.max(accepted.seq, 1) });
      expect(since).toMatchObject({ ok: true, header: { breaks } });
    },
  );

  test.each([
    ['doctored controls', `controls = '{"CAS/circuit/2":"free"}'`, 6],
    ['a train folded in', `alike = '[{"trains":["1"],"controls":{"link":"live"}}]'`, 6],
    ['folded trains that cannot be read', `alike = '7'`, 6],
    ['a doctored inner state', `inner_state = '{}'`, 6],
    ['another seq', 'seq = 7', 7],
    ['a seq beyond the end', 'seq = 500', 500],
  ])('a snapshot with %s is found, and removed on acceptance', async (_, change, seq) => {
    const record = await records.signed();
    await record.tamper(`UPDATE snapshots SET ${change} WHERE $HERE`);
    expect((await record.verify()).damage).toMatchObject({ code: 'snapshot', seq });
    await acceptDamage(record.evidence, OPERATOR);
    expect(await record.verify()).toMatchObject({ damage: null, snapshots: 0 });
  });

  test('a rewritten record gets no new checkpoint', async () => {
    const record = await records.signed();
    const before = ledgerOf(record);
    await record.rewrite(10);
    await record.append(3);
    expect((await record.sign()).damage).toMatchObject({ code: 'rewritten' });
    expect(ledgerOf(record)).toBe(before);
  });

  test("entries not yet signed are held to the writer's memory of them", async () => {
    const record = await records.signed();
    await record.append(3);
    const written = await record.archive.last();
    await record.rewrite(14);
    expect((await signHead(record.evidence, written)).damage).toMatchObject({ code: 'rewritten', seq: 13 });
    await record.tamper(cutAfter(13));
    expect((await signHead(record.evidence, written)).damage).toMatchObject({ code: 'truncated', seq: 14 });
  });

  test('a period does not verify when only a later checkpoint shows that it was rewritten', async () => {
    const record = await records.signed();
    await record.rewrite(6);
    await record.tamper(NO_CHECKPOINTS);
    expect(await record.verifyExport({ after: 5, until: 7 })).toMatchObject({ ok: false });
  });

  test("a train's export does not verify when an entry that it leaves out was edited", async () => {
    const record = await records.signed();
    await set(`command = '{"id":"c6","type":"train.identify"}'`, 6)(record);
    expect(await record.verifyExport({ train: '2001' })).toMatchObject({ failure: { seq: 6 } });
  });

  test("a doctored index hides nothing from a train's export", async () => {
    const record = await records.signed();
    await record.append(988);
    await record.archive.indexer.catchUp();
    await record.tamper('DELETE FROM record_index WHERE $HERE');
    expect(await record.verifyExport({ train: '2001' })).toMatchObject({ ok: true, entries: 333 });
  });

  test('what was accepted cannot change again unseen, and a second restore does not lose the first break', async () => {
    const record = await records.signed();
    await record.tamper('DELETE FROM record_entries WHERE $HERE AND seq = 7');
    await expect(record.archive.stateAt()).rejects.toThrow('entry 7 is missing');
    await acceptDamage(record.evidence, OPERATOR);
    expect((await record.archive.stateAt()).head.seq).toBe(12);

    await set(`changes = '{}'`, 2)(record);
    expect((await record.verify()).damage?.message.en).toMatch(/up to 12 have changed again/);
    await record.tamper(`${cutAfter(4)}; ${NO_CHECKPOINTS} AND seq > 4`);
    await acceptDamage(record.evidence, OPERATOR);
    expect(await record.verify()).toMatchObject({ damage: null, breaks: [{ seq: 12 }, { seq: 4 }] });
  });
});

describe('an honest record', () => {
  test('has nothing to accept, and a key that only its owner can read', async () => {
    const record = await records.signed();
    await expect(acceptDamage(record.evidence, OPERATOR)).rejects.toThrow('nothing to accept');
    expect(statSync(record.proof.keyFile).mode & 0o777).toBe(0o600);
  });

  test('that was never signed is checked from its start, over many pages, and then signed', async () => {
    const record = records.empty();
    await record.append(450);
    await record.sign();
    expect(await record.verify()).toMatchObject({ damage: null, entries: 450, checkpoints: 1 });
  });

  test('survives a crash at each stage of a checkpoint', async () => {
    const record = await records.signed();
    const { file } = record.evidence.ledger;
    const crashes = [
      () => appendFileSync(file, '{"checkpoint":{"area":"A'),
      () => appendFileSync(file, Buffer.alloc(20_000)),
      (seq: number) => record.tamper(`${NO_CHECKPOINTS} AND seq = ${seq}`),
      (seq: number) => {
        writeFileSync(file, ledgerOf(record).trimEnd());
        return record.tamper(`${NO_CHECKPOINTS} AND seq = ${seq}`);
      },
    ];
    for (const [index, crash] of crashes.entries()) {
      await crash(12 + index);
      const before = ledgerOf(record);
      await record.append(1);
      expect((await record.verify()).damage).toBeNull();
      await record.sign();
      expect(await record.verify()).toMatchObject({ damage: null, checkpoints: 4 + index });
      expect(ledgerOf(record).startsWith(before)).toBe(true);
    }
  });

  test('is signed once, with one key, by several at a time', async () => {
    const record = records.empty();
    await record.append(5);
    await Promise.all([record.sign(), record.sign(), record.sign()]);
    expect(await record.verify()).toMatchObject({ damage: null, checkpoints: 1 });
  });

  test('keeps its checkpoints in another database, where tampering is found as before', async () => {
    const record = await records.signed();
    Object.assign(record, { database: 'external-copy', identity: 'second' });
    expect(record.proof.folder.name).toBe('external-copy');
    expect(await record.verify()).toMatchObject({ damage: null, checkpoints: 3 });
    await record.rewrite(6);
    await record.tamper(NO_CHECKPOINTS);
    Object.assign(record, { database: 'external-other', identity: 'third' });
    expect((await record.verify()).damage).toMatchObject({ code: 'rewritten' });
  });

  test('has one outside copy under two names, and is held to it under any', async () => {
    const record = await records.signed();
    for (const database of ['external-postgres', 'embedded', 'external-postgres']) {
      record.database = database;
      await record.append(1);
      expect(await record.verifyExport()).toMatchObject({ ok: true });
    }
    record.database = 'embedded';
    expect(await record.verify()).toMatchObject({ damage: null, checkpoints: 6 });

    await record.tamper(`${cutAfter(0)}; ${NO_CHECKPOINTS}; DELETE FROM snapshots WHERE $HERE`);
    const ways = [
      { database: 'external-unseen', identity: 'first' },
      { database: 'embedded', identity: 'replaced' },
      { database: 'external-postgres', identity: 'replaced' },
    ];
    for (const way of ways) {
      Object.assign(record, way);
      expect(record.proof.areas()).toEqual([record.area]);
      expect((await record.verify()).damage).toMatchObject({ code: 'truncated' });
    }
    await record.append(20, 'wholly rewritten');
    for (const way of ways)
      expect((await Object.assign(record, way).sign()).damage).toMatchObject({ code: 'rewritten' });
  });
});
