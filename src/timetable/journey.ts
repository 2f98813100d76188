import { present } from '../line/graph';
import type { Line, Place } from '../line/model';
import { opposite, type Side, type TrainKind } from '../protocol/names';
import { along, hasTracks, placeOf, wayIn } from '../line/geography';
import type { Call, GtfsIdentity, PlannedTrain } from './model';
import { runningMs, STOCK } from './running';

/** A train that starts here stands on its track at least this long before it leaves, and at most the other. */
const STANDING_MS = { least: 120_000, most: 600_000 };

export interface Stop extends Call {
  /** Of its place, as `along` counts for the train's heading. */
  readonly metres: number;
  /** Not in the timetable: the station that a train to or from a halt or a TP/NC place has to use. */
  readonly added?: true;
}

/** A train's whole stay in the area. It is plain JSON: a simulated train is stored with its own. */
export interface Journey {
  readonly id: string;
  readonly number: string;
  readonly kind: TrainKind;
  readonly heading: Side;
  readonly stops: readonly Stop[];
  /** The station where it starts; absent when it enters by the end of the line. */
  readonly origin?: string;
  /** The station where it ends; absent when it leaves by the end of the line. */
  readonly terminus?: string;
  readonly startsAt: number;
  /** The serial of the last running change made to it. */
  readonly amendedTo?: number;
  /** The train whose stock it is formed of. */
  readonly formedOf?: string;
  readonly gtfs?: GtfsIdentity;
}

/** The service day, with which every id begins. */
export function dateOf({ id }: Journey): string {
  return id.slice(0, 'YYYY-MM-DD'.length);
}

export function journeyOf(line: Line, train: PlannedTrain): Journey {
  const { id, number, kind, heading, formedOf, gtfs } = train;
  const stops = train.calls.map((call): Stop => ({ ...call, metres: metresAt(line, heading, call.place) }));
  const [first, last] = [firstStop({ stops }), lastStop({ stops })];
  const origin = train.comesFromBeyond ? undefined : stationFrom(line, first.place, opposite(heading));
  const terminus = train.goesBeyond ? undefined : stationFrom(line, last.place, heading);
  const msBetween = (from: number, to: number): number =>
    runningMs(line, STOCK[kind], along(heading, from), along(heading, to));
  const addedStop = ({ code }: Place, timeAt: (metres: number) => number): Stop => {
    const metres = metresAt(line, heading, code);
    return { place: code, metres, arrival: timeAt(metres), departure: timeAt(metres), added: true };
  };

  if (origin && origin.code !== first.place) {
    stops.unshift(addedStop(origin, (metres) => first.arrival - msBetween(metres, first.metres)));
  }
  if (terminus && terminus.code !== last.place) {
    stops.push(addedStop(terminus, (metres) => last.departure + msBetween(last.metres, metres)));
  }
  const { arrival, departure } = firstStop({ stops });
  const startsAt = origin
    ? Math.max(Math.min(arrival, departure - STANDING_MS.least), departure - STANDING_MS.most)
    : arrival - msBetween(wayIn(line, heading).startMetres, first.metres);
  return {
    id,
    number,
    kind,
    heading,
    stops,
    origin: origin?.code,
    terminus: terminus?.code,
    startsAt,
    ...(formedOf && { formedOf }),
    ...(gtfs && { gtfs }),
  };
}

export function firstStop({ stops }: Pick<Journey, 'stops'>): Stop {
  return present(stops[0], 'the first stop of a journey');
}

export function lastStop({ stops }: Pick<Journey, 'stops'>): Stop {
  return present(stops.at(-1), 'the last stop of a journey');
}

export function stopAt({ stops }: Journey, place: string): Stop | undefined {
  return stops.find((stop) => stop.place === place);
}

export function metresAt(line: Line, heading: Side, place: string): number {
  return along(heading, placeOf(line, place).metres);
}

/** When a train is due to leave or pass a place. Between stops, it is taken to run at an even speed. */
export function leavesAt(line: Line, journey: Journey, place: string): number {
  const { heading, kind, stops, startsAt } = journey;
  const metres = metresAt(line, heading, place);
  const next = stops.find((stop) => stop.metres >= metres);
  if (next?.metres === metres) return next.departure;
  const before = stops.findLast((stop) => stop.metres < metres) ?? {
    metres: wayIn(line, heading).startMetres,
    departure: startsAt,
  };
  if (!next) {
    return (
      before.departure + runningMs(line, STOCK[kind], along(heading, before.metres), along(heading, metres))
    );
  }
  const fraction = (metres - before.metres) / (next.metres - before.metres);
  return before.departure + fraction * (next.arrival - before.departure);
}

/** The same journey on a clock that reads this much more. */
export function shifted(journey: Journey, byMs: number): Journey {
  return {
    ...journey,
    startsAt: journey.startsAt + byMs,
    stops: journey.stops.map((stop) => ({
      ...stop,
      arrival: stop.arrival + byMs,
      departure: stop.departure + byMs,
    })),
  };
}

/** The nearest place with station tracks and someone to work them, from a place itself towards one side. */
function stationFrom(line: Line, code: string, towards: Side): Place | undefined {
  const from = metresAt(line, towards, code);
  const places = [...line.places.values()].filter(
    ({ station, metres }) =>
      station && station.control !== 'unconnected' && hasTracks(station) && along(towards, metres) >= from,
  );
  return places.at(towards === 'B' ? 0 : -1);
}
