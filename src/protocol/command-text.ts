import { InputError } from './input-error';
import type { Text } from './text';

// No zod here, so that the console can share this.

const WORD = /\s*(?:([A-Za-z]+)=)?(?:"([^"]*)"|([^\s"]+))(?=\s|$)/gy;

export interface Word {
  readonly name: string | undefined;
  readonly value: string;
}

interface SplitText {
  readonly type: string;
  /** Those after the type. */
  readonly words: readonly Word[];
  /** Gives the words after the type to these parameters: by name where they have one, else in order. */
  readonly params: (names: readonly string[], optional?: readonly string[]) => Record<string, string>;
}

export interface Parameter {
  readonly name: string;
  readonly optional?: boolean | undefined;
}

export class CommandTextError extends InputError {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

/** Reads `route.set CAS A1-2`, or `route.set route=A1-2 station=CAS`. */
export function readCommandText(
  text: string,
  parametersOf: (type: string) => readonly Parameter[] | undefined,
): { type: string; params: Record<string, string> } {
  const { type, params } = splitText(text);
  const parameters = parametersOf(type);
  if (!parameters) throw mistake(`there is no command "${type}"`, `il comando "${type}" non esiste`);
  const namesOf = (some: readonly Parameter[]): string[] => some.map(({ name }) => name);
  return {
    type,
    params: params(namesOf(parameters), namesOf(parameters.filter(({ optional }) => optional))),
  };
}

/** The syntax alone, which a scenario's field events share with commands. */
export function splitText(text: string): SplitText {
  const matches = [...text.matchAll(WORD)];
  const rest = text.slice(matches.reduce((length, [match]) => length + match.length, 0)).trim();
  if (rest !== '')
    throw mistake(
      `a double quote is unmatched or misplaced in ${rest}`,
      `virgolette non chiuse o fuori posto in ${rest}`,
    );
  const type = matches[0]?.[0].trim() ?? '';
  const words = matches.slice(1).map(([, name, quoted, bare]) => ({ name, value: quoted ?? bare ?? '' }));
  const params: SplitText['params'] = (names, optional = []) => {
    const fields = assignWords(type, words, names);
    const missing = names.filter((name) => !(name in fields) && !optional.includes(name));
    if (missing.length === 0) return fields;
    throw mistake(`${missing.join(' and ')} must be given`, `occorre indicare ${missing.join(' e ')}`, [
      type,
      ...names,
    ]);
  };
  return { type, words, params };
}

/** As far as the words go: some parameters may be left without one. */
export function assignWords(
  type: string,
  words: readonly Word[],
  names: readonly string[],
): Record<string, string> {
  const usage = [type, ...names];
  const fields: Record<string, string> = {};
  const byNameFirst = words.toSorted((one, other) => Number(!one.name) - Number(!other.name));
  for (const { name = names.find((free) => !(free in fields)), value } of byNameFirst) {
    if (name === undefined)
      throw mistake(`"${value}" is one value too many`, `"${value}" è un valore di troppo`, usage);
    if (!names.includes(name))
      throw mistake(`there is no parameter "${name}"`, `il parametro "${name}" non esiste`, usage);
    if (name in fields) throw mistake(`${name} is given twice`, `${name} è indicato due volte`, usage);
    fields[name] = value;
  }
  return fields;
}

function mistake(en: string, it: string, usage?: readonly string[]): CommandTextError {
  const suffix = usage ? ` (${usage.join(' ')})` : '';
  return new CommandTextError({ en: en + suffix, it: it + suffix });
}
