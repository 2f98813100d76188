import type { GraphPlace, GraphPoint } from '../protocol';
import type { Train } from './trains';

export interface Timing {
  time: number;
  isForecast: boolean;
}

/** A train at one place: what was planned, and what happened or is foreseen. */
export interface Row {
  place: GraphPlace;
  planned?: GraphPoint;
  arrival?: Timing;
  departure?: Timing;
  track?: string;
  /** Of its arrival or, where it starts, of its departure. */
  lateMs?: number;
}

export function rowsOf({ heading, planned, actual, forecast }: Train, places: readonly GraphPlace[]): Row[] {
  return (heading === 'B' ? places : places.toReversed()).flatMap((place) => {
    const [plan, real, foreseen] = [planned, actual, forecast].map((path) =>
      path?.points.find((point) => point.place === place.code),
    );
    if (!plan && (place.kind === 'halt' || (!real && !foreseen))) return [];
    const timing = (event: 'arrival' | 'departure'): Timing | undefined => {
      const time = real?.[event] ?? foreseen?.[event];
      return time === undefined ? undefined : { time, isForecast: real?.[event] === undefined };
    };
    const [arrival, departure] = [timing('arrival'), timing('departure')];
    const isFirst = plan === planned?.points[0];
    const [judged, due] =
      arrival && !(isFirst && departure) ? [arrival, plan?.arrival] : [departure, plan?.departure];
    const lateMs = judged && due !== undefined ? judged.time - due : undefined;
    return {
      place,
      planned: plan,
      arrival,
      departure,
      track: real?.track ?? foreseen?.track ?? plan?.track,
      lateMs,
    };
  });
}
