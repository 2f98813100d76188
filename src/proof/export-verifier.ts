import type { z } from 'zod';
import { checkpointSchema } from '../protocol/proof';
import { EMPTY_RECORD, hashOf } from '../recorder/chain';
import { EXPORT_VERSION, headerSchema, LinesDigest, sealSchema, type Header } from './export-format';
import { Flaw, linesOf, parseLine } from './export-lines';
import { PublicKey } from './keys';
import type { Link } from './tables';

const ENTRY_MEMBERS = ['seq', 'time', 'actor', 'command', 'outcome', 'changes', 'inner', 'hash'];
const BLANK = /^[ \t\r]*$/;

type Line = Record<string, unknown>;

export interface ExportReport {
  readonly ok: boolean;
  /** What the header says, once its signature is seen to hold. */
  readonly header: Header | null;
  readonly key: { readonly fingerprint: string; readonly pinned: boolean } | null;
  /** Those that were found good. */
  readonly entries: number;
  readonly checkpoints: number;
  readonly failure: { readonly seq: number | null; readonly line: number; readonly reason: string } | null;
}

/** Checks an export as docs/record-format.md specifies, holding one line at a time. `pin` is a key's fingerprint. */
export async function verifyExport(bytes: AsyncIterable<Uint8Array>, pin?: string): Promise<ExportReport> {
  const verifier = new ExportVerifier(pin);
  try {
    for await (const text of linesOf(bytes)) verifier.read(text);
    verifier.end();
    return verifier.report(null);
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    return verifier.report(error);
  }
}

class ExportVerifier {
  private lineNumber = 1;
  private opening?: { header: Header; key: PublicKey };
  private last: Link = EMPTY_RECORD;
  /** The first entry that no checkpoint has yet vouched for. */
  private unproved?: { seq: number; line: number };
  private entries = 0;
  private checkpoints = 0;
  private isSealed = false;
  private readonly digest = new LinesDigest();

  constructor(private readonly pin?: string) {}

  read(text: string): void {
    if (!BLANK.test(text)) {
      if (this.isSealed) throw new Flaw('a line was added after the seal', null);
      const line = parseLine(text);
      if (!this.opening) this.readHeader(line);
      else if ('seq' in line) this.readEntry(line, this.opening.header);
      else if ('checkpoint' in line) this.readCheckpoint(line, this.opening.header);
      else if ('seal' in line) this.readSeal(line, this.opening.header);
      else throw new Flaw('the line is neither an entry, a checkpoint nor the seal');
      this.digest.add(line);
    }
    this.lineNumber++;
  }

  end(): void {
    if (!this.opening) throw new Flaw('the file is empty');
    if (!this.isSealed)
      throw new Flaw(`the export is cut short after entry ${this.last.seq}: it has no seal`);
  }

  report(flaw: Flaw | null): ExportReport {
    const { opening, entries, checkpoints, last } = this;
    const isDue = opening?.header.filter === null && last.seq < opening.header.until;
    const seq = flaw?.seq === undefined ? (isDue ? last.seq + 1 : null) : flaw.seq;
    return {
      ok: !flaw,
      header: opening?.header ?? null,
      key: opening ? { fingerprint: opening.key.fingerprint, pinned: this.pin !== undefined } : null,
      entries,
      checkpoints,
      failure: flaw && { seq, line: this.lineNumber, reason: flaw.message },
    };
  }

  private readHeader(line: Line): void {
    if (!('header' in line)) {
      const seq = typeof line.seq === 'number' ? line.seq : null;
      throw new Flaw('the header is not the first line: the start is cut off, or this is no export', seq);
    }
    const version = (line.header as Line | null)?.version;
    if (typeof version === 'number' && version > EXPORT_VERSION)
      throw new Flaw(`the header says version ${version}, and this program reads ${EXPORT_VERSION}`);
    const header = shaped(headerSchema, line, 'header');
    const key = keyOf(header);
    if (!key?.signed(line)) throw new Flaw("the header's signature does not hold");
    if (this.pin !== undefined && key.fingerprint !== this.pin)
      throw new Flaw(`it is signed with the key ${key.fingerprint}, not with the pinned ${this.pin}`);
    this.opening = { header, key };
    this.last = { seq: header.after, hash: header.previous };
  }

