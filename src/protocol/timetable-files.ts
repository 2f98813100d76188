import type { Role } from './actor';
import type { Text } from './text';

export const TIMETABLE_IMPORTERS = ['admin', 'roc', 'instructor'] as const satisfies readonly Role[];

/** A workbook is a zip, but is held to the limit of a table. */
export const MAX_TIMETABLE_MEBIBYTES = { zip: 512, table: 4 } as const;

export const TIMETABLE_TOO_LARGE: Text = {
  en: `The file is too large: a GTFS zip can be ${MAX_TIMETABLE_MEBIBYTES.zip} MiB at most, and a table ${MAX_TIMETABLE_MEBIBYTES.table} MiB.`,
  it: `Il file è troppo grande: uno zip GTFS non può superare ${MAX_TIMETABLE_MEBIBYTES.zip} MiB, una tabella ${MAX_TIMETABLE_MEBIBYTES.table} MiB.`,
};

/** By a file's first bytes. */
export function maxTimetableBytes(head: Uint8Array): number {
  const mayBeZip = head.subarray(0, 2).every((byte, index) => byte === 'PK'.charCodeAt(index));
  return MAX_TIMETABLE_MEBIBYTES[mayBeZip ? 'zip' : 'table'] * 1024 * 1024;
}
