import type { PreviewTrain, TimetableDifference, TimetablePreview } from '../protocol/timetable-preview';
import { paced } from '../timetable/gtfs/paced';
import type { Timetable } from '../timetable/model';
import type { Schedule } from '../timetable/schedule';
import { datesCovered, isoTime, serviceDay } from '../timetable/service-day';

/** One day of a timetable, by the clock of the one in force. Without a date: today, or the nearest day covered. */
export async function previewOf(
  inForce: Schedule,
  timetable: Timetable,
  now: number,
  wanted?: string,
): Promise<TimetablePreview> {
  const { line } = inForce;
  const today = inForce.clock(now).toISODate();
  const { from, until } = datesCovered(timetable);
  const date = wanted ?? (from && today < from ? from : until && today > until ? until : today);
  const day = serviceDay(timetable, line, date);
  const iso = (time: number): string => isoTime(time, line.timezone);
  const trains: PreviewTrain[] = [];
  await paced(day.trains, ({ id, number, kind, heading, comesFromBeyond, goesBeyond, formedOf, calls }) => {
    const timed = calls.map((call) => ({
      ...call,
      arrival: iso(call.arrival),
      departure: iso(call.departure),
    }));
    trains.push({ id, number, kind, heading, comesFromBeyond, goesBeyond, formedOf, calls: timed });
  });
  return {
    source: timetable.source || null,
    from: from ?? null,
    until: until ?? null,
    today,
    trainsToday: (date === today ? day : serviceDay(timetable, line, today)).trains.length,
    date,
    trains,
    warnings: timetable.source ? [...day.warnings] : [],
  };
}

/** Trains that share a number are paired with their like first, and then in order. */
export function differenceOf(
  before: readonly PreviewTrain[],
  after: readonly PreviewTrain[],
): TimetableDifference {
  const formOf = (train: PreviewTrain): string => JSON.stringify({ ...train, id: '' });
  const without = (trains: readonly PreviewTrain[], others: readonly PreviewTrain[]): PreviewTrain[] => {
    const forms = new Set(others.map(formOf));
    return trains.filter((train) => !forms.has(formOf(train)));
  };
  const unpaired = new Map<string, PreviewTrain[]>();
  for (const train of without(before, after))
    unpaired.set(train.number, [...(unpaired.get(train.number) ?? []), train]);
  const pairs = without(after, before).map(({ id, number }) => ({ id, was: unpaired.get(number)?.shift() }));
  return {
    added: pairs.flatMap(({ id, was }) => (was ? [] : id)),
    changed: pairs.flatMap(({ id, was }) => (was ? { id, was } : [])),
    removed: [...unpaired.values()].flat(),
  };
}
