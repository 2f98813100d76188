import type { Command } from 'commander';
import type { ServiceDay } from '../timetable/model';
import { columns, counted, printJson } from './output';

interface CheckOptions {
  readonly line: string;
  readonly date: string;
  readonly json?: true;
}

type TimeText = (milliseconds: number) => string;

export function addTimetableCommands(program: Command): void {
  program
    .command('timetable')
    .description('work with timetables')
    .command('check')
    .description('read a timetable and print the trains that it runs on a line in one day')
    .argument('<file>', 'a GTFS feed (zip or folder) or a table (CSV or xlsx)')
    .requiredOption('--line <file>', 'the line file')
    .requiredOption('--date <date>', 'the service day, as YYYY-MM-DD')
    .option('--json', 'print the trains and warnings as JSON')
    .action(check);
}

async function check(file: string, options: CheckOptions): Promise<void> {
  const { readLine } = await import('../line/line-file.js');
  const { readTimetable } = await import('../timetable/read-timetable.js');
  const { isoTime, parseServiceDate, serviceDay } = await import('../timetable/service-day.js');
  const date = parseServiceDate(options.date);
  const line = readLine(options.line);
  const day = serviceDay(await readTimetable({ name: file, path: file }, line), line, date);
  const iso: TimeText = (milliseconds) => isoTime(milliseconds, line.timezone);
  if (options.json) printJson(asJson(day, iso));
  else console.log(report(day, line.name, iso));
}

function asJson({ trains, warnings }: ServiceDay, iso: TimeText): unknown {
  return {
    trains: trains.map(({ number, calls }) => ({
      number,
      calls: calls.map((call) => ({ ...call, arrival: iso(call.arrival), departure: iso(call.departure) })),
    })),
    warnings,
  };
}

function report({ date, trains, warnings }: ServiceDay, lineName: string, iso: TimeText): string {
  const rows = trains.map(({ number, kind, calls }) => [
    number,
    kind,
    calls
      .map(({ place, arrival, departure }, index) => {
        const time = iso(index === calls.length - 1 ? arrival : departure);
        return `${place} ${clockTime(time, date)}`;
      })
      .join('  '),
  ]);
  return [
    rows.length > 0 ? columns([['Train', 'Kind', 'Departures, then the last arrival'], ...rows]) : '',
    warnings.map((warning) => `Warning: ${warning}`).join('\n'),
    `${counted(trains.length, 'train')} on ${lineName} on ${date}, ${counted(warnings.length, 'warning')}.`,
  ]
    .filter((part) => part !== '')
    .join('\n\n');
}

/** As `00:04+1` when it falls on the day after. */
function clockTime(isoTime: string, date: string): string {
  const days = (Date.parse(isoTime.slice(0, 10)) - Date.parse(date)) / 86_400_000;
  return `${isoTime.slice(11, 16)}${days > 0 ? '+' : ''}${days === 0 ? '' : days}`;
}
