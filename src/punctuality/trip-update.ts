import type { ActualTime } from '../protocol/actual-running';
import type { ForecastPath } from '../protocol/traffic';
import { dateOf, type Journey } from '../timetable/journey';
import { callsOf, isMade, type Call } from './calls';
import type { StopTimeEvent, StopTimeUpdate, TripUpdate } from './feed-message';
import type { DayPlan } from './plans';
import type { Working } from './service';

type Planned = Working & { readonly original: Journey };

/** What the feed says of one train. A forecast is never put before `now`, nor before the train's last event. */
export function tripUpdateOf(working: Planned, path: ForecastPath | undefined, now: number): TripUpdate {
  const { plan, original, journey } = working;
  const isNew = !plan.published.has(original.id);
  const {
    tripId = original.id.slice(dateOf(original).length + 1),
    routeId,
    startTime,
  } = (!isNew && original.gtfs) || {};
  const trip = {
    tripId,
    routeId: isNew ? likeliestRoute(plan, original) : routeId,
    startDate: dateOf(original).replaceAll('-', ''),
    startTime,
    scheduleRelationship: !journey ? 'CANCELED' : isNew ? 'NEW' : 'SCHEDULED',
  } as const;
  const timestamp = secondsOf(plan, now);
  if (!journey) return { trip, stopTimeUpdate: [], timestamp };
  const vehicle = { id: original.id, label: original.number };
  return { trip, vehicle, stopTimeUpdate: stopTimeUpdates(working, isNew, path, now), timestamp };
}

function stopTimeUpdates(
  working: Planned,
  isNew: boolean,
  path: ForecastPath | undefined,
  now: number,
): StopTimeUpdate[] {
  const { plan, original, run } = working;
  const all = callsOf(working);
  const reached = all.findLastIndex(({ passage }) => passage);
  // A trip of the timetable cannot be given another stop, and a new one has only those that it makes.
  const calls = all.filter((call) =>
    isNew ? isMade(call) : call.kind === 'planned' || call.kind === 'dropped',
  );
  let latest = now;

  function eventOf(planned?: number, actual?: ActualTime, forecast?: number): StopTimeEvent | undefined {
    if (planned === undefined) return undefined;
    const scheduledTime = secondsOf(plan, planned);
    if (!actual && forecast === undefined) return isNew ? { scheduledTime } : undefined;
    const time = secondsOf(plan, actual?.time ?? (latest = Math.max(latest, forecast ?? now)));
    return {
      time,
      ...(actual && { uncertainty: 0 }),
      ...(isNew ? { scheduledTime } : { delay: time - scheduledTime }),
    };
  }

  return calls.flatMap((call, index): StopTimeUpdate[] => {
    const { place, planned, passage } = call;
    const stop = isNew
      ? { stopId: stopIdOf(plan, place), stopSequence: index + 1 }
      : stopOf(plan, original, call, index);
    if (!stop) return [];
    if (!isMade(call)) return [{ ...stop, scheduleRelationship: 'SKIPPED' }];
    const isBehind = all.indexOf(call) < reached;
    const point =
      isBehind || run?.isRunning === false ? undefined : path?.points.find((each) => each.place === place);
    const arrival = eventOf(
      planned.arrival,
      passage?.arrival,
      passage?.stopped || passage?.departure ? undefined : point?.arrival,
    );
    const departure = eventOf(planned.departure, passage?.departure, point?.departure);
    const isTimed = arrival?.time !== undefined || departure?.time !== undefined;
    const shown = (event?: StopTimeEvent): StopTimeEvent | undefined =>
      isTimed && event?.time === undefined ? undefined : event;
    return [
      {
        ...stop,
        scheduleRelationship: isTimed ? 'SCHEDULED' : 'NO_DATA',
        arrival: shown(arrival),
        departure: shown(departure),
      },
    ];
  });
}

/** On the timetable's clock. */
export function secondsOf({ era }: Pick<DayPlan, 'era'>, time: number): number {
  return Math.round((time + era.offsetMs) / 1000);
}

function stopOf(
  plan: DayPlan,
  { gtfs }: Journey,
  { place }: Call,
  index: number,
): Pick<StopTimeUpdate, 'stopId' | 'stopSequence'> | undefined {
  if (!gtfs) return { stopId: stopIdOf(plan, place), stopSequence: index + 1 };
  const stop = gtfs.stops[place];
  return stop && { stopId: stop.stopId, stopSequence: stop.sequence };
}

/** What the day's other trains call a place or, if they come from no feed, what the line file does. */
function stopIdOf({ original, line }: DayPlan, place: string): string {
  const inFeed = original.find(({ gtfs }) => gtfs?.stops[place])?.gtfs?.stops[place];
  return inFeed?.stopId ?? line.places.get(place)?.stopId ?? place;
}

/** A new trip must belong to a route: that of the train whose calls are most like its own. */
function likeliestRoute({ original, line }: DayPlan, { stops }: Journey): string {
  const unlikeness = (other: Journey): number => {
    const shared = other.stops.filter(({ place }) => stops.some((stop) => stop.place === place)).length;
    return other.stops.length + stops.length - 2 * shared;
  };
  const [likeliest] = original
    .filter(({ gtfs }) => gtfs)
    .sort((one, other) => unlikeness(one) - unlikeness(other));
  return likeliest?.gtfs?.routeId ?? line.area;
}
