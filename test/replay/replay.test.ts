import { NO_FILTERS } from '../../console/src/replay/filters';
import type { PastPicture } from '../../console/src/replay/past-picture';
import { Player } from '../../console/src/replay/player';
import { RecordClient } from '../../console/src/replay/record-client';
import { TimelineWindow } from '../../console/src/replay/timeline-window';
import { HttpError } from '../../console/src/server/http';
import type { Controls } from '../../src/protocol/controls';
import { unfold } from '../../src/protocol/folded-controls';
import type { Entry } from '../../src/protocol/record';
import type { TimelineItem } from '../../src/protocol/replay';
import { kindsOf } from '../../src/protocol/timeline';
import { eventually } from '../support/eventually';
import { query } from '../support/postgres';
import { startServer, type TestServer } from '../support/server';
import { act, randomActions, watch } from './history';
import { twoLines } from './lines';

const SEED = Number(process.env.REPLAY_SEED ?? 52);
const OWNERS = ['ALB', 'BOR', 'NOV', 'CAS', 'MON', 'centre'];
const { older, newer } = twoLines();

let server: TestServer;
let auditor: string;
/** What a subscribed console saw, by seq. */
const seen = new Map<number, Controls>();
let entries: Entry[];
let lineChange: number;
/** The snapshots, the change of line and the restart. */
let boundaries: number[];

beforeAll(async () => {
  server = await startServer({ args: ['--line', older] });
  const { databaseUrl } = server;
  await watch(server, seen);
  await act(server, randomActions(SEED, 60, ['BOR', 'CAS']));
  await server.stop();

  for (const run of [1, 2]) {
    server = await startServer({ databaseUrl, args: ['--line', newer, '--field', 'external'] });
    await watch(server, seen);
    await act(server, randomActions(SEED + run, 92, ['NOV', 'CAS']), newer);
    if (run === 2) break;
    await server.kill();
    // As if the crash had come before the first snapshot.
    await query(databaseUrl, 'DELETE FROM snapshots; DELETE FROM record_index');
  }
  auditor = await server.token({ role: 'auditor' });
  entries = await server.record();
  const seqsOf = (type: string) =>
    entries.filter(({ command }) => command.type === type).map(({ seq }) => seq);
  lineChange = seqsOf('line.load')[1];
  boundaries = [1000, 2000, lineChange, ...seqsOf('area.start')];
}, 180_000);
afterAll(() => server.stop());

const ask = (path: string, token = auditor) =>
  server.request('GET', `/api/v1/areas/REP/${path}`, undefined, token);
const read = async (path: string) => (await ask(path)).body;

function newPlayer(): Player {
  const get = async (path: string) => {
    const { status, body } = await server.request('GET', `/api/v1/${path}`, undefined, auditor);
    if (status !== 200) throw new HttpError(status, body);
    return body;
  };
  return new Player(auditor, new RecordClient('REP', get));
}

/** What the console's views would read, as one map again. */
function shown({ controls }: PastPicture): Controls {
  const owners = [
    ...OWNERS.map((code) => [code, controls.of(code).get().values] as const),
    ...['2351', '2352', '54100'].map(
      (train) => [`train/${train}`, controls.trains.of(train).get().values] as const,
    ),
  ];
  return Object.fromEntries(
    owners.flatMap(([owner, values]) =>
      Object.entries(values).map(([key, value]) => [`${owner}/${key}`, value]),
    ),
  );
}

/** Jest's own comparison is too slow for a thousand pictures. */
function differences(actual: Controls, seq: number): string[] {
  const expected = seen.get(seq)!;
  return [...new Set([...Object.keys(actual), ...Object.keys(expected)])]
    .filter((key) => actual[key] !== expected[key])
    .map((key) => `seed ${SEED}, entry ${seq}: ${key} is ${actual[key]}, but was ${expected[key]}`);
}

const seenSeqs = () =>
  [...seen.keys()].filter((seq) => seq <= entries.length).sort((one, other) => one - other);
const lineAt = (seq: number) => (seq < lineChange ? 'The older line' : 'The newer line');

