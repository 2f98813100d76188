import { quoted } from '../findings';
import type { Service } from '../model';
import type { Feed } from './feed';
import { DATE, oneOf } from './formats';
import { limitCount, MAX_DATES } from './limits';
import { paced } from './paced';

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
const FLAG = oneOf('0', '1');
const ADDED = '1';
const REMOVED = '2';
const EXCEPTION = oneOf(ADDED, REMOVED);

type Weekly = NonNullable<Service['weekly']>;

/** Those of the given services that either calendar file has. */
export async function readServices(feed: Feed, ids: ReadonlySet<string>): Promise<Map<string, Service>> {
  const weeks = await readWeeks(feed, ids);
  const exceptions = await readExceptions(feed, ids);
  const services = new Map<string, Service>();
  await paced(ids, (id) => {
    const weekly = weeks.get(id);
    const dates = [...(exceptions.get(id) ?? [])];
    if (!weekly && dates.length === 0) return;
    const datesOf = (wanted: string): string[] =>
      dates
        .filter(([, type]) => type === wanted)
        .map(([date]) => date)
        .sort();
    services.set(id, { ...(weekly && { weekly }), added: datesOf(ADDED), removed: datesOf(REMOVED) });
  });
  return services;
}

async function readWeeks(feed: Feed, ids: ReadonlySet<string>): Promise<Map<string, Weekly>> {
  const weeks = new Map<string, Weekly>();
  await feed.eachRow(
    'calendar',
    { required: ['service_id', ...WEEKDAYS, 'start_date', 'end_date'] },
    (row) => {
      const id = row.text('service_id');
      if (!ids.has(id)) return;
      const weekdays = WEEKDAYS.flatMap((day, index) => (row.required(day, FLAG) === '1' ? [index + 1] : []));
      const from = row.required('start_date', DATE);
      const to = row.required('end_date', DATE);
      if (from === undefined || to === undefined) return;
      if (to < from) row.problem('end_date is before start_date');
      const weekly = { weekdays, from, to };
      if (weeks.has(id) && JSON.stringify(weeks.get(id)) !== JSON.stringify(weekly)) {
        row.problem(`service ${quoted(id)} is listed twice, with different days`);
      }
      weeks.set(id, weekly);
    },
  );
  return weeks;
}

/** For each service, the exception type of each date. */
async function readExceptions(
  feed: Feed,
  ids: ReadonlySet<string>,
): Promise<Map<string, Map<string, string>>> {
  const exceptions = new Map<string, Map<string, string>>();
  let count = 0;
  await feed.eachRow('calendar_dates', { required: ['service_id', 'date', 'exception_type'] }, (row) => {
    const id = row.text('service_id');
    if (!ids.has(id)) return;
    const date = row.required('date', DATE);
    const type = row.required('exception_type', EXCEPTION);
    if (date === undefined || type === undefined) return;
    const dates = exceptions.get(id) ?? new Map<string, string>();
    if ((dates.get(date) ?? type) !== type)
      row.problem(`service ${quoted(id)} is both added and removed on ${date}`);
    exceptions.set(id, dates.set(date, type));
    limitCount(feed.name, ++count, MAX_DATES, 'calendar dates of trains on the line');
  });
  return exceptions;
}
