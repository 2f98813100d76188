export interface StoredFile {
  /** From the top of the zip or folder, with `/` between names. */
  readonly path: string;
  readonly bytes: number;
  read(): AsyncIterable<Buffer>;
}

/** A zip or a folder, with those of its files that are named like a table of GTFS. */
export interface Container {
  readonly files: readonly StoredFile[];
  close(): void;
}

const TABLES = [
  'agency',
  'stops',
  'routes',
  'trips',
  'stop_times',
  'calendar',
  'calendar_dates',
  'frequencies',
] as const;
export type TableName = (typeof TABLES)[number];

export const REQUIRED_TABLES: readonly TableName[] = ['stops', 'routes', 'trips', 'stop_times'];

export function tableOf(path: string): TableName | undefined {
  const names = path.split('/');
  if (names.includes('__MACOSX')) return undefined;
  return TABLES.find((table) => `${table}.txt` === names.at(-1)?.toLowerCase());
}
