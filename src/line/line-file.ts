import { InputError } from '../protocol/input-error';
import { inconsistencies } from './checks/inconsistencies';
import { compileLine } from './compile';
import { lineSchema } from './definition';
import type { Line } from './model';
import { parseYaml, readTextFile, validate } from './yaml-source';

const NAME_FIELDS = ['area', 'code', 'name', 'stopId', 'plan', 'dmTracks', 'stabling', 'towards'];

/** A plan may call a point `01`, and its metres are read from text as well as from numbers. */
function holdsText(fields: string[]): boolean {
  return fields[0] === 'plans' || NAME_FIELDS.includes(fields.at(-1) ?? '');
}

export function readLine(file: string): Line {
  return parseLine(readTextFile(file), file);
}

/** Throws every problem at once, each with its file and line. */
export function parseLine(text: string, file: string): Line {
  const [source, second] = parseYaml(text, file, holdsText);
  if (!source) throw new InputError(`${file}:1: is empty`);
  if (second) throw new InputError(`${file}:${second.lineOf([])}: a line file holds one YAML document`);
  const { data, problems } = validate(lineSchema, source.value);
  problems.push(...inconsistencies(source.value));
  if (!data || problems.length > 0) throw new InputError(source.describe(problems));
  return compileLine(data);
}
