import type { Grant } from '../../src/access';
import { startApplication, type Application } from './application';

const password = 'a long enough secret';

let app: Application;
let root: string;
beforeAll(async () => {
  app = await startApplication();
  root = await app.tokens.create({ role: 'admin', name: 'Admin 1' });
});
afterAll(() => app.stop());

const ask = (token: string, method: string, path: string, body?: object) =>
  app.request(method, `/api/v1/${path}`, { token, body });
const verdict = async (...asked: Parameters<typeof ask>) => {
  const { status, body } = await ask(...asked);
  return `${status} ${body?.reasons?.[0].code ?? ''}`.trim();
};
async function person(username: string, grant: Grant): Promise<string> {
  expect(await verdict(root, 'POST', 'users', { username, password, ...grant })).toBe('201');
  return (await app.users.signIn(username, password))!.token;
}

test('only an admin manages people and tokens', async () => {
  const auditor = await app.tokens.create({ role: 'auditor' });
  const routes = ['GET users', 'POST users', 'POST users/a', 'POST users/a/password', 'DELETE users/a'];
  for (const route of [...routes, 'GET tokens', 'POST tokens', 'DELETE tokens/a']) {
    const [method, path] = route.split(' ') as [string, string];
    expect([route, await verdict(auditor, method, path)]).toEqual([route, '403 role']);
  }
});

test('bad input is named, and a misspelt limit grants nothing', async () => {
  await person('dco1', { role: 'dco' });
  const user = { username: 'dco2', password, role: 'dco' };
  expect([
    await verdict(root, 'POST', 'users', { ...user, username: 'DCO1' }),
    await verdict(root, 'POST', 'users', { ...user, username: 'two words' }),
    await verdict(root, 'POST', 'users', { ...user, password: 'short' }),
    await verdict(root, 'POST', 'users', { ...user, station: 'CAS' }),
    await verdict(root, 'POST', 'users', { ...user, train: '1' }),
    await verdict(root, 'POST', 'tokens', { role: 'dm', expires: '2020-01-01T00:00:00Z' }),
    await verdict(root, 'DELETE', 'tokens/user:dco1'),
  ]).toEqual([
    ...['409 username-taken', '400 invalid-username', '400 invalid-password', '400 invalid-field'],
    ...['400 bad-request', '400 expires-in-the-past', '404 unknown-token'],
  ]);
});

test.each([
  ['POST', '', { role: 'dm', stations: ['BOR'] }],
  ['POST', '/password', { password: 'another long secret' }],
  ['DELETE', '', undefined],
])(
  '%s users/{username}%s has ended their sessions and sockets when it answers',
  async (method, rest, body) => {
    const username = `dm.${method}${rest.length}`.toLowerCase();
    const token = await person(username, { role: 'dm', stations: ['CAS'] });
    const onEnd = jest.fn();
    app.tokens.watch(token, onEnd);
    expect((await ask(root, method, `users/${username}${rest}`, body)).status).toBeLessThan(300);
    expect([onEnd.mock.calls.length, await app.tokens.authenticate(token)]).toEqual([1, undefined]);
  },
);

test('a sign-in that overlaps a change never keeps the former rights', async () => {
  await person('roc1', { role: 'roc' });
  const [session] = await Promise.all([
    app.users.signIn('roc1', password),
    app.users.change('roc1', () => ({ role: 'dci' })),
  ]);
  expect((await app.tokens.authenticate(session!.token))?.role).not.toBe('roc');
});

