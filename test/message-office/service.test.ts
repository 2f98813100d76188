import { randomUUID } from 'node:crypto';
import { messageIn, type Message } from '../../src/protocol/messages';
import { eventually } from '../support/eventually';
import { query } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { issueKeys, lineWith, officeOf, type Keys, type Office } from './office';

// The tests follow one record through three servers: 1h to confirm, then 1s, then 1s again.

const folder = scratchFolder();
let server: TestServer;
let keys: Keys;
let office: Office;

beforeAll(async () => {
  server = await startServer({ args: lineWith(folder, '1h') });
  office = officeOf(server, (keys = await issueKeys(server)));
});
afterAll(() => server.stop());

async function restart(whileDown?: () => Promise<unknown>) {
  await server.kill();
  await whileDown?.();
  server = await startServer({ args: lineWith(folder, '1s'), databaseUrl: server.databaseUrl });
  office = officeOf(server, keys);
}

test('a message is sent over HTTP and confirmed over the socket, and the other way round', async () => {
  const [dco, dm] = [await server.connect(keys.dco), await server.connect(keys.ALB)];
  const envelope = (type: string) => ({ area: server.area, id: randomUUID(), type: `message.${type}` });

  const first = await office.accepted('dco', 'send', { to: ['ALB', 'MON'], text: 'Primo' });
  await dm.emitWithAck('command', { ...envelope('confirm'), message: first });
  expect(await office.message(first)).toMatchObject({
    status: 'sent',
    number: 1,
    to: [{ post: 'ALB', number: 1, confirmation: { signature: 'dm ALB' } }, { post: 'MON' }],
  });

  const { result } = await dco.emitWithAck('command', {
    ...envelope('send'),
    to: 'ALB,MON',
    text: 'Secondo',
  });
  for (const post of ['ALB', 'MON']) await office.accepted(post, 'confirm', result);
  expect(await office.message(result.message)).toMatchObject({ status: 'confirmed', number: 2 });
});

test.each([
  ['dco', 'send', { to: ['ALB', 'XYZ'], text: 'A chi?' }],
  ['dco', 'send', { to: [], text: 'A nessuno' }],
  ['ALB', 'confirm', { message: '999' }],
  ['dco', 'remind', { message: 'primo' }],
])('%s giving %s %j is invalid and unrecorded', async (who, type, params) => {
  const id = randomUUID();
  expect(await office.give(who, type, { id, ...params })).toMatchObject({ status: 'invalid', seq: null });
  expect((await server.record()).filter(({ command }) => command.id === id)).toEqual([]);
});

test("a person signs with their own name, and a terminal with its own and the agent's surname", async () => {
  const account = { username: 'riva', password: 'a long enough password' };
  await server.withAccess((_, users) =>
    users.create(account.username, account.password, { role: 'dm', name: 'Riva', stations: ['ALB'] }),
  );
  const { token } = (await server.request('POST', '/api/v1/session', account)).body;
  const message = await office.accepted(token, 'send', { to: 'MON', text: 'Firmato', surname: 'Altri' });
  await office.accepted('MON', 'confirm', { message, surname: 'Galli' });
  expect(await office.message(message)).toMatchObject({
    from: 'ALB',
    signature: 'Riva',
    to: [{ confirmation: { signature: 'Galli (dm MON)' } }],
  });
});

/** Four posts send at once, with refusals, repeated ids and drafts among their messages. */
async function rush(round: string, onSent: (outcome: { seq: number; result: { message: string } }) => void) {
  const senders = { dco: 'ALB,MON', roc: 'ALB,dco', ALB: 'MON,dco', MON: 'ALB' };
  const turns = Object.entries(senders).map(async ([who, to]) => {
    for (const turn of [1, 2]) {
      const draft = await office.accepted(who, 'send', { to, text: 'Bozza', draft: 'yes' });
      const repeated = { id: `${round}-${who}-${turn}`, to, text: 'Ripetuto' };
      const [sent, again, refused] = await Promise.all([
        office.give(who, 'send', repeated),
        office.give(who, 'send', repeated),
        office.give(who, 'send', { to: `${to},CAS`, text: 'CAS non è presenziato' }),
      ]);
      expect([sent.status, again, refused.status]).toEqual(['accepted', sent, 'refused']);
      onSent(sent);
      await office.accepted(who, turn === 1 ? 'cancel' : 'forward', { message: draft });
    }
  });
  await Promise.all(turns);
}

