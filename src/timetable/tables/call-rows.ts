import type { Line, Place } from '../../line/model';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import type { TrainKind } from '../../protocol/names';
import { quoted, type Findings } from '../findings';
import { foldName } from '../fold-name';
import { paced } from '../gtfs/paced';
import { Fault, isBlank, isTotal, readTrainNumber, TRAIN_HEADING } from './cell';
import { readDate, readsBothWays, readWeekdays, type Weekdays } from './days';
import { placeReader, readTrack, tracksOf } from './places';
import { rowName, type Table, type TableRow } from './table';
import { noteHabit, readTime, type CellTime, type TimeHabits } from './times';

export const HEADINGS = {
  train: TRAIN_HEADING,
  place: {
    names: [
      'place',
      'località',
      'station',
      'stazione',
      'stop',
      'fermata',
      'location',
      'località di servizio',
    ],
  },
  arrival: {
    names: ['arrival', 'arrivo', 'arr', 'arrival time', 'ora arrivo', 'ora di arrivo', 'orario arrivo'],
  },
  departure: {
    names: [
      'departure',
      'partenza',
      'dep',
      'part',
      'departure time',
      'ora partenza',
      'ora di partenza',
      'orario partenza',
    ],
  },
  track: { names: ['track', 'binario', 'bin', 'platform'], optional: true },
  kind: { names: ['kind', 'tipo', 'category', 'categoria'], optional: true },
  days: { names: ['days', 'giorni', 'periodicità'], optional: true },
  date: { names: ['date', 'data'], optional: true },
  formedOf: { names: ['formed of', 'materiale da', 'stock from'], optional: true },
} as const;
export type Column = keyof typeof HEADINGS;

export function headingOf(column: Column): Text {
  const [en, it] = HEADINGS[column].names;
  return { en, it };
}

const KIND_WORDS: readonly (readonly [TrainKind, RegExp])[] = [
  ['stopping', /^(stopping|local|regional|regionale|reg|r|suburbano|s)$/],
  ['fast', /^(fast|express|veloce|regionaleveloce|rv|re|intercity|ic|icn|ec|en|av|es|fr|fa|fb)$/],
  ['freight', /^(freight|goods|merci|mrs|mrv|tc|tcs|tec)$/],
  ['light-engine', /^(lightengine|locomotivaisolata|lis)$/],
];

/** What holds for a whole train, and may be written in any of its rows. */
export interface Traits {
  readonly kind?: TrainKind;
  readonly days?: Weekdays;
  readonly date?: string;
  readonly formedOf?: string;
}

/** It has at least one of its times. */
export interface CallRow extends Traits {
  /** As messages name it. */
  readonly row: Text;
  readonly place: Place;
  readonly arrival?: CellTime;
  readonly departure?: CellTime;
  readonly track?: string;
}

/** Each train's rows in the order of the file, by number. A row that names no train is of the one above. */
export async function readCallRows(
  name: string,
  table: Table<Column>,
  line: Line,
  findings: Findings,
): Promise<Map<string, CallRow[]>> {
  const reader = new RowReader(name, line, findings);
  await reader.survey(table);
  const trains = new Map<string, CallRow[]>();
  let above: { sheet?: string; number?: string; traits?: Traits } | undefined;
  await paced(table.rows, (row) => {
    const { train, place, arrival, departure, track } = row.values;
    if (above?.sheet !== row.sheet) above = undefined;
    if (isRemark(row)) {
      if (train !== '') above = undefined;
      return;
    }
    if (train !== '' || !above) above = { sheet: row.sheet, number: reader.read(row, 'train', readNumber) };
    const traits = reader.traits(row);
    // A number alone in its row heads the rows below.
    const isHeading = place + arrival + departure + track === '';
    const call = isHeading ? undefined : reader.call(row, table);
    if (isHeading) above.traits = traits;
    if (above.number === undefined) return;
    const rows = trains.get(above.number) ?? [];
    trains.set(above.number, rows);
    if (call) rows.push({ ...above.traits, ...traits, ...call });
  });
  return trains;
}

/** A total, a footnote or the title of a further table: words, and no time. */
function isRemark({ values: { train, place, arrival, departure } }: TableRow<Column>): boolean {
  if (isTotal(train)) return true;
  return place + arrival + departure === '' && !/^\S*\d\S*$/.test(withoutTitle(train));
}

