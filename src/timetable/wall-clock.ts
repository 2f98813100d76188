import { DateTime } from 'luxon';
import type { Text } from '../protocol/text';
import type { Schedule } from './schedule';

// Dates and times as operators type and read them: on the timetable's clock, in the line's zone.

export function isDate(text: string): boolean {
  return /^(19|20|21)\d{2}-\d{2}-\d{2}$/.test(text) && DateTime.fromISO(text, { zone: 'utc' }).isValid;
}

export function daysAfter(date: string, days: number): string {
  return DateTime.fromISO(date, { zone: 'utc' }).plus({ days }).toFormat('yyyy-MM-dd');
}

export function dateText(date: string): Text {
  return { en: date, it: date.split('-').reverse().join('/') };
}

/** By the record's clock. The time is `H:MM` or `HH:MM`; in the hour that comes twice, it is the first. */
export function instantOf({ line, offsetMs }: Schedule, date: string, time: string): number {
  const local = DateTime.fromISO(`${date}T${time.padStart(5, '0')}`, { zone: line.timezone });
  return Math.min(...local.getPossibleOffsets().map((each) => each.toMillis())) - offsetMs;
}

export function timeText(schedule: Schedule, instant: number): string {
  return schedule.clock(instant).toFormat('HH:mm');
}
