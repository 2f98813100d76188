import type { Line } from '../line/model';
import type { Text } from '../protocol/text';
import type { Trip } from './model';

/** Why a trip cannot run on a line. A stored timetable may be older than the line file. */
export function misfitOf({ calls }: Pick<Trip, 'calls'>, line: Line): Text | undefined {
  let before: { metres: number; step: number } | undefined;
  for (const { place } of calls) {
    const metres = line.places.get(place)?.metres;
    if (metres === undefined)
      return {
        en: `${place} is not a place of this line`,
        it: `${place} non è una località di questa linea`,
      };
    const step = before ? Math.sign(metres - before.metres) : 0;
    if (step * (before?.step ?? 0) < 0)
      return {
        en: 'the places lie in another order on this line',
        it: 'le località si succedono in un altro ordine su questa linea',
      };
    before = { metres, step };
  }
  return undefined;
}
