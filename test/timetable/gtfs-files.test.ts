import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { MAX_FILE_BYTES, MAX_ZIP_BYTES } from '../../src/timetable/gtfs/limits';
import { readGtfs } from '../../src/timetable/gtfs/read-gtfs';
import type { Timetable } from '../../src/timetable/model';
import {
  CALENDAR_HEADER,
  lines,
  STOP_TIMES_HEADER,
  writeFeedFolder,
  writeFeedZip,
  zipOf,
  type FeedFiles,
} from '../support/gtfs';
import { scratchFolder } from '../support/scratch';
import { ALL_CALLS, callsText, feedWith, line, problemsOf, read } from './fixtures';

const scratch = scratchFolder();
const readPath = (path: string): Promise<Timetable> => readGtfs({ name: 'feed', path }, line);
const readBytes = (bytes: Buffer): Promise<Timetable> => readGtfs({ name: 'feed.zip', bytes }, line);

function under(folder: string, files: FeedFiles): FeedFiles {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

describe.each([
  ['a folder', writeFeedFolder],
  ['a zip', writeFeedZip],
])('%s', (_, write) => {
  test.each([
    ['at the top', feedWith()],
    ['nested, beside junk', { ...under('export/gtfs', feedWith()), '__MACOSX/stop_times.txt': '\0\0' }],
    ['above an older copy', { ...under('old', feedWith({ 2: ['ALB 09:00', 'PIE 09:05'] })), ...feedWith() }],
  ])('with the files %s', async (_, files) => {
    expect((await readPath(write(scratch, files))).trips.map(callsText)).toEqual([ALL_CALLS]);
  });

  test.each([
    [{ 'readme.txt': 'hello' }, ['is not a GTFS feed: it has no stops.txt, trips.txt or stop_times.txt']],
    [
      { ...under('a', feedWith()), ...under('b', feedWith()) },
      ['holds more than one feed, in a and b; give one of them'],
    ],
    [
      feedWith({}, { 'stop_times.txt': undefined, 'calendar.txt': undefined }),
      ['stop_times.txt is missing', 'calendar.txt and calendar_dates.txt are both missing; one is needed'],
    ],
  ])('that is not one whole feed is refused (%#)', async (files, causes) => {
    expect(await problemsOf(readPath(write(scratch, files)))).toEqual(
      causes.map((cause) => `feed: ${cause}`),
    );
  });
});

test('the order of rows and columns, and the way they are written, change nothing', async () => {
  const files = feedWith({ 2: ['Oltre 23:00', 'Montecà 23:50', 'CAS', 'ALB 24:20'] });
  const expected = await read(files);
  const style = fc.record({
    mark: fc.constantFrom('', '\uFEFF'),
    newline: fc.constantFrom('\n', '\r\n', '\r', '\n\n', '\r\n,,\r\n'),
    quote: fc.constantFrom('', '"'),
    padding: fc.constantFrom('', ' '),
    extraCells: fc.constantFrom('', ',', ',,x'),
    rotation: fc.nat(9),
    rowOrder: fc.array(fc.nat(), { minLength: 10, maxLength: 10 }),
  });
  const property = fc.asyncProperty(
    style,
    async ({ mark, newline, quote, padding, extraCells, rotation, rowOrder }) => {
      const restyle = (row: string): string =>
        row
          .split(',')
          .map(
            (_, index, cells) => padding + quote + cells[(index + rotation) % cells.length] + quote + padding,
          )
          .join();
      const restyled = Object.entries(files).map(([path, text]) => {
        const [header, ...rows] = String(text).trim().split('\n').map(restyle);
        const rank = (row: string): number => rowOrder[rows.indexOf(row)] ?? 0;
        const body = rows
          .toSorted((first, second) => rank(first) - rank(second))
          .map((row) => row + extraCells);
        return [path, mark + [header, ...body].join(newline)];
      });
      const timetable = await read(Object.fromEntries(restyled));
      const trips = timetable.trips.toSorted((first, second) => first.number.localeCompare(second.number));
      expect({ ...timetable, trips }).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 2001, numRuns: 40 });
});

test('a long file is read in many turns of the event loop, with rising progress', async () => {
  const stops = `${String(feedWith()['stops.txt'])}${'X,Località più in là\n'.repeat(40_000)}`;
  const fractions: number[] = [];
  let turns = 0;
  let timer = setImmediate(function count() {
    turns++;
    timer = setImmediate(count);
  });
  const source = { name: 'feed.zip', bytes: zipOf(feedWith({}, { 'stops.txt': stops })) };
  const { trips } = await readGtfs(source, line, (fraction) => fractions.push(fraction)).finally(() =>
    clearImmediate(timer),
  );
  expect(trips.map(callsText)).toEqual([ALL_CALLS]);
  expect(turns).toBeGreaterThan(200);
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions).toEqual([...new Set(fractions)].sort((first, second) => first - second));
  expect(fractions.at(-1)).toBe(1);
});

