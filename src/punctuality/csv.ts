import { BYTE_ORDER_MARK, excelRows, excelText } from '../platform/excel-text';
import {
  CALL_KINDS,
  SOURCE_WORDS,
  TRAIN_STATUSES,
  type ReportTable,
  type TrainStatus,
} from '../protocol/punctuality';
import type {
  Figures,
  Punctuality,
  ReportedCall,
  ReportedTrain,
  Timing,
} from '../protocol/punctuality-report';
import type { Language, Text } from '../protocol/text';
import type { DetailedReport } from './report';

/** Excel is to read a number, a day or a time as one, and anything else as it was written. */
type Cell = string | number | boolean | null | Text | { readonly when: string | null };
type Column<Row> = readonly [en: string, it: string, cell: (row: Row) => Cell];
type AtPlace = ReportedTrain & { readonly call: ReportedCall; readonly name: string };

const YES_NO = { yes: { en: 'yes', it: 'sì' }, no: { en: 'no', it: 'no' } };
const ROWS_PER_CHUNK = 500;

const TRAIN: Column<ReportedTrain>[] = [
  ['date', 'data', ({ date }) => ({ when: date })],
  ['train', 'treno', ({ number }) => number],
  ['status', 'stato', ({ status }) => TRAIN_STATUSES[status]],
];

function timingColumns<Row>(en: string, it: string, timing: (row: Row) => Timing): Column<Row>[] {
  return [
    [`planned ${en}`, `${it} da orario`, (row) => ({ when: timing(row).planned })],
    [`actual ${en}`, `${it} reale`, (row) => ({ when: timing(row).actual })],
    [`${en} delay (s)`, `ritardo in ${it} (s)`, (row) => timing(row).delaySeconds],
    [`${en} source`, `fonte ${it}`, (row) => sourceOf(timing(row))],
  ];
}

const FIGURES: Column<Figures>[] = [
  ['timed', 'rilevati', ({ timed }) => timed],
  ['within 5 min (%)', 'entro 5 min (%)', ({ within5MinPercent }) => within5MinPercent],
  ['within 15 min (%)', 'entro 15 min (%)', ({ within15MinPercent }) => within15MinPercent],
  ['mean delay (s)', 'ritardo medio (s)', ({ meanDelaySeconds }) => meanDelaySeconds],
  ['worst delay (s)', 'ritardo massimo (s)', ({ worstDelaySeconds }) => worstDelaySeconds],
];

const CALLS: Column<AtPlace>[] = [
  ...TRAIN,
  ['place', 'località', ({ call }) => call.place],
  ['name', 'nome', ({ name }) => name],
  ['plan', 'programma', ({ call }) => CALL_KINDS[call.call]],
  ...timingColumns<AtPlace>('arrival', 'arrivo', ({ call }) => call.arrival),
  ...timingColumns<AtPlace>('departure', 'partenza', ({ call }) => call.departure),
  ['stopped', 'fermato', ({ call }) => call.stopped],
  ['planned track', 'binario da orario', ({ call }) => call.plannedTrack],
  ['track', 'binario', ({ call }) => call.track],
  ['in by', 'ingresso', ({ call }) => call.entry],
  ['out by', 'uscita', ({ call }) => call.exit],
];

const TRAINS: Column<ReportedTrain>[] = [
  ...TRAIN,
  ['from', 'da', ({ from }) => from],
  ['to', 'a', ({ to }) => to],
  ...timingColumns<ReportedTrain>('departure', 'partenza', ({ departure }) => departure),
  ...timingColumns<ReportedTrain>('arrival', 'arrivo', ({ arrival }) => arrival),
  ['added', 'straordinario', ({ added }) => added],
  ['ended short', 'limitato', ({ endsShort }) => endsShort],
];

const PLACES: Column<Punctuality['places'][number]>[] = [
  ['place', 'località', ({ place }) => place],
  ['name', 'nome', ({ name }) => name],
  ['calls', 'fermate', ({ calls }) => calls],
  ...FIGURES,
];

type Day = Punctuality['days'][number];
const DAYS: Column<Day>[] = [
  ['date', 'data', ({ date }) => ({ when: date })],
  ['trains', 'treni', ({ trains }) => trains],
  ...FIGURES,
  ...Object.entries(TRAIN_STATUSES).map(([status, { en, it }]): Column<Day> => [
    en,
    it,
    ({ statuses }) => statuses[status as TrainStatus],
  ]),
  ['added', 'straordinario', ({ added }) => added],
  ['ended short', 'limitato', ({ endedShort }) => endedShort],
  ['timetable', 'orario', ({ timetables }) => timetables.join(', ')],
];

/** One of the report's tables, in chunks. */
export function csvOf(report: DetailedReport, table: ReportTable, language: Language): Iterable<string> {
  if (table === 'days') return chunksOf(DAYS, report.days, language);
  if (table === 'places') return chunksOf(PLACES, report.places, language);
  if (table === 'trains') return chunksOf(TRAINS, report.trains, language);
  const names = new Map(report.places.map(({ place, name }) => [place, name]));
  const rows = report.trains.flatMap((train) =>
    train.calls.map((call) => ({ ...train, call, name: names.get(call.place) ?? call.place })),
  );
  return chunksOf(CALLS, rows, language);
}

export function fileNameOf({ area, from, to }: Punctuality, table: ReportTable): string {
  return `${area}-punctuality-${table}-${from === to ? from : `${from}-${to}`}.csv`;
}

function* chunksOf<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  language: Language,
): Generator<string> {
  yield BYTE_ORDER_MARK + excelRows([columns.map(([en, it]) => ({ en, it })[language])]);
  for (let at = 0; at < rows.length; at += ROWS_PER_CHUNK) {
    const chunk = rows.slice(at, at + ROWS_PER_CHUNK);
    yield excelRows(chunk.map((row) => columns.map(([, , cell]) => textOf(cell(row), language))));
  }
}

function sourceOf({ source }: Timing): Cell {
  return source && SOURCE_WORDS[source];
}

function textOf(cell: Cell, language: Language): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return excelText(cell, language);
  if (typeof cell === 'number') return language === 'it' ? String(cell).replace('.', ',') : String(cell);
  if (typeof cell === 'boolean') return YES_NO[cell ? 'yes' : 'no'][language];
  if (!('when' in cell)) return cell[language];
  const [date = '', time] = cell.when?.split('T') ?? [];
  return [date.split('-').reverse().join('/'), time?.slice(0, 'HH:MM:SS'.length)].join(' ').trim();
}
