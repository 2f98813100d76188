import type { Text } from '../protocol/text';

/** Joins the parts of a message. A string, such as a file's name, reads the same in both languages. */
export function sentence(...parts: readonly (string | Text)[]): Text {
  const joined = (language: keyof Text): string =>
    parts.map((part) => (typeof part === 'string' ? part : part[language])).join('');
  return { en: joined('en'), it: joined('it') };
}
