import { csvRows, type CsvRow } from '../csv-rows';
import { Findings } from '../findings';
import { REQUIRED_TABLES, type StoredFile, type TableName } from './container';
import { Row } from './row';
import { Utf8Check } from './utf8-check';

/** Reading these again is what lets the rest of the network be forgotten. */
const READINGS: Partial<Record<TableName, number>> = { stops: 3, stop_times: 2 };
const PROGRESS_STEP = 0.01;

export interface Columns<Column extends string> {
  readonly required: readonly Column[];
  readonly optional?: readonly Column[];
}

/** The tables of an open feed, and what has been found wrong with them. */
export class Feed {
  readonly findings = new Findings();
  private readonly totalBytes: number;
  private readBytes = 0;
  private reportedFraction = 0;

  constructor(
    readonly name: string,
    private readonly tables: ReadonlyMap<TableName, StoredFile>,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.totalBytes = [...tables].reduce(
      (sum, [table, { bytes }]) => sum + bytes * (READINGS[table] ?? 1),
      0,
    );
  }

  /** Streams a table. One that is absent has no rows. */
  async eachRow<Column extends string>(
    table: TableName,
    columns: Columns<Column>,
    visit: (row: Row<Column>) => void,
  ): Promise<void> {
    const file = this.tables.get(table);
    if (!file) return;
    const name = `${this.name}: ${file.path}`;
    const encoding = new Utf8Check(name, this.findings);
    let positions: Map<string, number> | undefined;
    for await (const rows of csvRows(name, this.counted(encoding.watch(file.read())), ',')) {
      for (const row of rows) {
        encoding.check(row);
        if (positions) visit(new Row(name, row, positions, this.findings));
        else positions = this.readHeader(name, row, columns);
      }
    }
    if (positions) return;
    if (REQUIRED_TABLES.includes(table)) this.findings.stop(`${name}: is empty`);
    this.findings.warn(`${file.path} is empty, without even a header.`);
  }

  private readHeader(name: string, header: CsvRow, columns: Columns<string>): Map<string, number> {
    const where = `${name}, row ${header.number}`;
    const names = header.cells.map((cell) => cell.toLowerCase());
    const missing = columns.required.filter((column) => !names.includes(column));
    if (missing.length > 0) {
      const hint = /[;\t|]/.test(names[0] ?? '') ? '; GTFS separates columns with commas' : '';
      this.findings.stop(`${where}: the header has no column ${missing.join(', ')}${hint}`);
    }
    const wanted = [...columns.required, ...(columns.optional ?? [])];
    const repeated = wanted.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
    if (repeated) this.findings.stop(`${where}: the header has column ${repeated} twice`);
    return new Map(names.map((column, position) => [column, position]));
  }

  private async *counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      yield chunk;
      this.readBytes += chunk.length;
      const fraction = this.readBytes / this.totalBytes;
      if (fraction < 1 && fraction >= this.reportedFraction + PROGRESS_STEP) {
        this.reportedFraction = fraction;
        this.onProgress?.(fraction);
      }
    }
  }
}
