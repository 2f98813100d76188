import { DateTime } from 'luxon';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { issueKeys, lineWith, officeOf, type Office } from './office';

const folder = scratchFolder();
let server: TestServer;
let office: Office;
/** The last entry before any message was confirmed, cancelled or forwarded. */
let early: number;

beforeAll(async () => {
  server = await startServer({ args: lineWith(folder, '1h') });
  office = officeOf(server, await issueKeys(server));
  const { accepted, give } = office;
  await accepted('dco', 'send', { to: ['ALB', 'MON'], text: 'Velocità ridotta del 50% a Montecà' });
  await accepted('dco', 'send', { to: 'FAG', text: 'Bozza da inoltrare', draft: 'yes' });
  await accepted('dco', 'prescription', { to: 'ALB', text: 'Marcia a vista\nfino al PL', train: '2351' });
  await accepted('MON', 'send', { to: 'dci', text: 'Guasto a_b C:\\u0000\\ "ΟΔΟΣ"', train: '9000' });
  await accepted('roc', 'send', { to: 'MON', text: 'Bozza annullata', draft: 'yes' });
  await accepted('ALB', 'send', { to: 'MON', text: 'Bozza riservata', draft: 'yes' });
  early = (await give('dci', 'send', { to: 'FAG', text: 'Ridotta del 50 per cento, axb, «Øst» 5° 🚂' })).seq;
  await accepted('ALB', 'confirm', { message: '3', text: 'Prescrizione incompleta' });
  await accepted('dco', 'reject', { message: '3', reason: 'Manca la località' });
  await accepted('ALB', 'confirm', { message: '3', text: 'Consegnata perché dovuta' });
  await accepted('dco', 'accept', { message: '3' });
  await accepted('roc', 'cancel', { message: '5' });
  await accepted('dco', 'forward', { message: '2' });
  await accepted('dci', 'remind', { message: '7' });
  await accepted('dci', 'annotate', { message: '7', text: 'Avvisato per telefono' });
  await accepted('MON', 'receive', { message: '1' });
  expect((await give('dco', 'send', { to: 'CAS', text: 'Rifiutato e segreto' })).status).toBe('refused');
});
afterAll(() => server.stop());

const idsOf = async (who: string, query = '') =>
  (await office.search(who, query)).map(({ id }) => id).join(' ');

test.each([
  ['', '2 7 6 5 4 3 1'],
  ['post=&direction=&train=&kind=&status=&open=&text=&from=&to=&at=&limit=', '2 7 6 5 4 3 1'],
  ['limit=2', '2 7 6 5 4 3 1'],
  ['post=MON', '4 1'],
  ['post=MON&direction=in', '1'],
  ['post=ALB&direction=out', '6'],
  ['post=DCI', '7 4'],
  ['post=CAS', ''],
  ['direction=out', '2 3 1'],
  ['train=2351', '3'],
  ['train=235', ''],
  ['kind=prescription', '3'],
  ['status=draft', '6'],
  ['status=cancelled', '5'],
  ['status=sent&limit=1', '2 4 1'],
  ['status=confirmed', '3'],
  ['status=completed', '7'],
  ['open=true&limit=3', '2 6 4 1'],
  ['open=true&post=MON&direction=out&train=9000&kind=open&text=guasto', '4'],
])('the DCO searches "%s" and finds "%s"', async (query, ids) => {
  expect(await idsOf('dco', query)).toBe(ids);
});

test.each([
  ['VELOCITA ridotta', '1'],
  ['monteca\u0300', '1'],
  ['gùasto', '4'],
  ['50%', '1'],
  ['%', '1'],
  ['a_b', '4'],
  ['\\u0000\\ "', '4'],
  ['οδός', '4'],
  ['«øST» 5°', '7'],
  ['🚂', '7'],
  ['pl', '3'],
  ['§', ''],
  ['vista fino', '3'],
  ['train 2351', '3'],
  ['treno 2351', '3'],
  ['PERCHÈ', '3'],
  ['incompleta', '3'],
  ['la localita', '3'],
  ['telefono', '7'],
  ['ridotta velocità', ''],
  ['segreto', ''],
  ['signature', ''],
  ["'\u0000.*", ''],
])('the text %j is in "%s"', async (text, ids) => {
  expect(await idsOf('auditor', `text=${encodeURIComponent(text)}`)).toBe(ids);
});

