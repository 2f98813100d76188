import { Schedule } from '../../src/timetable/schedule';
import { isoTime } from '../../src/timetable/service-day';
import { line, readRows } from './fixtures';

const STEP_MS = 60_000;
const ROWS = [
  '1,ALB,,23:55',
  '1,CAS,00:05,',
  '3,ALB,,00:30',
  '3,CAS,00:40,',
  '5,ALB,,02:30',
  '5,CAS,02:40,',
  '7,ALB,,04:00',
  '7,CAS,04:10,',
];

test.each([
  ['2026-05-13', '2026-05-14', ['23:55+02', '00:30+02', '02:30+02', '04:00+02']],
  ['2026-03-28', '2026-03-29', ['23:55+01', '00:30+01', '03:30+02', '04:00+02']],
  ['2026-10-24', '2026-10-25', ['23:55+02', '00:30+02', '02:30+02', '04:00+01']],
])('from %s into %s, each train leaves once, by the clock', async (eve, day, times) => {
  // An exercise, whose clock is not the record's.
  const offsetMs = Date.parse(`${eve}T20:00Z`);
  const schedule = new Schedule(line, await readRows(...ROWS), offsetMs, '');
  const left: string[] = [];
  const dates = new Set<string>();
  for (let now = 0; now < 9 * 3_600_000; now += STEP_MS) {
    if (now % 1_800_000 === 0) dates.add(schedule.day(now).date);
    for (const { id, stops } of schedule.journeysAround(now)) {
      if (stops[0]?.departure !== now) continue;
      expect(stops[1]?.arrival).toBe(now + 600_000);
      const time = isoTime(now + offsetMs, line.timezone);
      left.push(`${id} ${time.slice(11, 16)}${time.slice(19, 22)}`);
    }
  }
  expect([...dates]).toEqual([eve, day]);
  expect(left).toEqual(
    [`${eve}/1`, `${day}/3`, `${day}/5`, `${day}/7`].map((id, index) => `${id} ${times[index]}`),
  );
});
