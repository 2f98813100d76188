import { createHash } from 'node:crypto';
import type { Actor } from '../../src/protocol/actor';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { issueKeys, lineWith, officeOf, type Office } from './office';
import { pastRecord } from './past-record';

const DCO: Actor = { id: 'user:ferri', name: 'Ferri', role: 'dco' };
const dm = (post: string, name: string): Actor => ({
  id: `user:${post}`,
  name,
  role: 'dm',
  stations: [post],
});
const [ALB, FAG] = [dm('ALB', 'Riva'), dm('FAG', 'Neri')];
const MARKUP = `</div><script>alert("x")</script><img src=x onerror='y'> &amp;`;
/** Enough for a search to look back in more than one stride. */
const BUSY_DAY = 280;

const folder = scratchFolder();
let server: TestServer;
let office: Office;
const ids: Record<string, string> = {};

beforeAll(async () => {
  const { give, store } = pastRecord('2025-03-01T00:00Z');
  const send = (time: string, actor: Actor, to: string, text = time) =>
    give(time, actor, 'send', { to, text });
  // In Rome 30 March 2025 had 23 hours, and 26 October 25.
  for (const time of ['03-29T22:59:59.999', '03-29T23:00', '03-30T21:59:59.999', '03-30T22:00'])
    send(`2025-${time}Z`, DCO, 'ALB');

  const text = 'Marcia a vista\nfino al PL';
  const params = { to: 'ALB,FAG,MON,roc', text, train: '2351' };
  const message = (ids.chased = give('2025-05-05T21:50Z', DCO, 'prescription', params));
  give('2025-05-05T21:50:05Z', ALB, 'receive', { message });
  give('2025-05-05T21:51Z', ALB, 'confirm', { message, text: 'Va bene' });
  give('2025-05-05T21:52Z', DCO, 'reject', { message, reason: 'Non per esteso' });
  give('2025-05-05T21:53Z', ALB, 'confirm', { message, text: 'Prescritta marcia a vista al 2351' });
  give('2025-05-05T21:54Z', DCO, 'accept', { message });
  give('2025-05-05T21:55Z', DCO, 'remind', { message });
  give('2025-05-05T21:56Z', DCO, 'complete', { message, post: 'FAG', text: 'Fonogramma 41' });
  give('2025-05-05T22:10Z', DCO, 'annotate', { message, post: 'MON', text: 'Treno trattenuto' });

  for (let count = 0; count < BUSY_DAY; count++)
    send(
      new Date(Date.parse('2025-06-10T06:00Z') + Math.floor(count / 7) * 60_000).toISOString(),
      FAG,
      'MON',
    );
  ids.unstorable = send(
    '2025-07-01T10:00Z',
    dm('MON', 'nul \u0000, half \ud800'),
    'dco',
    'Ŝtrange signature',
  );

  for (const time of ['10-25T21:59:59', '10-25T22:00', '10-26T00:30']) send(`2025-${time}Z`, DCO, 'ALB');
  give('2025-10-26T00:40Z', ALB, 'send', { to: 'dco', text: 'Solo una bozza', draft: 'yes' });
  for (const time of ['10-26T01:30', '10-26T22:59:59', '10-26T23:00']) send(`2025-${time}Z`, ALB, 'dco');
  const databaseUrl = await store();

  server = await startServer({ databaseUrl, args: [...lineWith(folder, '1h'), '--field', 'external'] });
  office = officeOf(server, await issueKeys(server));
});
afterAll(() => server.stop());

