import { existsSync, statSync, writeFileSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { collect } from '../access/command-line';
import type { Draft, DraftRequest } from '../drafting/draft';
import { InputError } from '../protocol/input-error';
import { codeSchema } from '../protocol/names';
import { counted } from './output';

interface NewOptions extends Partial<DraftRequest> {
  readonly timetable?: string;
  readonly gtfs?: string;
  readonly out?: string;
  readonly force?: true;
}

const USAGE = 'Give a feed and two stops, as in: telecomando line new feed.zip "Milano Rogoredo" Pavia';

export function addNewCommand(line: Command): void {
  line
    .command('new')
    .description('draft a line file from a GTFS feed and two of its stops')
    .argument('[feed]', 'a GTFS feed, as a zip or a folder')
    .argument('[from]', 'the first stop: its name, a part that only it has, or its id')
    .argument('[to]', 'the last stop')
    .option('--timetable <feed>', 'the feed, in place of the argument')
    .addOption(new Option('--gtfs <feed>', 'the same as --timetable').conflicts('timetable'))
    .option('--from <stop>', 'the first stop, in place of the argument')
    .option('--to <stop>', 'the last stop, in place of the argument')
    .option(
      '--via <stop>',
      'a stop on the way, where there is more than one; may be repeated, in order',
      collect,
    )
    .option('--area <code>', "the area's code (default: those of its two ends)", parseArea)
    .option('-o, --out <file>', 'the line file to write (default: standard output)')
    .option('--force', 'replace the file if it exists')
    .showHelpAfterError('Put quotes around a name that has spaces. See "telecomando line new --help".')
    .action((_feed, _from, _to, options: NewOptions, { args }: Command) => draft([...args], options));
}

async function draft(words: string[], options: NewOptions): Promise<void> {
  const { out, force } = options;
  const feed = options.timetable ?? options.gtfs ?? words.shift();
  const from = options.from ?? words.shift();
  const to = options.to ?? words.shift();
  if (feed === undefined || from === undefined || to === undefined || words.length > 0)
    throw new InputError(USAGE);
  if (out !== undefined && existsSync(out) && statSync(out).isFile() && !force) throw exists(out);

  const { draftFromFeed } = await import('../drafting/from-feed.js');
  const result = await draftFromFeed({ name: feed, path: feed }, { ...options, from, to });
  if (out === undefined) process.stdout.write(result.text);
  else save(out, result.text, force);
  console.error(await advice(result, feed, out));
}

function save(file: string, text: string, force = false): void {
  try {
    writeFileSync(file, text, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && statSync(file, { throwIfNoEntry: false })?.isFile()) throw exists(file);
    const causes: Record<string, string> = {
      ENOENT: 'its folder does not exist',
      EACCES: 'permission is denied',
      EISDIR: 'it is a folder',
      EEXIST: 'a folder or something else has that name',
    };
    throw new InputError(`${file}: cannot be written: ${causes[code] ?? message}`);
  }
}

function exists(file: string): InputError {
  return new InputError(`${file}: already exists. Choose another name, or replace it with --force.`);
}

async function advice({ line, timetable, notes }: Draft, feed: string, out?: string): Promise<string> {
  const { busyDay } = await import('../drafting/busy-day.js');
  const { localTime } = await import('../timetable/schedule.js');
  const { serviceDay } = await import('../timetable/service-day.js');
  const date = busyDay(timetable, localTime(line, Date.now()).toISODate());
  const file = out ?? `${line.area.toLowerCase()}.line.yaml`;
  const halts = line.places.size - line.stations.size;
  const run = `--line ${shellWord(file)} --timetable ${shellWord(feed)} --date ${date}`;
  return [
    `${line.name}: ${line.definition.places.at(-1)?.km} km, ${counted(line.stations.size, 'station')} and ` +
      `${counted(halts, 'halt')}. The plans are illustrative.`,
    ...notes,
    date === undefined
      ? "The feed's calendar gives its trains no day to run on."
      : `It has ${counted(serviceDay(timetable, line, date).trains.length, 'train')} on ${date}.`,
    out === undefined ? `With the file saved as ${file} (see --out), next:` : `Written to ${out}. Next:`,
    `  telecomando line check ${shellWord(file)}`,
    ...(date === undefined ? [] : [`  telecomando simulate ${run}`, `  telecomando serve ${run}`]),
  ].join('\n');
}

function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function parseArea(text: string): string {
  const { error } = codeSchema.safeParse(text);
  if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
  return text;
}