  private readEntry(line: Line, { area, filter, until }: Header): void {
    const { seq, hash } = line;
    const { last } = this;
    if (typeof seq !== 'number' || typeof hash !== 'string')
      throw new Flaw('the entry has no seq or no hash');
    if (!filter && seq > last.seq + 1)
      throw new Flaw(`entry ${last.seq + 1} is missing or out of order: entry ${seq} is in its place`);
    if (seq <= last.seq)
      throw new Flaw(`entry ${seq} is repeated or out of order: it follows ${last.seq}`, seq);
    if (seq > until) throw new Flaw(`entry ${seq} was added: the export ends at ${until}`, seq);
    const members = filter ? [...ENTRY_MEMBERS, 'previous'] : ENTRY_MEMBERS;
    const added = Object.keys(line).find((name) => !members.includes(name));
    if (added !== undefined)
      throw new Flaw(`the field ${JSON.stringify(added)} was added to entry ${seq}`, seq);
    const previous = filter ? line.previous : last.hash;
    const follows = seq > last.seq + 1 || previous === last.hash;
    if (typeof previous !== 'string' || !follows || hashOf(area, previous, line) !== hash)
      throw new Flaw(`entry ${seq} does not match its hash: it was edited`, seq);
    this.last = { seq, hash };
    this.unproved ??= { seq, line: this.lineNumber };
    this.entries++;
  }

  private readCheckpoint(line: Line, { area }: Header): void {
    const checkpoint = shaped(checkpointSchema, line, 'checkpoint');
    const { seq } = checkpoint;
    if (!this.opening?.key.signed(line) || checkpoint.area !== area)
      throw new Flaw("the checkpoint's signature does not hold", this.unproved?.seq ?? null);
    if (seq > this.last.seq) throw new Flaw(`entry ${seq} is missing before its checkpoint`, this.due ?? seq);
    if (seq < this.last.seq || !this.unproved)
      throw new Flaw(`the checkpoint of entry ${seq} is out of place`, seq);
    if (checkpoint.hash !== this.last.hash) throw this.rewritten();
    this.unproved = undefined;
    this.checkpoints++;
  }

  private readSeal(line: Line, { filter, until }: Header): void {
    const { entries, digest, damage } = shaped(sealSchema, line, 'seal');
    if (!this.opening?.key.signed(line)) throw new Flaw("the seal's signature does not hold", null);
    if (damage)
      throw new Flaw(`the record was damaged when it was exported. ${damage.message.en}`, damage.seq);
    if (!filter && this.last.seq < until)
      throw new Flaw(`entry ${this.last.seq + 1} is missing before the seal`);
    if (entries !== this.entries)
      throw new Flaw(`${entries} entries were sealed, but there are ${this.entries}`);
    if (digest !== this.digest.hex)
      throw new Flaw(
        'the lines are not those that were sealed: one was removed or rewritten',
        this.unproved?.seq,
      );
    this.isSealed = true;
  }

  private get due(): number | undefined {
    return this.opening?.header.filter ? undefined : this.last.seq + 1;
  }

  /** Their hashes agree with each other, so nothing says which of them was changed. */
  private rewritten(): Flaw {
    const { seq, line } = this.unproved ?? { seq: this.last.seq, line: this.lineNumber };
    this.lineNumber = line;
    return new Flaw(
      `entries ${seq} to ${this.last.seq} are not those that were signed: one was rewritten`,
      seq,
    );
  }
}

function shaped<Value>(schema: z.ZodType<Value>, line: Line, name: string): Value {
  const { data } = schema.safeParse(line[name]);
  if (data === undefined) throw new Flaw(`the ${name} is malformed`);
  return data;
}

function keyOf({ key }: Header): PublicKey | undefined {
  try {
    return PublicKey.fromText(key);
  } catch {
    return undefined;
  }
}