const textOf = (html: string) =>
  html
    .replace(/<head>.*<\/head>|<[^>]*>/gs, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ')
    .trim();
const read = async (who: string, path: string) => textOf((await office.page(who, path)).html);

/** The cells of each row under a register's two headings. */
async function register(who: string, query: string) {
  const { html } = await office.page(who, `message-register?${query}`);
  const rowsOf = (part: string) => part.split('<tr').slice(3);
  const cellsOf = (row: string) => [...row.matchAll(/<td>(.*?)<\/td>/gs)].map(([, cell]) => textOf(cell!));
  const [outgoing, incoming] = html
    .split('<h2>')
    .slice(1)
    .map((part) => rowsOf(part).map(cellsOf));
  return { outgoing: outgoing!, incoming: incoming!, text: textOf(html) };
}

test('a message is printed with all that the system assigned, in Italian unless asked', async () => {
  const { status, headers, html } = await office.page('FAG', `messages/${ids.chased}/print`);
  expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
  expect(html).toContain('Marcia a vista\nfino al PL');
  const text = textOf(html);
  expect(text).toContain('N. in partenza 5 Mittente DCO Data 05/05/2025 Ora di trasmissione 23:50:00');
  expect(text).toContain('DM ALB Albereto 5 23:50:05 DM FAG Faggiola 1 —');
  expect(text).toMatch(/Categoria Mov\..*Firma: Ferri/);
  expect(await read('FAG', `messages/${ids.chased}/print?language=en`)).toContain(
    'Kind Prescription assignment Trains 2351',
  );
});

test('the report tells what became of the message at each addressee', async () => {
  const text = await read('dco', `messages/${ids.chased}/report?language=en`);
  expect(text).toContain('Marcia a vista fino al PL');
  expect(text).toContain(
    [
      'DM ALB Albereto 5 23:50:00 23:50:05 Confirmed',
      'Confirmation 23:51:00 Va bene Signature: Riva',
      'Confirmation sent back 23:52:00 Non per esteso Signature: Ferri',
      'Confirmation 23:53:00 Prescritta marcia a vista al 2351 Signature: Riva',
      'Accepted as duly confirmed 23:54:00 Signature: Ferri',
      'DM FAG Faggiola 1 23:50:00 — Not confirmed; report completed',
      'Reminder 23:55:00 Signature: Ferri',
      'Other registered communication 23:56:00 Fonogramma 41 Signature: Ferri',
      'DM MON Montecà 1 23:50:00 — Not confirmed; report completed',
      'Reminder 23:55:00 Signature: Ferri',
      'Registered note 06/05/2025 00:10:00 Treno trattenuto Signature: Ferri',
      'ROC 1 23:50:00 — NOT RECEIVED, NOT CONFIRMED Confirmation due by 23:53:00',
    ].join(' '),
  );
  expect(await read('dco', `messages/${ids.chased}/report?at=2025-05-05T23:51:30`)).toContain(
    'Confermato, da accettare',
  );
});

test('a register has the whole of a day on which the clocks change, and no draft', async () => {
  const spring = await register('ALB', 'date=2025-03-30');
  expect(spring.outgoing).toEqual([]);
  expect(spring.incoming.map((cells) => cells.slice(0, 2).join(' '))).toEqual(['2 00:00:00', '3 23:59:59']);

  const autumn = await register('auditor', 'post=ALB&date=2025-10-26');
  expect([...autumn.incoming, ...autumn.outgoing].map((cells) => cells.slice(0, 2).join(' '))).toEqual([
    '7 00:00:00',
    '8 02:30:00 (UTC+2)',
    '1 02:30:00 (UTC+1)',
    '2 23:59:59',
  ]);
  expect(autumn.text).not.toContain('bozza');
});

test('a busy day is whole and in order, in the register and page by page', async () => {
  const numbers = Array.from({ length: BUSY_DAY }, (_, index) => index + 1);
  const { outgoing } = await register('FAG', 'date=2025-06-10');
  expect(outgoing.map(([number]) => Number(number))).toEqual(numbers);
  const found = await office.search('FAG', 'direction=out&limit=45');
  expect(found.map(({ number }) => number).reverse()).toEqual(numbers);
});

test('an entry with strings that Postgres cannot decode is stored, and found', async () => {
  expect(await office.search('dco', 'text=strange&post=MON')).toMatchObject([
    { id: ids.unstorable, signature: 'nul \u0000, half \ud800' },
  ]);
});

test('a message that a change of field left open is still found by its status, but is not open', async () => {
  expect(await office.search('dco', 'status=sent&train=2351')).toMatchObject([{ id: ids.chased }]);
  expect(await office.search('dco', 'open=true&train=2351')).toEqual([]);
});

test('a draft is marked, and so is what was written in a simulation', async () => {
  const message = await office.accepted('dco', 'send', { to: 'ALB', text: 'Prova', draft: 'yes' });
  expect(await read('dco', `messages/${message}/print`)).toContain('Mov. BOZZA: non inoltrata');
  await office.accepted('dco', 'cancel', { message });
  expect(await read('dco', `messages/${message}/report`)).toContain('BOZZA ANNULLATA');
  expect(await read('dco', 'message-register')).not.toContain('SIMULAZIONE');
  expect(await read('dco', `messages/${ids.chased}/print`)).toMatch(
    /Mov\. SIMULAZIONE: [^.]* N\. in partenza/,
  );
  expect(await read('dco', 'message-register?date=2025-05-05')).toContain('SIMULAZIONE: non valido');
});

test('what people typed stays text, on pages that may run and fetch nothing', async () => {
  const typist = await server.token({ role: 'dm', stations: ['MON'], name: '<b>"Galli"</b>' });
  const typed = { text: MARKUP, surname: MARKUP };
  const message = await office.accepted(typist, 'prescription', { to: 'ALB,FAG', ...typed });
  await office.accepted('ALB', 'confirm', { message, ...typed });
  await office.accepted(typist, 'reject', { message, reason: MARKUP });
  await office.accepted(typist, 'remind', { message });
  await office.accepted(typist, 'annotate', { message, post: 'FAG', ...typed });

  const now = `at=${(await office.message(message)).seq}`;
  for (const [path, times] of [
    [`messages/${message}/print`, 2],
    [`messages/${message}/report`, 7],
    [`message-register?${now}`, 2],
  ] as const) {
    const { headers, html } = await office.page(typist, path);
    expect(html).not.toMatch(/<script|<img|<b>"|&amp;/);
    expect(textOf(html).split(MARKUP).length - 1).toBe(times);
    const style = createHash('sha256').update(/<style>(.*)<\/style>/s.exec(html)![1]!);
    expect(headers.get('content-security-policy')).toContain(
      `default-src 'none'; style-src 'sha256-${style.digest('base64')}';`,
    );
  }
});

test.each([
  ['dci', 'messages/1/print', 404],
  ['MON', 'messages/1/report', 404],
  ['dco', 'messages/9999/print', 404],
  ['dco', 'messages/1/print?language=de', 400],
  ['MON', 'message-register?post=ALB', 403],
  ['dci', 'message-register?post=dco', 403],
  ['gates', 'message-register', 400],
  ['auditor', 'message-register', 400],
  ['auditor', 'message-register?post=XYZ', 404],
  ['dco', 'message-register?date=2025-02-29', 400],
])('%s asks for %s and gets %i', async (who, path, status) => {
  const answer = await office.get(who, path);
  expect([answer.status, answer.body.reasons.length]).toEqual([status, 1]);
});

test('a role with no post prints nothing', async () => {
  const driver = await server.token({ role: 'driver' });
  for (const path of ['messages/1/print', 'messages/1/report', 'message-register?post=ALB'])
    expect((await office.page(driver, path)).status).toBe(403);
});
