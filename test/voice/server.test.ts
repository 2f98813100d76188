import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import type { Grant } from '../../src/access/grant';
import { parseCommandText } from '../../src/area/command-text';
import { MAX_AUDIO_BYTES, MAX_RECORDINGS_PER_COMMUNICATION } from '../../src/protocol/voice';
import { attachEquipment, type Equipment } from '../console/equipment';
import { eventually } from '../support/eventually';
import { query } from '../support/postgres';
import { exampleLineFile } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { newWav, sample, sha256 } from './samples';

const LINE = exampleLineFile('protection');
const GRANTS = {
  dco: { role: 'dco' },
  roc: { role: 'roc' },
  dci: { role: 'dci' },
  auditor: { role: 'auditor' },
  maintainer: { role: 'maintainer' },
  train: { role: 'train' },
  driver: { role: 'driver', train: '11' },
  reliefDriver: { role: 'driver', train: '11' },
  otherDriver: { role: 'driver', train: '12' },
  dm: { role: 'dm', stations: ['GIN'] },
  otherDm: { role: 'dm', stations: ['NOC'] },
} satisfies Record<string, Grant>;
type Who = keyof typeof GRANTS;
const EVERYONE = Object.keys(GRANTS) as Who[];

let server: TestServer;
let equipment: Equipment;
const tokens = {} as Record<Who, string>;

const serve = (databaseUrl?: string) =>
  startServer({ args: ['--line', LINE, '--field', 'external'], databaseUrl });
const url = (path: string) => `${server.origin}/api/v1/areas/${server.area}/${path}`;
const get = (path: string, who: Who = 'dco', headers = {}) =>
  fetch(url(path), { headers: { authorization: `Bearer ${tokens[who]}`, ...headers } });
const answer = async (response: Response) => ({
  status: response.status,
  body: JSON.parse(await response.text()),
});
const read = async (path: string, who?: Who) => answer(await get(path, who));
const put = async (path: string, file: Buffer, who: Who = 'dco') =>
  answer(
    await fetch(url(path), {
      method: 'PUT',
      headers: { authorization: `Bearer ${tokens[who]}`, 'content-type': 'audio/webm' },
      body: new Uint8Array(file),
    }),
  );
const audio = async (seq: number) =>
  sha256(Buffer.from(await (await get(`recordings/${seq}`)).arrayBuffer()));
const refusal = (status: number, code: string) => ({ status, body: { seq: null, reasons: [{ code }] } });
const ofEntry = (seq: number) => `communications/${seq}/recordings`;
const sql = (text: string) => query(server.databaseUrl, text);

async function give(who: Who, text: string, status = 'accepted') {
  const outcome = await server.command(text, tokens[who]);
  expect(outcome).toMatchObject({ status });
  return outcome;
}

const newCommunication = async () => ofEntry((await server.command('signals.inhibit CER A1')).seq);

/** Tries everyone, on the list and on the audio, and sees that the list tells each the truth. */
async function rightsOver(path: string) {
  const file = newWav();
  const { seq } = (await put(path, file)).body;
  const rights = { listen: [] as Who[], attach: [] as Who[] };
  for (const who of EVERYONE) {
    const [list, played, sent] = [
      await read(path, who),
      await get(`recordings/${seq}`, who, {}),
      await put(path, file, who),
    ];
    await played.arrayBuffer();
    expect([200, 403]).toEqual(expect.arrayContaining([list.status, sent.status]));
    expect([who, played.status, list.body.mayAttach ?? false]).toEqual([
      who,
      list.status,
      sent.status === 200,
    ]);
    if (played.ok) rights.listen.push(who);
    if (sent.status === 200) rights.attach.push(who);
  }
  return { listen: rights.listen.join(' '), attach: rights.attach.join(' ') };
}

beforeAll(async () => {
  server = await serve();
  await server.withAccess(async (issuer) => {
    for (const who of EVERYONE) tokens[who] = await issuer.create({ ...GRANTS[who], name: who });
  });
  equipment = await attachEquipment(server, LINE);
  await equipment.occupy('BET/B1.4');
  await give('dco', 'train.identify BET B1.4 11');
  await give('train', 'ssb.report 11 SCMT+RSC 0');
});
afterAll(() => {
  equipment.stop();
  return server.stop();
});