test('numbers have no gaps, through a kill in mid-rush and a change of the line file', async () => {
  const acknowledged: object[] = [];
  const note = ({ seq, result }: { seq: number; result: { message: string } }) =>
    acknowledged.push(expect.objectContaining({ id: result.message, seq }));
  await rush('whole', note);
  const cut = rush('cut', (outcome) => {
    note(outcome);
    server.process.kill('SIGKILL');
  });
  await expect(cut).rejects.toThrow(/fetch failed|terminated/);
  await restart();
  await rush('cut', note);

  const messages: Message[] = (await office.search('auditor', 'limit=20')).reverse();
  expect(messages).toEqual(expect.arrayContaining(acknowledged));
  expect(messages.filter(({ text }) => text.it === 'Ripetuto')).toHaveLength(16);
  const series: Record<string, number[]> = {};
  for (const { from, number, to } of messages) {
    if (number === undefined) continue;
    (series[`from ${from}`] ??= []).push(number);
    for (const addressee of to) (series[`to ${addressee.post}`] ??= []).push(addressee.number!);
  }
  expect(Object.keys(series)).toHaveLength(7);
  for (const [name, numbers] of Object.entries(series))
    expect([name, numbers]).toEqual([name, numbers.map((_, index) => index + 1)]);
});

test('an open message outlasts the change, and is withheld from other posts in the new line', async () => {
  const { seq, inner } = (await server.record()).findLast(({ command }) => command.type === 'line.load');
  expect(inner['message:1'].text.it).toBe('Primo');
  const shownTo = async (who: string) =>
    (await office.get(who, `record?after=${seq - 1}&limit=1`)).body.entries[0];
  expect((await shownTo('MON')).inner['message:1']).toEqual(inner['message:1']);
  const withheld = await shownTo('dci');
  expect(withheld).toMatchObject({ seq, withheld: true, command: { line: { area: 'REF' } } });
  expect(JSON.stringify(withheld)).not.toMatch(/Primo|Ripetuto|Bozza/);

  await office.accepted('MON', 'confirm', { message: '1' });
  expect((await office.message('1')).status).toBe('confirmed');
});

describe('reminders', () => {
  const automatic = ({ to }: Message) => to[0]!.reminders.filter((reminder) => reminder.automatic);
  const remindedAtLeast = (id: string, count: number) =>
    eventually(async () => expect(automatic(await office.message(id)).length).toBeGreaterThanOrEqual(count));
  const send = (type = 'send') => office.accepted('dco', type, { to: 'FAG', text: 'Da confermare' });

  test('three come for each due time, whatever becomes of the server and its queue, and no more', async () => {
    const [ignored, confirmed, completed, rejected] = [
      await send(),
      await send(),
      await send(),
      await send('prescription'),
    ];
    await office.accepted('FAG', 'confirm', { message: confirmed });
    await office.accepted('FAG', 'confirm', { message: rejected, text: 'Va bene' });
    await office.accepted('dco', 'remind', { message: ignored });
    await remindedAtLeast(completed, 1);
    const note = { message: completed, text: 'Provveduto' };
    expect((await office.give('dco', 'annotate', note)).reasons).toMatchObject([{ code: 'not-reminded' }]);
    await office.accepted('dco', 'remind', { message: completed });
    await office.accepted('dco', 'annotate', note);
    await remindedAtLeast(ignored, 1);

    await restart(() => query(server.databaseUrl, 'DROP SCHEMA bullmq CASCADE'));
    await office.accepted('dco', 'reject', { message: rejected, reason: 'Non per esteso' });
    await remindedAtLeast(ignored, 3);
    await remindedAtLeast(rejected, 3);
    // By the time that this has had one, any other that was owed would have come.
    await remindedAtLeast(await send(), 1);

    const controls = await server.controls();
    expect(controls['centre/messages/roc']).toContain(`${ignored}:overdue`);
    const entries = (await server.record()).filter(({ command }) => command.type === 'message.reminder');
    // A reminder of a message that no longer awaited one would have changed nothing.
    expect(entries.filter((entry) => entry.actor.role !== 'system' || !messageIn(entry))).toEqual([]);
    for (const id of [ignored, rejected]) {
      const message = await office.message(id);
      const [first, second, third, ...more] = automatic(message).filter(
        ({ time }) => time >= message.to[0].due,
      );
      expect(more).toEqual([]);
      expect(Math.min(second!.time - first!.time, third!.time - second!.time)).toBeGreaterThanOrEqual(1000);
    }
    const early = await office.message(ignored);
    expect(automatic(early)).toHaveLength(3);
  });

  test('one whose job is lost while the server runs still comes', async () => {
    const id = await send();
    const lose = `DELETE FROM bullmq.job WHERE data ->> 'message' = '${id}' AND state = 'delayed' RETURNING data`;
    const owed = await eventually(async () => {
      const lost = await query<{ data: { time: number } }>(server.databaseUrl, lose);
      expect(lost).toHaveLength(1);
      return lost[0]!.data.time;
    });
    await eventually(async () =>
      expect(automatic(await office.message(id)).at(-1)?.time).toBeGreaterThan(owed),
    );
  });
});
