import type { Outcome } from '../protocol/outcome';
import type { Entry } from '../protocol/record';
import type { Language, Text } from '../protocol/text';
import { messageOf } from '../protocol/timeline';
import { subjectsOf, type Subjects } from '../recorder/subjects';
import { BYTE_ORDER_MARK, excelRows, excelText } from '../platform/excel-text';
import type { Extract, Listener } from './extract';
import type { LocalTime } from '../platform/local-clock';
import { paced } from '../platform/paced';
import { wordingFor } from './wording';

const ROWS_PER_CHUNK = 50;

interface Row extends Subjects {
  readonly entry: Entry;
  readonly local: LocalTime;
  readonly wording: string;
  readonly language: Language;
}

interface Column extends Text {
  readonly cell: (row: Row) => string;
  /** Excel should read it as a number, a date or a time. Nobody typed it. */
  readonly isValue?: true;
}

const STATUSES: Partial<Record<Outcome['status'], Text>> = {
  accepted: { en: 'accepted', it: 'accettato' },
  refused: { en: 'refused', it: 'rifiutato' },
  confirm: { en: 'to confirm', it: 'da confermare' },
};

const COLUMNS: readonly Column[] = [
  { en: 'seq', it: 'seq', isValue: true, cell: ({ entry }) => String(entry.seq) },
  { en: 'date', it: 'data', isValue: true, cell: ({ local }) => local.date },
  { en: 'time', it: 'ora', isValue: true, cell: ({ local }) => local.time },
  { en: 'ISO time', it: 'istante ISO', isValue: true, cell: ({ local }) => local.iso },
  { en: 'person', it: 'persona', cell: ({ person }) => person.name },
  { en: 'role', it: 'ruolo', cell: ({ entry }) => entry.actor.role },
  { en: 'type', it: 'tipo', cell: ({ entry }) => entry.command.type },
  { en: 'PdS', it: 'PdS', cell: ({ stations }) => stations.join(', ') },
  { en: 'trains', it: 'treni', cell: ({ trains }) => trains.join(', ') },
  { en: 'route', it: 'itinerario', cell: ({ entry }) => textOf(entry.command.route) },
  {
    en: 'outcome',
    it: 'esito',
    cell: ({ entry: { outcome }, language }) => STATUSES[outcome.status]?.[language] ?? outcome.status,
  },
  { en: 'clauses', it: 'clausole', cell: ({ entry }) => clausesOf(entry).join(', ') },
  { en: 'description', it: 'descrizione', cell: ({ wording }) => wording },
  { en: 'text', it: 'testo', cell: ({ entry, language }) => typedIn(entry, language) },
  { en: 'person id', it: 'id persona', cell: ({ person }) => person.id },
  { en: 'command', it: 'comando', cell: ({ entry }) => JSON.stringify(entry.command) },
  { en: 'changes', it: 'variazioni', cell: ({ entry }) => JSON.stringify(entry.changes) },
  { en: 'hash', it: 'hash', cell: ({ entry }) => entry.hash },
];

/** One row for each entry, in the dialect that Excel expects in Italy. */
export async function* csvExport(extract: Extract, { onProgress, onEnd }: Listener): AsyncGenerator<string> {
  const { archive, after, until, criteria } = extract;
  const { language } = extract.request;
  const wordingOf = wordingFor(extract);
  yield BYTE_ORDER_MARK + excelRows([COLUMNS.map((column) => column[language])]);
  const rows: string[][] = [];
  let entries = 0;
  for await (const entry of paced(archive.select({ after, until, ...criteria }))) {
    entries++;
    onProgress((entry.seq - after) / (until - after));
    const local = extract.clock.at(entry.time);
    const row = { ...subjectsOf(entry), entry, local, language, wording: await wordingOf(entry) };
    rows.push(COLUMNS.map(({ cell, isValue }) => (isValue ? cell(row) : excelText(cell(row), language))));
    if (rows.length >= ROWS_PER_CHUNK) yield excelRows(rows.splice(0));
  }
  if (rows.length > 0) yield excelRows(rows);
  onEnd?.(entries);
}

function clausesOf({ outcome }: Entry): string[] {
  return [...new Set(outcome.reasons.flatMap(({ clause }) => clause ?? []))];
}

function typedIn(entry: Entry, language: Language): string {
  return textOf(entry.command.text ?? entry.command.reason ?? messageOf(entry)?.text[language]);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
