import type { ServedArea } from '../centre/served-area';
import type { TimetableView } from '../protocol/resources';
import { isoTime } from '../timetable/service-day';

/** The service day being run, as messages have changed it. */
export function viewOf({ schedule, plan, line, clock, runningChanges }: ServedArea): TimetableView {
  const { date, warnings } = plan.day(clock.now());
  const iso = (time: number): string => isoTime(time + plan.offsetMs, line.timezone);
  const trains = plan
    .journeysOn(date, runningChanges)
    .map((journey) => ({ ...journey, stops: journey.stops.filter(({ added }) => !added) }))
    .sort((first, second) => (first.stops[0]?.departure ?? 0) - (second.stops[0]?.departure ?? 0))
    .map(({ number, kind, heading, stops }) => ({
      number,
      kind,
      heading,
      calls: stops.map(({ place, arrival, departure }) => ({
        place,
        arrival: iso(arrival),
        departure: iso(departure),
      })),
    }));
  if (!schedule) return { source: null, date: null, clockOffsetMs: 0, trains, warnings: [] };
  return {
    source: schedule.timetable.source,
    date,
    clockOffsetMs: plan.offsetMs,
    trains,
    warnings: [...warnings],
  };
}
