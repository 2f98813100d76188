import { present } from '../line/graph';
import { isCentralPost } from '../protocol/messages';
import { wordsOf } from './find-stop';
import type { Network, Way } from './network';
import type { Stop } from './stops';

const LENGTH = 3;
/** A first word that this many stops share names their town, or a saint, and not one of them. */
const TOWN_STOPS = 4;

/** A code for each stop: `ROG` for Milano Rogoredo. Short names choose first, so that Lecco is `LEC`. */
export function codesOf({ railStops }: Network, stops: Way): Map<Stop, string> {
  const firstWords = railStops.map(({ name }) => latinWordsOf(name)[0]);
  const codes = new Map<Stop, string>();
  const isFree = (code: string): boolean =>
    ![...codes.values()].includes(code) && !isCentralPost(code.toLowerCase());
  const named = stops.map((stop) => ({ stop, words: latinWordsOf(stop.name) }));
  for (const { stop, words } of named.sort((one, other) => one.words.length - other.words.length)) {
    const isInTown = words.length > 1 && firstWords.filter((word) => word === words[0]).length >= TOWN_STOPS;
    const choices = abbreviations(words.slice(isInTown ? 1 : 0));
    const numbered = stops.map((_, index) => `${choices[0] ?? 'P'}${index + 1}`);
    codes.set(stop, present([...choices, ...numbered].find(isFree), 'a free code'));
  }
  return codes;
}

/** Without particles such as `di` and `S.`, unless there is nothing else. */
function latinWordsOf(name: string): string[] {
  const words = wordsOf(name)
    .map((word) => word.toUpperCase().replace(/[^A-Z0-9]/g, ''))
    .filter((word) => word !== '');
  const long = words.filter((word) => word.length >= LENGTH);
  return long.length > 0 ? long : words;
}

/** The most telling first. */
function abbreviations([first, ...others]: readonly string[]): string[] {
  if (first === undefined) return [];
  const letters = [...others.map((word) => word.charAt(0)), ...first.slice(LENGTH).split('')];
  return [first.slice(0, LENGTH), ...letters.map((letter) => first.slice(0, LENGTH - 1) + letter)];
}
