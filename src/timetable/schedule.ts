import { DateTime } from 'luxon';
import type { Line } from '../line/model';
import type { RunningChange } from '../protocol/running';
import { amendDay, NO_CHANGES } from './amendments';
import { journeyOf, lastStop, shifted, type Journey } from './journey';
import type { ServiceDay, Timetable } from './model';
import { serviceDay, serviceDayStart } from './service-day';

const LULL_MS = 120_000;

/** A timetable run against the record's clock, one service day after another. */
export class Schedule {
  private days = new Map<string, Journey[]>();
  private readonly current = new WeakMap<object, { from: number; until: number; journeys: Journey[] }>();

  constructor(
    readonly line: Line,
    readonly timetable: Timetable,
    /** What the timetable's clock reads more than the record's. */
    readonly offsetMs: number,
    /** The same whenever the timetable is. */
    readonly hash: string,
  ) {}

  day(now: number): ServiceDay {
    return serviceDay(this.timetable, this.line, this.clock(now).toISODate());
  }

  /** Today's journeys, with yesterday's and tomorrow's, which may straddle midnight. Times are the record's. */
  journeysAround(now: number, changes = NO_CHANGES): readonly Journey[] {
    const known = this.current.get(changes);
    if (known && known.from <= now && now < known.until) return known.journeys;
    const midnight = this.clock(now).startOf('day');
    const dates = [-1, 0, 1].map((days) => midnight.plus({ days }).toISODate());
    this.days = new Map(dates.map((date) => [date, this.asPlanned(date)]));
    const current = {
      from: midnight.toMillis() - this.offsetMs,
      until: midnight.plus({ days: 1 }).toMillis() - this.offsetMs,
      journeys: dates
        .flatMap((date) => this.journeysOn(date, changes))
        .sort((first, second) => first.startsAt - second.startsAt),
    };
    this.current.set(changes, current);
    return current.journeys;
  }

  /** As messages have changed them. */
  journeysOn(date: string, changes: readonly RunningChange[]): readonly Journey[] {
    return amendDay(this.line, this.asPlanned(date), changes, { date, start: this.dayStart(date) });
  }

  /** When a service day begins, by the record's clock. */
  dayStart(date: string): number {
    return serviceDayStart(date, this.line.timezone) - this.offsetMs;
  }

  clock(now: number): DateTime<true> {
    return localTime(this.line, now + this.offsetMs);
  }

  private asPlanned(date: string): Journey[] {
    const { line, timetable, offsetMs } = this;
    return (
      this.days.get(date) ??
      serviceDay(timetable, line, date).trains.map((train) => shifted(journeyOf(line, train), -offsetMs))
    );
  }
}

const emptySchedules = new WeakMap<Line, Schedule>();

/** For an area without a timetable, where only the trains of messages run. */
export function emptySchedule(line: Line): Schedule {
  const schedule =
    emptySchedules.get(line) ??
    new Schedule(line, { source: '', trips: [], services: {}, warnings: [] }, 0, '');
  emptySchedules.set(line, schedule);
  return schedule;
}

/** What the timetable's clock is to read when it starts: `YYYY-MM-DD` and `HH:MM`. */
export interface ClockStart {
  readonly date?: string;
  readonly time?: string;
}

/**
 * The offset that makes the timetable's clock read a given day and time now. A day given alone starts at
 * the present hour or, if the line is then empty, with its next train.
 */
export function offsetFor(line: Line, timetable: Timetable, { date, time }: ClockStart, now: number): number {
  if (date === undefined && time === undefined) return 0;
  const present = localTime(line, now);
  const day = date ?? present.toISODate();
  const hour = time ?? present.toISOTime({ includeOffset: false });
  const wanted = DateTime.fromISO(`${day}T${hour}`, { zone: line.timezone }).toMillis();
  if (time !== undefined) return wanted - now;
  const journeys = serviceDay(timetable, line, day).trains.map((train) => journeyOf(line, train));
  const next = journeys.find((journey) => lastStop(journey).arrival > wanted + LULL_MS) ?? journeys[0];
  const running = next && next.startsAt <= wanted && lastStop(next).arrival > wanted;
  return (running || !next ? wanted : next.startsAt) - now;
}

export function localTime({ timezone }: Line, time: number): DateTime<true> {
  const local = DateTime.fromMillis(time, { zone: timezone });
  if (!local.isValid) throw new RangeError(`${time} is not a time in ${timezone}`);
  return local;
}
