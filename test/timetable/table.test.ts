import { join } from 'node:path';
import { readLine } from '../../src/line/line-file';
import { simulateDay } from '../../src/simulator/day';
import { journeyOf } from '../../src/timetable/journey';
import { readTimetable } from '../../src/timetable/read-timetable';
import { serviceDay } from '../../src/timetable/service-day';
import { zipOf } from '../support/gtfs';
import { REFERENCE_LINE } from '../support/product';
import { callsText, line, problemsOf, readFile, readRows } from './fixtures';

/** Rows are parted by ` / `. */
const read = (rows: string) => readRows(...rows.split(' / '));
const trainsOf = async (rows: string) =>
  (await read(rows)).trips.map((trip) => `${trip.number}: ${callsText(trip)}`);
const numbersOn = async (rows: string, date: string) =>
  serviceDay(await read(rows), line, date).trains.map(({ number }) => number);

describe('times', () => {
  test.each([
    ...['8:05', '08.05', '8.05', '08:05:00', '8.05.00', '8h05', '0805', '8:05 AM', "'8:05"].map((text) => [
      text,
      '08:05:00',
    ]),
    ...['0.336805555555556', '"0,3368"', '3.368055556E-1', '30/12/1899 08:05', '1900-01-01 08:05:00'].map(
      (text) => [text, '08:05:00'],
    ),
    ['8:05:30', '08:05:30'],
    ['8:05 p.m.', '20:05:00'],
    ['0.375', '09:00:00'],
    ['24:04:00', '24:04:00'],
    ['00:04+1', '24:04:00'],
    ['1.00277777777778', '24:04:00'],
  ])('%s is %s', async (text, time) => {
    expect(await trainsOf(`1,ALB,,8:00 / 1,PIE,${text},`)).toEqual([`1: ALB 08:00:00, PIE ${time}`]);
  });

  test.each([
    ...['8.5', '"8,05"', '8', '0.25', '1.30'].map((text) => [text, 'is ambiguous']),
    ...['8:5', '8:60', '48:00', '13:00 PM', '805', '-8:05', '8-mag'].map((text) => [
      text,
      'must be a time such as',
    ]),
    ['0.337', 'too few decimals'],
    ['#####', 'widen the column'],
    ['#VALORE!', 'spreadsheet error'],
    ['05/13/2026 08:05', 'must be on a real day'],
    ['05/06/2026 08:05', 'could start with the day or the month'],
    ['2026-05-08 00:00:00', 'may have made a date'],
  ])('%s: %s', async (text, cause) => {
    expect(await problemsOf(read(`1,ALB,,8:00 / 1,PIE,${text},`))).toEqual([
      expect.stringMatching(`^table, row 3: .*${cause}`),
    ]);
  });

  test('the other times tell what 0.25 is', async () => {
    expect(await trainsOf('1,ALB,,23.58 / 1,CAS,0.25,')).toEqual(['1: ALB 23:58:00, CAS 24:25:00']);
    expect(await trainsOf('1,ALB,,0.243055556 / 1,CAS,0.25,')).toEqual(['1: ALB 05:50:00, CAS 06:00:00']);
  });

  test.each([
    ['2026-03-29 01:55', '2026-03-29 03:05'],
    ['29/03/2026 1.55', '29/03/2026 3.05'],
    ['2026-03-29T00:55:00Z', '2026-03-29T03:05:00+02:00'],
    ['46110.0798611', '46110.1284722'],
  ])('%s to %s runs on that day only, for ten minutes', async (from, to) => {
    const timetable = await read(`1,ALB,,${from} / 1,CAS,${to},`);
    expect(serviceDay(timetable, line, '2026-03-29').trains[0]?.calls).toMatchObject([
      { departure: Date.parse('2026-03-29T00:55Z') },
      { arrival: Date.parse('2026-03-29T01:05Z') },
    ]);
    expect(serviceDay(timetable, line, '2026-03-30').trains).toEqual([]);
  });
});

