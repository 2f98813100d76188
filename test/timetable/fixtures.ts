import { parseLine } from '../../src/line/line-file';
import { InputError } from '../../src/protocol/input-error';
import { timeText } from '../../src/timetable/gtfs/formats';
import { readGtfs } from '../../src/timetable/gtfs/read-gtfs';
import type { Timetable, Trip } from '../../src/timetable/model';
import { readTimetable } from '../../src/timetable/read-timetable';
import { feedOf, zipOf, type FeedFiles, type FeedTrains } from '../support/gtfs';

//  ALB ---- pie ---- CAS ---- ELC -------- GEL ---- MON
//  km 0     halt 4   km 10    crossovers   TP/NC    km 40, matched by name
export const LINE_TEXT = `
format: 1
area: TEST
name: Test line
timezone: Europe/Rome
defaults: { block: BAcc, speed: 140, protection: SCMT }
places:
  - { code: ALB, name: Albereto, km: 0, plan: station, control: gate, stopId: ALB }
  - { code: PIE, name: Pieve, km: 4, plan: halt, stopId: PIE }
  - { code: CAS, name: Castellina, km: 10, plan: station, stopId: CAS }
  - { code: ELC, name: Elceto, km: 20, plan: crossovers }
  - { code: GEL, name: Gelsomino, km: 30, plan: station, control: unconnected }
  - { code: MON, name: Montecà, km: 40, plan: station, control: gate }
`;
export const line = parseLine(LINE_TEXT, 'test.line.yaml');

export const ALL_STOPS = ['ALB 08:00', 'PIE 08:04 08:05', 'CAS 08:10 08:11', 'Montecà 08:30'];
export const ALL_CALLS = 'ALB 08:00:00, PIE 08:04:00-08:05:00, CAS 08:10:00-08:11:00, MON 08:30:00';

/** Train 1 calls everywhere, so that no place is warned about. */
export function feedWith(trains: FeedTrains = {}, files: FeedFiles = {}): FeedFiles {
  return { ...feedOf({ 1: ALL_STOPS, ...trains }), ...files };
}

export function read(files: FeedFiles): Promise<Timetable> {
  return readGtfs({ name: 'feed.zip', bytes: zipOf(files) }, line);
}

export const TABLE_HEADER = 'train,place,arrival,departure,track,kind,days,formed of';

export function readFile(content: string | Buffer): Promise<Timetable> {
  return readTimetable({ name: 'table', bytes: Buffer.from(content) }, line);
}

/** The first of these is row 2. */
export function readRows(...rows: string[]): Promise<Timetable> {
  return readFile([TABLE_HEADER, ...rows].join('\n'));
}

export function callsText({ calls }: Trip): string {
  return calls
    .map(({ place, arrivalSeconds, departureSeconds }) => {
      const times = new Set([arrivalSeconds, departureSeconds].map(timeText));
      return `${place} ${[...times].join('-')}`;
    })
    .join(', ');
}

export async function problemsOf(reading: Promise<unknown>): Promise<readonly string[]> {
  const outcome = await reading.catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return (outcome as InputError).problems;
}
