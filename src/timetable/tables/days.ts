import { DateTime } from 'luxon';
import { quoted } from '../findings';
import { foldName } from '../fold-name';
import { Fault, mustBe } from './cell';

/** From 1, Monday, as digits in order. */
export type Weekdays = string;
export const EVERY_DAY: Weekdays = '1234567';

const DAY_NAMES = [
  ['monday', 'lunedi'],
  ['tuesday', 'martedi'],
  ['wednesday', 'mercoledi'],
  ['thursday', 'giovedi'],
  ['friday', 'venerdi'],
  ['saturday', 'sabato'],
  ['sunday', 'domenica'],
];
const DAILY = /^(daily|everyday|all|giornaliero|giornaliera|tuttiigiorni|tutti)$/;
const BY_HOLIDAYS = /ferial|festiv|lavorativ|holiday|working/;

/** As `daily`, `12345`, `1-5`, `Mon-Fri` or `lun, mer, sab-dom`. */
export function readWeekdays(text: string): Weekdays | Fault {
  if (DAILY.test(foldName(text))) return EVERY_DAY;
  if (BY_HOLIDAYS.test(foldName(text)))
    return new Fault({
      en: `${quoted(text)} depends on public holidays, which a table cannot say; name the weekdays, as Mon-Sat`,
      it: `${quoted(text)} dipende dalle festività, che una tabella non può indicare; elencare i giorni, come lun-sab`,
    });
  const days = new Set<number>();
  const items = text
    .replace(/(?<=\d)(?=\d)/g, ',')
    .replace(/\s*[-–]\s*/g, '-')
    .split(/[\s,;/+]+/);
  for (const item of items) {
    const [first = 0, last = first, ...more] = item.split('-').map(weekdayOf);
    if (first === 0 || last === 0 || more.length > 0)
      return mustBe(
        {
          en: 'weekdays such as daily, Mon-Fri, lun-ven or 12345',
          it: 'un elenco di giorni come giornaliero, lun-ven o 12345',
        },
        text,
      );
    for (let day = first; day !== last; day = (day % 7) + 1) days.add(day);
    days.add(last);
  }
  return [...days].sort().join('');
}

/** 0 if it is none. */
function weekdayOf(word: string): number {
  const name = foldName(word);
  if (/^[1-7]$/.test(name)) return Number(name);
  return name.length < 3
    ? 0
    : DAY_NAMES.findIndex((names) => names.some((each) => each.startsWith(name))) + 1;
}

/** As `YYYY-MM-DD`. Unless the year comes first, the day does. */
export function readDate(text: string): string | Fault {
  const parts = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T]00:00(?::00)?)?$/.exec(text)?.slice(1) ?? [];
  const [year = '', month, day] = parts[0]?.length === 4 ? parts : parts.toReversed();
  const date = year.length === 4 && DateTime.utc(Number(year), Number(month), Number(day)).toISODate();
  return typeof date === 'string'
    ? date
    : mustBe(
        {
          en: 'on a real day, written 2026-05-13 or 13/05/2026',
          it: 'in un giorno che esiste, scritto 2026-05-13 o 13/05/2026',
        },
        text,
      );
}

/** Whether a date that starts with the day could as well start with the month. Nothing for other text. */
export function readsBothWays(text: string): boolean | undefined {
  const [, day, month] = /^(\d{1,2})[-/.](\d{1,2})[-/.]20\d\d/.exec(text) ?? [];
  return day === undefined || Number(day) === Number(month)
    ? undefined
    : Number(day) <= 12 && Number(month) <= 12;
}
