import type { Language } from '../protocol';

const STYLES = {
  minutes: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  seconds: { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' },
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
