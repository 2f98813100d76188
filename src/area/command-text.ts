import { InputError } from '../protocol/input-error';
import { COMMANDS } from './commands';

const WORD = /\s*(?:([A-Za-z]+)=)?(?:"([^"]*)"|([^\s"]+))(?=\s|$)/gy;

interface Word {
  readonly name: string | undefined;
  readonly value: string;
}

interface SplitText {
  readonly type: string;
  /** Gives the words after the type to these parameters: by name where they have one, else in order. */
  readonly params: (names: readonly string[], optional?: readonly string[]) => Record<string, string>;
}

/** Reads `route.set CAS A1-2`, or `route.set route=A1-2 station=CAS`, into a command that lacks only its id. */
export function parseCommandText(text: string): { type: string } & Record<string, string> {
  const { type, params } = splitText(text);
  const command = COMMANDS.get(type);
  if (!command) throw new InputError(`there is no command "${type}"`);
  const names = Object.keys(command.params);
  const optional = names.filter((name) => command.params[name]?.optional);
  return { type, ...params(names, optional) };
}

/** The syntax alone, which a scenario's field events share with commands. */
export function splitText(text: string): SplitText {
  const matches = [...text.matchAll(WORD)];
  const rest = text.slice(matches.reduce((length, [match]) => length + match.length, 0)).trim();
  if (rest !== '') throw new InputError(`a double quote is unmatched or misplaced in ${rest}`);
  const type = matches[0]?.[0].trim() ?? '';
  const words = matches.slice(1).map(([, name, quoted, bare]) => ({ name, value: quoted ?? bare ?? '' }));
  return { type, params: (names, optional = []) => assign(type, words, names, optional) };
}

function assign(
  type: string,
  words: readonly Word[],
  names: readonly string[],
  optional: readonly string[],
): Record<string, string> {
  const usage = `(${[type, ...names].join(' ')})`;
  const fields: Record<string, string> = {};
  const byNameFirst = words.toSorted((one, other) => Number(!one.name) - Number(!other.name));
  for (const { name = names.find((free) => !(free in fields)), value } of byNameFirst) {
    if (name === undefined) throw new InputError(`"${value}" is one value too many ${usage}`);
    if (!names.includes(name)) throw new InputError(`there is no parameter "${name}" ${usage}`);
    if (name in fields) throw new InputError(`${name} is given twice ${usage}`);
    fields[name] = value;
  }
  const missing = names.filter((name) => !(name in fields) && !optional.includes(name));
  if (missing.length > 0) throw new InputError(`${missing.join(' and ')} must be given ${usage}`);
  return fields;
}
