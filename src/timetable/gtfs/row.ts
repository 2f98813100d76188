import type { CsvRow } from '../csv-rows';
import { quoted, type Findings } from '../findings';
import type { Format } from './formats';

/** A row of a table. Values are checked only when asked for, so rows that do not matter cannot fail. */
export class Row<Column extends string> {
  constructor(
    private readonly fileName: string,
    private readonly row: CsvRow,
    private readonly positions: ReadonlyMap<string, number>,
    private readonly findings: Findings,
  ) {}

  /** Empty where the column is absent or the row ends early. */
  text(column: Column): string {
    const position = this.positions.get(column);
    return position === undefined ? '' : (this.row.cells[position] ?? '');
  }

  /** Undefined once it has been reported as a problem. */
  required<Value>(column: Column, format: Format<Value>): Value | undefined {
    const text = this.text(column);
    const value = format.parse(text);
    if (value === undefined) {
      this.problem(
        `${column} ${text === '' ? 'is empty' : `must be ${format.expected} (found ${quoted(text)})`}`,
      );
    }
    return value;
  }

  optional<Value>(column: Column, format: Format<Value>): Value | undefined {
    return this.text(column) === '' ? undefined : this.required(column, format);
  }

  problem(cause: string): void {
    this.findings.problem(`${this.fileName}, row ${this.row.number}: ${cause}`);
  }
}
