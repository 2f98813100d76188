import { isCentralPost } from '../protocol/messages';
import { wordsOf } from './find-stop';
import type { Network } from './network';
import type { Stop } from './stops';

const LENGTH = 3;
/** A first word that this many stops share names their town, or a saint, and not one of them. */
const TOWN_STOPS = 4;

/** Gives each stop that it is asked about a new code: `ROG` for Milano Rogoredo. */
export function codeMaker({ railStops }: Network): (stop: Stop) => string {
  const firstWords = railStops.map(({ name }) => latinWordsOf(name)[0]);
  const taken = new Set<string>();
  return ({ name }) => {
    const words = latinWordsOf(name);
    const isInTown = words.length > 1 && firstWords.filter((word) => word === words[0]).length >= TOWN_STOPS;
    const isFree = (code: string): boolean => !taken.has(code) && !isCentralPost(code.toLowerCase());
    const codes = abbreviations(words.slice(isInTown ? 1 : 0));
    let code = codes.find(isFree);
    for (let number = 1; code === undefined; number++) code = [`${codes[0] ?? 'P'}${number}`].find(isFree);
    taken.add(code);
    return code;
  };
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
