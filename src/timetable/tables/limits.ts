import { MEBIBYTE } from '../gtfs/limits';

export const MAX_TABLE_BYTES = 4 * MEBIBYTE;
export const MAX_UNPACKED_BYTES = 32 * MEBIBYTE;
export const MAX_ROWS = 100_000;
/** Rows times columns, over all sheets: the reader fills in the empty ones. */
export const MAX_CELLS = 5_000_000;
export const MAX_HEADER_ROW = 50;
/** Enough for one a day through two years. */
export const MAX_TRAINS_OF_A_NUMBER = 1000;
