import type { Forecast } from '../protocol';

const MINUTE_MS = 60_000;

export type ForecastCall = Forecast['trains'][number]['calls'][number];

/** Of the arrival, or of the departure where the train already stands. By the minutes that a clock would show. */
export function minutesLateAt({ planned, arrival, departure }: ForecastCall): number {
  const minute = (time: string): number => Math.floor(Date.parse(time) / MINUTE_MS);
  return minute(arrival ?? departure) - minute(arrival ? planned.arrival : planned.departure);
}

export function minutesOverdue(dueMs: number, nowMs: number): number {
  return Math.floor((nowMs - dueMs) / MINUTE_MS);
}

export function delayLabel(minutes: number): string {
  return minutes > 0 ? `+${minutes}′` : '';
}
