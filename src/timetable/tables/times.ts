import { DateTime } from 'luxon';
import { quoted } from '../findings';
import { Fault, isBlank, mustBe } from './cell';
import { readDate } from './days';

export const DAY_SECONDS = 86_400;
const MAX_HOURS = 47;
/** Dates up to here are what programs put before a time that has none. */
const LAST_DUMMY_DATE = '1970-01-02';
const SERIAL_DAY_ZERO = DateTime.utc(1899, 12, 30);

export interface CellTime {
  /** On the clock, from midnight. They may pass 24:00. */
  readonly seconds: number;
  readonly date?: string;
  /** From UTC, if the cell says. */
  readonly offset?: string;
}

/** How a table writes its other times tells whether `0.25` is 00:25 or a quarter of a day. */
export interface TimeHabits {
  hasDots: boolean;
  hasFractions: boolean;
}

const CLOCK = /^(\d{1,2}) ?[:.h] ?(\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?(?:\s*([ap])\.?m\.?)?(?:\s*\(?\+1\)?)?$/i;
const DATED = /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4})(?:T|,?\s+)(.+?)\s*(Z|[+-]\d\d:?\d\d)?$/;
const NUMBER = /^(\d+)(?:[.,](\d+))?(e-\d+)?$/i;
const EXPECTED = { en: 'a time such as 8:05, 08.05 or 24:04:00', it: "un'ora come 8:05, 08.05 o 24:04:00" };

export function noteHabit(habits: TimeHabits, text: string): void {
  habits.hasDots ||= /^(\d\d|[2-9])\.\d\d$/.test(text);
  habits.hasFractions ||= /^[01][.,]\d{3,}$/.test(text);
}

/** Nothing for an empty cell, or a dash in its place. */
export function readTime(text: string, habits: TimeHabits): CellTime | Fault | undefined {
  if (isBlank(text)) return undefined;
  const [, day, time = '', offset] = DATED.exec(text) ?? [];
  if (day === undefined) return readNumber(text, habits) ?? readClock(text) ?? mustBe(EXPECTED, text);
  const date = readDate(day);
  if (date instanceof Fault) return date;
  const clock = readClock(time);
  if (!clock) return mustBe(EXPECTED, text);
  return date <= LAST_DUMMY_DATE ? clock : { ...clock, date, offset };
}

function readClock(text: string): CellTime | undefined {
  const [, hours, minutes, seconds = '0', half] = CLOCK.exec(text) ?? /^(\d\d)(\d\d)$/.exec(text) ?? [];
  let hour = Number(hours);
  if (!(hour <= (half ? 12 : MAX_HOURS)) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  if (text.includes('+') && hour < 24) hour += 24;
  return { seconds: hour * 3600 + Number(minutes) * 60 + Number(seconds) };
}

/** Nothing if it is not a number, or is one that reads as a clock does. */
function readNumber(text: string, { hasDots, hasFractions }: TimeHabits): CellTime | Fault | undefined {
  const [, whole, decimals = '', exponent] = NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const value = Number(text.replace(',', '.'));
  const isShort = decimals.length < 3 && !exponent;
  if (whole.length === 5 && decimals !== '') {
    const time = dayFraction(text, value % 1, decimals.length);
    const date = SERIAL_DAY_ZERO.plus({ days: Number(whole) }).toFormat('yyyy-MM-dd');
    return time instanceof Fault ? time : { ...time, date };
  }
  if (/^[01]$/.test(whole) && (!isShort || (hasFractions && !hasDots)))
    return dayFraction(text, value, exponent ? Infinity : decimals.length);
  if (exponent) return dayFraction(text, value, Infinity);
  if (!isShort || whole.length > 2) return undefined;
  if (/^\d+\.\d\d$/.test(text) && (!/^[01]$/.test(whole) || (hasDots && !hasFractions))) return undefined;
  return new Fault({
    en:
      `${quoted(text)} is ambiguous: a spreadsheet may have made a number of it, and it could be hours and ` +
      `minutes, decimal hours${value < 2 ? ' or part of a day' : ''}; write it with a colon, as 8:05`,
    it:
      `${quoted(text)} è ambiguo: un foglio di calcolo può averne fatto un numero, e potrebbe indicare ore e ` +
      `minuti, ore decimali${value < 2 ? ' o una frazione di giorno' : ''}; scriverlo con i due punti, come 8:05`,
  });
}

/** A fraction cut to a few decimals is taken for the whole minute that it would have been cut from. */
function dayFraction(text: string, days: number, decimals: number): CellTime | Fault {
  const seconds = days * DAY_SECONDS;
  const minute = Math.round(seconds / 60) * 60;
  const slack = decimals < 4 ? 0.001 : DAY_SECONDS / 10 ** decimals / 2;
  if (Math.abs(seconds - minute) <= slack) return { seconds: minute };
  if (decimals > 4) return { seconds: Math.round(seconds) };
  return new Fault({
    en: `${quoted(text)} has too few decimals to tell the time of day; write it with a colon, as 8:05`,
    it: `${quoted(text)} ha troppo pochi decimali per ricavarne l'ora; scriverlo con i due punti, come 8:05`,
  });
}
