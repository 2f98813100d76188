import { InputError } from '../protocol/input-error';
import { COMMANDS } from './commands';

const WORD = /\s*(?:([A-Za-z]+)=)?(?:"([^"]*)"|([^\s"]+))(?=\s|$)/gy;

/** Reads `route.set CAS A1-2`, or `route.set route=A1-2 station=CAS`, into a command that lacks only its id. */
export function parseCommandText(text: string): { type: string } & Record<string, string> {
  const matches = [...text.matchAll(WORD)];
  const rest = text.slice(matches.reduce((length, [match]) => length + match.length, 0)).trim();
  if (rest !== '') throw new InputError(`a double quote is unmatched or misplaced in ${rest}`);
  const [first, ...words] = matches.map(([, name, quoted, bare]) => ({ name, value: quoted ?? bare ?? '' }));
  const command = first?.name === undefined ? COMMANDS.get(first?.value ?? '') : undefined;
  if (!command) throw new InputError(`there is no command "${matches[0]?.[0].trim() ?? ''}"`);

  const names = Object.keys(command.params);
  const usage = `(${[command.type, ...names].join(' ')})`;
  const fields: Record<string, string> = {};
  const byNameFirst = words.toSorted((one, other) => Number(!one.name) - Number(!other.name));
  for (const { name = names.find((free) => !(free in fields)), value } of byNameFirst) {
    if (name === undefined) throw new InputError(`"${value}" is one value too many ${usage}`);
    if (!names.includes(name)) throw new InputError(`there is no parameter "${name}" ${usage}`);
    if (name in fields) throw new InputError(`${name} is given twice ${usage}`);
    fields[name] = value;
  }
  const missing = names.filter((name) => !(name in fields) && !command.params[name]?.optional);
  if (missing.length > 0) throw new InputError(`${missing.join(' and ')} must be given ${usage}`);
  return { type: command.type, ...fields };
}