test("a period includes its ends, in the line's zone, and a bare date its whole day", async () => {
  const all = await office.search('dco');
  const sent = DateTime.fromMillis((await office.message('4')).time, { zone: 'Europe/Rome' });
  const where = (holds: (time: number) => boolean) => all.filter(({ time }) => holds(time));
  const since = where((time) => time >= +sent);
  expect(await office.search('dco', `from=${sent.toISO({ includeOffset: false })}`)).toEqual(since);
  expect(await office.search('dco', `from=${sent.toISO()}`)).toEqual(since);
  expect(await office.search('dco', `to=${sent.toUTC().toISO()}`)).toEqual(where((time) => time <= +sent));
  expect(await office.search('dco', `from=${sent.toISODate()}&to=${sent.toISODate()}`)).toEqual(
    where((time) => time >= +sent.startOf('day') && time <= +sent.endOf('day')),
  );
  expect(await idsOf('dco', 'from=0001-01-01&to=9999-12-31')).toBe('2 7 6 5 4 3 1');
  expect(await idsOf('dco', 'to=1999-12-31')).toBe('');
});

test('`at` gives the messages as they then stood, and `seq` is the entry that sent each', async () => {
  expect(await idsOf('dco', `at=${early}`)).toBe('7 6 5 4 3 2 1');
  expect(await idsOf('dco', `at=${early}&status=draft`)).toBe('6 5 2');
  expect(await idsOf('dco', `at=${early}&status=confirmed`)).toBe('');
  expect(await idsOf('dco', `at=${early}&text=telefono`)).toBe('');
  expect(await idsOf('FAG', `at=${early}&open=true`)).toBe('7');
  expect((await office.get('dco', `messages/3?at=${early}`)).body.status).toBe('sent');
  expect((await office.get('dco', `messages/7?at=${early - 1}`)).status).toBe(404);

  const record = await server.record();
  const types = (await office.search('dco')).map(({ seq }) => record[seq - 1].command.type.slice(8));
  expect(types).toEqual(['forward', 'send', 'send', 'send', 'send', 'prescription', 'send']);
});

test.each([
  'kind=letter',
  'status=lost',
  'direction=up',
  'open=1',
  'limit=0',
  'limit=1001',
  'before=x',
  'from=10:30',
  'to=2027-02-30',
  'from=2027-01-02&to=2027-01-01',
  'at=999999',
  'post=%00',
  'text=a&text=b',
])('"%s" is invalid', async (query) => {
  expect(await office.get('dco', `messages?${query}`)).toMatchObject({
    status: 400,
    body: { status: 'invalid' },
  });
});

describe('who reads what', () => {
  test.each([
    ...['dco', 'roc', 'instructor', 'auditor', 'admin'].map((who) => [who, '2 7 6 5 4 3 1']),
    ['dci', '7 4'],
    ['ALB', '6 3 1'],
    ['MON', '4 1'],
    ['FAG', '2 7'],
    ['gates', '6 4 3 1'],
  ])('%s reads "%s"', async (who, ids) => {
    expect(await idsOf(who, 'limit=1')).toBe(ids);
    for (const id of ['1', '2', '3', '4', '5', '6', '7', '8', 'x'])
      expect([id, (await office.get(who, `messages/${id}`)).status]).toEqual([
        id,
        ids.includes(id) ? 200 : 404,
      ]);
  });

  test('no filter widens the rights, and a page is full of what may be read', async () => {
    expect(await idsOf('MON', 'post=ALB')).toBe('1');
    expect(await idsOf('MON', 'text=bozza')).toBe('');
    expect(await idsOf('MON', 'status=draft')).toBe('');
    expect(await idsOf('gates', 'direction=out')).toBe('6 4');
    expect((await office.get('MON', 'messages?limit=2')).body).toEqual({
      messages: [await office.message('4'), await office.message('1')],
    });
  });

  test('a role with no post is forbidden', async () => {
    const roles = ['maintainer', 'escort', 'driver', 'train', 'field', 'branch-dco'] as const;
    const keys = await server.withAccess((tokens) =>
      Promise.all(roles.map((role) => tokens.create({ role }))),
    );
    for (const key of keys)
      for (const path of ['messages', 'messages/1']) expect((await office.get(key, path)).status).toBe(403);
  });

  test("the record keeps its entries, but withholds another post's messages", async () => {
    const whole = await server.record();
    const { entries } = (await office.get('FAG', `record?limit=${whole.length}`)).body;
    expect(entries.map(({ hash }: { hash: string }) => hash)).toEqual(whole.map(({ hash }) => hash));
    expect(JSON.stringify(entries)).not.toMatch(
      /Velocit|Marcia|Guasto|riservata|annullata|segreto|Manca|dovuta/,
    );
    expect(entries[early - 1]).toEqual(whole[early - 1]);
    const refusal = whole.find(({ outcome }) => outcome.status === 'refused');
    expect(entries[refusal.seq - 1]).toEqual({
      ...refusal,
      command: { type: 'message.send' },
      outcome: { ...refusal.outcome, reasons: [] },
      withheld: true,
    });
    expect(whole.filter(({ withheld }) => withheld)).toEqual([]);
  });
});
