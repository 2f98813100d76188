import type { Catalogue } from './resources';
import type { Language } from './text';

type Listed = Catalogue['commands'][number];

/** A message's id must not pass for its number in its sender's series. */
export function messageIdText(id: string): string {
  return `id ${id}`;
}

/** The forms of All. 2 have many values, which mean nothing without their nouns. */
export function isForm({ clause }: Listed): boolean {
  return clause?.startsWith('All. 2') ?? false;
}

/** Such as "from km 12.6". `shown` is the value in words. */
export function labelled(
  { name, noun, input }: Listed['params'][number],
  shown: string,
  language: Language,
): string {
  if (name === 'message') return `${noun[language]} ${messageIdText(shown)}`;
  return `${noun[language]} ${input === 'text' || input === 'line' ? `«${shown}»` : shown}`;
}
