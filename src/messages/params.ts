import { z } from 'zod';
import type { Line } from '../line/model';
import { CENTRAL_POSTS } from '../protocol/messages';
import type { Text } from '../protocol/text';
import { oneOf, optional, quantity, station, word, type Param } from '../rules/params';
import { lastMessageId } from './store';

const MAX_TEXT = 4000;
const MAX_LINE = 200;
const MAX_ADDRESSEES = 200;

/** Postgres cannot search a NUL or half a surrogate pair, and nobody can read the other controls. */
function typed(most: number, barred: RegExp): z.ZodType<string> {
  return z
    .string()
    .max(most, `must be at most ${most} characters`)
    .refine((text) => text.trim() !== '', 'must not be blank')
    .refine((text) => !barred.test(text), 'must not have control characters');
}

export function longText(noun: Text): Param<string> {
  return { ...word(noun, typed(MAX_TEXT, /(?![\t\n\r])[\p{Cc}\p{Cs}]/u)), input: 'text' };
}

export function shortText(noun: Text): Param<string> {
  return { ...word(noun, typed(MAX_LINE, /[\p{Cc}\p{Cs}]/u)), input: 'line' };
}

/** An id that the centre gave, which may come as the number that it looks like. */
export function serial(noun: Text, exists: Param<string>['exists']): Param<string> {
  const schema = z.union([z.string().min(1).max(64), z.int()], 'must be an id');
  return { schema, find: (id) => id, exists, noun };
}

export function isAmongFirst(id: string, count: number): boolean {
  return /^[1-9]\d*$/.test(id) && Number(id) <= count;
}

/** A PdS comes first, should its code be DCO, ROC or DCI. */
function findPost(name: string, line: Line): string | undefined {
  return line.stations.get(name)?.code ?? CENTRAL_POSTS.find((post) => post === name.toLowerCase());
}

/** Any name will do: a PdS that the line no longer has still has its messages. */
export function postNamed(name: string, line: Line): string {
  return findPost(name, line) ?? name;
}

export function itemsOf(list: string): string[] {
  return list.split(',').map((item) => item.trim());
}

/** An array, or one string with commas between the items. */
export function listSchema(most: number, error: string): z.ZodType<string | string[]> {
  const item = z.string().regex(/^ *[!-+\--~]{1,64} *$/, error);
  const fits = (list: string): boolean => z.array(item).max(most).safeParse(list.split(',')).success;
  return z.union([z.string().refine(fits, error), z.array(item).min(1, error).max(most, error)], error);
}

const POST = { en: 'post', it: 'posto' };

export const posts: Param<readonly string[]> = {
  schema: listSchema(MAX_ADDRESSEES, `must list 1 to ${MAX_ADDRESSEES} posts`),
  find: (list, line) => {
    const found = itemsOf(list).map((name) => findPost(name, line));
    return found.every((post) => post !== undefined) ? [...new Set(found)] : undefined;
  },
  culprit: (list, line) => itemsOf(list).find((name) => findPost(name, line) === undefined),
  noun: POST,
  input: 'posts',
};

export const post = optional<string>({
  ...word(POST),
  find: postNamed,
  input: 'post',
});

export const message = serial({ en: 'message', it: 'messaggio' }, (state, id) =>
  isAmongFirst(id, Number(lastMessageId(state))),
);

export const text = longText({ en: 'text', it: 'testo' });
export const remarks = optional(shortText({ en: 'remarks', it: 'annotazioni' }));
export const speed = quantity({ en: 'speed (km/h)', it: 'velocità (km/h)' }, 5, 350, 1);
export const fromKm = quantity({ en: 'from km', it: 'dal km' }, -10_000, 10_000);
export const toKm = quantity({ en: 'to km', it: 'al km' }, -10_000, 10_000);
export const runningLine = optional(oneOf<'1' | '2'>(['1', '2'], { en: 'line', it: 'binario' }));

/** What every command that signs a message takes last. */
export const SIGNER = {
  /** For a DM whose token covers several PdS. */
  station: optional(station),
  /** A fixed terminal has no person's name to sign with (All. 2, 1.2, 2.1.1). */
  surname: optional(shortText({ en: 'surname', it: 'cognome' })),
};
