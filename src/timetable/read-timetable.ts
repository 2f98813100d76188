import type { Line } from '../line/model';
import { readGtfs } from './gtfs/read-gtfs';
import type { Timetable } from './model';
import { kindOf, type Source } from './source';
import { readTimetableTable } from './tables/timetable-table';

/** A GTFS feed (zip or folder) or a table (CSV or xlsx), told apart by content. Progress rises to 1. */
export async function readTimetable(
  source: Source,
  line: Line,
  onProgress?: (fraction: number) => void,
): Promise<Timetable> {
  const kind = await kindOf(source);
  const read = kind === 'folder' || kind === 'zip' ? readGtfs : readTimetableTable;
  return read(source, line, onProgress);
}
