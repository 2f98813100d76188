import { z } from 'zod';
import { parseCommandText, splitText } from '../area/command-text';
import { COMMANDS } from '../area/commands';
import { durationMs, durationSchema } from '../line/duration';
import { listOf, quotable } from '../line/fields';
import { InputError } from '../protocol/input-error';
import type { CommandPattern } from './model';

// The values that the parts of an exercise file share.

const MAX_TEXT = 4000;
export const MAX_ITEMS = 200;

export function words(expected: string): z.ZodString {
  return z
    .string(expected)
    .trim()
    .min(1, expected)
    .max(MAX_TEXT, `must be at most ${MAX_TEXT} characters`)
    .refine((text) => !/(?![\t\n])[\p{Cc}\p{Cs}]/u.test(text), 'must not have control characters');
}

export const wording = z.strictObject(
  { en: words('must be the English text'), it: words('must be the Italian text') },
  'must be a text in both languages, as { en: ..., it: ... }',
);

const ID = 'must be a name of letters, digits and "-"';
export const id = z.string(ID).regex(/^[A-Za-z0-9][\w-]{0,63}$/, ID);

export const duration = durationSchema.transform(durationMs);

export function whole(least: number, most: number): z.ZodType<number> {
  const expected = `must be a whole number from ${least} to ${most}`;
  return quotable(z.int(expected).min(least, expected).max(most, expected));
}

/** A text that a parser of the project reads, with that parser's complaint as the problem. */
export function parsed<T>(expected: string, parse: (text: string) => T): z.ZodType<T> {
  return words(expected).transform((text, context) => {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.issues.push({ code: 'custom', message: error.message, input: text });
      return z.NEVER;
    }
  });
}

const COMMAND = 'must be a command such as route.set CAS A1-2';

export const commandText = parsed(COMMAND, (text) => ({ text, fields: parseCommandText(text) }));

/** Parameters may be left out or given as `*`, and `|` separates alternatives. */
function parsePattern(text: string): CommandPattern {
  const { type, params } = splitText(text);
  const command = COMMANDS.get(type);
  if (!command) throw new InputError(`there is no command "${type}"`);
  const names = Object.keys(command.params);
  const given = Object.entries(params(names, names)).filter(([, value]) => value !== '*');
  return { type, params: Object.fromEntries(given.map(([name, value]) => [name, value.split('|')])) };
}

const CONTROLS = 'must be controls with their values, such as { CAS/signal/A1: clear }';

const controls = z
  .record(z.string(), listOf(words('must be a value'), MAX_ITEMS), CONTROLS)
  .refine((found) => Object.keys(found).length > 0, CONTROLS);

export const CONDITIONS = {
  after: listOf(id, MAX_ITEMS).optional(),
  before: listOf(id, MAX_ITEMS).optional(),
  when: controls.optional(),
  unless: controls.optional(),
};

export const TRIGGER = {
  ...CONDITIONS,
  command: listOf(parsed(COMMAND, parsePattern), MAX_ITEMS).optional(),
};

export const TIMING = { at: duration.optional(), wait: duration.optional() };
