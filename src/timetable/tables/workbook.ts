import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../protocol/input-error';
import type { CsvRow } from '../csv-rows';
import { timeText } from '../gtfs/formats';
import { limitCount } from '../gtfs/limits';
import { paced } from '../gtfs/paced';
import { MAX_ROWS } from './limits';
import { DAY_SECONDS } from './times';
import { surveyWorkbook, type SheetSurvey } from './workbook-survey';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Those that are not empty, with each cell as text. */
  readonly rows: readonly CsvRow[];
}

/** A date or time is milliseconds since the epoch, of a clock in UTC. */
type Cell = string | number | boolean | { readonly ms: number } | null;

const DAYS_FROM_1900_TO_1904 = 1462;
/** A spreadsheet's day 0 in each of its date systems, in seconds since the epoch. */
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30) / 1000, 1904: Date.UTC(1904, 0, 1) / 1000 };
const MAX_HEAP_MEGABYTES = 512;

/** Rows come back as JSON, which can be parsed one at a time. */
const READER = `
  const { parentPort, workerData } = require('node:worker_threads');
  const cell = (value) => (value instanceof Date ? { ms: value.getTime() } : value);
  const row = (cells) => (cells.some((value) => value !== null) ? JSON.stringify(cells.map(cell)) : '');
  require(workerData.library)(new Blob([workerData.bytes])).then((sheets) =>
    parentPort.postMessage(sheets.map(({ data = [] }) => data.map(row))),
  );`;

export async function readWorkbook(name: string, bytes: Buffer): Promise<Sheet[]> {
  const survey = await surveyWorkbook(name, bytes);
  const contents = await readInWorker(name, bytes);
  // The library knows `date1904="1"`, but not LibreOffice's `"true"`.
  const lostSeconds = survey.date1904 === 'true' ? DAYS_FROM_1900_TO_1904 * DAY_SECONDS : 0;
  const sheets: Sheet[] = [];
  let rowCount = 0;
  for (const [index, sheet] of survey.sheets.entries()) {
    const rows = new Map<number, string[]>();
    await paced((contents[index] ?? []).entries(), ([above, json]) => {
      if (json === '') return;
      limitCount(name, ++rowCount, MAX_ROWS, 'rows');
      rows.set(
        above + 1,
        (JSON.parse(json) as Cell[]).map((cell) => textOf(cell, lostSeconds)),
      );
    });
    await restore(rows, sheet);
    sheets.push({ ...sheet, rows: [...rows].map(([number, cells]) => ({ number, cells })) });
  }
  return sheets;
}

/** The library holds its thread until it has finished, so it gets one of its own. */
async function readInWorker(name: string, bytes: Buffer): Promise<string[][]> {
  const worker = new Worker(READER, {
    eval: true,
    workerData: { bytes, library: require.resolve('read-excel-file/universal') },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES },
  });
  try {
    const [contents] = (await once(worker, 'message')) as [string[][]];
    return contents;
  } catch (error) {
    throw new InputError(
      `${name}: the workbook cannot be read (${(error as Error).message}); save it again, or as CSV`,
    );
  } finally {
    await worker.terminate();
  }
}

function textOf(cell: Cell, lostSeconds: number): string {
  if (cell === null) return '';
  if (typeof cell !== 'object') return String(cell);
  const seconds = Math.round(cell.ms / 1000) + lostSeconds;
  const sinceDayZero = seconds - DAY_ZERO[seconds >= DAY_ZERO[1904] ? 1904 : 1900];
  if (sinceDayZero >= 0 && sinceDayZero < 365 * DAY_SECONDS) return timeText(sinceDayZero);
  return new Date(seconds * 1000).toISOString().replace('.000Z', '').replace('T', ' ');
}

/** Puts back what the library leaves empty. A merged cell counts in each of its rows. */
async function restore(rows: Map<number, string[]>, { faults, merges }: SheetSurvey): Promise<void> {
  const write = (row: number, column: number, text: string): void => {
    const cells = rows.get(row);
    if (!cells) return;
    while (cells.length < column) cells.push('');
    cells[column - 1] = text;
  };
  await paced(faults, ({ row, column, text }) => write(row, column, text));
  await paced(merges, ({ row, column, lastRow }) => {
    const text = rows.get(row)?.[column - 1] ?? '';
    for (let below = row + 1; below <= lastRow && rows.has(below); below++) write(below, column, text);
  });
}
