import { hasTracks } from '../line/geography';
import type { Line } from '../line/model';
import type { Text } from '../protocol/text';
import type { Trip } from './model';

/** Why one train's stock cannot go on as another. Nothing if it can. */
export function formationProblem(line: Line, brings: Trip, formed: Trip): Text | undefined {
  const [last, first] = [brings.calls.at(-1), formed.calls[0]];
  if (!last || last.place !== first?.place || brings.goesBeyond || formed.comesFromBeyond)
    return {
      en: `train ${brings.number} does not end where train ${formed.number} starts`,
      it: `il treno ${brings.number} non termina dove ha origine il treno ${formed.number}`,
    };
  const station = line.places.get(last.place)?.station;
  if (!station || !hasTracks(station))
    return {
      en: `${last.place} has no station track for the stock to wait on`,
      it: `${last.place} non ha un binario di stazione su cui il materiale possa sostare`,
    };
  return last.arrivalSeconds > first.departureSeconds
    ? {
        en: `train ${brings.number} reaches ${last.place} after train ${formed.number} has left`,
        it: `il treno ${brings.number} arriva a ${last.place} dopo la partenza del treno ${formed.number}`,
      }
    : undefined;
}

/**
 * For the trips of one day, in order of departure: the number of the train whose stock forms each. That is
 * the one it names, or the one before it in its block.
 */
export function formationsOf(line: Line, trips: readonly Trip[]): Map<Trip, string> {
  const earlier = new Map<string, Trip>();
  const lastOfBlock = new Map<string | undefined, Trip>();
  const uses = new Map<string, number>();
  for (const { number } of trips) uses.set(number, (uses.get(number) ?? 0) + 1);
  const formations = new Map<Trip, string>();
  for (const trip of trips) {
    const brings = trip.formedOf === undefined ? lastOfBlock.get(trip.block) : earlier.get(trip.formedOf);
    // A number that two trains share would not say which of them to wait for.
    if (brings && uses.get(brings.number) === 1 && !formationProblem(line, brings, trip))
      formations.set(trip, brings.number);
    earlier.set(trip.number, trip);
    if (trip.block !== undefined) lastOfBlock.set(trip.block, trip);
  }
  return formations;
}
