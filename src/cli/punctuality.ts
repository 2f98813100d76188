import { Option, type Command } from 'commander';
import { dataOption, type DataOptions } from '../access/command-line';
import { ACCESS_AREA } from '../protocol/access';
import { InputError } from '../protocol/input-error';
import { delayText, REPORT_TABLES, TRAIN_STATUSES, type ReportTable } from '../protocol/punctuality';
import type { Figures, Timing } from '../protocol/punctuality-report';
import { isTraining } from '../protocol/training-code';
import type { DetailedReport } from '../punctuality/report';
import { columns, counted, printJson } from './output';

interface Options extends DataOptions {
  readonly area?: string;
  readonly format: 'text' | 'json' | 'csv';
  readonly json?: true;
  readonly table?: ReportTable;
}

const FIGURE_HEADINGS = ['Timed', 'Within 5', 'Within 15', 'Mean', 'Worst'];

export function addPunctualityCommand(program: Command): void {
  program
    .command('punctuality')
    .description('report planned and actual times and delays from a record, beside a server or without one')
    .option('--area <code>', 'needed for a training area, or if the record has several lines')
    .option('--date <day>', "a service day, as YYYY-MM-DD; by default today on the timetable's clock")
    .option('--to <day>', 'the last day of a range that begins on --date')
    .option('--train <number>', 'only the trains with this number')
    .option('--place <code>', 'only the trains at this place')
    .addOption(new Option('--format <format>').choices(['text', 'json', 'csv']).default('text'))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .addOption(new Option('--table <table>', 'what the rows are, in text or CSV').choices(REPORT_TABLES))
    .addOption(new Option('--language <language>', 'of a CSV').choices(['it', 'en']).default('it'))
    .addOption(dataOption())
    .action(printReport);
}

async function printReport({ area, data, format, json, ...options }: Options): Promise<void> {
  const { parseReportOptions, recordedHistory } = await import('../punctuality/standalone.js');
  const wanted = parseReportOptions(options);
  const { withRecord } = await import('../exports/standalone.js');
  const { recordedAreas } = await import('../exports/recorded-lines.js');
  const { punctualityOf } = await import('../punctuality/report.js');
  const { csvOf } = await import('../punctuality/csv.js');
  await withRecord(data, async (dataSource) => {
    const areas = (await recordedAreas(dataSource)).filter((each) => each !== ACCESS_AREA);
    const lines = areas.filter((each) => !isTraining(each));
    const code = area ?? (lines.length === 1 ? lines[0] : undefined);
    const history = code !== undefined && areas.includes(code) && (await recordedHistory(dataSource, code));
    if (!history) {
      const problem =
        area === undefined ? 'Say which area, with --area.' : `There is no record of area "${area}".`;
      throw new InputError(`${problem} This database has ${areas.join(', ') || 'none'}.`);
    }
    const report = await punctualityOf(history, wanted);
    const isNarrow = (wanted.train ?? wanted.place) !== undefined;
    if (json || format === 'json') printJson(report);
    else if (format === 'csv')
      process.stdout.write([...csvOf(report, wanted.table, wanted.language)].join(''));
    else console.log(textOf(report, options.table ?? (isNarrow ? 'calls' : 'places')));
    for (const { en } of report.warnings) console.error(en);
  });
}

function textOf(report: DetailedReport, table: ReportTable): string {
  const { name, from, to, asOf, summary } = report;
  const statuses = Object.entries(TRAIN_STATUSES).flatMap(([status, { en }]) => {
    const count = summary.statuses[status as keyof typeof TRAIN_STATUSES];
    return count > 0 ? `${count} ${en}` : [];
  });
  const [timed, within5, within15, mean, worst] = figureCells(summary);
  return [
    `${name}, ${from === to ? from : `${from} to ${to}`}, as of ${asOf}`,
    [counted(summary.trains, 'train'), ...statuses].join(', '),
    ...(summary.timed > 0
      ? [
          `At the last call, of ${timed} timed: ${within5} within 5 minutes, ${within15} within 15, mean ${mean}, worst ${worst}`,
        ]
      : []),
    '',
    columns(TABLES[table](report)),
  ].join('\n');
}

const TABLES: Record<ReportTable, (report: DetailedReport) => string[][]> = {
  days: ({ days }) => [
    ['Date', 'Trains', ...FIGURE_HEADINGS],
    ...days.map((day) => [day.date, String(day.trains), ...figureCells(day)]),
  ],
  places: ({ places }) => [
    ['Place', 'Name', 'Calls', ...FIGURE_HEADINGS],
    ...places.map((each) => [each.place, each.name, String(each.calls), ...figureCells(each)]),
  ],
  trains: ({ trains }) => [
    ['Date', 'Train', 'From', 'Due', 'Left', 'Delay', 'To', 'Due', 'Arrived', 'Delay', 'Status'],
    ...trains.map(({ date, number, from, departure, to, arrival, status }) => [
      ...[date, number, from ?? '', ...timingCells(departure)],
      ...[to ?? '', ...timingCells(arrival), TRAIN_STATUSES[status].en],
    ]),
  ],
  calls: ({ trains }) => [
    ['Date', 'Train', 'Place', 'Due', 'Arrived', 'Delay', 'Due', 'Left', 'Delay', 'Track'],
    ...trains.flatMap(({ date, number, calls }) =>
      calls.map(({ place, arrival, departure, track }) => [
        ...[date, number, place],
        ...[...timingCells(arrival), ...timingCells(departure), track ?? ''],
      ]),
    ),
  ],
};

function figureCells(figures: Figures): string[] {
  const percent = (value: number | null): string => (value === null ? '' : `${value}%`);
  return [
    String(figures.timed),
    percent(figures.within5MinPercent),
    percent(figures.within15MinPercent),
    delayCell(figures.meanDelaySeconds),
    delayCell(figures.worstDelaySeconds),
  ];
}

function timingCells({ planned, actual, delaySeconds }: Timing): string[] {
  return [...[planned, actual].map((time) => time?.slice(11, 19) ?? ''), delayCell(delaySeconds)];
}

function delayCell(seconds: number | null): string {
  return seconds === null ? '' : delayText(seconds);
}
