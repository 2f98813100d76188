import type { Language } from '../protocol';

const STYLES = {
  minutes: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  seconds: { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' },
  day: { day: 'numeric', month: 'short' },
  digits: { year: 'numeric', month: '2-digit', day: '2-digit' },
  date: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const LOCALES: Record<Language, string> = { en: 'en-GB', it: 'it-IT' };
// Building a format costs far more than using one.
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatTime(
  timeMs: number,
  timeZone: string,
  style: keyof typeof STYLES,
  language: Language = 'en',
): string {
  const key = `${timeZone} ${style} ${language}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(LOCALES[language], { ...STYLES[style], timeZone });
  formats.set(key, format);
  return format.format(timeMs);
}

/** Such as `2026-12-24T09:30:00`, for a `datetime-local` field. */
export function localDateTime(timeMs: number, timeZone: string): string {
  const date = formatTime(timeMs, timeZone, 'digits').split('/').reverse().join('-');
  return `${date}T${formatTime(timeMs, timeZone, 'seconds')}`;
}

/** Both as `YYYY-MM-DD`. */
export function daysAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}
