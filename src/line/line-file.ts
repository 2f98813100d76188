import { InputError } from '../protocol/input-error';
import { inconsistencies } from './checks';
import { compileLine } from './compile';
import { lineSchema } from './definition';
import type { Line } from './model';
import { parseYaml, readTextFile, validate } from './yaml-source';

const NAME_FIELDS = ['area', 'code', 'name', 'stopId'];

export function readLine(file: string): Line {
  return parseLine(readTextFile(file), file);
}

/** Throws every problem at once, each with its file and line. */
export function parseLine(text: string, file: string): Line {
  const [source, second] = parseYaml(text, file, (field) => NAME_FIELDS.includes(field));
  if (!source) throw new InputError(`${file}:1: is empty`);
  if (second) throw new InputError(`${file}:${second.lineOf([])}: a line file holds one YAML document`);
  const { data, problems } = validate(lineSchema, source.value);
  problems.push(...inconsistencies(source.value));
  if (!data || problems.length > 0) throw new InputError(source.describe(problems));
  return compileLine(data);
}
