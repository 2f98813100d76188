import { InputError } from '../protocol/input-error';
import { quoted } from '../timetable/findings';
import { foldName } from '../timetable/fold-name';
import type { Network } from './network';
import type { Stop } from './stops';

const MAX_CANDIDATES = 30;
const MAX_SUGGESTIONS = 5;

/** The railway stop with this name or id or, failing that, the only one whose name has these words or letters. */
export function findStop(network: Network, text: string): Stop {
  const { railStops, stops } = network;
  const wanted = foldName(text);
  const refuse = (cause: string, candidates: readonly Stop[]): never => {
    const listed = candidates.slice(0, MAX_CANDIDATES).map(({ name, id }) => `  ${name} (${id})`);
    const more = candidates.length - listed.length;
    throw new InputError([
      `${network.name}: ${cause}`,
      ...listed,
      ...(more > 0 ? [`  and ${more} more`] : []),
    ]);
  };
  const isNamed = ({ name }: Stop): boolean => wanted !== '' && foldName(name) === wanted;
  const hasId = (stop: Stop): boolean =>
    [text, text.toUpperCase(), text.toLowerCase()].some((id) => stops.get(id.trim()) === stop);
  const hasWords = ({ name }: Stop): boolean =>
    wanted !== '' && wordsOf(text).every((word) => wordsOf(name).includes(word));
  const hasLetters = ({ name }: Stop): boolean => wanted !== '' && foldName(name).includes(wanted);

  const isInFeed = [...stops.values()].some((stop) => isNamed(stop) || hasId(stop));
  for (const matches of isInFeed ? [isNamed, hasId] : [hasWords, hasLetters]) {
    const found = railStops.filter(matches).sort((one, other) => one.name.localeCompare(other.name));
    if (found[0] && found.length === 1) return found[0];
    if (found[0])
      refuse(`${quoted(text)} is ambiguous. Give the whole name or the id of one of these:`, found);
  }
  const cause = isInFeed ? `no train calls at ${quoted(text)}` : `no stop is called ${quoted(text)}`;
  return refuse(`${cause}. The railway stops with the nearest names are:`, nearest(railStops, wanted));
}

export function wordsOf(name: string): string[] {
  return name
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(foldName)
    .filter((word) => word !== '');
}

/** By the share of their pairs of letters that they have in common, which forgives a slip of the keyboard. */
function nearest(stops: readonly Stop[], wanted: string): Stop[] {
  const lettersOf = (text: string): string[] =>
    Array.from({ length: text.length + 1 }, (_, index) => ` ${text} `.slice(index, index + 2));
  const pairs = lettersOf(wanted);
  const likeness = (name: string): number => {
    const own = lettersOf(name);
    return pairs.filter((pair) => own.includes(pair)).length / (pairs.length + own.length);
  };
  return stops
    .map((stop) => ({ stop, score: Math.max(...[foldName(stop.name), ...wordsOf(stop.name)].map(likeness)) }))
    .sort((one, other) => other.score - one.score)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ stop }) => stop);
}
