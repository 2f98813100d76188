import { World } from '../../src/simulator/world';
import { demoTimetable } from '../../src/timetable/demo';
import type { Timetable } from '../../src/timetable/model';
import { offsetFor, Schedule } from '../../src/timetable/schedule';
import { exampleLine } from '../support/trains';

const line = exampleLine('demo');
const timetable = demoTimetable(line);
const schedule = new Schedule(line, timetable, 0, 'demo');
const numbers = (world: World) => world.journeysUnderWay().map(({ number }) => number);

test.each([
  '2026-05-13T00:00:10+02:00',
  '2026-05-13T03:17:00+02:00',
  '2026-12-31T23:59:00+01:00',
  '2026-03-29T03:05:00+02:00',
])('started at %s, the demo has trains on the line at once', (time) => {
  const world = new World(line);
  const { announcements, violations } = world.advanceTo(Date.parse(time), schedule);
  expect(announcements.length).toBeGreaterThanOrEqual(5);
  expect(violations).toEqual([]);
});

test('restarted, it has the same trains in the same places, and brings in those that fell due meanwhile', () => {
  const before = new World(line);
  before.advanceTo(Date.parse('2026-05-13T08:25:00+02:00'), schedule);
  expect(numbers(before)).not.toContain('21335');
  const after = new World(line, JSON.parse(JSON.stringify(before.save())));
  expect(after.yard.indications()).toEqual(before.yard.indications());
  after.advanceTo(Date.parse('2026-05-13T08:28:30+02:00'), schedule);
  expect(numbers(after)).toEqual(expect.arrayContaining([...numbers(before), '21335']));
});

describe("the timetable's clock", () => {
  const now = Date.parse('2026-12-21T03:10:00+01:00');
  const reads = (trains: Timetable, start: object) => new Date(now + offsetFor(line, trains, start, now));
  const mornings = { ...timetable, trips: timetable.trips.filter(({ number }) => number === '21333') };

  test.each([
    [{}, '2026-12-21T03:10:00+01:00'],
    [{ time: '08:00' }, '2026-12-21T08:00:00+01:00'],
    [{ date: '2026-05-13' }, '2026-05-13T03:10:00+02:00'],
    [{ date: '2026-05-13', time: '23:30' }, '2026-05-13T23:30:00+02:00'],
  ])('with %j reads %s', (start, expected) => expect(reads(timetable, start)).toEqual(new Date(expected)));

  test('of a chosen day skips to its next train when the line would be empty', () => {
    expect(reads(mornings, { date: '2026-05-13' })).toEqual(new Date('2026-05-13T07:58:00+02:00'));
  });

  test('rolls over to the next service day by itself', () => {
    const lastBegun = (time: string) =>
      schedule.journeysAround(Date.parse(time)).findLast(({ startsAt }) => startsAt <= Date.parse(time))!.id;
    expect(lastBegun('2026-05-13T23:58:30+02:00')).toBe('2026-05-14/21301');
    expect(lastBegun('2026-05-15T23:58:30+02:00')).toBe('2026-05-16/21301');
  });
});
