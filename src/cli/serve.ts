import { InvalidArgumentError, Option, type Command } from 'commander';
import { collect, dataOption } from '../access/command-line';
import type { DispatchMode } from '../dispatch/dispatcher';
import { readLine } from '../line/line-file';
import type { Line } from '../line/model';
import { readEnvironment } from '../platform/settings';
import { InputError } from '../protocol/input-error';
import { FIELD_KINDS, type FieldKind } from '../protocol/names';
import type { RunningServer } from '../server/server';
import { DEMO_LINE_FILE, demoTimetable } from '../timetable/demo';
import { parseServiceDate } from '../timetable/service-day';
import { dispatchOption } from './dispatch-option';
import { counted } from './output';
import { linksFor, printedLinks, revokeDemoLinks } from './sign-in-links';

const SAME_SIGNAL_MS = 1000;

interface ServeOptions {
  readonly line?: string[];
  readonly timetable?: string;
  readonly exercises?: string[];
  readonly date?: string;
  readonly time?: string;
  readonly data: string;
  readonly host: string;
  readonly port: number;
  readonly field: FieldKind;
  readonly dispatch: DispatchMode;
  readonly link: boolean;
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the control centre')
    .option('--line <file>', 'a line file; may be repeated (default: the demo)', collect)
    .option('--timetable <file>', 'a GTFS feed (zip or folder) or a table (CSV or xlsx)')
    .option('--date <date>', "the timetable's day, as YYYY-MM-DD (default: today)", parseServiceDate)
    .option('--time <time>', "the timetable's time at the start, as HH:MM (default: now)", parseTime)
    .option('--exercises <path>', 'an exercise file or a folder of them; may be repeated', collect)
    .addOption(dataOption())
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, 3000)
    .addOption(
      new Option('--field <kind>', 'what the centre commands').choices(FIELD_KINDS).default('simulated'),
    )
    .addOption(dispatchOption())
    .option('--no-link', 'print no sign-in links, and make no tokens for them')
    .action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  const { field, host, port, date, time, dispatch } = options;
  const lines = readLines(options.line ?? [DEMO_LINE_FILE]);
  const demo = options.line ? undefined : lines[0];
  const { readExercises } = await import('../exercises/exercise-file.js');
  const exercises = await readExercises(options.exercises ?? []);
  const { startServer } = await import('../server/server.js');
  const environment = readEnvironment();
  const server = await startServer({
    ...environment,
    lines,
    field,
    host,
    port,
    dispatch,
    exercises,
    start: { date, time },
    dataDirectory: options.data,
    feed: options.timetable,
    defaultTimetable: demo && demoTimetable(demo),
  });
  stopOnSignal(server);
  const simulated = server.centre.areas.filter((area) => area.field === 'simulated' && !area.training);
  const occasion = {
    host,
    simulated: (simulated.find(({ schedule }) => schedule) ?? simulated[0])?.line.area,
    demo: field === 'simulated' ? demo : undefined,
    hasOwnDatabase: environment.databaseUrl === undefined,
  };
  const links = options.link ? linksFor(occasion) : [];
  await revokeDemoLinks(server.tokens, links);
  console.log([...summary(server), ...(await printedLinks(server.tokens, server.origin, links))].join('\n'));
}

/** Under npm one Ctrl-C arrives twice. A later one finds no handler, and ends the process at once. */
function stopOnSignal(server: RunningServer): void {
  let stopping = false;
  function stop(): void {
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.off('SIGINT', stop).off('SIGTERM', stop), SAME_SIGNAL_MS).unref();
    void server.stop();
  }
  process.on('SIGINT', stop).on('SIGTERM', stop);
}

function readLines(files: readonly string[]): Line[] {
  const lines = files.map(readLine);
  lines.forEach(({ area }, index) => {
    const first = lines.findIndex((line) => line.area === area);
    if (first < index)
      throw new InputError(`${files[index] ?? ''}: area ${area} is also that of ${files[first] ?? ''}`);
  });
  return lines;
}

function summary({ origin, centre }: RunningServer): string[] {
  const lines = centre.areas.filter(({ training }) => !training);
  const areas = lines.map(({ line, field, schedule, clock }) => {
    const day = schedule?.day(clock.now());
    const trains = day
      ? `${counted(day.trains.length, 'train')} on ${day.date}`
      : 'no timetable, so no trains';
    return `  ${line.area}: ${line.name}, ${field} field, ${trains}`;
  });
  const training = centre.areas.length - lines.length;
  if (training > 0) areas.push(`  and ${counted(training, 'training area')}, still open`);
  return [`telecomando is running at ${origin}`, ...areas];
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

function parseTime(text: string): string {
  const time = /^\d:/.test(text) ? `0${text}` : text;
  if (/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(time)) return time;
  throw new InvalidArgumentError('It must be a time of day, as HH:MM.');
}
