import { InputError } from '../../src/protocol/input-error';
import type { Timetable, Trip } from '../../src/timetable/model';
import { isoTime, parseServiceDate, serviceDay, serviceDayStart } from '../../src/timetable/service-day';
import { line } from './fixtures';

function trip(number: string, hour: number, places = ['ALB', 'CAS'], service = 'weekdays'): Trip {
  const calls = places.map((place, index) => {
    const seconds = hour * 3600 + index * 600;
    return { place, arrivalSeconds: seconds - 60, departureSeconds: seconds };
  });
  return { number, kind: 'fast', service, calls, comesFromBeyond: true, goesBeyond: false };
}

function timetable(...trips: Trip[]): Timetable {
  const weekly = { weekdays: [1, 2, 3, 4, 5], from: '2026-05-04', to: '2026-05-29' };
  const services = {
    weekdays: { weekly, added: ['2026-05-17', '2026-06-02'], removed: ['2026-05-14'] },
    extra: { added: ['2026-05-13'], removed: [] },
  };
  return { source: 'feed.zip', trips, services, warnings: [] };
}

test('trains come in order of departure, with their heading and real times', () => {
  const { trains } = serviceDay(timetable(trip('2', 24, ['MON', 'PIE']), trip('1', 8)), line, '2026-05-13');
  expect(trains.map(({ id, heading }) => [id, heading])).toEqual([
    ['2026-05-13/1', 'B'],
    ['2026-05-13/2', 'A'],
  ]);
  expect(trains[1]).toMatchObject({ number: '2', kind: 'fast', comesFromBeyond: true, goesBeyond: false });
  expect(trains[1]?.calls[0]).toEqual({
    place: 'MON',
    arrival: Date.parse('2026-05-13T23:59:00+02:00'),
    departure: Date.parse('2026-05-14T00:00:00+02:00'),
  });
});

test.each([
  ['2026-05-01', 0],
  ['2026-05-04', 1],
  ['2026-05-14', 0],
  ['2026-05-16', 0],
  ['2026-05-17', 1],
  ['2026-05-29', 1],
  ['2026-06-01', 0],
  ['2026-06-02', 1],
])('%s has %d trains', (date, count) => {
  expect(serviceDay(timetable(trip('1', 8)), line, date).trains).toHaveLength(count);
});

test('a number used twice keeps both trains, and warns', () => {
  const { trains, warnings } = serviceDay(
    timetable(trip('7', 18), trip('7', 8, ['CAS', 'ALB'])),
    line,
    '2026-05-13',
  );
  expect(trains.map(({ id, heading }) => [id, heading])).toEqual([
    ['2026-05-13/7', 'A'],
    ['2026-05-13/7#2', 'B'],
  ]);
  expect(warnings).toEqual(['Number 7 is used by 2 trains on 2026-05-13; each is kept.']);
});

test('the same calls under two services are one train', () => {
  const { trains, warnings } = serviceDay(
    timetable(trip('7', 8), trip('7', 8, undefined, 'extra')),
    line,
    '2026-05-13',
  );
  expect([trains.length, warnings]).toEqual([1, []]);
});

test("an empty day names the dates covered, after the timetable's own warnings", () => {
  const { warnings } = serviceDay({ ...timetable(trip('1', 8)), warnings: ['Earlier.'] }, line, '2027-01-01');
  expect(warnings).toEqual([
    'Earlier.',
    'No train runs on 2027-01-01: the timetable covers 2026-05-04 to 2026-06-02.',
  ]);
});

test('a train that calls at a place since removed from the line is left out', () => {
  const { trains, warnings } = serviceDay(
    timetable(trip('1', 8), trip('2', 9, ['ALB', 'OLD'])),
    line,
    '2026-05-13',
  );
  expect([trains.length, warnings]).toEqual([1, ['Train 2 is left out: OLD is not a place of this line.']]);
});

test.each([
  ['2026-01-15', '2026-01-15T00:00:00+01:00', '2026-01-15T08:00:00+01:00'],
  ['2026-03-29', '2026-03-28T23:00:00+01:00', '2026-03-29T08:00:00+02:00'],
  ['2026-10-25', '2026-10-25T01:00:00+02:00', '2026-10-25T08:00:00+01:00'],
])('%s starts at %s, so that 08:00:00 is eight by the clock', (date, start, eight) => {
  const everyDay = { ...timetable(trip('1', 8)), services: { weekdays: { added: [date], removed: [] } } };
  expect(isoTime(serviceDayStart(date, 'Europe/Rome'), 'Europe/Rome')).toBe(start);
  expect(serviceDay(everyDay, line, date).trains[0]?.calls[0]?.departure).toBe(Date.parse(eight));
});

test('an ISO time has no milliseconds', () => {
  expect(isoTime(Date.parse('2026-05-13T06:05:09.999Z'), 'Europe/Rome')).toBe('2026-05-13T08:05:09+02:00');
});

test('a leap day is a date', () => {
  expect(parseServiceDate('2028-02-29')).toBe('2028-02-29');
});

test.each(['2026-02-29', '2026-13-01', '20260513', '2026-5-13', '13/05/2026', '2026-05-13T00:00', ''])(
  '%j is not a date',
  (text) => {
    expect(() => parseServiceDate(text)).toThrow(InputError);
  },
);