function readNumber(text: string): string | Fault {
  return readTrainNumber(withoutTitle(text));
}

/** `Treno 2351` and `REG 2351` are 2351. */
function withoutTitle(text: string): string {
  const [, title = '', number = text] = /^(\S+)\s+(\d+)$/.exec(text) ?? [];
  return /^(treno|train)$/i.test(title) || kindNamed(title) ? number : text;
}

function kindNamed(text: string): TrainKind | undefined {
  return KIND_WORDS.find(([, words]) => words.test(foldName(text)))?.[0];
}

class RowReader {
  private readonly habits: TimeHabits = { hasDots: false, hasFractions: false };
  private readonly readPlace: (text: string) => Place | Fault;

  constructor(
    private readonly name: string,
    line: Line,
    private readonly findings: Findings,
  ) {
    this.readPlace = placeReader(line);
  }

  /** Some cells can be read only in the light of the others. */
  async survey({ rows }: Table<Column>): Promise<void> {
    const doubts = new Map<boolean | undefined, { row: TableRow<Column>; text: string }>();
    await paced(rows, (row) => {
      const { arrival, departure, date } = row.values;
      for (const text of [arrival, departure, date]) {
        noteHabit(this.habits, text);
        const inDoubt = readsBothWays(text);
        if (!doubts.has(inDoubt)) doubts.set(inDoubt, { row, text });
      }
    });
    const doubt = doubts.has(false) ? undefined : doubts.get(true);
    if (doubt)
      this.problem(doubt.row, {
        en: `${quoted(doubt.text)} could start with the day or the month; write dates as 2026-05-13`,
        it: `${quoted(doubt.text)} potrebbe iniziare con il giorno o con il mese; scrivere le date come 2026-05-13`,
      });
  }

  read<Value>(
    row: TableRow<Column>,
    column: Column,
    parse: (text: string) => Value | Fault,
  ): Value | undefined {
    const value = parse(row.values[column]);
    if (!(value instanceof Fault)) return value;
    this.problem(row, sentence(headingOf(column), ' ', value.cause));
    return undefined;
  }

  call(row: TableRow<Column>, { delimiter }: Table<Column>): CallRow | undefined {
    if (row.overflows && delimiter === ',') {
      this.problem(row, {
        en: 'has more values than the header has columns; a value with a comma in it needs quotes',
        it: "ha più valori delle colonne dell'intestazione; un valore che contiene una virgola va tra virgolette",
      });
      return undefined;
    }
    const place = this.read(row, 'place', this.readPlace);
    const times = (['arrival', 'departure'] as const).map((column) =>
      this.read(row, column, (text) => readTime(text, this.habits) ?? null),
    );
    if (times.every((time) => time === null))
      this.problem(row, {
        en: 'has neither an arrival nor a departure; give a time, or remove the row if the train does not stop',
        it: "non ha né arrivo né partenza; indicare un'ora, o togliere la riga se il treno non ferma",
      });
    const [arrival, departure] = times.map((time) => time ?? undefined);
    return place && { row: rowName(row), place, arrival, departure, track: this.track(row, place) };
  }

  traits(row: TableRow<Column>): Traits {
    const given = <Value>(column: Column, parse: (text: string) => Value | Fault): Value | undefined =>
      isBlank(row.values[column]) ? undefined : this.read(row, column, parse);
    const traits = {
      kind: given('kind', (text) => this.kind(text)),
      days: given('days', readWeekdays),
      date: given('date', readDate),
      formedOf: given('formedOf', readNumber),
    };
    return Object.fromEntries(Object.entries(traits).filter(([, value]) => value !== undefined));
  }

  private kind(text: string): TrainKind | undefined {
    const kind = kindNamed(text);
    if (!kind)
      this.findings.warn(
        `Kind ${quoted(text)} is not stopping, fast, freight or light-engine; its trains get theirs from their calls.`,
      );
    return kind;
  }

  private track(row: TableRow<Column>, place: Place): string | undefined {
    if (isBlank(row.values.track)) return undefined;
    if (tracksOf(place.station).length > 0) return this.read(row, 'track', (text) => readTrack(text, place));
    this.findings.warn(
      `${place.code} (${place.name}) has no station tracks, so those given for it are not used.`,
    );
    return undefined;
  }

  private problem(row: TableRow<Column>, cause: Text): void {
    this.findings.problem(sentence(this.name, ', ', rowName(row), ': ', cause));
  }
}
