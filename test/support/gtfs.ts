import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';

/** Contents by path. An undefined file is left out, so that a spread can remove one. */
export type FeedFiles = Record<string, string | Buffer | undefined>;

/** A call is `STOP 08:00`, `STOP 08:00 08:02` (arrival, departure) or, with no time, `STOP`. */
export type FeedTrains = Record<string, readonly string[]>;

/** A valid feed whose trains, keyed by number, run every day. Each stop's id is also its name. */
export function feedOf(trains: FeedTrains): FeedFiles {
  const calls = Object.entries(trains).flatMap(([number, texts]) =>
    texts.map((text, index) => {
      const [, stop = '', arrival = '', departure = arrival] =
        /^(.+?)(?: ([\d:]+))?(?: ([\d:]+))?$/.exec(text) ?? [];
      return {
        stop,
        row: [`trip-${number}`, withSeconds(arrival), withSeconds(departure), stop, index + 1].join(),
      };
    }),
  );
  const stops = [...new Set(calls.map(({ stop }) => stop))];
  return {
    'agency.txt': lines('agency_name,agency_timezone', 'Ferrovia,Europe/Rome'),
    'stops.txt': lines('stop_id,stop_name', ...stops.map((stop) => `${stop},${stop}`)),
    'routes.txt': lines('route_id,route_type', 'rail,2', 'bus,3'),
    'trips.txt': lines(
      'trip_id,route_id,service_id,trip_short_name',
      ...Object.keys(trains).map((number) => `trip-${number},rail,daily,${number}`),
    ),
    'stop_times.txt': [STOP_TIMES_HEADER, ...calls.map(({ row }) => row), ''].join('\n'),
    'calendar.txt': lines(CALENDAR_HEADER, 'daily,1,1,1,1,1,1,1,20200101,20991231'),
  };
}

export const STOP_TIMES_HEADER = 'trip_id,arrival_time,departure_time,stop_id,stop_sequence';
export const CALENDAR_HEADER =
  'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date';

export function lines(...rows: string[]): string {
  return `${rows.join('\n')}\n`;
}

/** Writes the files to a new folder inside `parent`, and returns its path. */
export function writeFeedFolder(parent: string, files: FeedFiles): string {
  const folder = mkdtempSync(join(parent, 'feed-'));
  for (const [path, content] of present(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Writes the files to a new zip inside `parent`, and returns its path. */
export function writeFeedZip(parent: string, files: FeedFiles): string {
  return join(writeFeedFolder(parent, { 'feed.zip': zipOf(files) }), 'feed.zip');
}

export function zipOf(files: FeedFiles): Buffer {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of present(files)) {
    const name = Buffer.from(path);
    const packed = deflateRawSync(content);
    // Version 2.0, UTF-8 names, deflate, 1 January 1980; then the checksum and the lengths.
    const description = Buffer.concat([
      words(2, 20, 0x800, 8, 0, 0x21),
      words(4, crc32(content), packed.length, content.length),
      words(2, name.length, 0),
    ]);
    const body = Buffer.concat([words(4, 0x04034b50), description, name, packed]);
    bodies.push(body);
    directory.push(
      Buffer.concat([
        words(4, 0x02014b50),
        words(2, 20),
        description,
        words(2, 0, 0, 0),
        words(4, 0, offset),
        name,
      ]),
    );
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    words(4, 0x06054b50),
    words(2, 0, 0, bodies.length, bodies.length),
    words(4, listing.length, offset),
  ];
  return Buffer.concat([...bodies, listing, ...end, words(2, 0)]);
}

function words(width: 2 | 4, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, index * width, width));
  return bytes;
}

function present(files: FeedFiles): [string, Buffer][] {
  return Object.entries(files).flatMap(([path, content]): [string, Buffer][] =>
    content === undefined ? [] : [[path, Buffer.from(content)]],
  );
}

function withSeconds(time: string): string {
  return /^\d+:\d+$/.test(time) ? `${time}:00` : time;
}
