import { trainNumberSchema } from '../protocol/names';
import { Findings, quoted } from './findings';
import { readTable, type Delimiter, type TableRow } from './table';

const MAX_DELAY_MINUTES = 1440;
const HEADINGS = { train: ['train', 'treno'], minutes: ['minutes', 'minuti'] } as const;
const TOTAL_ROW = /^totale?:?$/i;
const USUAL_DECIMAL_MARK: Partial<Record<Delimiter, string>> = { ',': '.', ';': ',' };

/** The minutes by which each train, by number, is late at entry. */
export async function readDelays(file: string): Promise<Map<string, number>> {
  const { delimiter, rows } = await readTable(file, HEADINGS);
  const findings = new Findings();
  const delays = new Map<string, number>();
  const firstRows = new Map<string, number>();
  for (const row of rows) {
    const { minutes } = row.values;
    // A program that took the column for numbers writes 2351 as 2351.0.
    const train = row.values.train.replace(/^(\d+)[.,]0+$/, '$1');
    if (TOTAL_ROW.test(train)) continue;
    const firstRow = firstRows.get(train);
    const cause =
      overflowProblem(row, delimiter) ??
      trainProblem(train) ??
      minutesProblem(minutes, delimiter) ??
      (firstRow === undefined ? undefined : `train ${train} is already listed in row ${firstRow}`);
    if (cause === undefined) delays.set(train, decimal(minutes));
    else findings.problem(`${file}, row ${row.number}: ${cause}`);
    firstRows.set(train, firstRow ?? row.number);
  }
  findings.stopIfProblems();
  return delays;
}

function overflowProblem({ overflows }: TableRow<string>, delimiter: Delimiter): string | undefined {
  if (!overflows) return undefined;
  const advice = delimiter === ',' ? '; where commas separate the columns, write decimals as 2.5' : '';
  return `has more values than the header has columns${advice}`;
}

function trainProblem(train: string): string | undefined {
  if (train === '') return 'train is empty';
  const [issue] = trainNumberSchema.safeParse(train).error?.issues ?? [];
  return issue && `train ${issue.message} (found ${quoted(train)})`;
}

function minutesProblem(minutes: string, delimiter: Delimiter): string | undefined {
  if (minutes === '') return 'minutes is empty';
  if (!/^\+?(\d+|\d*[.,]\d+)(e[+-]?\d+)?$/i.test(minutes) || decimal(minutes) > MAX_DELAY_MINUTES) {
    return `minutes must be a number from 0 to ${MAX_DELAY_MINUTES} (found ${quoted(minutes)})`;
  }
  const mark = /^\+?[1-9]([.,])\d{3}$/.exec(minutes)?.[1];
  if (mark === undefined || mark === USUAL_DECIMAL_MARK[delimiter]) return undefined;
  return `minutes ${quoted(minutes)} could be thousands or decimals; write it without "${mark}", or with two decimals`;
}

function decimal(text: string): number {
  return Number(text.replace(',', '.'));
}
