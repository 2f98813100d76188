import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { cleanupOpenApiDoc } from 'nestjs-zod';
import { outcomeSchema } from '../../src/protocol/outcome';
import { sessionSchema } from '../../src/protocol/resources';
import { query } from '../support/postgres';
import { startApplication, type Application } from './application';

const SESSION = '/api/v1/session';
const PASSWORD = 'via libera è';
let app: Application;

beforeAll(async () => {
  app = await startApplication();
  await app.users.create('rossi', PASSWORD, { role: 'dm', name: 'M. Rossi', stations: ['CAS'] });
});
afterAll(() => app.stop());

const signIn = (username: string, password = PASSWORD) =>
  app.request('POST', SESSION, { body: { username, password } });
const whoIs = (token: string) => app.request('GET', SESSION, { token });

async function rejection(answer: ReturnType<Application['request']>): Promise<string> {
  const { status, body } = await answer;
  const outcome = outcomeSchema.parse(body);
  return `${status} ${outcome.status} ${outcome.reasons.map(({ code }) => code).join()}`;
}

describe('signing in', () => {
  test('gives the same person a new 12-hour token each time', async () => {
    const first = sessionSchema.parse((await signIn('rossi')).body);
    const second = sessionSchema.parse((await signIn('Rossi', PASSWORD.normalize('NFD'))).body);
    const actor = { id: 'user:rossi', name: 'M. Rossi', role: 'dm', stations: ['CAS'] };
    expect([first.actor, second.actor, (await whoIs(first.token)).body.actor]).toEqual([actor, actor, actor]);
    expect(second.token).not.toBe(first.token);
    expect((Date.parse(first.expires) - Date.now()) / 3_600_000).toBeCloseTo(12, 1);
  });

  test('answers an unknown user as it does a wrong password', async () => {
    const wrong = signIn('rossi', 'wrong');
    expect(await rejection(wrong)).toBe('401 forbidden wrong-credentials');
    for (const stranger of ['admin', 'nul\0'])
      expect((await signIn(stranger)).body).toEqual((await wrong).body);
  });

  test('tries only five guesses at an account, even when they come at once', async () => {
    await app.users.create('bianchi', PASSWORD, { role: 'dco' });
    const guesses = await Promise.all(Array.from({ length: 8 }, () => signIn('bianchi', 'guess')));
    expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    const right = signIn('bianchi');
    expect(await rejection(right)).toBe('429 forbidden too-many-attempts');
    expect(Number((await right).headers.get('retry-after'))).toBeGreaterThan(0);
    for (let count = 0; count < 6; count++) expect((await signIn('rossi')).status).toBe(200);
  });

  test("signing out ends that session, but not another or a fixed terminal's token", async () => {
    const [leaving, staying] = [(await signIn('rossi')).body.token, (await signIn('rossi')).body.token];
    const fixed = await app.tokens.create({ role: 'dco' });
    for (const token of [leaving, fixed])
      expect((await app.request('DELETE', SESSION, { token })).status).toBe(204);
    const answers = await Promise.all([leaving, staying, fixed].map(whoIs));
    expect(answers.map(({ status }) => status)).toEqual([401, 200, 200]);
  });

  test('a new password, or removal, ends the sessions of that person', async () => {
    await app.users.create('verdi', PASSWORD, { role: 'dco' });
    const before = (await signIn('verdi')).body.token;
    await app.users.setPassword('verdi', 'another password');
    expect([(await whoIs(before)).status, (await signIn('verdi')).status]).toEqual([401, 401]);

    const after = (await signIn('verdi', 'another password')).body.token;
    expect((await whoIs(after)).status).toBe(200);
    await app.users.remove('verdi');
    expect((await whoIs(after)).status).toBe(401);
  });

  test('leaves no secret in the database or the log', async () => {
    const { token } = (await signIn('rossi')).body;
    await app.request('GET', `${SESSION}?token=${token}`, { token });
    const stored = JSON.stringify(await query(app.databaseUrl, 'SELECT * FROM users, tokens'));
    expect(stored).toContain('$argon2id$');
    expect(app.log.join()).toMatch(/"level":"debug".*"path":"\/api\/v1\/session"/);
    for (const secret of [token, PASSWORD]) expect(stored + app.log.join()).not.toContain(secret);
  });
});

