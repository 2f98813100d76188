import { Findings, quoted } from './findings';
import { Fault, isTotal, mustBe, readTrainNumber, TRAIN_HEADING } from './tables/cell';
import { readTable, rowName, type TableRow } from './tables/table';
import type { Delimiter } from './tables/text-sheet';

const MAX_DELAY_MINUTES = 1440;
const HEADINGS = { train: TRAIN_HEADING, minutes: { names: ['minutes', 'minuti'] } } as const;
const USUAL_DECIMAL_MARK: Partial<Record<Delimiter, string>> = { ',': '.', ';': ',' };

/** The minutes by which each train, by number, is late at entry. */
export async function readDelays(file: string): Promise<Map<string, number>> {
  const findings = new Findings();
  const { delimiter, rows } = await readTable({ name: file, path: file }, HEADINGS, findings);
  const delays = new Map<string, number>();
  const firstRows = new Map<string, string>();
  for (const row of rows.filter(({ values }) => !isTotal(values.train))) {
    const { minutes } = row.values;
    const refuse = (cause: string): void => findings.problem(`${file}, ${rowName(row).en}: ${cause}`);
    const train = readTrainNumber(row.values.train);
    if (train instanceof Fault) {
      refuse(`train ${train.cause.en}`);
      continue;
    }
    const firstRow = firstRows.get(train);
    const cause =
      overflowProblem(row, delimiter) ??
      minutesProblem(minutes, delimiter) ??
      (firstRow === undefined ? undefined : `train ${train} is already listed in ${firstRow}`);
    if (cause === undefined) delays.set(train, decimal(minutes));
    else refuse(cause);
    firstRows.set(train, firstRow ?? rowName(row).en);
  }
  // Nothing shows a warning about this file, so a sheet that would be left out stops it.
  for (const warning of findings.listWarnings()) findings.problem(warning);
  findings.stopIfProblems();
  return delays;
}

function overflowProblem({ overflows }: TableRow<string>, delimiter?: Delimiter): string | undefined {
  if (!overflows || !delimiter) return undefined;
  const advice = delimiter === ',' ? '; where commas separate the columns, write decimals as 2.5' : '';
  return `has more values than the header has columns${advice}`;
}

function minutesProblem(minutes: string, delimiter?: Delimiter): string | undefined {
  if (!/^\+?(\d+|\d*[.,]\d+)(e[+-]?\d+)?$/i.test(minutes) || decimal(minutes) > MAX_DELAY_MINUTES) {
    const expected = {
      en: `a number from 0 to ${MAX_DELAY_MINUTES}`,
      it: `un numero da 0 a ${MAX_DELAY_MINUTES}`,
    };
    return `minutes ${mustBe(expected, minutes).cause.en}`;
  }
  const mark = /^\+?[1-9]([.,])\d{3}$/.exec(minutes)?.[1];
  if (mark === undefined || mark === (delimiter ? USUAL_DECIMAL_MARK[delimiter] : '.')) return undefined;
  return `minutes ${quoted(minutes)} could be thousands or decimals; write it without "${mark}", or with two decimals`;
}

function decimal(text: string): number {
  return Number(text.replace(',', '.'));
}
