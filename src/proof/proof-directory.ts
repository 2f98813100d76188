import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { DataSource } from 'typeorm';
import { messageOf } from '../platform/errors';
import { InputError } from '../protocol/input-error';
import type { Checkpoint } from '../protocol/proof';
import { createOnce } from './files';
import { SigningKey } from './keys';
import { Ledger } from './ledger';
import { identityOf, LedgerFolder } from './ledger-folder';
import { pointOf } from './statement';

/** What is kept outside the database: the signing key, and a copy of every checkpoint. */
export class ProofDirectory {
  readonly keyFile: string;
  readonly folder: LedgerFolder;
  private signingKey?: SigningKey;

  /** `database` keeps apart the checkpoints of the databases that one directory has served. */
  constructor(
    readonly path: string,
    private readonly database: string,
    identity?: string,
  ) {
    this.folder = new LedgerFolder(path, database, identity);
    this.keyFile = join(path, 'signing-key.pem');
  }

  /** `proof` in the data directory, unless PROOF_DIR says otherwise. Nothing is made until it is needed. */
  static of(dataDirectory: string, variables: NodeJS.ProcessEnv = process.env): ProofDirectory {
    const [elsewhere = '', url = ''] = [variables.PROOF_DIR?.trim(), variables.DATABASE_URL?.trim()];
    return new ProofDirectory(
      resolve(elsewhere === '' ? join(dataDirectory, 'proof') : elsewhere),
      URL.canParse(url) ? `external-${fileName(new URL(url).pathname.slice(1))}` : 'embedded',
    );
  }

  /** For a database that is now open, and may be known here under another name. */
  async serving(dataSource: DataSource): Promise<ProofDirectory> {
    return new ProofDirectory(this.path, this.database, await identityOf(dataSource));
  }

  /** For the command line, where a mistyped directory would get a new key, and a sound record pass for damaged. */
  async requireKey(dataSource: DataSource): Promise<void> {
    if (existsSync(this.keyFile)) return;
    const signed = await dataSource.query<unknown[]>('SELECT 1 FROM record_checkpoints LIMIT 1');
    if (signed.length === 0) return;
    throw new InputError([
      `There is no signing key in ${this.path}, and this database has been signed. Give the server's --data, or PROOF_DIR.`,
      'If the key is truly lost, make a new one with `record key` and try again: an export then holds every entry, and is sealed as damaged. A CSV needs no key.',
    ]);
  }

  /** Made on first use. */
  get key(): SigningKey {
    try {
      if (!this.signingKey && !existsSync(this.keyFile)) createOnce(this.keyFile, writeNewKey);
      return (this.signingKey ??= new SigningKey(createPrivateKey(readFileSync(this.keyFile))));
    } catch (error) {
      throw new InputError(`Cannot use the signing key ${this.keyFile}: ${messageOf(error)}`);
    }
  }

  ledger(area: string, database = this.folder.name): Ledger {
    return new Ledger(join(this.path, 'checkpoints', database, `${fileName(area)}.jsonl`));
  }

  /** Those that have checkpoints here. */
  areas(): string[] {
    const folder = join(this.path, 'checkpoints', this.folder.name);
    const files = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.jsonl')) : [];
    return files.map((name) => decodeURIComponent(basename(name, '.jsonl')));
  }

  /** A record that has moved to another database brings its latest checkpoints with it. */
  async followMove(area: string, holds: (checkpoint: Checkpoint) => Promise<boolean>): Promise<void> {
    const [folder, { file }] = [join(this.path, 'checkpoints'), this.ledger(area)];
    if (existsSync(file) || !existsSync(folder)) return;
    let latest: { file: string; time: string } | undefined;
    for (const database of readdirSync(folder)) {
      const other = this.ledger(area, database);
      for await (const first of other.statements()) {
        const { time } = pointOf((await other.last()) ?? first);
        if (time > (latest?.time ?? '') && (await holds(pointOf(first)))) latest = { file: other.file, time };
        break;
      }
    }
    if (!latest) return;
    this.folder.settle();
    createOnce(this.ledger(area).file, copyFileSync.bind(null, latest.file));
  }
}

function writeNewKey(file: string): void {
  writeFileSync(file, generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }));
}

function fileName(name: string): string {
  return encodeURIComponent(name).replaceAll('%40', '@');
}
