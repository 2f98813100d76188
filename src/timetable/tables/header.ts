import type { Text } from '../../protocol/text';
import { InputError } from '../../protocol/input-error';
import type { CsvRow } from '../csv-rows';
import { foldName } from '../fold-name';
import { MAX_CELL_LENGTH, MAX_HEADER_COLUMN, MAX_HEADER_ROW } from './limits';

export interface Heading {
  /** In any case, with or without accents. Messages use the first two: the English and the Italian. */
  readonly names: readonly [string, ...string[]];
  readonly optional?: true;
}

export type Headings<Column extends string> = Readonly<Record<Column, Heading>>;

/** The row that has most of the required headings. */
export interface Header {
  readonly row: CsvRow;
  readonly found: number;
  readonly missing: readonly Heading[];
}

export function bestHeader(rows: readonly CsvRow[], headings: Headings<string>): Header | undefined {
  const required = Object.values(headings).filter(({ optional }) => !optional);
  const candidates = rows.map((row) => {
    const missing = required.filter((heading) => positionsOf(row, heading).length === 0);
    return { row, missing, found: required.length - missing.length };
  });
  return candidates.sort((first, second) => second.found - first.found)[0];
}

/** With only one heading, a row may as well be a title or a note. */
export function isNearMiss(header: Header | undefined): header is Header {
  return header !== undefined && header.found > 1;
}

export function missingColumns(where: string, { row, missing }: Header): Text {
  return {
    en: `${where}, row ${row.number}: the header has no column ${listed(missing)}`,
    it: `${where}, riga ${row.number}: l'intestazione non ha la colonna ${listedInItalian(missing)}`,
  };
}

export function noHeader(name: string, headings: Headings<string>): InputError {
  const required = Object.values(headings).filter(({ optional }) => !optional);
  return new InputError({
    en: `${name}: none of the first ${MAX_HEADER_ROW} rows is a header with the columns ${listed(required)}`,
    it: `${name}: nessuna delle prime ${MAX_HEADER_ROW} righe è un'intestazione con le colonne ${listedInItalian(required)}`,
  });
}

/** A remark in brackets is no part of a heading: `Arrivo (hh:mm)`. */
export function positionsOf({ cells }: CsvRow, { names }: Heading): number[] {
  const folded = names.map(foldName);
  return cells
    .slice(0, MAX_HEADER_COLUMN)
    .flatMap((cell, position) =>
      cell !== '' &&
      cell.length < MAX_CELL_LENGTH &&
      folded.includes(foldName(cell.replace(/\([^()]*\)$/, '')))
        ? [position]
        : [],
    );
}

function listedInItalian(headings: readonly Heading[]): string {
  return new Intl.ListFormat('it').format(
    headings.map(({ names: [english, italian] }) => italian ?? english),
  );
}

function listed(headings: readonly Heading[]): string {
  const names = headings.map(({ names: [english, italian] }) =>
    italian === undefined ? english : `${english} (or ${italian})`,
  );
  return new Intl.ListFormat('en-GB').format(names);
}