describe('the guard', () => {
  test('wants a valid token unless the route is public', async () => {
    expect((await app.request('GET', '/open')).status).toBe(200);
    const expired = await app.tokens.create({ role: 'dco', expires: new Date(Date.now() - 1) });
    for (const token of [undefined, 'nonsense', `tc_${'a'.repeat(43)}`, expired]) {
      expect(await rejection(app.request('GET', '/areas/demo', { token }))).toBe(
        '401 forbidden unauthenticated',
      );
    }
  });

  test('checks the role', async () => {
    const audit = async (role: 'dco' | 'auditor') =>
      app.request('GET', '/audit', { token: await app.tokens.create({ role }) });
    expect(await rejection(audit('dco'))).toBe('403 forbidden role');
    expect((await audit('auditor')).status).toBe(200);
  });

  test('checks the area', async () => {
    const token = await app.tokens.create({ role: 'dco', areas: ['north'] });
    expect((await app.request('GET', '/areas/north', { token })).body).toMatchObject({ areas: ['north'] });
    expect(await rejection(app.request('GET', '/areas/south', { token }))).toBe('403 forbidden jurisdiction');
  });
});

describe('every error has an outcome for its body', () => {
  test.each([
    ['malformed JSON', '{"username":', '400 invalid bad-request'],
    ['no body', undefined, '400 invalid invalid-field,invalid-field'],
    ['a body too large', { username: 'x'.repeat(200_000) }, '413 invalid too-large'],
  ])('%s', async (_, body, expected) => {
    expect(await rejection(app.request('POST', SESSION, { body }))).toBe(expected);
  });

  test('a bad field, by name', async () => {
    const { body } = await app.request('POST', SESSION, { body: { username: 'rossi', password: 7 } });
    expect(body.reasons).toMatchObject([
      { code: 'invalid-field', message: expect.stringMatching(/^password: /) },
    ]);
  });

  test('an unknown or malformed path', async () => {
    expect(await rejection(app.request('GET', '/nowhere'))).toBe('404 invalid not-found');
    expect(await rejection(app.request('GET', '/areas/%E0'))).toBe('400 invalid bad-request');
  });

  test('a fault, whose detail goes only to the log', async () => {
    const answer = app.request('GET', '/broken');
    expect(await rejection(answer)).toBe('500 unavailable server-error');
    expect(JSON.stringify((await answer).body)).not.toContain('an inner detail');
    expect(app.log.join()).toContain('an inner detail');
  });

  test('a database that is down', async () => {
    const token = await app.tokens.create({ role: 'dco' });
    const database = new URL(app.databaseUrl).pathname.slice(1);
    const administer = (sql: string) => query(new URL('postgres', app.databaseUrl).href, sql);
    await administer(`ALTER DATABASE ${database} ALLOW_CONNECTIONS false`);
    await administer(
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${database}'`,
    );
    expect(await rejection(whoIs(token))).toBe('503 unavailable database-unavailable');

    await administer(`ALTER DATABASE ${database} ALLOW_CONNECTIONS true`);
    expect((await whoIs(token)).status).toBe(200);
  });
});

test('OpenAPI describes the session', () => {
  const base = new DocumentBuilder().addBearerAuth().build();
  const { paths, components } = cleanupOpenApiDoc(SwaggerModule.createDocument(app.nest, base));
  expect(paths[SESSION]?.post?.security).toBeUndefined();
  expect(paths[SESSION]?.get?.security).toEqual([{ bearer: [] }]);
  expect(components?.schemas).toMatchObject({
    SignInDto: { required: ['username', 'password'] },
    OutcomeDto: { required: ['status', 'seq', 'reasons', 'result'] },
  });
});
