import type { Passage } from '../protocol/actual-running';
import type { CallKind } from '../protocol/punctuality';
import { metresAt, type Journey, type Stop } from '../timetable/journey';
import type { Working } from './service';

/** A train at a place, as planned and as run. Times are the record's. */
export interface Call {
  readonly place: string;
  readonly kind: CallKind;
  /** The timetable's, where it has the call. Neither an arrival where it starts nor a departure where it ends. */
  readonly planned: { readonly arrival?: number; readonly departure?: number; readonly track?: string };
  readonly passage?: Passage;
}

/** In the order of its running. */
export function callsOf({ plan: { line }, original, journey, run }: Working): Call[] {
  const [published, amended] = [callsIn(original), callsIn(journey)];
  const passages = new Map(run?.passages.map((passage) => [passage.place, passage]));
  const places = [...new Set([...published.keys(), ...amended.keys(), ...passages.keys()])];
  if (original) {
    const metres = (place: string): number =>
      line.places.has(place) ? metresAt(line, original.heading, place) : 0;
    places.sort((one, other) => metres(one) - metres(other));
  }
  const [first, last] = [[...amended.keys()][0], [...amended.keys()].at(-1)];
  return places.map((place): Call => {
    const stop = published.get(place) ?? amended.get(place);
    const made = journey ?? original;
    const [start, end] = journey ? [first, last] : [places[0], places.at(-1)];
    const planned = {
      arrival: place === start && made?.origin === place ? undefined : stop?.arrival,
      departure: place === end && made?.terminus === place ? undefined : stop?.departure,
      track: stop?.track,
    };
    return {
      place,
      kind: kindOf(published.has(place), amended.has(place)),
      planned,
      passage: passages.get(place),
    };
  });
}

export function isMade({ kind }: Call): boolean {
  return kind === 'planned' || kind === 'added';
}

function callsIn(journey?: Journey): Map<string, Stop> {
  return new Map(journey?.stops.filter(({ added }) => !added).map((stop) => [stop.place, stop]));
}

function kindOf(isPublished: boolean, isPlanned: boolean): CallKind {
  if (isPublished) return isPlanned ? 'planned' : 'dropped';
  return isPlanned ? 'added' : 'none';
}