describe('rows', () => {
  const ONE = '1: ALB 08:00:00, CAS 08:10:00-08:11:00, MON 08:30:00';
  const OUT = '1: ALB 08:00:00, CAS 08:10:00';
  test.each([
    ['Treno 1 / ,ALB,-,8:00 / ,CAS,8:10,8:11 / ,MON,8:30,- / Totale,3 / Aggiornato il 13 maggio', [ONE]],
    [
      'REG 1,MON,8:30, / 1.0,ALB,,8:00 / 2,MON,,9:00 / ,ALB,9:30, / 1,CAS,8:10,8:11',
      [ONE, '2: MON 09:00:00, ALB 09:30:00'],
    ],
    ['1,ALB,,8:00 / ,CAS,8:10, / ,CAS,,8:11 / ,MON,8:30,', [ONE]],
    ['1,ALB,,8:00 / 1,CAS,8:10,8:11 / 1,CAS,8:10,8:11 / 1,MON,8:30,', [ONE]],
    [
      '1,ALB,,23:50 / 1,CAS,23:58,00:04 / 1,MON,0:25,',
      ['1: ALB 23:50:00, CAS 23:58:00-24:04:00, MON 24:25:00'],
    ],
    ['1,ALB,00:04, / 1,CAS,,23:56', ['1: CAS 23:56:00, ALB 24:04:00']],
    ['1,ALB,,8:00 / 1,CAS,8:10, / 1,CAS,,9:00 / 1,ALB,9:10,', [OUT, '1: CAS 09:00:00, ALB 09:10:00']],
    [
      '1,ALB,8:00,8:00 / 1,CAS,8:10,8:10 / 1,ALB,9:00,9:00 / 1,CAS,9:10,9:10',
      [OUT, '1: ALB 09:00:00, CAS 09:10:00'],
    ],
    ['1,ALB,,8:00 / 1,CAS,8:10, / 1,GEL,,9:00 / 1,MON,9:10,', [OUT, '1: GEL 09:00:00, MON 09:10:00']],
    ['"2,351",ALB,,8:00 / 2.351E+03,CAS,8:10,', ['2351: ALB 08:00:00, CAS 08:10:00']],
  ])('%s', async (rows, trains) => {
    expect(await trainsOf(rows)).toEqual(trains);
  });

  test.each([
    [',ALB,,8:00 / ,CAS,8:10,', 'row 2: train is empty'],
    ['2.351,ALB,,8:00', 'row 2: train "2.351" may have a thousands separator'],
    ['2.35E+04,ALB,,8:00', 'row 2: train "2.35E+04" is in scientific notation'],
    ['1,Castelina,,8:00', 'row 2: place "Castelina" is not on this line; did you mean Castellina (CAS)?'],
    ['1,Roma,,8:00', 'row 2: place "Roma" is not on this line; its places are ALB, PIE, CAS, ELC, GEL, MON'],
    ['1,ALB,,8:00,IX', 'row 2: track must be one that ALB has: 1, 2, 3, 4 (found "IX")'],
    ['1,ALB,,', 'row 2: has neither an arrival nor a departure'],
    ['1,ALB,,8:00,,,,,x', 'row 2: has more values than the header has columns'],
    ['1,ALB,,8:00', 'row 2: train 1 has only this call'],
    ['1,ALB,,8:00 / 1,CAS,8:12,8:10 / 1,MON,8:30,', 'row 3: train 1 cannot run: its times run backwards'],
    ['1,ALB,,8:10 / 1,CAS,8:00,', 'row 3: train 1 cannot run: its times run backwards'],
    ['1,ALB,8:10,8:10 / 1,CAS,8:00,8:00', 'row 3: train 1 cannot run: its times run backwards'],
    ['1,ALB,,12:55 / 1,CAS,1:05,', 'row 3: train 1 cannot run: its times run backwards'],
    ['1,ALB,,8:00 / 1,MON,8:30,8:31 / 1,CAS,9:00,', 'row 3: train 1 cannot run: it reverses at MON'],
    [
      '1,ALB,,8:00 / 1,PIE,8:05, / 1,CAS,8:10,8:15 / 1,PIE,8:20, / 1,ALB,8:25,',
      'row 5: train 1 already calls at PIE in row 3',
    ],
    [
      '1,ALB,,8:00 / 1,CAS,8:10,8:11 / 1,CAS,8:12,8:13 / 1,MON,8:30,',
      'row 4: train 1 already calls at CAS in row 3',
    ],
    ['1,ALB,,8:00 / 1,MON,8:00,', 'row 3: train 1 has 0 min from ALB to MON'],
    ['1,ALB,,8:00 / 1,CAS,8:10, / 1,ALB,,8:05 / 1,CAS,8:15,', 'row 4: train 1 would be on the line together'],
    ['1,ALB,,8:00,,fast / 1,CAS,8:10,,,merci', 'row 3: train 1 has another value under kind in row 2'],
    ['1,ALB,,8:00,,,feriale', 'row 2: days "feriale" depends on public holidays'],
    ['1,ALB,,8:00,,,M', 'row 2: days must be weekdays such as'],
    [
      '1,ALB,,8:00,,,,9 / 1,CAS,8:10,',
      'row 2: train 1 cannot be formed of 9: no other train has that number',
    ],
    [
      '1,ALB,,8:00 / 1,CAS,8:10, / 2,MON,,9:00,,,,1 / 2,ALB,9:30,',
      'row 4: train 2 cannot be formed of 1: train 1 does not end where',
    ],
    [
      '1,ALB,,8:00 / 1,CAS,8:10, / 2,CAS,,8:05,,,,1 / 2,ALB,8:15,',
      'row 4: train 2 cannot be formed of 1: train 1 reaches CAS after',
    ],
    [
      '1,ALB,,8:00 / 1,CAS,8:10, / 2,CAS,,9:00,,,,1 / 2,ALB,9:10, / 4,CAS,,9:30,,,,1 / 4,ALB,9:40,',
      'row 6: train 4 cannot be formed of 1: its stock already forms train 2',
    ],
  ])('%s is refused', async (rows, problem) => {
    expect(await problemsOf(read(rows))).toEqual([expect.stringContaining(`table, ${problem}`)]);
  });

  test.each([
    ['1,ALB,,8:00 / 1,CAS,18:10,', 'row 3: train 1 has 610 min from ALB to CAS'],
    ['1,ALB,,8:00 / 1,MON,8:03,', 'row 3: train 1 has 3 min from ALB to MON'],
    ['1,ALB,,8:00 / 1,PIE,8:05,,2', 'PIE (Pieve) has no station tracks'],
    ['1,ALB,,8:00,,storico / 1,PIE,8:05,', 'Kind "storico" is not'],
    ['1,ALB,,8:00 / 1,PIE,8:05, / 1,ALB,,8:00 / 1,PIE,8:05,', 'row 4: train 1 repeats row 2'],
  ])('%s runs, with a warning', async (rows, warning) => {
    expect(await read(rows)).toMatchObject({ trips: [{}], warnings: [expect.stringContaining(warning)] });
  });
});