describe('a file that cannot be read', () => {
  test('does not exist', async () => {
    expect(await problemsOf(readPath(join(scratch, 'gone.zip')))).toEqual([
      'feed: cannot be read: there is no such file',
    ]);
  });

  test.each([
    ['empty', Buffer.alloc(0)],
    ['text', Buffer.from('train,place\n')],
    ['truncated', zipOf(feedWith()).subarray(0, 400)],
  ])('is %s', async (_, bytes) => {
    expect(await problemsOf(readBytes(bytes))).toEqual(['feed.zip: is not a zip, or is cut short.']);
  });

  // Offsets count back from the file's name in the zip's directory.
  test.each([
    ['checksum', 30, 1, 'the zip is damaged (wrong checksum)'],
    ['declared size', 22, 1, 'the zip is damaged (too many bytes'],
    ['declared size', 22, MAX_FILE_BYTES + 1, 'is larger than the limit of 2048 MiB'],
    ['flags', 38, 0x80801, 'is protected by a password'],
  ])('has its %s changed', async (_, offset, value, cause) => {
    const bytes = zipOf(feedWith());
    bytes.writeUInt32LE(value, bytes.lastIndexOf('stops.txt') - offset);
    expect(await problemsOf(readBytes(bytes))).toEqual([
      expect.stringContaining(`feed.zip: stops.txt: ${cause}`),
    ]);
  });

  test('is too large', async () => {
    const path = writeFeedZip(scratch, feedWith());
    truncateSync(path, MAX_ZIP_BYTES + 1);
    expect(await problemsOf(readPath(path))).toEqual(['feed: is larger than the limit of 512 MiB']);
  });

  test('expands to too many trips', async () => {
    const row = 'trip-1,00:00:00,24:00:00,1';
    const frequencies = lines('trip_id,start_time,end_time,headway_secs', row, row);
    expect(await problemsOf(read(feedWith({}, { 'frequencies.txt': frequencies })))).toEqual([
      'feed.zip: has more than the limit of 100000 trips that call on the line',
    ]);
  });
});

describe('a bad table', () => {
  const stopTimes = (...rows: string[]): string =>
    lines(STOP_TIMES_HEADER, 'trip-1,08:00:00,08:00:00,ALB,1', ...rows);
  const dates = (...rows: string[]): string => lines('service_id,date,exception_type', ...rows);

  test.each([
    [
      'stop_times.txt',
      stopTimes('', 'trip-1,08:61:00,,PIE,2'),
      'row 4: arrival_time must be a time written HH:MM:SS (found "08:61:00")',
    ],
    ['stop_times.txt', stopTimes('trip-1,08:05:00,,PIE'), 'row 3: stop_sequence is empty'],
    [
      'stop_times.txt',
      stopTimes('trip-1,08:05:00,,PIE,1'),
      'row 3: trip "trip-1" has stop_sequence 1 twice, with different values',
    ],
    [
      'calendar_dates.txt',
      dates('daily,20260230,1'),
      'row 2: date must be a real day written YYYYMMDD (found "20260230")',
    ],
    ['calendar_dates.txt', dates('daily,20260201,3'), 'row 2: exception_type must be 1 or 2 (found "3")'],
    [
      'calendar_dates.txt',
      dates('daily,20260201,1', 'daily,20260201,2'),
      'row 3: service "daily" is both added and removed on 2026-02-01',
    ],
    [
      'calendar.txt',
      lines(CALENDAR_HEADER, 'daily,1,1,1,1,1,1,1,20260201,20260101'),
      'row 2: end_date is before start_date',
    ],
    [
      'frequencies.txt',
      'trip_id,start_time,end_time,headway_secs\ntrip-1,6:00,7:00,0',
      'row 2: headway_secs must be more than 0',
    ],
    [
      'routes.txt',
      'route_id,route_type\nrail,train',
      'row 2: route_type must be a whole number (found "train")',
    ],
    ['routes.txt', 'route_id\nrail', 'row 1: the header has no column route_type'],
    ['stops.txt', 'stop_id,stop_id\nALB,CAS', 'row 1: the header has column stop_id twice'],
    [
      'stops.txt',
      'stop_id;stop_name\n',
      'row 1: the header has no column stop_id; GTFS separates columns with commas',
    ],
    [
      'stops.txt',
      'stop_id,stop_name\nALB,"Albereto\nCAS,Castellina\n',
      'row 2: a quote is not closed, or text follows its closing',
    ],
    [
      'stops.txt',
      'stop_id,stop_name\nALB,"Albereto\nCAS,"Castellina"\n',
      'row 2: a quote is not closed, or text follows its closing',
    ],
    [
      'stops.txt',
      `stop_id\n${','.repeat(100_000)}`,
      'row 2: is longer than 64 KiB, or a quote is not closed',
    ],
    [
      'stops.txt',
      Buffer.from('stop_id,stop_name\nA,B\nM,Montecà', 'latin1'),
      'row 3: is not valid UTF-8; GTFS files must be saved as UTF-8',
    ],
    [
      'stops.txt',
      Buffer.from('\uFEFFstop_id\n', 'utf16le'),
      'row 1: is UTF-16 or is not text; GTFS files must be saved as UTF-8',
    ],
  ])('%s is refused with the row and cause (%#)', async (file, content, problem) => {
    expect(await problemsOf(read(feedWith({}, { [file]: content })))).toEqual([
      `feed.zip: ${file}, ${problem}`,
    ]);
  });

  test('gives a bounded list of problems', async () => {
    const rows = Array.from({ length: 50 }, () => 'daily,soon,1');
    const problems = await problemsOf(read(feedWith({}, { 'calendar_dates.txt': dates(...rows) })));
    expect([problems.length, problems.at(-1)]).toEqual([21, 'Reading stopped after 20 problems.']);
  });

  test('is read when its bad rows are off the line', async () => {
    const table = stopTimes('trip-1,08:05:00,,PIE,2', 'trip-1,late,,Oltre,3', 'other,never,,Oltre,last');
    const { trips } = await read(feedWith({}, { 'stop_times.txt': table }));
    expect(trips.map(callsText)).toEqual(['ALB 08:00:00, PIE 08:05:00']);
  });
});
