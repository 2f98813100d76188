import { InputError } from '../../protocol/input-error';
import { csvRows, type CsvRow } from '../csv-rows';
import { decodeText } from '../decode-text';
import { limitCount } from '../gtfs/limits';
import { bestHeader, isNearMiss, missingColumns, noHeader, type Header, type Headings } from './header';
import { MAX_HEADER_ROW, MAX_ROWS } from './limits';

const DELIMITERS = [',', ';', '\t', '|'] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** The delimiter is the one under which some row near the top has every heading. */
export async function readTextRows(
  name: string,
  bytes: Buffer,
  headings: Headings<string>,
): Promise<{ delimiter: Delimiter; rows: CsvRow[] }> {
  const text = decodeText(bytes);
  if (text.includes('\0')) throw new InputError(`${name}: is neither text, an xlsx workbook nor a zip`);
  let nearest: Header | undefined;
  for (const delimiter of DELIMITERS) {
    const header = bestHeader(await topRows(name, text, delimiter), headings);
    if (header?.missing.length === 0) return { delimiter, rows: await allRows(name, text, delimiter) };
    if (isNearMiss(header)) nearest ??= header;
  }
  throw nearest ? new InputError(missingColumns(name, nearest)) : noHeader(name, headings);
}

/** Fed a line at a time, so that a bad quote further down cannot hide the header. */
async function topRows(name: string, text: string, delimiter: Delimiter): Promise<CsvRow[]> {
  const lines = text.split(/(?<=\n|\r(?!\n))/, MAX_HEADER_ROW).map((line) => Buffer.from(line));
  const rows: CsvRow[] = [];
  try {
    for await (const batch of csvRows(name, lines, delimiter)) rows.push(...batch);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

async function allRows(name: string, text: string, delimiter: Delimiter): Promise<CsvRow[]> {
  const rows: CsvRow[] = [];
  for await (const batch of csvRows(name, [Buffer.from(text)], delimiter))
    limitCount(name, rows.push(...batch), MAX_ROWS, 'rows');
  return rows;
}
