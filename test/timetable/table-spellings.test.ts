import fc from 'fast-check';
import writeXlsxFile from 'write-excel-file/node';
import { line, readFile } from './fixtures';

type Cell = string | number | Date | null;

const PLACES = [...line.places.values()];
const HEADERS = [
  ['train', 'place', 'arrival', 'departure', 'track'],
  ['Treno', 'Località', 'Arrivo', 'Partenza', 'Binario'],
  ['TRENO', "LOCALITA'", 'ARRIVO (hh:mm)', 'PARTENZA', 'BIN.'],
];
const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
const TIMES: ((minute: number) => Cell)[] = [
  (minute) => `${Math.floor(minute / 60) % 24}:${two(minute % 60)}`,
  (minute) => `${two((minute / 60) % 24)}.${two(minute % 60)}`,
  (minute) => `${two(minute / 60)}:${two(minute % 60)}:00`,
  (minute) => (minute / 1440).toFixed(9).replace('.', ','),
  (minute) => new Date(Date.UTC(1899, 11, 30, 0, minute)),
];
const NAMES: ((place: { code: string; name: string }) => string)[] = [
  ({ code }) => code,
  ({ code }) => code.toLowerCase(),
  ({ name }) => name,
  ({ name }) => name.replace('à', "a'").toUpperCase(),
];
const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'latin1'),
];

const run = fc
  .record({
    places: fc.subarray(PLACES, { minLength: 2 }),
    isDown: fc.boolean(),
    start: fc.oneof(fc.nat(1439), fc.integer({ min: 1400, max: 1439 })),
    dwell: fc.nat(3),
    track: fc.constantFrom(0, 1, 2, 3),
  })
  .map(({ places, isDown, start, dwell, track }) =>
    (isDown ? places.toReversed() : places).map((place, index) => {
      const arrival = index === 0 ? start : start + index * 30;
      const departure = index === 0 || index === places.length - 1 ? arrival : arrival + dwell;
      const ends = { isFirst: index === 0, isLast: index === places.length - 1 };
      return { place, arrival, departure, track: place.code === 'CAS' ? track : 0, ...ends };
    }),
  );

const spelling = fc.record({
  header: fc.constantFrom(...HEADERS),
  columns: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  time: fc.constantFrom(...TIMES),
  name: fc.constantFrom(...NAMES),
  tracks: fc.constantFrom([null, 1, 2, 3], ['-', 'I', 'II', 'III']),
  order: fc.constantFrom('by train', 'number once', 'shuffled'),
  ranks: fc.array(fc.nat(), { minLength: 24, maxLength: 24 }),
  hasTitle: fc.boolean(),
  hasGaps: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encode: fc.constantFrom(...ENCODINGS),
});

type Value<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Each> ? Each : never;
type Spelling = Value<typeof spelling>;

function rowsOf(runs: Value<typeof run>[], how: Spelling): Cell[][] {
  const rows = runs.flatMap((calls, index) =>
    calls.map(({ place, arrival, departure, track, isFirst, isLast }): Cell[] => [
      how.order === 'number once' && !isFirst ? null : 2350 + index,
      how.name(place),
      isFirst ? null : how.time(arrival),
      isLast ? null : how.time(departure),
      how.tracks[track] ?? null,
    ]),
  );
  const rank = (row: Cell[]): number => (how.order === 'shuffled' ? (how.ranks[rows.indexOf(row)] ?? 0) : 0);
  const table = [how.header, ...rows.toSorted((one, other) => rank(one) - rank(other))]
    .map((row) => how.columns.map((column) => row[column] ?? null))
    .flatMap((row) => (how.hasGaps ? [row, [null, null]] : [row]));
  return how.hasTitle ? [['Orario, dal 13 maggio; bozza'], ...table] : table;
}

function asText(rows: Cell[][], { delimiter, newline, encode }: Spelling): Buffer {
  const cell = (value: Cell): string => {
    const text = value instanceof Date ? value.toISOString().slice(0, 19) : String(value ?? '');
    return text.includes(delimiter) ? `"${text}"` : text;
  };
  return encode(rows.map((row) => row.map(cell).join(delimiter)).join(newline));
}

function asWorkbook(rows: Cell[][]): Promise<Buffer> {
  return writeXlsxFile(rows, { dateFormat: '[h]:mm' }).toBuffer();
}

test.each([
  ['CSV', asText, 200],
  ['xlsx', asWorkbook, 8],
])('a table reads the same in every spelling, as %s', async (_, write, numRuns) => {
  const reads = fc.asyncProperty(
    fc.array(run, { minLength: 1, maxLength: 4 }),
    spelling,
    async (runs, how) => {
      const { trips, warnings } = await readFile(await write(rowsOf(runs, how), how));
      expect(warnings).toEqual([]);
      expect(Object.fromEntries(trips.map(({ number, calls }) => [number, calls]))).toEqual(
        Object.fromEntries(
          runs.map((calls, index) => [
            2350 + index,
            calls.map(({ place, arrival, departure, track }) => ({
              place: place.code,
              arrivalSeconds: arrival * 60,
              departureSeconds: departure * 60,
              track: track === 0 ? undefined : String(track),
            })),
          ]),
        ),
      );
    },
  );
  await fc.assert(reads, { seed: 52, numRuns });
});