test('a recording is recorded with its hash and its author, pushed to consoles, and served as what its bytes are', async () => {
  const { seq: communication } = await give('driver', 'supero-rosso.request 11 CER A1');
  const socket = await server.connect();
  await socket.emitWithAck('subscribe', { area: server.area });
  const count = new Promise((resolve) =>
    socket.on('controls', ({ changes }) => changes['centre/voice-recordings'] && resolve(changes)),
  );
  const file = sample('tone.mp3');
  const facts = { communication, hash: sha256(file), bytes: file.length, mediaType: 'audio/mpeg' };

  const { status, body } = await put(ofEntry(communication), file, 'driver');

  expect({ status, body }).toMatchObject({ status: 201, body: { ...facts, actor: { name: 'driver' } } });
  const { actor, command } = (await server.record())[body.seq - 1];
  expect(actor).toMatchObject({ role: 'driver', train: '11' });
  expect(command).toEqual({ type: 'voice.attach', ...facts, trains: ['11'], stations: ['CER'] });
  expect(await count).toMatchObject({ 'centre/voice-recordings': '1' });
  expect((await read(ofEntry(communication))).body.recordings).toEqual([body]);
  const played = await get(`recordings/${body.seq}`, 'auditor');
  expect(Object.fromEntries(played.headers)).toMatchObject({
    'content-type': 'audio/mpeg',
    'x-content-type-options': 'nosniff',
    'accept-ranges': 'bytes',
  });
  expect(Buffer.from(await played.arrayBuffer())).toEqual(file);

  const part = await get(`recordings/${body.seq}`, 'auditor', { range: 'bytes=10-19' });
  expect([part.status, part.headers.get('content-range')]).toEqual([206, `bytes 10-19/${file.length}`]);
  expect(Buffer.from(await part.arrayBuffer())).toEqual(file.subarray(10, 20));
  const beyond = await get(`recordings/${body.seq}`, 'auditor', { range: 'bytes=9999-' });
  expect(beyond.headers.get('content-type')).toMatch(/json/);
  expect(await answer(beyond)).toMatchObject({ status: 416, body: { status: 'invalid' } });
});

test('each line of a conversation leads to its own entry, also when lines share a commit', async () => {
  const socket = await server.connect(tokens.driver);
  // The first keeps the writer busy, so that the others wait for the same commit.
  const calls = ['order.read-back 11', 'exclusion.report 11 RSC NOC', 'restart.request 11 trip CER A1'].map(
    (text) =>
      socket.emitWithAck('command', { area: server.area, id: randomUUID(), ...parseCommandText(text) }),
  );
  const [, ...outcomes] = await Promise.all(calls);
  const shown = JSON.parse((await server.controls())['train/11/communications']);

  const { lines } = (await read('trains/11/conversation', 'driver')).body;

  expect(lines).toMatchObject(shown);
  expect(lines.slice(-2)).toMatchObject(
    outcomes.map(({ seq, result }) => ({ communication: seq, text: result.notice, mayAttach: true })),
  );
  expect((await read(`trains/11/conversation?times=${shown.at(-1).time}`)).body.lines.at(-1)).toEqual(
    lines.at(-1),
  );
  expect((await read('trains/11/conversation', 'otherDriver')).body.lines).toEqual([]);
  expect((await read('trains/11/conversation?times=noon')).status).toBe(400);
});

describe('who may listen and attach', () => {
  test('to a call: its two ends attach, and the readers of the record listen', async () => {
    const { seq } = await give('dco', 'supero-rosso.refuse 11');
    expect(await rightsOver(ofEntry(seq))).toEqual({
      listen: 'dco roc dci auditor driver reliefDriver dm otherDm',
      attach: 'dco roc driver reliefDriver',
    });
  });

  test('to an order that DMs are told of: they attach too', async () => {
    const { seq } = await give('dco', 'exclusion.acknowledge 11');
    expect((await rightsOver(ofEntry(seq))).attach).toBe('dco roc driver reliefDriver dm otherDm');
  });

  test('to any other command, even a refused one: whoever gave it', async () => {
    const { seq } = await give('maintainer', 'key.return CER 2', 'refused');
    expect(await rightsOver(ofEntry(seq))).toEqual({
      listen: 'dco roc dci auditor maintainer dm otherDm',
      attach: 'dco roc maintainer',
    });
  });

  test('to a message: its posts, and no other', async () => {
    const { seq } = await give('dco', 'message.send GIN "Pronto"');
    expect(await rightsOver(ofEntry(seq))).toEqual({ listen: 'dco roc auditor dm', attach: 'dco roc dm' });
  });

  test('to a message that was refused: not its addressee', async () => {
    const { seq } = await give('dci', 'message.send GIN,CER "Pronto"', 'refused');
    expect(await rightsOver(ofEntry(seq))).toEqual({ listen: 'dco roc dci auditor', attach: 'dco roc dci' });
  });

  test('to nothing without a token', async () => {
    expect((await fetch(url('recordings/1'))).status).toBe(401);
  });
});

