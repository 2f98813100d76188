import { DateTime } from 'luxon';
import type { DataSource } from 'typeorm';
import { parseCommandText } from '../../src/area/command-text';
import type { Input, Step } from '../../src/area/area';
import { openDatabase } from '../../src/platform/database';
import { SYSTEM } from '../../src/protocol/actor';
import type { Controls } from '../../src/protocol/controls';
import type { Entry } from '../../src/protocol/record';
import { History } from '../../src/punctuality/history';
import { Archive } from '../../src/recorder/archive';
import { chain, digest, EMPTY_RECORD } from '../../src/recorder/chain';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { Lease } from '../../src/recorder/lease';
import { Bench } from '../../src/simulator/bench';
import type { Timetable, Trip } from '../../src/timetable/model';
import { Schedule } from '../../src/timetable/schedule';
import { freshDatabase } from '../support/postgres';
import { exampleLine } from '../support/trains';

export const DAY = '2026-05-13';
const ACCEPTED = { status: 'accepted' as const, reasons: [], result: {} };

/** `08:05`, `08:05:30` or `2026-05-14T00:10`, in Rome. */
export const at = (time: string) =>
  DateTime.fromISO(time.includes('T') ? time : `${DAY}T${time}`, { zone: 'Europe/Rome' }).toMillis();

/** Daily trains. A call is `CAS 08:10` or `CAS 08:10 08:12`. */
export function timetableOf(source: string, ...trains: [string, string[], Partial<Trip>?][]): Timetable {
  const seconds = (time: string) => time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) * 60;
  const trips = trains.map(([number, calls, more]): Trip => ({
    number,
    kind: 'stopping',
    service: 'daily',
    comesFromBeyond: false,
    goesBeyond: false,
    calls: calls.map((call) => {
      const [place, arrival, departure = arrival] = call.split(' ');
      return { place, arrivalSeconds: seconds(arrival), departureSeconds: seconds(departure) };
    }),
    ...more,
  }));
  const weekly = { weekdays: [1, 2, 3, 4, 5, 6, 7], from: '2020-01-01', to: '2099-12-31' };
  return { source, trips, services: { daily: { weekly, added: [], removed: [] } }, warnings: [] };
}

export async function openStore() {
  const url = await freshDatabase();
  return { url, dataSource: await openDatabase(url, RECORDER_ENTITIES) };
}
export type Store = Awaited<ReturnType<typeof openStore>>;

let areas = 0;
const LINES = { reference: exampleLine('reference'), demo: exampleLine('demo') };

/** A record written at times of the test's choosing, each in an area of its own. */
export class Past {
  readonly line;
  readonly entries: Entry[] = [];
  readonly area: string;
  private readonly timetables: Timetable[] = [];
  private stored = 0;

  constructor(
    private readonly store: Store,
    lineName: keyof typeof LINES = 'reference',
    area = `A${++areas}`,
  ) {
    this.line = LINES[lineName];
    this.area = area;
  }

  add(time: number, command: Entry['command'], changes: Controls = {}, step: Partial<Step> = {}) {
    const { verdict = ACCEPTED, inner = {} } = step;
    const draft = { time: new Date(time).toISOString(), actor: SYSTEM, command, verdict, changes, inner };
    this.entries.push(chain(this.area, this.entries.at(-1) ?? EMPTY_RECORD, draft));
    return this;
  }

  /** What a bench has just done. */
  addStep(time: number, input: Input, step: Step) {
    if (input.type === 'area.start') return this.start(time, step);
    return this.add(time, input.type === 'command' ? input.order.wire : { ...input }, step.changes, step);
  }

  start(time: number, step?: Step) {
    const first = { type: 'line.load', field: 'external', line: this.line.definition };
    return this.add(time, this.entries.length === 0 ? first : { type: 'area.start' }, step?.changes, step);
  }

  load(time: number, timetable: Timetable, offsetMs = 0, isKept = true) {
    if (isKept) this.timetables.push(timetable);
    return this.add(time, {
      type: 'timetable.load',
      source: timetable.source,
      hash: digest(timetable),
      offsetMs,
    });
  }

  /** The describer's changes, as `CAS/2=101 CAS/A1=none`. */
  describe(time: string | number, labels: string, type = 'field.report') {
    const changes = labels.split(' ').map((each) => each.replace('/', '/train/').split('='));
    return this.add(typeof time === 'number' ? time : at(time), { type }, Object.fromEntries(changes));
  }

  /** A train that appears on the first circuit and enters another every 30 s, leaving each 10 s after the next. */
  move(label: string, from: string | number, circuits: string, { stays = false } = {}) {
    const [start, ids] = [typeof from === 'number' ? from : at(from), circuits.split(' ')];
    for (const [index, id] of ids.entries()) {
      this.describe(start + index * 30_000, `${id}=${label}`);
      if (index > 0) this.describe(start + index * 30_000 + 10_000, `${ids[index - 1]}=none`);
    }
    return stays ? this : this.describe(start + ids.length * 30_000, `${ids.at(-1)}=none`);
  }

  /** Sends messages through the real rules, and records what they change in the plan. */
  send(time: string, timetable: Timetable, ...commands: string[]) {
    const bench = new Bench(this.line, at(time));
    bench.area.state.schedule = new Schedule(this.line, timetable, 0, digest(timetable));
    for (const text of commands) {
      const { status, reasons } = bench.command(
        { id: 'dco', name: 'dco', role: 'dco' },
        parseCommandText(text),
      );
      expect({ text, status, reasons }).toEqual({ text, status: 'accepted', reasons: [] });
    }
    const key = 'centre/running-changes';
    return this.add(at(time), { type: 'message.send' }, { [key]: bench.area.controls.get(key)! });
  }

  /** Stores the entries up to a time, and reads them as a server started then would. */
  async history(now: string | number, dataSource: DataSource = this.store.dataSource) {
    const time = typeof now === 'number' ? now : at(now);
    const due = this.entries.slice(this.stored).filter((entry) => Date.parse(entry.time) <= time);
    const lease = await Lease.acquire(this.store.url, this.area, () => undefined);
    for (let from = 0; from < due.length; from += 500) await lease.append(due.slice(from, from + 500));
    await lease.release();
    this.stored += due.length;
    const { timetables } = new Archive(dataSource, this.area);
    for (const timetable of this.timetables.splice(0)) await timetables.keep(digest(timetable), timetable);
    return new History(dataSource, this.area, () => time);
  }
}
