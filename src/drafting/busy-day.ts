import type { Service, Timetable } from '../timetable/model';
import { runsOn } from '../timetable/service-day';
import { daysAfter } from '../timetable/wall-clock';
import { sumOf } from './lists';

/** Enough of a weekly calendar to get past a holiday. */
const WEEKLY_DAYS = 14;
/** A day with this share of the busiest one's trains shows the line well enough. */
const BUSY_SHARE = 0.75;

/** A day to try a timetable on: the next with most of its trains or, if none is left, the first. */
export function busyDay({ trips, services }: Timetable, today: string): string | undefined {
  const used = Object.entries(services).map(([id, service]) => ({
    service,
    count: trips.filter((trip) => trip.service === id).length,
  }));
  const starts = new Set([today, ...used.flatMap(({ service }) => service.weekly?.from ?? [])]);
  const dates = new Set([
    ...used.flatMap(({ service }) => service.added),
    ...[...starts].flatMap((start) =>
      Array.from({ length: WEEKLY_DAYS }, (_, days) => daysAfter(start, days)),
    ),
  ]);
  const days = [...dates].sort().map((date) => {
    const weekday = new Date(date).getUTCDay() || 7;
    const runs = (service: Service): boolean => runsOn(service, date, weekday);
    return { date, trains: sumOf(used, ({ service, count }) => (runs(service) ? count : 0)) };
  });
  const most = Math.max(...days.map(({ trains }) => trains));
  const busy = days.filter(({ trains }) => trains > 0 && trains >= most * BUSY_SHARE);
  return (busy.find(({ date }) => date >= today) ?? busy[0])?.date;
}
