import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readLine } from '../line/line-file';
import type { Line } from '../line/model';
import { parseYaml, readTextFile, validate, type YamlSource } from '../line/yaml-source';
import { InputError } from '../protocol/input-error';
import type { Timetable } from '../timetable/model';
import { readTimetableTable } from '../timetable/tables/timetable-table';
import { inconsistencies } from './inconsistencies';
import type { Exercise, Mistake } from './model';
import { exerciseSchema } from './schema';

const EXAMPLES = join(__dirname, '..', '..', 'examples');
export const SHIPPED_EXERCISES = join(EXAMPLES, 'exercises');

const YAML_ENDING = /\.ya?ml$/i;
const LINE_ENDING = /\.line\.ya?ml$/i;
const QUANTITIES = ['points', 'passMark', 'costs'];
const TABLE = 'trains';

/** An exercise with what it is played on. */
export interface ExerciseFile {
  readonly file: string;
  readonly exercise: Exercise;
  readonly line: Line;
  readonly timetable: Timetable;
  /** What the clock reads at the start, as `HH:MM`. */
  readonly start: string;
  readonly mistakes: readonly Mistake[];
}

/** A folder stands for its YAML files, by name. Throws the problems of all at once, each with its file and line. */
export async function readExercises(paths: readonly string[]): Promise<ExerciseFile[]> {
  const problems: string[] = [];
  const found: ExerciseFile[] = [];
  const lines = new Map<string, Line>();
  for (const path of paths) {
    const files = filesAt(path);
    if (files.length === 0) problems.push(`${path}: holds no exercise file`);
    for (const file of files) {
      try {
        found.push(await readExercise(file, lines));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push(...error.problems);
      }
    }
  }
  for (const { file, exercise } of found) {
    const first = found.find((other) => other.exercise.id === exercise.id)?.file ?? file;
    if (resolve(first) !== resolve(file))
      problems.push(`${file}: its id, ${exercise.id}, is also that of ${first}`);
  }
  if (problems.length > 0) throw new InputError(problems);
  return found;
}

function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => YAML_ENDING.test(name) && !LINE_ENDING.test(name) && !name.startsWith('.'))
    .sort()
    .map((name) => join(path, name));
}

async function readExercise(file: string, lines: Map<string, Line>): Promise<ExerciseFile> {
  const holdsText = (fields: string[]): boolean => !fields.some((field) => QUANTITIES.includes(field));
  const [source, second] = parseYaml(readTextFile(file), file, holdsText);
  if (!source) throw new InputError(`${file}:1: holds no exercise`);
  if (second) throw new InputError(`${file}:${second.lineOf([])}: an exercise file holds one YAML document`);
  const { data, problems } = validate(exerciseSchema, source.value);
  if (!data) throw new InputError(source.describe(problems));
  const { line: lineName, start, trains, mistakes, timeLimit, ...rest } = data;
  const lineFile = locate(lineName, file);
  const line = lines.get(lineFile) ?? lineAt(lineFile, source);
  lines.set(lineFile, line);
  const id = idOf(file);
  const timetable = { ...(await timetableOf(trains, line, file, source)), source: id };
  const exercise = { id, ...rest, timeLimitMs: timeLimit };
  const numbers = timetable.trips.map(({ number }) => number);
  const found = inconsistencies(exercise, mistakes, line, numbers);
  if (found.length > 0) throw new InputError(source.describe(found));
  return { file, exercise, line, timetable, start, mistakes };
}

/** A number before the name only orders the files. */
function idOf(file: string): string {
  return basename(file)
    .replace(YAML_ENDING, '')
    .replace(/^\d+-(?=.)/, '');
}

/** A bare name is a shipped line's. A file written on Windows may separate folders with backslashes. */
function locate(line: string, exerciseFile: string): string {
  if (/^[\w-]+$/.test(line)) return join(EXAMPLES, 'lines', `${line}.line.yaml`);
  return resolve(dirname(exerciseFile), line.replaceAll('\\', '/'));
}

function lineAt(path: string, source: YamlSource): Line {
  try {
    return readLine(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(source.describe(error.problems.map((message) => ({ path: ['line'], message }))));
  }
}

async function timetableOf(
  table: string | undefined,
  line: Line,
  file: string,
  source: YamlSource,
): Promise<Timetable> {
  if (table === undefined) return { source: '', trips: [], services: {}, warnings: [] };
  const at = (row: number): string => `${file}:${source.lineOf([TABLE]) + row}: `;
  try {
    const timetable = await readTimetableTable({ name: TABLE, bytes: Buffer.from(table) }, line);
    const isDaily = Object.values(timetable.services).every(({ weekly }) => weekly?.weekdays.length === 7);
    if (isDaily) return timetable;
    throw new InputError(`${TABLE}: must run every day, since the exercise may be played on any`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => at(Number(/row (\d+)/.exec(problem)?.[1] ?? 0)) + problem),
    );
  }
}