test('the entries of a message share its recordings, which its id also names', async () => {
  const draft = await give('dci', 'message.send GIN "Pronto" draft=yes');
  const [id, file] = [draft.result.message, newWav()];
  const path = `messages/${id}/recordings`;
  const { body: first } = await put(path, file, 'dci');
  expect(first.communication).toBe(draft.seq);
  expect(await read(path, 'dm')).toMatchObject(refusal(404, 'unknown-message'));
  expect((await get(`recordings/${first.seq}`, 'dm')).status).toBe(403);

  const sent = await give('dci', `message.forward ${id}`);
  const confirmed = await give('dm', `message.confirm ${id}`);
  const { body: second } = await put(path, newWav(), 'dm');
  const { body: third } = await put(ofEntry(confirmed.seq), newWav(), 'dm');

  expect([second.communication, third.communication]).toEqual([sent.seq, confirmed.seq]);
  expect(await put(path, file, 'dci')).toEqual({ status: 200, body: first });
  for (const each of [path, ofEntry(draft.seq)])
    expect((await read(each, 'dm')).body.recordings).toEqual([first, second, third]);
  for (const [each, who] of [
    [path, 'otherDm'],
    ['messages/999/recordings', 'dco'],
    ['messages/%00/recordings', 'dco'],
  ] as const)
    expect(await put(each, file, who)).toMatchObject(refusal(404, 'unknown-message'));

  const entryFor = async (who: Who) =>
    (await read(`record?after=${second.seq - 1}&limit=1`, who)).body.entries[0];
  expect((await entryFor('auditor')).command).toMatchObject({ message: id, stations: ['GIN'] });
  expect(await entryFor('otherDm')).toMatchObject({ command: { stations: [] }, withheld: true });
  const { items } = (await read('timeline?station=GIN&kinds=voice', 'auditor')).body;
  expect(items.slice(-3)).toMatchObject([first, second, third].map(({ seq }) => ({ seq })));
});

test('only a communication takes recordings', async () => {
  const { seq: report } = await give('train', 'ssb.report 11 SCMT+RSC 0');
  const { seq: recording } = (await put(await newCommunication(), newWav())).body;
  for (const seq of [1, report, recording]) {
    expect(await put(ofEntry(seq), newWav())).toMatchObject(refusal(400, 'not-a-communication'));
  }
  expect(await put(ofEntry(999_999), newWav())).toMatchObject(refusal(404, 'unknown-entry'));
  expect(await put('communications/1e3/recordings', newWav())).toMatchObject(refusal(400, 'invalid-field'));
  expect(await read(`recordings/${report}`)).toMatchObject(refusal(404, 'unknown-recording'));
});

test('a file that is empty, not audio or too large is refused, and nothing of it is kept', async () => {
  const [path, stored] = [await newCommunication(), await sql('SELECT hash FROM voice_audio')];
  expect(await put(path, Buffer.alloc(0))).toMatchObject(refusal(400, 'empty-audio'));
  expect(await put(path, Buffer.from('<script>alert(1)</script>'))).toMatchObject(refusal(400, 'not-audio'));

  // Neither body is ever finished: the answer must not wait for it.
  for (const length of [{ 'content-length': MAX_AUDIO_BYTES + 1 }, {}]) {
    const upload = request(url(path), {
      method: 'PUT',
      headers: { authorization: `Bearer ${tokens.dco}`, ...length },
    });
    upload.write(newWav('content-length' in length ? 100 : MAX_AUDIO_BYTES + 1));
    const [response] = await once(upload, 'response');
    expect([response.statusCode, (await response.toArray()).join('')]).toEqual([
      413,
      expect.stringContaining('16 MiB'),
    ]);
    upload.destroy();
  }
  expect((await read(path)).body.recordings).toEqual([]);
  expect(await sql('SELECT hash FROM voice_audio')).toEqual(stored);
});

