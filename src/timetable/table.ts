import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../protocol/input-error';
import { csvRows, type CsvRow } from './csv-rows';
import { decodeText } from './decode-text';
import { unreadable } from './findings';
import { foldName } from './fold-name';

const MAX_TABLE_BYTES = 4 * 1024 * 1024;
const MAX_HEADER_ROW = 50;
const DELIMITERS = [',', ';', '\t', '|'] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** The headings that each column may have, in any case and with or without accents. Messages use the first. */
export type Headings<Column extends string> = Readonly<Record<Column, readonly [string, ...string[]]>>;

export interface TableRow<Column extends string> {
  readonly number: number;
  readonly values: Readonly<Record<Column, string>>;
  /** It has a value to the right of the last heading, so a delimiter may have split a cell. */
  readonly overflows: boolean;
}

export interface Table<Column extends string> {
  readonly delimiter: Delimiter;
  readonly rows: readonly TableRow<Column>[];
}

export async function readTable<Column extends string>(
  file: string,
  headings: Headings<Column>,
): Promise<Table<Column>> {
  let bytes: Buffer;
  try {
    if ((await stat(file)).size > MAX_TABLE_BYTES) throw new Error('it is larger than the limit of 4 MiB');
    bytes = await readFile(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  return parseTable(file, bytes, headings);
}

/** The delimiter is the one under which some row near the top has every heading. */
export async function parseTable<Column extends string>(
  name: string,
  bytes: Buffer,
  headings: Headings<Column>,
): Promise<Table<Column>> {
  const text = Buffer.from(decodeText(bytes));
  if (text.includes(0)) throw new InputError(`${name}: is not text; if it is a workbook, save it as CSV`);
  for (const delimiter of DELIMITERS) {
    const header = await findHeader(name, text, delimiter, headings);
    if (!header) continue;
    const toTableRow = rowReader(name, header, headings);
    const rows: TableRow<Column>[] = [];
    for await (const batch of csvRows(name, [text], delimiter)) {
      // Tables pasted together repeat their header.
      const body = batch.filter(
        (row) => row.number > header.number && row.cells.join() !== header.cells.join(),
      );
      rows.push(...body.map(toTableRow));
    }
    return { delimiter, rows };
  }
  const wanted = columnsOf(headings).map(([, [first, ...others]]) =>
    others.length > 0 ? `${first} (or ${others.join(', ')})` : first,
  );
  throw new InputError(
    `${name}: none of the first ${MAX_HEADER_ROW} rows is a header with the columns ${wanted.join(' and ')}`,
  );
}

/** Fed a line at a time, so that a bad quote further down cannot hide the header. */
async function findHeader(
  name: string,
  text: Buffer,
  delimiter: Delimiter,
  headings: Headings<string>,
): Promise<CsvRow | undefined> {
  const lines = text
    .toString()
    .split(/(?<=\n|\r(?!\n))/, MAX_HEADER_ROW)
    .map((line) => Buffer.from(line));
  try {
    for await (const batch of csvRows(name, lines, delimiter)) {
      const header = batch.find((row) =>
        columnsOf(headings).every(([, names]) => positionsOf(row, names).length > 0),
      );
      if (header) return header;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return undefined;
}

function rowReader<Column extends string>(
  name: string,
  header: CsvRow,
  headings: Headings<Column>,
): (row: CsvRow) => TableRow<Column> {
  const positions = columnsOf(headings).map(([column, names]) => {
    const [position = 0, other] = positionsOf(header, names);
    if (other !== undefined)
      throw new InputError(`${name}, row ${header.number}: two columns are headed ${names[0]}`);
    return [column, position] as const;
  });
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  return ({ number, cells }) => {
    const values = Object.fromEntries(positions.map(([column, position]) => [column, cells[position] ?? '']));
    return {
      number,
      values: values as Record<Column, string>,
      overflows: cells.slice(width).some((cell) => cell !== ''),
    };
  };
}

function positionsOf({ cells }: CsvRow, names: readonly string[]): number[] {
  const folded = names.map(foldName);
  return cells.flatMap((cell, position) => (folded.includes(foldName(cell)) ? [position] : []));
}

function columnsOf<Column extends string>(headings: Headings<Column>): [Column, Headings<Column>[Column]][] {
  return Object.entries(headings) as [Column, Headings<Column>[Column]][];
}
