import { stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { InputError } from '../../protocol/input-error';
import { unreadable } from '../findings';
import { REQUIRED_TABLES, tableOf, type Container, type StoredFile, type TableName } from './container';
import { openFolder } from './folder';
import { limitBytes, MAX_FILE_BYTES, MAX_ZIP_BYTES } from './limits';
import { openZip } from './zip';

/** `name` is what messages call it. */
export type GtfsSource =
  { readonly name: string; readonly path: string } | { readonly name: string; readonly bytes: Buffer };

export async function openContainer(source: GtfsSource): Promise<Container> {
  const { name } = source;
  if ('bytes' in source) {
    limitBytes(name, source.bytes.length, MAX_ZIP_BYTES);
    return openZip(name, source.bytes);
  }
  const status = await stat(source.path).catch((error: unknown) => {
    throw unreadable(name, error);
  });
  if (status.isDirectory()) return openFolder(name, source.path);
  if (!status.isFile()) throw new InputError(`${name}: is neither a file nor a folder`);
  limitBytes(name, status.size, MAX_ZIP_BYTES);
  return openZip(name, source.path);
}

/** The feed's tables, once it is known that none is missing or too large. */
export function findTables(name: string, files: readonly StoredFile[]): Map<TableName, StoredFile> {
  const folder = feedFolder(name, files);
  const tables = new Map<TableName, StoredFile>();
  for (const file of files) {
    const table = tableOf(file.path);
    if (!table || posix.dirname(file.path) !== folder) continue;
    if (tables.has(table)) throw new InputError(`${name}: holds ${table}.txt twice`);
    limitBytes(`${name}: ${file.path}`, file.bytes, MAX_FILE_BYTES);
    tables.set(table, file);
  }
  const missing = REQUIRED_TABLES.filter((table) => !tables.has(table)).map(
    (table) => `${table}.txt is missing`,
  );
  if (!tables.has('calendar') && !tables.has('calendar_dates')) {
    missing.push('calendar.txt and calendar_dates.txt are both missing; one is needed');
  }
  if (missing.length > 0) throw new InputError(missing.map((cause) => `${name}: ${cause}`));
  return tables;
}

/** The uppermost folder with stop times or, to say what is missing, with any table. */
function feedFolder(name: string, files: readonly StoredFile[]): string {
  const stopTimes = files.filter(({ path }) => tableOf(path) === 'stop_times');
  const paths = (stopTimes.length > 0 ? stopTimes : files).map(({ path }) => path);
  const depthOf = (path: string): number => path.split('/').length;
  const depth = Math.min(...paths.map(depthOf));
  const folders = new Set(paths.filter((path) => depthOf(path) === depth).map((path) => posix.dirname(path)));
  const [folder, other] = [...folders].sort();
  if (folder === undefined) {
    throw new InputError(`${name}: is not a GTFS feed: it has no stops.txt, trips.txt or stop_times.txt`);
  }
  if (other !== undefined) {
    throw new InputError(`${name}: holds more than one feed, in ${folder} and ${other}; give one of them`);
  }
  return folder;
}
