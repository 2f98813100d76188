import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { decodeText } from '../../src/timetable/decode-text';
import { readDelays } from '../../src/timetable/delays';
import { zipOf } from '../support/gtfs';
import { scratchFolder } from '../support/scratch';
import { problemsOf } from './fixtures';

const file = join(scratchFolder(), 'delays.csv');
const PLAIN = 'train,minutes\n2351,5\n24381,2.5\n';

function read(content: string | Buffer): Promise<Map<string, number>> {
  writeFileSync(file, content);
  return readDelays(file);
}

test.each([
  ['plain', PLAIN],
  ['a byte-order mark and CRLF', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('Località;Treno;Minuti\nMontecà;2351;5\n;24381;2,5', 'latin1')],
  ['tabs', 'MINUTES\tTRAIN\n5\t2351\n2,5\t24381'],
  ['quoted cells', '"Treno";"Minuti"\n"2351";"5"\n"24381";"2,5"'],
  ['a quoted decimal comma', 'train,minutes\n2351,5\n24381,"2,5"'],
  ['a title and empty rows', 'Ritardi, 13 maggio;\n;\n Treno ; Minuti \n\n2351;5\n;\n24381;2,5\n\n'],
  ['a repeated header and a total', 'train,minutes\n2351,5\ntrain,minutes\n24381,2.5\nTotale,7.5'],
  ['numbers as a program writes them', 'train,minutes\n2351.0,5.0\n24381.0,2.5E+00'],
])('a table with %s', async (_, content) => {
  expect([...(await read(content))]).toEqual([
    ['2351', 5],
    ['24381', 2.5],
  ]);
});

test('a workbook', async () => {
  const rows = [['Ritardi'], ['Treno', 'Minuti'], [2351, 5], [24381, 1.125]];
  expect(Object.fromEntries(await read(await writeXlsxFile(rows).toBuffer()))).toEqual({
    2351: 5,
    24381: 1.125,
  });
});

test('the range includes both ends, and a header alone is no delays', async () => {
  expect([...(await read('train,minutes\n1,0\n2,1440\n3,1.125')).values()]).toEqual([0, 1440, 1.125]);
  expect((await read('train,minutes\n')).size).toBe(0);
});

test('every bad row is named, as a spreadsheet numbers it', async () => {
  const rows = [
    'Delays',
    '',
    'train,minutes',
    '1,-1',
    '2,1441',
    '3,',
    ',4',
    'RE 5,5',
    '6,2,5',
    '7,"1,200"',
    '8,1',
    '8,1',
  ];
  expect(await problemsOf(read(rows.join('\r\n')))).toEqual(
    [
      'row 4: minutes must be a number from 0 to 1440 (found "-1")',
      'row 5: minutes must be a number from 0 to 1440 (found "1441")',
      'row 6: minutes is empty',
      'row 7: train is empty',
      'row 8: train must be 1 to 24 letters, digits, ".", "-" or "_", and not "none" or "unknown" (found "RE 5")',
      'row 9: has more values than the header has columns; where commas separate the columns, write decimals as 2.5',
      'row 10: minutes "1,200" could be thousands or decimals; write it without ",", or with two decimals',
      'row 12: train 8 is already listed in row 11',
    ].map((problem) => `${file}, ${problem}`),
  );
});

test.each([
  ['2351,5\n', 'is a header with the columns train (or treno) and minutes (or minuti)'],
  ['', 'is empty'],
  ['train,minutes,minuti\n', 'row 1: two columns are headed minutes'],
  ['train,minutes\n1,"5\n2,6\n', 'row 2: a quote is not closed'],
  [zipOf({ 'xl/workbook.xml': '<workbook/>' }), 'the workbook cannot be read'],
  [' '.repeat(4 * 1024 * 1024 + 1), 'is larger than the limit of 4 MiB'],
])('what is not such a table is refused (%#)', async (content, cause) => {
  expect(await problemsOf(read(content))).toEqual([expect.stringContaining(cause)]);
});

test('a missing file is named', async () => {
  expect(await problemsOf(readDelays(`${file}.gone`))).toEqual([
    `${file}.gone: cannot be read: there is no such file`,
  ]);
});

test('Windows-1252 keeps the characters that Latin-1 lacks', () => {
  expect(decodeText(Buffer.from([0x80, 0x92, 0xe0]))).toBe('€’à');
});
