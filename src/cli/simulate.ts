import type { Command } from 'commander';
import { collect } from '../access/command-line';
import type { DispatchMode } from '../dispatch/dispatcher';
import type { Line } from '../line/model';
import { readLine } from '../line/line-file';
import { TRAIN_FAULT_KINDS, type Injection } from '../protocol/cab';
import { InputError } from '../protocol/input-error';
import { objectionTo } from '../simulator/cabs';
import { journeyOf } from '../timetable/journey';
import type { PlannedTrain } from '../timetable/model';
import { simulateDay, type DayResult } from '../simulator/day';
import { readDelays } from '../timetable/delays';
import { DEMO_LINE_FILE, demoTimetable } from '../timetable/demo';
import { readTimetable } from '../timetable/read-timetable';
import { localTime } from '../timetable/schedule';
import { isoTime, parseServiceDate, serviceDay } from '../timetable/service-day';
import { dispatchOption } from './dispatch-option';
import { columns, EXIT_CHECK_FAILED, printJson } from './output';
import { parsePossession } from './possession';

interface SimulateOptions {
  readonly line?: string;
  readonly timetable?: string;
  readonly date?: string;
  readonly delays?: string;
  readonly fault?: readonly string[];
  readonly close?: readonly string[];
  readonly dispatch: DispatchMode;
  readonly json?: true;
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('run a service day in virtual time, and judge its safety and punctuality')
    .option('--line <file>', 'the line file (default: the demo)')
    .option(
      '--timetable <file>',
      "a GTFS feed (zip or folder) or a table (CSV or xlsx) (default: the demo's)",
    )
    .option('--date <date>', 'the service day, as YYYY-MM-DD (default: today)')
    .option('--delays <file>', 'a table of train and minutes late at entry')
    .option(
      '--fault <train:kind[@place]>',
      `give a train a fault; may be repeated. Kinds: ${TRAIN_FAULT_KINDS.join(', ')}`,
      collect,
    )
    .option(
      '--close <pds:linePoint@from-until>',
      'put the line beyond a line point out of service, as in LOC:B1@10:00-12:00; may be repeated',
      collect,
    )
    .addOption(dispatchOption())
    .option('--json', 'print the result as JSON')
    .action(simulate);
}

async function simulate(options: SimulateOptions): Promise<void> {
  const { timetable: feed } = options;
  if (options.line !== undefined && feed === undefined)
    throw new InputError('--line needs a --timetable to run.');
  const line = readLine(options.line ?? DEMO_LINE_FILE);
  const date = parseServiceDate(options.date ?? localTime(line, Date.now()).toISODate());
  const delays = options.delays === undefined ? new Map<string, number>() : await readDelays(options.delays);
  const timetable =
    feed === undefined ? demoTimetable(line) : await readTimetable({ name: feed, path: feed }, line);
  const day = serviceDay(timetable, line, date);
  const faults = (options.fault ?? []).map((text) => parseFault(text, line, day.trains));
  const possessions = (options.close ?? []).map((text) => parsePossession(text, line, date));
  const { unstruck, ...result } = simulateDay(line, day.trains, {
    mode: options.dispatch,
    delays,
    faults,
    possessions,
  });
  const warnings = [
    ...day.warnings,
    ...[...delays.keys()]
      .filter((number) => !day.trains.some((train) => train.number === number))
      .map((number) => `Train ${number} has a delay, but does not run on this line on ${date}.`),
    ...unstruck.map(({ train, fault }) => `Fault ${fault} found no occasion to strike train ${train}.`),
  ];

  const timed = (each: { time: number }): object => ({
    ...each,
    time: isoTime(each.time, line.timezone),
  });
  const [violations, alarms] = [result.violations.map(timed), result.alarms.map(timed)];
  if (options.json) printJson({ ...result, violations, alarms, warnings });
  else console.log(report(line, date, result, warnings));
  if (result.safetyViolations > 0 || result.completed < result.trains) process.exitCode = EXIT_CHECK_FAILED;
}

function parseFault(text: string, line: Line, trains: readonly PlannedTrain[]): Injection {
  const [, train, kind, place] = /^([^:@]+):([^:@]+)(?:@([^:@]+))?$/.exec(text) ?? [];
  const refuse = (why: string): never => {
    throw new InputError(`--fault ${text}: ${why}`);
  };
  if (train === undefined) return refuse('it must be TRAIN:KIND or TRAIN:KIND@PLACE.');
  const fault = TRAIN_FAULT_KINDS.find((each) => each === kind);
  if (!fault) return refuse(`there is no fault "${kind}". The kinds are ${TRAIN_FAULT_KINDS.join(', ')}.`);
  const planned = trains.find(({ number }) => number === train);
  if (!planned) return refuse(`train ${train} does not run on this line on that day.`);
  const objection = objectionTo(line, journeyOf(line, planned), { fault, place });
  return objection ? refuse(objection.en) : { train, fault, place };
}

function report(
  line: Line,
  date: string,
  result: Omit<DayResult, 'unstruck'>,
  warnings: readonly string[],
): string {
  return [
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...result.violations.map(
      ({ kind, train, element, time }) =>
        `Violation: ${kind}, train ${train} at ${element}, ${isoTime(time, line.timezone)}`,
    ),
    ...result.alarms.map(
      ({ kind, train, time }) => `Alarm: ${kind}, train ${train}, ${isoTime(time, line.timezone)}`,
    ),
    ...result.unfinished.map(({ number, cause }) => `Train ${number} did not finish. ${cause}`),
    `${line.name}, ${date}`,
    columns(
      [
        ['Trains', String(result.trains)],
        ['Completed', String(result.completed)],
        ['Safety violations', String(result.safetyViolations)],
        ['Within 5 minutes', `${result.within5MinPercent}%`],
        ['Knock-on delay', `${result.knockOnMinutes} min`],
        ['Speed warnings', String(result.speedWarnings)],
        ['Emergency brakes', String(result.emergencyBrakes)],
        ['Train trips', String(result.trips)],
        ['Train alarms', String(result.trainAlarms)],
      ],
      '  ',
    ),
  ].join('\n');
}
