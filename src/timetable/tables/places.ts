import type { Line, Place, Station } from '../../line/model';
import { sentence } from '../sentence';
import { quoted } from '../findings';
import { foldName } from '../fold-name';
import { Fault, mustBe } from './cell';

const ROMAN = [
  'i',
  'ii',
  'iii',
  'iv',
  'v',
  'vi',
  'vii',
  'viii',
  'ix',
  'x',
  'xi',
  'xii',
  'xiii',
  'xiv',
  'xv',
  'xvi',
];
const MAX_COMPARED_LENGTH = 60;
const MAX_LISTED_PLACES = 30;

/** Finds a place by its code or name. */
export function placeReader(line: Line): (text: string) => Place | Fault {
  const known = new Map<string, Place | Fault>();
  return (text) => {
    const place = known.get(text) ?? findPlace(line, text);
    known.set(text, place);
    return place;
  };
}

function findPlace(line: Line, text: string): Place | Fault {
  const places = [...line.places.values()];
  const folded = foldName(text);
  if (folded === '' || text.startsWith('#'))
    return mustBe({ en: 'the code or name of a place', it: 'il codice o il nome di una località' }, text);
  const exact = line.places.get(text);
  const matches = exact ? [exact] : places.filter((place) => spellingsOf(place).includes(folded));
  const [match, other] = matches;
  if (match && other)
    return new Fault({
      en: `${quoted(text)} could be ${matches.map(named).join(' or ')}; write its code`,
      it: `${quoted(text)} potrebbe essere ${matches.map(named).join(' o ')}; scriverne il codice`,
    });
  if (match) return match;
  const nearest = nearestPlace(places, folded.slice(0, MAX_COMPARED_LENGTH));
  const codes = places.slice(0, MAX_LISTED_PLACES).map(({ code }) => code);
  const hint = nearest
    ? { en: `did you mean ${named(nearest)}?`, it: `forse ${named(nearest)}?` }
    : sentence(
        { en: 'its places are ', it: 'le sue località sono ' },
        codes.join(', '),
        places.length > codes.length ? '…' : '',
      );
  return new Fault(
    sentence(quoted(text), { en: ' is not on this line; ', it: ' non è su questa linea; ' }, hint),
  );
}

function spellingsOf({ code, name }: Place): string[] {
  return [code, name, code + name, name + code].map(foldName);
}

function named({ code, name }: Place): string {
  return `${name} (${code})`;
}

/** One whose name is mistyped, cut short or part of a longer one. */
function nearestPlace(places: readonly Place[], folded: string): Place | undefined {
  const unlikeness = (spelling: string): number => {
    const [shorter = '', longer = ''] = [spelling, folded].sort((one, other) => one.length - other.length);
    return Math.min(
      editDistance(shorter, longer) / longer.length,
      shorter.length > 3 && longer.includes(shorter) ? 0.3 : 1,
    );
  };
  return places
    .map((place) => ({ place, score: Math.min(...[place.code, place.name].map(foldName).map(unlikeness)) }))
    .filter(({ score }) => score <= 0.4)
    .sort((one, other) => one.score - other.score)[0]?.place;
}

function editDistance(one: string, other: string): number {
  let above = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let row = 1; row <= one.length; row++) {
    const costs = [row];
    for (let column = 1; column <= other.length; column++) {
      const replace = (above[column - 1] ?? 0) + Number(one[row - 1] !== other[column - 1]);
      costs.push(Math.min(replace, (above[column] ?? 0) + 1, (costs[column - 1] ?? 0) + 1));
    }
    above = costs;
  }
  return above.at(-1) ?? 0;
}

export function tracksOf(station?: Station): string[] {
  return [...(station?.circuits.values() ?? [])]
    .filter(({ kind }) => kind === 'track')
    .map(({ name }) => name);
}

/** The line file's name for a track written `2`, `II`, `02` or `bin. 2`. */
export function readTrack(text: string, { code, station }: Place): string | Fault {
  const tracks = tracksOf(station);
  const track =
    tracks.find((name) => name === text) ?? tracks.find((name) => trackKey(name) === trackKey(text));
  return (
    track ??
    mustBe(
      {
        en: `one that ${code} has: ${tracks.toSorted().join(', ')}`,
        it: `uno di quelli di ${code}: ${tracks.toSorted().join(', ')}`,
      },
      text,
    )
  );
}

function trackKey(text: string): string {
  const key = text.toLowerCase().replace(/^(binario|bin\.?|track|platform)\s*|[.,]0+$|[°º]$|\s/g, '');
  return ROMAN.includes(key) ? String(ROMAN.indexOf(key) + 1) : key.replace(/^0+(?=\d)/, '');
}
