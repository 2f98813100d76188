import type { Language, Text } from '../protocol';
import { Observable, useValue } from '../state/observable';

const STORAGE_KEY = 'telecomando.language';

export const LANGUAGES: readonly Language[] = ['it', 'en'];

function preferredLanguage(): Language {
  const wishes = [localStorage.getItem(STORAGE_KEY), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.find((wish) => wish === 'it' || wish === 'en') ?? 'en';
}

export const language = new Observable(preferredLanguage());

export function chooseLanguage(choice: Language): void {
  localStorage.setItem(STORAGE_KEY, choice);
  language.set(choice);
}

export type Say = (text: Text) => string;

const SAY: Record<Language, Say> = { en: ({ en }) => en, it: ({ it }) => it };

export function useSay(): Say {
  return SAY[useValue(language)];
}
