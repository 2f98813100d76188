import type { DataSource } from 'typeorm';
import { readLine } from '../../src/line/line-file';
import { unfold } from '../../src/protocol/folded-controls';
import { openDatabase } from '../../src/platform/database';
import { SYSTEM } from '../../src/protocol/actor';
import type { Entry } from '../../src/protocol/record';
import { Archive, type Selection } from '../../src/recorder/archive';
import { chain, EMPTY_RECORD } from '../../src/recorder/chain';
import { RECORDER_ENTITIES } from '../../src/recorder/entities';
import { Lease } from '../../src/recorder/lease';
import { RecordedState } from '../../src/recorder/recorded-state';
import { subjectsOf } from '../../src/recorder/subjects';
import { entryOf } from '../../src/simulator/entry';
import { Run } from '../../src/simulator/run';
import { DEMO_LINE_FILE, demoTimetable } from '../../src/timetable/demo';
import { journeyOf } from '../../src/timetable/journey';
import { serviceDay } from '../../src/timetable/service-day';
import { freshDatabase } from '../support/postgres';

const line = readLine(DEMO_LINE_FILE);
const planned = serviceDay(demoTimetable(line), line, '2026-03-02').trains.slice(0, 6);
const trains = planned.map(({ number }) => number);
const entries: Entry[] = [];
let dataSource: DataSource;

/** Six trains under automatic route setting, in a database that has no index yet and a snapshot of the older kind. */
beforeAll(async () => {
  const starts = planned.map((train) => entryOf(journeyOf(line, train), 0));
  new Run(line, starts, 'auto', {
    onStep(input, { verdict, changes, inner }) {
      const { actor = SYSTEM, wire = input } = input.type === 'command' ? input.order : {};
      const draft = {
        time: new Date(entries.length).toISOString(),
        actor,
        command: wire,
        verdict,
        changes,
        inner,
      };
      entries.push(chain(line.area, entries.at(-1) ?? EMPTY_RECORD, draft));
    },
  }).toEnd();
  const url = await freshDatabase();
  dataSource = await openDatabase(url, RECORDER_ENTITIES);
  const lease = await Lease.acquire(url, line.area, () => undefined);
  await lease.append(entries).finally(() => lease.release());
  for (const seq of [1000, 2003]) {
    const { controls, inner } = stateAt(seq).snapshot();
    const insert = 'INSERT INTO snapshots (area, seq, controls, inner_state) VALUES ($1, $2, $3, $4)';
    await dataSource.query(insert, [line.area, seq, controls, inner]);
  }
});
afterAll(() => dataSource.destroy());

function stateAt(seq: number): RecordedState {
  const state = new RecordedState();
  for (const entry of entries.slice(0, seq)) state.apply(entry);
  return state;
}

/** Each through a new archive, as the command line would. */
async function select(selection: Selection): Promise<Entry[]> {
  const selected = [];
  for await (const entry of new Archive(dataSource, line.area).select(selection)) selected.push(entry);
  return selected;
}

const seqs = (selected: Entry[]) => selected.map(({ seq }) => seq);

test('entries from before there was an index are found by their PdS, even by two processes at once', async () => {
  const expected = seqs(entries.filter((entry) => subjectsOf(entry).stations.includes('VIG')));
  const both = await Promise.all([select({ station: 'VIG' }), select({ station: 'VIG' })]);
  expect(both.map(seqs)).toEqual([expected, expected]);
  expect(expected.length).toBeGreaterThan(50);
  expect(expected.length).toBeLessThan(entries.length / 5);
});

test('every subject is a PdS of the line or a train that ran', () => {
  const subjects = entries.map(subjectsOf);
  expect(new Set(subjects.flatMap((each) => each.stations))).toEqual(new Set(line.stations.keys()));
  expect(new Set(subjects.flatMap((each) => each.trains))).toEqual(new Set(trains));
});

test('each route and consent is in the story of one train, and a story has its PdS in running order', async () => {
  const given = entries.filter(({ command }) => ['route.set', 'departure.consent'].includes(command.type));
  const stories = await Promise.all(trains.map((train) => select({ train, kinds: ['command'] })));
  expect(seqs(stories.flat()).sort((one, other) => one - other)).toEqual(seqs(given));
  stories.forEach((story, index) => {
    const codes = [...line.stations.keys()];
    const places = story
      .filter(({ command }) => command.type === 'route.set')
      .map(({ command }) => codes.indexOf(command.station as string));
    const towards = headingOf(index) === 'B' ? 1 : -1;
    expect(places).toEqual(places.toSorted((one, other) => towards * (one - other)));
  });
});

function headingOf(index: number): string {
  return journeyOf(line, planned[index]).heading;
}

test('a story is the same when the indexer stops at a snapshot and goes on from it', async () => {
  const whole = await Promise.all(trains.map((train) => select({ train })));
  await dataSource.query('DELETE FROM snapshots WHERE seq > 1000');
  await dataSource.query('DELETE FROM record_index WHERE block >= 1');
  for (const [index, train] of trains.entries())
    expect(seqs(await select({ train }))).toEqual(seqs(whole[index]));
});

test('a selection keeps within its bounds, and gives whole entries', async () => {
  expect(await select({ after: 998, until: 2001 })).toEqual(
    JSON.parse(JSON.stringify(entries.slice(998, 2001))),
  );
  expect(seqs(await select({ after: 999, until: 1001, person: SYSTEM.id }))).toEqual(
    seqs(entries.slice(999, 1001).filter(({ actor }) => actor === SYSTEM)),
  );
  expect(await select({ after: entries.length, train: trains[0] })).toEqual([]);
});

test('the state at any entry is the sum of the changes, from whichever snapshot it is reached', async () => {
  const archive = new Archive(dataSource, line.area);
  await archive.indexer.catchUp();
  for (const seq of [999, 1000, 1001, 2000, 2003, entries.length]) {
    const expected = JSON.parse(JSON.stringify(stateAt(seq).snapshot()));
    expect((await archive.stateAt(seq)).snapshot()).toEqual(expected);
    expect(unfold((await archive.controlsAt(seq))!)).toEqual(expected.controls);
  }
});

test('past a missing entry the rest is still found, but no state is made up', async () => {
  await dataSource.query(`
    ALTER TABLE record_entries DISABLE TRIGGER USER;
    DELETE FROM record_entries WHERE seq = 1500;
    DELETE FROM snapshots;
    DELETE FROM record_index`);
  const ofSystem = entries.filter(({ seq, actor }) => actor === SYSTEM && seq !== 1500);
  expect(seqs(await select({ person: SYSTEM.id }))).toEqual(seqs(ofSystem));
  const archive = new Archive(dataSource, line.area);
  expect(unfold((await archive.controlsAt(1499))!)).toEqual(stateAt(1499).controls());
  await expect(archive.controlsAt(2100)).rejects.toThrow('entry 1500 is missing');
});
