import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFeedZip } from '../support/gtfs';
import { telecomando } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { feedWith, LINE_TEXT } from './fixtures';

const scratch = scratchFolder();
const lineFile = join(scratch, 'test.line.yaml');
writeFileSync(lineFile, LINE_TEXT);
const feed = writeFeedZip(scratch, feedWith({ 22: ['CAS 23:55 23:56', 'ALB 24:04'] }));

function check(file: string, date: string, ...options: string[]) {
  return telecomando('timetable', 'check', file, '--line', lineFile, '--date', date, ...options);
}

test('--json prints the trains and warnings alone', () => {
  const { status, stdout } = check(feed, '2026-05-13', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    trains: [
      { number: '1', calls: expect.any(Array) },
      {
        number: '22',
        calls: [
          { place: 'CAS', arrival: '2026-05-13T23:55:00+02:00', departure: '2026-05-13T23:56:00+02:00' },
          { place: 'ALB', arrival: '2026-05-14T00:04:00+02:00', departure: '2026-05-14T00:04:00+02:00' },
        ],
      },
    ],
    warnings: [],
  });
});

test('without it, a table', () => {
  expect(check(feed, '2026-05-13').stdout.split('\n')).toEqual([
    'Train  Kind      Departures, then the last arrival',
    '1      stopping  ALB 08:00  PIE 08:05  CAS 08:11  MON 08:30',
    '22     fast      CAS 23:56  ALB 00:04+1',
    '',
    '2 trains on Test line on 2026-05-13, 0 warnings.',
    '',
  ]);
});

test.each([
  ['is a header with the columns train (or treno), place (or località)', lineFile, '2026-05-13'],
  ['must be a real day', feed, '2026-02-30'],
])('bad input exits with 2: %s', (cause, file, date) => {
  expect(check(file, date, '--json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