describe('replay at any seq equals what a console saw then', () => {
  test('the history has every kind of input, and passes two snapshots', async () => {
    const kinds = new Set(entries.flatMap(kindsOf));
    for (const kind of ['command', 'refusal', 'message', 'onboard', 'alarm', 'field', 'routine'])
      expect(kinds).toContain(kind);
    const accepted = entries
      .filter(({ outcome }) => outcome.status === 'accepted')
      .map(({ command }) => command.type);
    expect(accepted).toEqual(expect.arrayContaining(['message.confirm', 'command.confirm', 'area.start']));
    expect(seen.size).toBeGreaterThan(250);
    await eventually(async () =>
      expect(
        await query(server.databaseUrl, "SELECT seq::int FROM snapshots WHERE area = 'REP' ORDER BY seq"),
      ).toEqual([{ seq: 1000 }, { seq: 2000 }]),
    );
  });

  test('by the API, by seq and by time', async () => {
    const isNearBoundary = (seq: number) => boundaries.some((boundary) => Math.abs(seq - boundary) < 10);
    for (const seq of seenSeqs().filter((seq, index) => index % 25 === 0 || isNearBoundary(seq))) {
      const { controls, time } = await read(`controls?at=${seq}`);
      expect(differences(controls, seq)).toEqual([]);
      if (entries[seq]?.time === time || seq === entries.length) continue;
      const byTime = await read(`replay/moment?at=${time}`);
      expect([byTime.seq, byTime.line.seq]).toEqual([seq, seq < lineChange ? 1 : lineChange]);
      expect(differences(unfold(byTime), seq)).toEqual([]);
    }
  });

  test('as the console steps forwards through every entry', async () => {
    const player = newPlayer();
    const { picture } = player;
    await player.seek(1);
    const faults: string[] = [];
    for (let seq = 2; seq <= entries.length; seq++) {
      await player.stepEntry(1);
      if (picture.seq !== seq || picture.description.get()?.layout.name !== lineAt(seq))
        faults.push(`Lost at ${seq}`);
      if (seen.has(seq)) faults.push(...differences(shown(picture), seq));
    }
    expect(faults.slice(0, 5)).toEqual([]);
  });

  test('as it steps backwards over each snapshot, restart and change of line', async () => {
    const player = newPlayer();
    const { picture } = player;
    for (const boundary of boundaries) {
      await player.seek(seenSeqs().find((seq) => seq > boundary));
      const until = seenSeqs().findLast((seq) => seq < boundary)!;
      while (picture.seq > until) {
        const seq = picture.seq - 1;
        await player.stepEntry(-1);
        expect([picture.seq, picture.description.get()?.layout.name]).toEqual([seq, lineAt(seq)]);
        if (seen.has(seq)) expect(differences(shown(picture), seq)).toEqual([]);
      }
    }
  });

  test('as it plays to the end, with the timeline keeping up', async () => {
    const player = newPlayer();
    const { picture } = player;
    const timeline = new TimelineWindow(player);
    const compared: string[][] = [];
    picture.controls.revision.subscribe(
      () => seen.has(picture.seq) && compared.push(differences(shown(picture), picture.seq)),
    );
    const stops = [player.start(1), timeline.start()];
    player.speed.set(300);
    player.isPlaying.set(true);
    try {
      await eventually(() => expect(player.notice.get()?.en).toBe('This is the end of the record.'));
      const listed = await all(`kinds=${NO_FILTERS.kinds}&before=${entries.length + 1}`, 'newest', 1000);
      await eventually(() => expect(timeline.listed.get()?.items).toContainEqual(listed[0]));
    } finally {
      for (const stop of stops) stop();
    }
    expect(picture.seq).toBeGreaterThanOrEqual(entries.length);
    expect(compared.length).toBeGreaterThan(0);
    expect(compared.flat()).toEqual([]);
  });
});

async function all(filter: string, order = 'oldest', limit = 97): Promise<TimelineItem[]> {
  const items: TimelineItem[] = [];
  const search = new URLSearchParams(`before=${entries.length + 1}&order=${order}&limit=${limit}`);
  for (const [name, value] of new URLSearchParams(filter)) search.set(name, value);
  for (;;) {
    const page = await read(`timeline?${search}`);
    items.push(...page.items);
    if (page.next === null) return items;
    search.set(order === 'oldest' ? 'after' : 'before', page.next);
  }
}

const seqs = (items: { seq: number }[]) => items.map(({ seq }) => seq);