test('days choose between trains of one number', async () => {
  const rows =
    '1,ALB,,8:00,,,lun-ven / 1,CAS,8:10, / 1,ALB,,8:05,,,6 / 1,CAS,8:15, / 3,ALB,,9:00,,,Sat-Mon / 3,CAS,9:10,';
  const days = ['11', '12', '16', '17'].map((day) => numbersOn(rows, `2026-05-${day}`));
  expect(await Promise.all(days)).toEqual([['1', '3'], ['1'], ['1', '3'], ['3']]);
});

test('a date column gives each run its day', async () => {
  const rows = ['13', '14'].flatMap((day) => [`${day}/05/2026;1;ALB;;8:00`, ';;CAS;8:10;']);
  const { services } = await readFile(['Data;Treno;Località;Arrivo;Partenza', ...rows].join('\n'));
  expect(Object.values(services).map(({ added }) => added)).toEqual([['2026-05-13'], ['2026-05-14']]);
});

test.each([
  ['1,ALB,,8:00 / 1,MON,8:30,8:30', 'ALB', 'MON'],
  ['1,ALB,7:59,8:00 / 1,MON,8:30,8:31', undefined, undefined],
  // Nobody works GEL, so a train that ends there runs on to the next station.
  ['1,CAS,7:59,8:00 / 1,GEL,8:30,8:31', 'CAS', 'MON'],
])('%s starts at %s and ends at %s', async (rows, origin, terminus) => {
  const { trains } = serviceDay(await read(rows), line, '2026-05-13');
  expect(trains.map((train) => journeyOf(line, train))).toMatchObject([{ origin, terminus }]);
});

test.each([
  ['', 'is empty'],
  ['train,place,departure\n', 'row 1: the header has no column arrival (or arrivo)'],
  ['train,place,arrival,departure\n', 'has no train below its header'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is an old Excel workbook (.xls)'],
  [zipOf({ 'META-INF/manifest.xml': '' }), 'is an OpenDocument file (.ods)'],
  ['%PDF-1.7', 'is a PDF'],
  [Buffer.from('89504e470d0a1a0a0000', 'hex'), 'is neither text'],
  [zipOf({ 'orario.csv': '' }), 'is not a GTFS feed'],
  ['x'.repeat(4 * 1024 * 1024 + 1), 'is larger than the limit of 4 MiB'],
  [`train,place,arrival,departure\n${'1\n'.repeat(100_000)}`, 'more than the limit of 100000 rows'],
])('what is not a timetable is refused (%#)', async (content, cause) => {
  expect(await problemsOf(readFile(content))).toEqual([expect.stringContaining(cause)]);
});

test('the example table runs on the reference line', async () => {
  const reference = readLine(REFERENCE_LINE);
  const path = join(REFERENCE_LINE, '..', '..', 'reference-timetable.csv');
  const { trains, warnings } = serviceDay(
    await readTimetable({ name: path, path }, reference),
    reference,
    '2026-05-13',
  );
  expect(warnings).toEqual([]);
  expect(trains.find(({ number }) => number === '21302')?.formedOf).toBe('21301');
  expect(simulateDay(reference, trains, { mode: 'auto' })).toMatchObject({
    completed: 6,
    safetyViolations: 0,
    within5MinPercent: 100,
  });
});
