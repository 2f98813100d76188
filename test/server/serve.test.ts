import { join } from 'node:path';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';

const CORRIDOR = join(REFERENCE_LINE, '..', 'rogoredo-pavia.line.yaml');
let server: TestServer;
beforeAll(async () => (server = await startServer({ args: ['--line', REFERENCE_LINE, '--line', CORRIDOR] })));
afterAll(() => server.stop());

test('it listens on loopback, serves the console, and logs JSON that holds no token', async () => {
  expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await (await fetch(server.link)).text()).toContain('<title>telecomando');
  const log = server.output.stderr.trim().split('\n');
  expect(log.map((line) => JSON.parse(line).msg)).toContain('Ready');
  expect(server.output.stderr).not.toContain(server.dcoToken);
});

test('each area has its own record and ids, and is listed only to those whose it is', async () => {
  await server.command('route.set CAS A1-2', server.dcoToken, 'shared-id');
  const command = { id: 'shared-id', type: 'route.set', station: 'LOC', route: 'A1-2' };
  await server.request('POST', '/api/v1/areas/ROGPAV/commands', command);
  const token = await server.token({ role: 'dco', areas: ['ROGPAV'] });
  const read = async (path: string) =>
    (await server.request('GET', `/api/v1/areas${path}`, undefined, token)).body;
  expect((await read('/ROGPAV/controls')).controls['LOC/route/A1-2']).toBe('locked');
  expect(await read('')).toEqual({
    areas: [{ area: 'ROGPAV', name: 'Milano Rogoredo - Pavia', field: 'simulated' }],
  });
  expect((await read('/REF/controls')).status).toBe('forbidden');
  expect((await (await server.connect(token)).emitWithAck('subscribe', { area: 'REF' })).status).toBe(
    'forbidden',
  );
});

test('nobody has a password until they are given one, and then they can command', async () => {
  const signIn = (username: string, password: string) =>
    server.request('POST', '/api/v1/session', { username, password }, '');
  expect((await signIn('admin', 'admin')).status).toBe(401);
  await server.withAccess((_, users) => users.create('dco1', 'a long password', { role: 'dco' }));
  const { token } = (await signIn('dco1', 'a long password')).body;
  expect((await server.command('route.set DOS A1-2', token)).status).toBe('accepted');
});

test.each([
  [['--port', 'http'], 'whole number'],
  [['--time', '25:00'], 'time of day'],
  [['--date', '13/05/2026'], 'YYYY-MM-DD'],
  [['--line', 'missing.yaml'], 'missing.yaml: cannot be read'],
  [['--line', REFERENCE_LINE, '--line', REFERENCE_LINE], 'area REF is also that of'],
  [['--timetable', 'missing.zip'], 'missing.zip'],
])('serve %j exits with 2 and names the cause', async (args, cause) => {
  await expect(startServer({ args, databaseUrl: server.databaseUrl })).rejects.toThrow(
    new RegExp(`status 2: .*${cause}`, 's'),
  );
});

test('a port that is taken is bad input', async () => {
  await expect(startServer({ port: server.port })).rejects.toThrow(/status 2: .*the port is in use/);
});
