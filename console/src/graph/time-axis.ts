import { text } from '../language/text';
import { formatTime, localDateTime } from '../language/time';
import type { Text } from '../protocol';

// The axis runs in real time, so that a slope is always a speed. Only its labels follow the line's clocks.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
/** Every zone's offset, and every change of it, is a multiple of this. */
const GRAIN_MINUTES = 15;
/** Minutes between labels, and between the finer lines. */
const STEPS = [
  [1, 1],
  [2, 1],
  [5, 1],
  [10, 2],
  [15, 5],
  [30, 10],
  [60, 15],
  [120, 30],
  [180, 60],
  [360, 60],
] as const;
const LABEL_ROOM = 84;
const LABEL_WIDTH = 72;

export interface Span {
  from: number;
  to: number;
}

export interface Tick {
  time: number;
  label?: Text;
  isHour: boolean;
  /** The first of its day. */
  startsDay: boolean;
}

/** What the zone's clocks read, as if that were UTC. */
function wallMs(time: number, zone: string): number {
  return Date.parse(`${localDateTime(time, zone)}Z`);
}

function offsetMs(time: number, zone: string): number {
  return wallMs(time, zone) - Math.floor(time / 1000) * 1000;
}

export function dateAt(time: number, zone: string): string {
  return localDateTime(time, zone).slice(0, 'YYYY-MM-DD'.length);
}

/** Such as `08:05`; in the hour that comes twice, `02:30 (1st)` or `02:30 (2nd)`. */
export function clockText(time: number, zone: string): Text {
  const reading = formatTime(time, zone, 'minutes');
  const backMs = offsetMs(time - 3 * HOUR_MS, zone) - offsetMs(time + 3 * HOUR_MS, zone);
  const readsTheSame = (other: number): boolean => backMs > 0 && wallMs(other, zone) === wallMs(time, zone);
  if (readsTheSame(time + backMs)) return text(`${reading} (1st)`, `${reading} (1ª)`);
  if (readsTheSame(time - backMs)) return text(`${reading} (2nd)`, `${reading} (2ª)`);
  return text(reading);
}

function multiples({ from, to }: Span, stepMs: number): number[] {
  const first = Math.ceil(from / stepMs);
  return Array.from({ length: Math.floor(to / stepMs) - first + 1 }, (_, index) => (first + index) * stepMs);
}

export function ticksOf(span: Span, zone: string, pixels: number): Tick[] {
  const perMinute = (pixels * MINUTE_MS) / (span.to - span.from);
  const [labelled, fine] = STEPS.find(([minutes]) => minutes * perMinute >= LABEL_ROOM) ?? [720, 180];
  const grain = GRAIN_MINUTES % fine === 0 || fine % GRAIN_MINUTES === 0 ? Math.min(fine, GRAIN_MINUTES) : 1;
  let lastLabel = -Infinity;
  return multiples(span, grain * MINUTE_MS).flatMap((time) => {
    const minute = wallMs(time, zone) / MINUTE_MS;
    if (minute % fine !== 0) return [];
    // A change of the clocks can bring two round hours closer than their step.
    const hasLabel = minute % labelled === 0 && ((time - lastLabel) / MINUTE_MS) * perMinute >= LABEL_WIDTH;
    if (hasLabel) lastLabel = time;
    const isHour = minute % 60 === 0;
    const startsDay = isHour && dateAt(time, zone) !== dateAt(time - 1, zone);
    return { time, label: hasLabel ? clockText(time, zone) : undefined, isHour, startsDay };
  });
}

/** Each with what the clocks would have read, and what they read instead. */
export function clockChanges(span: Span, zone: string): { time: number; was: string; becomes: string }[] {
  if (offsetMs(span.from - 1, zone) === offsetMs(span.to, zone)) return [];
  return multiples(span, GRAIN_MINUTES * MINUTE_MS)
    .filter((time) => offsetMs(time - 1, zone) !== offsetMs(time, zone))
    .map((time) => ({
      time,
      was: formatTime(time + offsetMs(time - 1, zone), 'UTC', 'minutes'),
      becomes: formatTime(time, zone, 'minutes'),
    }));
}

/** From one midnight to the next: 23, 24 or 25 hours. */
export function daySpan(date: string, zone: string): Span {
  const midnight = Date.parse(`${date}T00:00Z`);
  const around = { from: midnight - DAY_MS, to: midnight + 2 * DAY_MS };
  const times = multiples(around, GRAIN_MINUTES * MINUTE_MS).filter((time) => dateAt(time, zone) === date);
  return { from: Math.min(...times), to: Math.max(...times) + GRAIN_MINUTES * MINUTE_MS };
}
