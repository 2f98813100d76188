import { join } from 'node:path';
import type { DataSource } from 'typeorm';
import { openDatabase } from '../../src/platform/database';
import { Evidence } from '../../src/proof/evidence';
import { verifyExport } from '../../src/proof/export-verifier';
import { signHead } from '../../src/proof/notary';
import { ProofDirectory } from '../../src/proof/proof-directory';
import { signedExport } from '../../src/proof/signed-export';
import { verifyRecord } from '../../src/proof/verification';
import { Archive, type Selection } from '../../src/recorder/archive';
import { chain, EMPTY_RECORD, hashOf } from '../../src/recorder/chain';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { freshDatabase } from '../support/postgres';
import { scratchFolder } from '../support/scratch';

const INSERT = `
  INSERT INTO record_entries
  SELECT $1, (e->>'seq')::bigint, (e->>'time')::timestamptz, e->'command'->>'type', e->'command'->>'id',
    e->'actor', e->'command', e->'outcome', e->'changes', e->'inner', e->>'hash'
  FROM json_array_elements($2) AS e`;

/** What the owner of the tables can do, in one transaction. */
export const asOwner = (sql: string) => `
  ALTER TABLE record_entries DISABLE TRIGGER append_only;
  ALTER TABLE record_checkpoints DISABLE TRIGGER append_only;
  ${sql};
  ALTER TABLE record_entries ENABLE ALWAYS TRIGGER append_only;
  ALTER TABLE record_checkpoints ENABLE ALWAYS TRIGGER append_only`;

export async function* bytesOf(content: string | Buffer, size = 4096) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield await Promise.resolve(bytes.subarray(at, at + size));
}

/** One database for a file of tests. Each record made in it has an area and a proof directory of its own. */
export function useRecords() {
  const folder = scratchFolder();
  let dataSource: DataSource;
  let count = 0;
  beforeAll(async () => (dataSource = await openDatabase(await freshDatabase(), RECORDER_ENTITIES)));
  afterAll(() => dataSource.destroy());
  const empty = () => new TestRecord(dataSource, `A${++count}`, join(folder, `proof-${count}`));
  return {
    folder,
    empty,
    /** 12 entries, with checkpoints at 4, 8 and 12 and a snapshot at 6. */
    async signed() {
      const record = empty();
      for (let times = 0; times < 3; times++) await record.append(4).then(() => record.sign());
      const { controls, inner } = (await record.archive.stateAt(6)).snapshot();
      const sql = 'INSERT INTO snapshots VALUES ($1, 6, $2, $3)';
      await dataSource.query(sql, [record.area, JSON.stringify(controls), JSON.stringify(inner)]);
      return record;
    },
  };
}

export class TestRecord {
  readonly archive: Archive;
  database = 'embedded';
  identity = 'first';

  constructor(
    readonly dataSource: DataSource,
    readonly area: string,
    readonly path: string,
  ) {
    this.archive = new Archive(dataSource, area);
  }

  /** Anew each time, as another process would have them. */
  get proof() {
    return new ProofDirectory(this.path, this.database, this.identity);
  }

  get evidence() {
    return new Evidence(this.dataSource, this.proof, this.area);
  }

  /** Every third entry concerns train 2001. */
  async append(count: number, text = 'Città: "sì" \\ 🚆') {
    const entries = [];
    let head = (await this.archive.last()) ?? EMPTY_RECORD;
    for (let seq = head.seq + 1; entries.length < count; seq++) {
      const train = seq % 3 === 0 ? '2001' : '77';
      head = chain(this.area, head, {
        time: new Date(Date.UTC(2026, 4, 13, 8, 0, seq, 250)).toISOString(),
        actor: { id: 'u1', name: 'DCO', role: 'dco' },
        command: { id: `c${seq}`, type: 'train.identify', train, text },
        verdict: { status: 'accepted', reasons: [], result: {} },
        changes: { 'CAS/circuit/2': seq % 2 ? 'free' : 'occupied' },
        inner: { 'count:all': seq, 'gone:all': null },
      });
      entries.push(head);
    }
    await this.dataSource.query(INSERT, [this.area, JSON.stringify(entries)]);
  }

  sign() {
    return signHead(this.evidence);
  }

  verify() {
    return verifyRecord(this.evidence);
  }

  /** `$HERE` stands for this record's rows. */
  async tamper(sql: string) {
    await this.dataSource.query(asOwner(sql.replaceAll('$HERE', `area = '${this.area}'`)));
  }

  /** Changes who gave an entry, and recomputes every hash from there. */
  async rewrite(from: number) {
    const [before, ...entries] = await this.archive.entries(from - 2, 1000);
    entries[0]!.actor.name = 'Somebody else';
    let previous = before!.hash;
    for (const entry of entries) previous = entry.hash = hashOf(this.area, previous, entry);
    await this.tamper(`DELETE FROM record_entries WHERE $HERE AND seq >= ${from}`);
    await this.dataSource.query(INSERT, [this.area, JSON.stringify(entries)]);
  }

  async export(selection?: Selection) {
    const lines = [];
    const { dataSource, proof, area } = this;
    for await (const line of signedExport({ dataSource, proof, area, selection })) lines.push(line);
    return lines.join('');
  }

  async verifyExport(selection?: Selection) {
    return verifyExport(bytesOf(await this.export(selection)));
  }
}
