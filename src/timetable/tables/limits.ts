import { MAX_TIMETABLE_MEBIBYTES } from '../../protocol/timetable-files';
import { MEBIBYTE } from '../gtfs/limits';

export const MAX_TABLE_BYTES = MAX_TIMETABLE_MEBIBYTES.table * MEBIBYTE;
export const MAX_UNPACKED_BYTES = 32 * MEBIBYTE;
export const MAX_ROWS = 100_000;
/** Rows times columns, over all sheets: the reader fills in the empty ones. */
export const MAX_CELLS = 5_000_000;
export const MAX_HEADER_ROW = 50;
export const MAX_HEADER_COLUMN = 256;
/** No value that can be used is as long, and a longer one would only be slow to refuse. */
export const MAX_CELL_LENGTH = 300;
/** Several times what two tracks can carry in a day. */
export const MAX_TRAINS_OF_A_SERVICE = 5000;
/** Enough for one a day through two years. */
export const MAX_TRAINS_OF_A_NUMBER = 1000;
