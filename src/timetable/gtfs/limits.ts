import { InputError } from '../../protocol/input-error';
import { MAX_TIMETABLE_MEBIBYTES } from '../../protocol/timetable-files';

export const MEBIBYTE = 1024 * 1024;

export const MAX_ZIP_BYTES = MAX_TIMETABLE_MEBIBYTES.zip * MEBIBYTE;
export const MAX_FILE_BYTES = 2048 * MEBIBYTE;
export const MAX_ENTRIES = 10_000;
export const MAX_FOLDER_DEPTH = 3;

// These bound what is held in memory, so they count only what touches the line.
export const MAX_STOPS = 10_000;
export const MAX_TRIPS = 100_000;
export const MAX_CALLS = 1_000_000;
export const MAX_DATES = 2_000_000;

export function limitBytes(name: string, bytes: number, maxBytes: number): void {
  if (bytes > maxBytes)
    throw new InputError(`${name}: is larger than the limit of ${maxBytes / MEBIBYTE} MiB`);
}

export function limitCount(name: string, count: number, maxCount: number, things: string): void {
  if (count > maxCount) throw new InputError(`${name}: has more than the limit of ${maxCount} ${things}`);
}
