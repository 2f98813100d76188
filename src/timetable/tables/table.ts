import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import { InputError } from '../../protocol/input-error';
import type { CsvRow } from '../csv-rows';
import { quoted, type Findings } from '../findings';
import { paced } from '../gtfs/paced';
import { contentOf, kindOf, type Source } from '../source';
import { bestHeader, isNearMiss, missingColumns, noHeader, positionsOf, type Headings } from './header';
import { MAX_CELL_LENGTH, MAX_HEADER_ROW, MAX_TABLE_BYTES } from './limits';
import { readTextRows, type Delimiter } from './text-sheet';
import { readWorkbook, type Sheet } from './workbook';

export interface TableRow<Column extends string> {
  readonly number: number;
  /** Absent unless the file has several. */
  readonly sheet?: string;
  /** Empty for a column that the table lacks. */
  readonly values: Readonly<Record<Column, string>>;
  /** It has a value to the right of the last heading, so a delimiter may have split a cell. */
  readonly overflows: boolean;
}

export interface Table<Column extends string> {
  /** Absent for a workbook. */
  readonly delimiter?: Delimiter;
  readonly rows: readonly TableRow<Column>[];
}

/** As messages name it: `row 4`, or `sheet "Pari", row 4`. */
export function rowName({ sheet, number }: Pick<TableRow<string>, 'sheet' | 'number'>): Text {
  const row = { en: `row ${number}`, it: `riga ${number}` };
  return sheet === undefined ? row : sentence({ en: 'sheet ', it: 'foglio ' }, quoted(sheet), ', ', row);
}

/** The rows below the header, of a text file or of every sheet of a workbook that has one. */
export async function readTable<Column extends string>(
  source: Source,
  headings: Headings<Column>,
  findings: Findings,
): Promise<Table<Column>> {
  const { name } = source;
  const kind = await kindOf(source);
  if (kind === 'zip')
    throw new InputError({
      en: `${name}: is a zip, not a table in CSV or xlsx`,
      it: `${name}: è uno zip, non una tabella CSV o xlsx`,
    });
  const bytes = await contentOf(source, MAX_TABLE_BYTES);
  if (kind === 'xlsx')
    return { rows: await bodyOf(name, await readWorkbook(name, bytes), headings, findings) };
  const { delimiter, rows } = await readTextRows(name, bytes, headings);
  return { delimiter, rows: await bodyOf(name, [{ name, rows, isHidden: false }], headings, findings) };
}

async function bodyOf<Column extends string>(
  name: string,
  sheets: readonly Sheet[],
  headings: Headings<Column>,
  findings: Findings,
): Promise<TableRow<Column>[]> {
  const body: TableRow<Column>[] = [];
  const nearMisses: Text[] = [];
  let hasHeader = false;
  for (const { rows, isHidden, name: sheetName } of sheets) {
    await nextTurn();
    const sheet = sheets.length > 1 ? sheetName : undefined;
    const where = sheet === undefined ? name : `${name}, sheet ${quoted(sheet)}`;
    const top = rows.slice(0, MAX_HEADER_ROW).filter(({ number }) => number <= MAX_HEADER_ROW);
    const header = bestHeader(top, headings);
    if (!isNearMiss(header)) {
      if (rows.slice(0, MAX_HEADER_ROW).some(hasTime))
        findings.warn(`${where} is left out: it has times, but no header.`);
    } else if (isHidden) findings.warn(`${where} is left out: it is hidden.`);
    else if (header.missing.length > 0) nearMisses.push(missingColumns(where, header));
    else {
      hasHeader = true;
      let read = rowReader(where, header.row, headings);
      await paced(rows.slice(rows.indexOf(header.row) + 1), (row) => {
        // Tables pasted together repeat their header, and not always in the same order.
        if (mayBeHeader(row) && bestHeader([row], headings)?.missing.length === 0)
          read = rowReader(where, row, headings);
        else body.push({ ...read(row), sheet });
      });
    }
  }
  if (!hasHeader) throw nearMisses.length > 0 ? new InputError(nearMisses) : noHeader(name, headings);
  for (const miss of nearMisses) findings.warn(`${miss.en}; the sheet is left out.`);
  return body;
}

function hasTime({ cells }: CsvRow): boolean {
  return cells.some((cell) => /^\d{1,2}:\d\d(:\d\d)?$/.test(cell));
}

/** Much quicker than looking for the headings. */
function mayBeHeader({ cells }: CsvRow): boolean {
  return !cells.some((cell) => /^\d/.test(cell));
}

function rowReader<Column extends string>(
  where: string,
  header: CsvRow,
  headings: Headings<Column>,
): (row: CsvRow) => TableRow<Column> {
  const positions = (Object.keys(headings) as Column[]).map((column) => {
    const heading = headings[column];
    const [position = -1, other] = positionsOf(header, heading);
    if (other !== undefined)
      throw new InputError({
        en: `${where}, row ${header.number}: two columns are headed ${heading.names[0]}`,
        it: `${where}, riga ${header.number}: due colonne hanno l'intestazione ${heading.names[1] ?? heading.names[0]}`,
      });
    return [column, position] as const;
  });
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  return ({ number, cells }) => {
    const values = Object.fromEntries(
      positions.map(([column, position]) => [column, cleaned(cells[position])]),
    );
    return {
      number,
      values: values as Record<Column, string>,
      overflows: cells.slice(width).some((cell) => cell !== ''),
    };
  };
}

/** Without what cannot be seen, nor the marks that keep a spreadsheet from converting text: `'0805`, `="0805"`. */
function cleaned(cell = ''): string {
  return cell
    .slice(0, MAX_CELL_LENGTH)
    .replace(/\p{Cf}/gu, '')
    .replace(/^'(?=\d)|^="(.*)"$/, '$1')
    .trim();
}
