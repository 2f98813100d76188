import { createReadStream, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createOnce, removeDurably } from './files';
import { parseStatement, type Statement } from './statement';

const TAIL_BYTES = 16 * 1024;

/** The outside copy of one record's checkpoints: a file that is only ever appended to, under the record's lock. */
export class Ledger {
  private readonly closedFile: string;

  constructor(readonly file: string) {
    this.closedFile = `${file}.closed`;
  }

  async append(statement: Statement): Promise<void> {
    if (!existsSync(this.file)) createOnce(this.file, () => undefined);
    const isTorn = !['', '\n'].includes(await this.tail(1));
    const handle = await open(this.file, 'a');
    try {
      await handle.appendFile(`${isTorn ? '\n' : ''}${JSON.stringify(statement)}\n`);
      await handle.sync();
    } finally {
      await handle.close();
    }
  }

  async last(): Promise<Statement | undefined> {
    for (const line of (await this.tail(TAIL_BYTES)).split('\n').reverse()) {
      const statement = parseStatement(line);
      if (statement) return statement;
    }
    let last: Statement | undefined;
    for await (const statement of this.statements()) last = statement;
    return last;
  }

  /** Oldest first. A torn line is passed over: the database never got its statement either. */
  async *statements(kind?: 'break'): AsyncGenerator<Statement, void> {
    if (!existsSync(this.file)) return;
    let rest = '';
    const read = (lines: string[]): Statement[] =>
      lines.flatMap((line) => (kind && !line.startsWith(`{"${kind}"`) ? [] : (parseStatement(line) ?? [])));
    for await (const chunk of createReadStream(this.file, 'utf8') as AsyncIterable<string>) {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop()?.slice(0, TAIL_BYTES) ?? '';
      yield* read(lines);
    }
    yield* read([rest]);
  }

  /** The last entry when the area's server stopped in good order, until a server opens the area again. */
  get closedAt(): number | undefined {
    return existsSync(this.closedFile) ? Number(readFileSync(this.closedFile, 'utf8')) : undefined;
  }

  close(seq: number): void {
    createOnce(this.closedFile, (draft) => writeFileSync(draft, `${seq}\n`));
  }

  reopen(): void {
    if (existsSync(this.closedFile)) removeDurably(this.closedFile);
  }

  private async tail(maxBytes: number): Promise<string> {
    if (!existsSync(this.file)) return '';
    const handle = await open(this.file, 'r');
    try {
      const { size } = await handle.stat();
      const length = Math.min(size, maxBytes);
      const { buffer } = await handle.read(Buffer.alloc(length), 0, length, size - length);
      return buffer.toString();
    } finally {
      await handle.close();
    }
  }
}