test('uploads that race neither attach a file twice nor pass the limit', async () => {
  const [path, file] = [await newCommunication(), newWav()];
  const statuses = async (files: Buffer[]) =>
    (await Promise.all(files.map((each) => put(path, each)))).map(({ status }) => status).sort();

  expect(await statuses([file, file, file])).toEqual([200, 200, 201]);
  const others = Array.from({ length: MAX_RECORDINGS_PER_COMMUNICATION }, () => newWav());
  expect(await statuses(others)).toEqual([...others.slice(1).map(() => 201), 409]);

  expect(await put(path, newWav())).toMatchObject(refusal(409, 'too-many-recordings'));
  expect((await put(path, file)).status).toBe(200);
  expect((await read(path)).body.recordings).toHaveLength(MAX_RECORDINGS_PER_COMMUNICATION);
  expect((await put(await newCommunication(), file)).status).toBe(201);
});

test('Postgres refuses to change audio, or to take it under another hash', async () => {
  for (const statement of [
    "UPDATE voice_audio SET content = 'x'",
    'DELETE FROM voice_audio',
    'TRUNCATE voice_audio',
  ]) {
    await expect(sql(statement)).rejects.toThrow(/append-only/);
    await expect(sql(`SET session_replication_role = replica; ${statement}`)).rejects.toThrow(/append-only/);
  }
  await expect(sql("INSERT INTO voice_audio VALUES ('0', 'x')")).rejects.toThrow(/under_its_hash/);
});

test('a recording of the largest size outlives a crash, and is not attached again after it', async () => {
  const [path, file] = [await newCommunication(), newWav(MAX_AUDIO_BYTES)];
  const { body } = await put(path, file);
  equipment.stop();
  await server.kill();
  server = await serve(server.databaseUrl);

  expect((await read(path)).body.recordings).toEqual([body]);
  expect(await audio(body.seq)).toBe(sha256(file));
  expect(await put(path, file)).toEqual({ status: 200, body });
});

test('a client that hangs up, sending or listening, attaches nothing and is no fault of the server', async () => {
  const path = await newCommunication();
  const { body } = await put(path, newWav(MAX_AUDIO_BYTES / 2));
  const logged = server.output.stderr.length;
  await (await get(`recordings/${body.seq}`)).body!.cancel();
  const upload = request(url(path), { method: 'PUT', headers: { authorization: `Bearer ${tokens.dco}` } });
  // More than the sockets can hold, so the server is reading it by then.
  await new Promise((written) =>
    upload.on('error', () => undefined).write(newWav(MAX_AUDIO_BYTES - 1), written),
  );
  upload.destroy();

  expect((await read(path)).body.recordings).toEqual([body]);
  expect((await get(`recordings/${body.seq}`, 'dco', { range: 'bytes=0-0' })).status).toBe(206);
  expect(server.output.stderr.slice(logged)).not.toMatch(/OutcomeFilter/);
});

test('audio that was altered or removed raises the alarm and is never served, not even its good part', async () => {
  const path = await newCommunication();
  const files = [newWav(), newWav(), newWav(), newWav()];
  const recordings = [];
  for (const file of files) recordings.push((await put(path, file)).body);
  const [edited, lengthened, removed, untouched] = recordings;
  await sql(`
    ALTER TABLE voice_audio DISABLE TRIGGER append_only, DROP CONSTRAINT voice_audio_under_its_hash;
    UPDATE voice_audio SET content = overlay(content PLACING 'edit' FROM 2000) WHERE hash = '${edited.hash}';
    UPDATE voice_audio SET content = content || 'more' WHERE hash = '${lengthened.hash}';
    DELETE FROM voice_audio WHERE hash = '${removed.hash}'`);

  const start = await get(`recordings/${edited.seq}`, 'auditor', { range: 'bytes=0-9' });
  expect(await answer(start)).toMatchObject(refusal(409, 'audio-altered'));
  expect(await read(`recordings/${lengthened.seq}`)).toMatchObject(refusal(409, 'audio-altered'));
  expect(await read(`recordings/${removed.seq}`)).toMatchObject(refusal(410, 'audio-missing'));
  expect(await audio(untouched.seq)).toBe(untouched.hash);
  expect((await read(path)).body.recordings).toEqual(recordings);

  await server.request('POST', `/api/v1/areas/${server.area}/proof/verifications`, {}, tokens.auditor);
  await eventually(async () => expect((await server.controls())['centre/record']).toBe('damaged'));
  expect((await read('proof', 'auditor')).body.records[0].damage).toMatchObject({
    code: 'audio',
    seq: edited.seq,
  });

  expect(await put(await newCommunication(), files[0])).toMatchObject(refusal(409, 'audio-altered'));
  expect(await put(path, files[2])).toEqual({ status: 200, body: removed });
  expect(await audio(removed.seq)).toBe(removed.hash);
});