describe('the timeline', () => {
  test('its pages list each entry of the chosen kinds once, either way', async () => {
    const expected = seqs(
      entries.filter(
        ({ command, outcome }) => outcome.status === 'refused' || command.type.startsWith('message.'),
      ),
    );
    expect(seqs(await all('kinds=refusal,message'))).toEqual(expected);
    expect(seqs(await all('kinds=refusal,message', 'newest'))).toEqual(expected.reverse());
  });

  test('filters combine, and a person is known by name in any case', async () => {
    const ofBianchi = entries.filter(({ actor }) => actor.name === 'Bianchi');
    expect(seqs(await all('person=bianchi'))).toEqual(seqs(ofBianchi));
    const sent = entries.filter(({ command }) => command.type === 'message.send' && command.train === '2352');
    expect(sent.length).toBeGreaterThan(0);
    expect(seqs(await all('person=DCO&train=2352&station=ALB&kinds=message'))).toEqual(seqs(sent));
    expect(await all('train=235')).toEqual([]);
  });

  test('a PdS that is no more is still found', async () => {
    const given = entries.filter(({ command }) => command.station === 'BOR');
    expect(seqs(await all('station=BOR'))).toEqual(expect.arrayContaining(seqs(given)));
    expect(await all(`station=BOR&after=${lineChange - 1}`)).toEqual([]);
  });

  test('a message is found by its words, without their case or accents', async () => {
    const sent = entries.filter(({ command }) => command.text === 'Si dà atto');
    const found = await all('kinds=message&text=ATTO+da&person=DCO');
    expect(seqs(found)).toEqual(seqs(sent));
    expect(found[0].text.it).toMatch(/^Messaggio aperto, DCO n\. \d+ \(id \d+\) → DM ALB: Si dà atto$/);
  });

  test('a confirmation says what it confirms, and a refusal why', async () => {
    const texts = (await all('kinds=command,refusal&station=CAS')).map(({ text }) => text.en);
    expect(texts).toContainEqual(expect.stringMatching(/^Confirm: .+ · CAS [AB][12]$/));
    expect(texts).toContainEqual(
      expect.stringMatching(/^Set a route · CAS \S+ — refused: .+ \(Disp. 52\/2001 All. 1, [\d.]+\)/),
    );
  });

  test('the change of line is not taken for a message that it carries over', async () => {
    const { items } = await read(`timeline?after=${lineChange - 1}&limit=1`);
    expect(items[0]).toMatchObject({ kind: 'system', text: { it: 'Linea caricata · The newer line' } });
    expect(items[0].message).toBeUndefined();
  });

  test('a period is bounded by times', async () => {
    const [from, to] = [entries[300].time, entries[1500].time];
    const between = entries.filter(({ time }) => time > from && time < to);
    const { items } = await read(`timeline?after=${from}&before=${to}&limit=1`);
    const last = await read(`timeline?after=${from}&before=${to}&limit=1&order=newest`);
    expect(seqs([...items, ...last.items])).toEqual([between[0].seq, between.at(-1)!.seq]);
  });
});

test('the line of a past moment is the one then in force', async () => {
  for (const seq of [1, lineChange - 1, lineChange])
    expect((await read(`line?at=${seq}`)).name).toBe(lineAt(seq));
  expect((await read(`line?at=${entries[0].time}`)).stations[1].code).toBe('BOR');
  expect((await read('replay/extent')).first).toEqual({ seq: 1, time: entries[0].time });
});

test('the console opens at the nearest end for a moment outside the record, and says so', async () => {
  for (const [at, seq] of [
    ['2001-01-01T00:00:00', 1],
    ['nonsense', 1],
    ['99999999', entries.length],
  ] as const) {
    const player = newPlayer();
    await player.seek(at);
    expect(Math.min(player.picture.seq, entries.length)).toBe(seq);
    expect(player.notice.get()?.en).toBe('The record does not reach that moment.');
  }
});

test.each([
  ['timeline?kinds=gossip', 'invalid-field'],
  ['timeline?before=yesterday', 'invalid-field'],
  ['timeline?limit=0', 'invalid-field'],
  ['replay/moment', 'invalid-field'],
  ['replay/moment?at=0', 'not-in-record'],
  ['line?at=99999999', 'not-in-record'],
  ['line?at=2001-01-01', 'not-in-record'],
])('%s is invalid', async (path, code) => {
  expect(await ask(path)).toMatchObject({ status: 400, body: { reasons: [{ code }] } });
});

test('a filter may hold any character', async () => {
  expect(await read('timeline?train=%00&person=%27%22%5C&text=%25')).toEqual({ items: [], next: null });
});

test('a DM, who may not read every message, cannot replay', async () => {
  const dm = await server.token({ role: 'dm', stations: ['ALB'] });
  for (const path of ['timeline', 'replay/extent', 'replay/moment?at=1', 'replay/changes'])
    expect((await ask(path, dm)).status).toBe(403);
});
