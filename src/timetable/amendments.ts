import { DateTime } from 'luxon';
import type { Line } from '../line/model';
import { WEEKDAYS, type Days, type RunningChange } from '../protocol/running';
import {
  dateOf,
  firstStop,
  journeyOf,
  lastStop,
  leavesAt,
  metresAt,
  stopAt,
  type Journey,
  type Stop,
} from './journey';
import { callsFrom } from './service-day';

// What messages do to the timetable's journeys (Disp. 52/2001 All. 2, 2.2).

export const NO_CHANGES: readonly RunningChange[] = [];

export function includesDay({ from, until, weekdays }: Days, date: string): boolean {
  if (date < from || date > until) return false;
  const weekday = WEEKDAYS[DateTime.fromISO(date, { zone: 'utc' }).weekday - 1];
  return weekdays?.some((each) => each === weekday) ?? true;
}

/** Changes are made in order, so a number that has been cancelled can be run again. */
export function amendDay(
  line: Line,
  planned: readonly Journey[],
  changes: readonly RunningChange[],
  day: { readonly date: string; readonly start: number },
): readonly Journey[] {
  let journeys = planned;
  const ofTheDay = changes.filter(({ days }) => includesDay(days, day.date));
  for (const change of ofTheDay) {
    const { train: number, serial } = change;
    if (change.change !== 'runs') {
      journeys = journeys.flatMap((journey) => amend(line, journey, [change]) ?? []);
    } else if (
      isRunnable(line, change) &&
      !isOverruled(change, ofTheDay) &&
      !journeys.some((journey) => journey.number === number)
    ) {
      const { heading, path } = change;
      const train = {
        ...path,
        id: addedId(day.date, change),
        number,
        heading,
        calls: callsFrom(day.start, path.calls),
      };
      journeys = [...journeys, { ...journeyOf(line, train), amendedTo: serial }];
    }
  }
  return journeys;
}

/** Changed running days do not bring back a run that was itself withdrawn. */
function isOverruled({ train, days, serial }: RunningChange, others: readonly RunningChange[]): boolean {
  return (
    days.weekdays !== undefined &&
    others.some(
      (other) =>
        other.train === train && other.change === 'cancelled' && other.journey && other.serial < serial,
    )
  );
}

/** A change may be older than the line file. */
function isRunnable({ places }: Line, { path }: RunningChange & { change: 'runs' }): boolean {
  return path.calls.every(({ place }) => places.has(place));
}

function addedId(date: string, { train, serial }: RunningChange): string {
  return `${date}/${train}+${serial}`;
}

export function isAddedBy(journey: Journey, change: RunningChange): boolean {
  return journey.id === addedId(dateOf(journey), change);
}

/** The same object if none of the changes is new to it, and nothing if it is cancelled. */
export function amend(line: Line, journey: Journey, changes: readonly RunningChange[]): Journey | undefined {
  let amended: Journey | undefined = journey;
  for (const change of changes) {
    if (change.train !== amended?.number || change.serial <= (amended.amendedTo ?? 0)) continue;
    if (!includesDay(change.days, dateOf(amended)) || (change.journey ?? amended.id) !== amended.id) continue;
    amended = changed(line, { ...amended, amendedTo: change.serial }, change);
  }
  return amended;
}

/** A train that is on the line can neither vanish nor change its stock. */
export function amendUnderWay(line: Line, journey: Journey, changes: readonly RunningChange[]): Journey {
  const possible = changes.filter(
    (each) =>
      each.train === journey.number && each.change !== 'stock' && (each.change !== 'cancelled' || each.place),
  );
  return amend(line, journey, possible) ?? journey;
}

function changed(line: Line, journey: Journey, change: RunningChange): Journey | undefined {
  if ('place' in change && change.place !== undefined && !isOnWay(line, journey, change.place))
    return journey;
  const { stops } = journey;
  switch (change.change) {
    case 'runs':
      return journey;
    case 'stock':
      return { ...journey, kind: change.kind };
    case 'formed':
      return { ...journey, formedOf: change.of };
    case 'passes':
      return canPass(journey, change.place)
        ? { ...journey, stops: stops.filter(({ place }) => place !== change.place) }
        : journey;
    case 'stops': {
      const stop = stopOrPassing(line, journey, change.place);
      const departure = Math.max(stop.departure, stop.arrival + change.dwellSeconds * 1000);
      const others = stops.filter(({ place }) => place !== stop.place);
      return {
        ...journey,
        stops: [...others, { ...stop, departure }].sort((one, other) => one.metres - other.metres),
      };
    }
    case 'cancelled': {
      if (change.place === undefined) return undefined;
      const last = stopOrPassing(line, journey, change.place);
      return {
        ...journey,
        terminus: last.place,
        stops: [...stops.filter(({ metres }) => metres < last.metres), last],
      };
    }
  }
}

export function isOnWay(line: Line, journey: Journey, place: string): boolean {
  if (!line.places.has(place)) return false;
  const metres = metresAt(line, journey.heading, place);
  return (
    (journey.origin === undefined || firstStop(journey).metres <= metres) &&
    (journey.terminus === undefined || metres <= lastStop(journey).metres)
  );
}

/** A journey keeps its ends, and at least one stop to be timed by. */
export function canPass(journey: Journey, place: string): boolean {
  const { stops, origin, terminus } = journey;
  return stops.length > 1 && place !== origin && place !== terminus && stopAt(journey, place) !== undefined;
}

/** Its stop at a place, or one of no length at the time when it passes. */
export function stopOrPassing(line: Line, journey: Journey, place: string): Stop {
  const passing = Math.round(leavesAt(line, journey, place) / 1000) * 1000;
  const { arrival = passing, departure = passing, track } = stopAt(journey, place) ?? {};
  return {
    place,
    metres: metresAt(line, journey.heading, place),
    arrival,
    departure,
    ...(track && { track }),
  };
}