test('a limited admin neither sees nor grants beyond their own jurisdiction', async () => {
  const own = { areas: ['N'], stations: ['CAS', 'BOR'] };
  const local = await app.tokens.create({ role: 'admin', name: 'North', ...own });
  await person('inside', { role: 'dm', areas: ['N'], stations: ['CAS'] });
  await person('astride', { role: 'dm', areas: ['N', 'S'], stations: ['CAS'] });
  const wide = (await ask(root, 'POST', 'tokens', { role: 'dco', name: 'Wide', areas: ['N'] })).body.actor.id;

  for (const beyond of [
    {},
    { areas: [] },
    { areas: ['N'] },
    { ...own, areas: ['S'] },
    { ...own, stations: ['ALB'] },
  ]) {
    const grant = { role: 'dm', ...beyond };
    expect([
      await verdict(local, 'POST', 'tokens', grant),
      await verdict(local, 'POST', 'users', { username: 'new', password, ...grant }),
      await verdict(local, 'POST', 'users/inside', grant),
    ]).toEqual(Array(3).fill('403 jurisdiction'));
  }
  expect([
    await verdict(local, 'POST', 'users/astride', { role: 'dm', ...own }),
    await verdict(local, 'POST', 'users/astride/password', { password }),
    await verdict(local, 'DELETE', 'users/astride'),
    await verdict(local, 'DELETE', `tokens/${wide}`),
    await verdict(local, 'POST', 'users/inside', { role: 'dm', ...own }),
  ]).toEqual(['404 unknown-user', '404 unknown-user', '404 unknown-user', '404 unknown-token', '200']);

  expect((await ask(local, 'GET', 'users')).body.users).toMatchObject([{ username: 'inside' }]);
  expect((await ask(local, 'GET', 'tokens')).body.tokens).toMatchObject([{ actor: { name: 'North' } }]);
  const record = JSON.stringify((await ask(local, 'GET', 'access/record')).body);
  expect(['inside', 'astride', 'Wide', 'dco1'].filter((name) => record.includes(name))).toEqual(['inside']);
});

test('the last admin stays unless the change is forced, even when two remove each other', async () => {
  const [rootToken] = (await ask(root, 'GET', 'tokens')).body.tokens;
  expect(await verdict(root, 'DELETE', `tokens/${rootToken.actor.id}`)).toBe('409 last-admin');

  await person('admin.north', { role: 'admin', areas: ['N'] });
  for (const name of ['admin1', 'admin2']) await person(name, { role: 'admin' });
  const removals = await Promise.all(
    ['admin1', 'admin2'].map((name) => verdict(root, 'DELETE', `users/${name}`)),
  );
  expect(removals.toSorted()).toEqual(['204', '409 last-admin']);
  const last = `users/admin${removals.indexOf('409 last-admin') + 1}`;
  expect([
    await verdict(root, 'POST', last, { role: 'dco' }),
    await verdict(root, 'POST', last, { role: 'admin', areas: ['N'] }),
    await verdict(root, 'POST', last, { role: 'admin', name: 'Admin 2' }),
    await verdict(root, 'DELETE', `${last}?force=true`),
  ]).toEqual(['409 last-admin', '409 last-admin', '200', '204']);
});

test('a person changes their own password by giving the current one, and keeps only that session', async () => {
  const here = await person('escort1', { role: 'escort' });
  const elsewhere = (await app.users.signIn('escort1', password))!.token;
  const change = (token: string, current: string) =>
    verdict(token, 'POST', 'session/password', { current, password: 'my own long secret' });
  expect([await change(root, password), await change(here, 'a guess'), await change(here, password)]).toEqual(
    ['403 not-a-person', '403 wrong-password', '204'],
  );
  expect([await verdict(here, 'GET', 'session'), await verdict(elsewhere, 'GET', 'session')]).toEqual([
    '200',
    '401 unauthenticated',
  ]);
  expect(await app.users.signIn('escort1', 'my own long secret')).toBeDefined();
  for (let guess = 0; guess < 4; guess++) await change(here, 'a guess');
  expect(await change(here, 'my own long secret')).toBe('429 too-many-attempts');
});

test('the access record names who made each change, and no secret is in it or in the log', async () => {
  const { actor } = (await ask(root, 'POST', 'tokens', { role: 'field' })).body;
  expect(await verdict(root, 'DELETE', `tokens/${actor.id}`)).toBe('204');
  const { entries } = (await ask(root, 'GET', 'access/record?limit=1000')).body;
  const byAdmin = entries.flatMap(({ actor, command }: never) =>
    actor['name'] === 'Admin 1' ? command['type'] : [],
  );
  expect(new Set(byAdmin)).toEqual(
    new Set(['user.create', 'user.change', 'user.password', 'user.remove', 'token.create', 'token.revoke']),
  );
  expect(JSON.stringify(entries) + app.log.join()).not.toMatch(
    /long (enough )?secret|a guess|tc_[\w-]{43}|argon2/,
  );
});
