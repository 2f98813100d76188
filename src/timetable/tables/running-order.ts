import { DateTime } from 'luxon';
import { present } from '../../line/graph';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import { clashOf, type TimedCall } from '../gtfs/calls';
import type { CallRow } from './call-rows';
import { DAY_SECONDS, type CellTime } from './times';

/** A time earlier than the one before it is the next day's, if that is no further off than this. */
const MIDNIGHT_GAP_SECONDS = 6 * 3600;

export type TimedRow = CallRow & TimedCall;

export interface RunProblem {
  readonly at: CallRow;
  readonly cause: Text;
}

/** A train's rows in the order in which it runs, with times that pass 24:00 where it does; or why it cannot run. */
export function inRunningOrder(rows: readonly CallRow[], timezone: string): TimedRow[] | RunProblem {
  const problem = shapeProblem(rows);
  if (problem) return problem;
  const towardsB = rows.toSorted((one, other) => one.place.metres - other.place.metres);
  const [quickest] = [towardsB, towardsB.toReversed()]
    .filter((order) => isPlausible(order, rows))
    .map((order) => timed(order, timezone))
    .filter((calls) => !clashOf(calls))
    .sort(
      (one, other) => durationOf(one) - durationOf(other) || Number(other[0]?.row === rows[0]?.row) - 0.5,
    );
  if (quickest && durationOf(quickest) < DAY_SECONDS / 2) return quickest;
  const asWritten = timed(rows, timezone);
  const clash = clashOf(asWritten);
  return clash
    ? { at: clash.at, cause: sentence({ en: 'cannot run: ', it: 'non può circolare: ' }, clash.cause) }
    : asWritten;
}

function shapeProblem(rows: readonly CallRow[]): RunProblem | undefined {
  const first = present(rows[0], 'a row of the train');
  if (rows.length < 2)
    return {
      at: first,
      cause: {
        en: 'has only this call, and needs at least two',
        it: 'ha solo questa fermata, e ne occorrono almeno due',
      },
    };
  const seen = new Map<string, CallRow>();
  for (const at of rows) {
    const earlier = seen.get(at.place.code);
    if (earlier) {
      const advice = {
        en: 'a train cannot turn back, and two trains with one number need their rows in order, one after the other',
        it: "un treno non può tornare indietro, e due treni con lo stesso numero devono avere le righe in ordine, uno dopo l'altro",
      };
      return {
        at,
        cause: sentence(
          { en: `already calls at ${at.place.code} in `, it: `ferma già a ${at.place.code}: vedere ` },
          earlier.row,
          '; ',
          advice,
        ),
      };
    }
    seen.set(at.place.code, at);
  }
  const dated = rows.find((row) => timesOf(row).some(({ date }) => date !== undefined));
  return dated && rows.some((row) => timesOf(row).some(({ date }) => date === undefined))
    ? {
        at: dated,
        cause: {
          en: 'has a date here but not with all its times; a spreadsheet may have made a date of what was typed',
          it: 'ha qui una data, che manca ad altre sue ore; un foglio di calcolo può aver trasformato in data ciò che è stato digitato',
        },
      }
    : undefined;
}

/** Rows are not turned round against their own empty cells, nor two rows without one: a mistyped time looks the same. */
function isPlausible(order: readonly CallRow[], asWritten: readonly CallRow[]): boolean {
  if (order.every((row, index) => row === asWritten[index])) return true;
  const [first, last] = [order[0], order.at(-1)];
  if (!first?.departure && !last?.arrival) return false;
  return order.length > 2 || (!first?.arrival && !!last?.arrival) || (!last?.departure && !!first?.departure);
}

function timed(rows: readonly CallRow[], timezone: string): TimedRow[] {
  const [start] = timesOf(present(rows[0], 'a row of the train'));
  const origin = start?.date === undefined ? undefined : instantOf(start, timezone);
  const originSeconds = origin ? origin.hour * 3600 + origin.minute * 60 + origin.second : 0;
  let latest = -Infinity;
  const next = (time: CellTime): number => {
    if (origin) return originSeconds + instantOf(time, timezone).diff(origin).as('seconds');
    const isNextDay = time.seconds < latest && time.seconds + DAY_SECONDS - latest <= MIDNIGHT_GAP_SECONDS;
    return (latest = time.seconds + (isNextDay ? DAY_SECONDS : 0));
  };
  return rows.map((row) => {
    const [arrivalSeconds = 0, departureSeconds = arrivalSeconds] = timesOf(row).map(next);
    return { ...row, arrivalSeconds, departureSeconds, date: origin?.toISODate() ?? row.date };
  });
}

function instantOf({ date = '', seconds, offset }: CellTime, timezone: string): DateTime {
  const clock = DateTime.fromISO(date, { zone: 'utc' }).plus({ seconds }).toISO({ includeOffset: false });
  return DateTime.fromISO(`${clock ?? ''}${offset ?? ''}`, { zone: timezone });
}

function timesOf({ arrival, departure }: CallRow): CellTime[] {
  return [arrival, departure].filter((time) => time !== undefined);
}

function durationOf(calls: readonly TimedCall[]): number {
  return (calls.at(-1)?.arrivalSeconds ?? 0) - (calls[0]?.departureSeconds ?? 0);
}
