import { setImmediate as nextTurn } from 'node:timers/promises';
import { Parser } from 'csv-parse';
import { InputError } from '../protocol/input-error';

export const MAX_ROW_BYTES = 64 * 1024;
/** Parsed in about a millisecond. */
const SLICE_BYTES = 8 * 1024;

export interface CsvRow {
  /** As a spreadsheet shows it: from 1, empty rows included. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** Takes records as they are parsed: asking csv-parse for each one's position is several times slower. */
class RowParser extends Parser {
  readonly rows: CsvRow[] = [];
  private recordCount = 0;

  get rowsEnded(): number {
    return this.recordCount + this.info.empty_lines;
  }

  override push(cells: string[] | null): boolean {
    if (!cells) return true;
    this.recordCount++;
    this.rows.push({ number: this.rowsEnded, cells });
    // csv-parse builds an Error for each row that is not as wide as the first, even when told to allow it,
    // which makes a ragged file 15 times slower. So it is told that every row is the first.
    (this.info as { records: number }).records = 0;
    return true;
  }

  /** Resolves to the syntax error, if there is one. Without bytes, ends the input. */
  feed(bytes?: Buffer): Promise<unknown> {
    return new Promise((resolve) => (bytes ? this.write(bytes, resolve) : this.end(resolve)));
  }
}

/** The rows of UTF-8 text that are not empty, trimmed, in small batches with the event loop let in between. */
export async function* csvRows(
  name: string,
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  delimiter: string,
): AsyncGenerator<CsvRow[]> {
  const parser = new RowParser({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    bom: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  });
  // Errors arrive through feed(); without a listener they would also end the process.
  parser.on('error', () => undefined);
  const refuse = (cause: string): never => {
    throw new InputError(`${name}, row ${parser.rowsEnded + 1}: ${cause}`);
  };
  const parse = async (bytes?: Buffer): Promise<CsvRow[]> => {
    if (await parser.feed(bytes)) refuse('a quote is not closed, or text follows its closing');
    return parser.rows
      .splice(0)
      .map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.trim()) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''));
  };

  let openRowBytes = 0;
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; offset += SLICE_BYTES) {
      const slice = chunk.subarray(offset, offset + SLICE_BYTES);
      const rowsBefore = parser.rowsEnded;
      yield await parse(slice);
      openRowBytes = parser.rowsEnded === rowsBefore ? openRowBytes + slice.length : 0;
      if (openRowBytes > MAX_ROW_BYTES) refuse('is longer than 64 KiB, or a quote is not closed');
      await nextTurn();
    }
  }
  yield await parse();
}
