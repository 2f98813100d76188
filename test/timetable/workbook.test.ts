import { zipOf } from '../support/gtfs';
import { callsText, problemsOf, readFile } from './fixtures';

/** A string is text, a number has a time format, and an object is the cell's own attributes and content. */
type Cell = string | number | null | { readonly xml: string };
interface Sheet {
  readonly rows: readonly (readonly Cell[])[];
  readonly state?: string;
  readonly merged?: string;
}

const HEADER = ['Treno', 'Località', 'Arrivo', 'Partenza'];
const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const days = (hours: number, minutes: number): number => (hours * 60 + minutes) / 1440;
const train = (number: string, departure: Cell = days(23, 55), arrival: Cell = days(24, 4)): Cell[][] => [
  [number, 'ALB', null, departure],
  [null, 'CAS', arrival],
];

function cellXml(cell: Cell, address: string): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return `<c r="${address}" ${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${address}" s="1"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function sheetXml({ rows, merged }: Sheet): string {
  const body = rows.map((cells, above) => {
    const row = above + 1;
    return `<row r="${row}">${cells.map((cell, left) => cellXml(cell, `${'ABCDE'.charAt(left)}${row}`)).join('')}</row>`;
  });
  const merges = merged ? `<mergeCells><mergeCell ref="${merged}"/></mergeCells>` : '';
  return `<worksheet><sheetData>${body.join('')}</sheetData>${merges}</worksheet>`;
}

/** Written by hand, for what no writer can be made to produce. */
function partsOf(sheets: Record<string, Sheet>, date1904 = 'false'): Record<string, string> {
  const named = Object.entries(sheets);
  const listed = named.map(
    ([name, { state = 'visible' }]) => `<sheet name="${name}" state="${state}" r:id="${name}"/>`,
  );
  const targets = named.map(
    ([name]) => `<Relationship Id="${name}" Type="${RELATIONSHIP}/worksheet" Target="${name}.xml"/>`,
  );
  return {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIP}"><workbookPr date1904="${date1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${targets.join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="46"/></cellXfs></styleSheet>',
    ...Object.fromEntries(named.map(([name, sheet]) => [`xl/${name}.xml`, sheetXml(sheet)])),
  };
}

const read = (...workbook: Parameters<typeof partsOf>) => readFile(zipOf(partsOf(...workbook)));

test.each([
  ['false', 46_155],
  ['1', 44_693],
  ['true', 44_693],
])('times and dates with date1904="%s"', async (date1904, day) => {
  const rows = [HEADER, ...train('1'), ...train('3', day + days(23, 55), day + days(24, 4))];
  const { trips } = await read({ Orario: { rows } }, date1904);
  expect(trips.map((trip) => `${trip.service} ${callsText(trip)}`)).toEqual([
    '1234567 ALB 23:55:00, CAS 24:04:00',
    '2026-05-13 ALB 23:55:00, CAS 24:04:00',
  ]);
});

test('every visible sheet with a header is read, and any other that might hold trains is named', async () => {
  const { trips, warnings } = await read({
    Note: { rows: [['Orario estivo']] },
    Dispari: { rows: [['Dispari'], [], HEADER, ...train('1')] },
    Altri: { rows: [HEADER, ...train('3')] },
    Vecchio: { rows: [HEADER, ...train('5')], state: 'hidden' },
    Storto: { rows: [['Treno', 'Posto', 'Arrivo', 'Partenza'], ...train('7')] },
    Seguito: { rows: train('9') },
  });
  expect(trips.map(({ number }) => number)).toEqual(['1', '3']);
  expect(warnings).toEqual([
    'table, sheet "Vecchio" is left out: it is hidden.',
    'table, sheet "Seguito" is left out: it has times, but no header.',
    'table, sheet "Storto", row 1: the header has no column place (or località); the sheet is left out.',
  ]);
});

test('a merged cell counts in each of its rows, and a formula as its result', async () => {
  const formula = { xml: `s="1"><f>D2+TIME(0,9,0)</f><v>${days(8, 9)}</v>` };
  const nothing = { xml: 't="str"><f>""</f><v></v>' };
  const rows = [
    [...HEADER, 'Binario'],
    ['1', 'ALB', nothing, '8:00', 'II'],
    [null, 'CAS', formula],
  ];
  expect((await read({ Orario: { rows, merged: 'E2:E3' } })).trips[0]?.calls).toMatchObject([
    { track: '2', arrivalSeconds: 28_800 },
    { track: '2', arrivalSeconds: 29_340 },
  ]);
});

test('a formula without a result is not taken for an empty cell', async () => {
  const rows = [HEADER, ...train('1', { xml: 't="e"><f>A9</f><v>#REF!</v>' }, { xml: '><f>A9</f><v/>' })];
  expect(await problemsOf(read({ Note: { rows: [] }, Orario: { rows } }))).toEqual([
    'table, sheet "Orario", row 2: departure is the spreadsheet error "#REF!"',
    expect.stringContaining('sheet "Orario", row 3: arrival is a formula that has never been calculated'),
  ]);
});

test.each([
  [() => ' '.repeat(33 * 1024 * 1024), 'table, unpacked: is larger than the limit of 32 MiB'],
  [
    () => '<sheetData><row><c r="XFD1048576"><v>1</v></c></row></sheetData>',
    'more than the limit of 5000000 cells',
  ],
  [() => '<sheetData><row></sheetData>', 'the workbook cannot be read'],
])('a sheet that is too large or broken is refused (%#)', async (xml, cause) => {
  const bytes = zipOf({ ...partsOf({ Orario: { rows: [] } }), 'xl/Orario.xml': xml() });
  expect(await problemsOf(readFile(bytes))).toEqual([expect.stringContaining(cause)]);
});
