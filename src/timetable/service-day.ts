import { DateTime } from 'luxon';
import type { Line } from '../line/model';
import { InputError } from '../protocol/input-error';
import { Findings, quoted } from './findings';
import { formationsOf } from './formations';
import { misfitOf } from './misfit';
import {
  ALWAYS,
  type Call,
  type PlannedTrain,
  type Service,
  type ServiceDay,
  type Timetable,
  type Trip,
  type TripCall,
} from './model';
import { sharedNumberWarnings } from './shared-numbers';

const HALF_DAY_MILLISECONDS = 12 * 3600 * 1000;

export function parseServiceDate(text: string): string {
  if (/^\d{4}-\d{2}-\d{2}$/.test(text) && DateTime.fromISO(text, { zone: 'utc' }).isValid) return text;
  throw new InputError(`The date must be a real day, written YYYY-MM-DD (found ${quoted(text)}).`);
}

/** Noon less 12 hours: midnight, except on the two days when the clocks change. */
export function serviceDayStart(date: string, timezone: string): number {
  const noon = DateTime.fromISO(`${parseServiceDate(date)}T12:00`, { zone: timezone });
  return noon.toMillis() - HALF_DAY_MILLISECONDS;
}

/** As `2026-05-13T08:05:00+02:00`. */
export function isoTime(milliseconds: number, timezone: string): string {
  const time = DateTime.fromMillis(milliseconds, { zone: timezone });
  const text = time.toISO({ precision: 'second' });
  if (text === null) throw new RangeError(`${milliseconds} is not a time in ${timezone}`);
  return text;
}

/** The trains of one day, including those that it runs after midnight. */
export function serviceDay(timetable: Timetable, line: Line, date: string): ServiceDay {
  const start = serviceDayStart(date, line.timezone);
  const byClock = timetable.byWallClock && clocksChangeNear(start, line);
  const findings = new Findings();
  const order = [...line.places.keys()];
  const uses = new Map<string, number>();
  const trains: PlannedTrain[] = [];
  const trips = tripsOn(timetable, date);
  const formations = formationsOf(line, trips);
  for (const trip of trips) {
    const { number, kind, calls, comesFromBeyond, goesBeyond, gtfs } = trip;
    const formedOf = formations.get(trip);
    const misfit = misfitOf(trip, line);
    if (misfit) {
      findings.warn(`Train ${number} is left out: ${misfit.en}.`);
      continue;
    }
    const use = (uses.get(number) ?? 0) + 1;
    uses.set(number, use);
    const [first = 0, second = 0] = calls.map(({ place }) => order.indexOf(place));
    trains.push({
      id: `${date}/${number}${use === 1 ? '' : `#${use}`}`,
      number,
      kind,
      heading: second > first ? 'B' : 'A',
      comesFromBeyond,
      goesBeyond,
      calls: callsFrom(byClock ? startByClock(date, line, calls) : start, calls),
      ...(formedOf && { formedOf }),
      ...(gtfs && { gtfs }),
    });
  }
  for (const warning of sharedNumberWarnings(trains, date)) findings.warn(warning);
  const empty = trains.length === 0 ? [`No train runs on ${date}: ${coverage(timetable)}.`] : [];
  return { date, trains, warnings: [...timetable.warnings, ...findings.listWarnings(), ...empty] };
}

/** From the day before to the last hour that a train of the day can start in. */
function clocksChangeNear(dayStart: number, { timezone }: Line): boolean {
  const start = DateTime.fromMillis(dayStart, { zone: timezone });
  return start.minus({ days: 1 }).offset !== start.plus({ days: 3 }).offset;
}

/**
 * The instant to count from so that the clock shows the first departure's time. That is the first of an hour
 * that comes twice, and an hour later for one that is skipped.
 */
function startByClock(date: string, { timezone }: Line, [first]: readonly TripCall[]): number {
  const seconds = first?.departureSeconds ?? 0;
  const shown = DateTime.fromISO(date, { zone: 'utc' }).plus({ seconds });
  const instants = shown.setZone(timezone, { keepLocalTime: true }).getPossibleOffsets();
  return Math.min(...instants.map((each) => each.toMillis())) - seconds * 1000;
}

export function callsFrom(dayStart: number, calls: readonly TripCall[]): Call[] {
  return calls.map(({ arrivalSeconds, departureSeconds, ...call }) => ({
    ...call,
    arrival: dayStart + arrivalSeconds * 1000,
    departure: dayStart + departureSeconds * 1000,
  }));
}

/** In order of first departure. A trip listed under two services that overlap is one train. */
function tripsOn({ trips, services }: Timetable, date: string): Trip[] {
  const { weekday } = DateTime.fromISO(date, { zone: 'utc' });
  const running = new Set(
    Object.entries(services)
      .filter(([, service]) => runsOn(service, date, weekday))
      .map(([id]) => id),
  );
  const distinct = new Map<string, Trip>();
  for (const trip of trips.filter(({ service }) => running.has(service))) {
    const calls = trip.calls.map((call) => [call.place, call.arrivalSeconds, call.departureSeconds]);
    const key = JSON.stringify([trip.number, calls]);
    if (!distinct.has(key)) distinct.set(key, trip);
  }
  const departure = ({ calls }: Trip): number => calls[0]?.departureSeconds ?? 0;
  return [...distinct.values()].sort(
    (first, second) =>
      departure(first) - departure(second) ||
      Number(first.number > second.number) - Number(first.number < second.number),
  );
}

export function runsOn({ weekly, added, removed }: Service, date: string, weekday: number): boolean {
  if (removed.includes(date)) return false;
  if (added.includes(date)) return true;
  return (
    weekly !== undefined && weekly.from <= date && date <= weekly.to && weekly.weekdays.includes(weekday)
  );
}

/** Neither is given if some trains run every week without end, or none runs at all. */
export function datesCovered({ services }: Timetable): { from?: string; until?: string } {
  const dates = new Set<string>();
  for (const { weekly, added } of Object.values(services)) {
    if (weekly && weekly.weekdays.length > 0) dates.add(weekly.from).add(weekly.to);
    for (const date of added) dates.add(date);
  }
  const sorted = [...dates].sort();
  return dates.has(ALWAYS.from) ? {} : { from: sorted[0], until: sorted.at(-1) };
}

function coverage(timetable: Timetable): string {
  const { from, until } = datesCovered(timetable);
  if (from && until) return `the timetable covers ${from} to ${until}`;
  return Object.values(timetable.services).some(({ weekly }) => weekly?.from === ALWAYS.from)
    ? 'its trains run on other days of the week'
    : 'the timetable has no train on this line on any day';
}
