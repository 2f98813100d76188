import { z } from 'zod';
import { itemsOf, listSchema, posts, remarks } from '../messages/params';
import { TRAIN_KINDS } from '../protocol/names';
import type { Text } from '../protocol/text';
import { oneOf, optional, trainNumber, word, type Param } from '../rules/params';
import { isDate } from '../timetable/wall-clock';

const TIME = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d`;
const CALL = new RegExp(`^([^@]+)@(${TIME})(?:-(${TIME}))?$`);
const MOMENT = new RegExp(`^(?:(.{10})[T ])?(${TIME})$`);
const MAX_CALLS = 200;

export function date(noun: Text): Param<string> {
  return {
    ...word(noun, z.string().refine(isDate, 'must be a real day, written YYYY-MM-DD')),
    input: 'date',
  };
}

export function splitMoment(text: string): { day?: string; time: string } | undefined {
  const [, day, time] = MOMENT.exec(text) ?? [];
  return time !== undefined && (day === undefined || isDate(day)) ? { day, time } : undefined;
}

export function moment(noun: Text): Param<string> {
  const schema = z
    .string()
    .refine((text) => splitMoment(text) !== undefined, 'must be HH:MM or YYYY-MM-DDTHH:MM');
  return { ...word(noun, schema), input: 'moment' };
}

export function otherTrain(noun: Text): Param<string> {
  return { ...trainNumber, noun };
}

const PLACE = { en: 'place', it: 'località' };

export const place: Param<string> = {
  ...word(PLACE),
  find: (code, line) => line.places.get(code)?.code,
  input: 'place',
};

export function splitCall(call: string): { place: string; arrival: string; departure: string } {
  const [, place = '', arrival = '', departure = arrival] = CALL.exec(call) ?? [];
  return { place, arrival, departure };
}

const CALLS_ERROR = `must list up to ${MAX_CALLS} calls, each PLACE@HH:MM or PLACE@HH:MM-HH:MM`;

export const calls: Param<readonly string[]> = {
  schema: listSchema(MAX_CALLS, CALLS_ERROR).refine(
    (list) => itemsOf(String(list)).every((call) => CALL.test(call)),
    { error: CALLS_ERROR, when: ({ issues }) => issues.length === 0 },
  ),
  find: (list, line) => (calls.culprit?.(list, line) === undefined ? itemsOf(list) : undefined),
  culprit: (list, line) =>
    itemsOf(list)
      .map((call) => splitCall(call).place)
      .find((code) => !line.places.has(code)),
  noun: { en: 'call at', it: 'fermata a' },
  input: 'calls',
};

export const stock = optional(oneOf(TRAIN_KINDS, { en: 'stock', it: 'materiale' }));
export const starts = moment({ en: 'starts', it: 'inizio' });
export const ends = moment({ en: 'ends', it: 'termine' });

/** What every message that acts takes last. The posts that it concerns are told in any case. */
export const ADDRESSING = { remarks, to: optional(posts) };
export const ON_A_DAY = { date: optional(date({ en: 'service day', it: 'giorno' })), ...ADDRESSING };
