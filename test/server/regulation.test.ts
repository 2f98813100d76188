import { readFileSync } from 'node:fs';
import { scratchFiles } from '../line/fixtures';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { expectSoundChain } from './chain';

const write = scratchFiles();
const servers: TestServer[] = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

/** Confirms a protected command. */
async function give(server: TestServer, text: string, token = server.dcoToken) {
  const outcome = await server.command(text, token);
  return outcome.status === 'confirm'
    ? server.command(`command.confirm ${outcome.result.token}`, token)
    : outcome;
}

test('regimes, keys, carrelli and a flashing movement are recorded, and outlive kill -9 with their deadlines', async () => {
  const line = write(
    'short.line.yaml',
    `${readFileSync(REFERENCE_LINE, 'utf8')}rules: { releaseConsent: 2s }\n`,
  );
  const first = await startServer({ args: ['--line', line] });
  servers.push(first);
  const [rossi, bianchi, escort] = await Promise.all([
    first.token({ role: 'maintainer', name: 'Rossi', stations: ['DOS'] }),
    first.token({ role: 'maintainer', name: 'Bianchi', stations: ['DOS'] }),
    first.token({ role: 'escort', name: 'Verdi' }),
  ]);
  await eventually(async () => expect((await first.controls())['LAM/link']).toBe('up'));
  const steps: [string, string?][] = [
    ['permanent-route.set LAM'],
    ['zone.exclude DOS 1'],
    ['key.take DOS 1', rossi],
    ['key.take DOS TI', rossi],
    ['route.set BOR A1-2'],
    ['degraded.steady BOR A1'],
    ['order.routing BOR A1 2351'],
    ['degraded.flashing BOR A1'],
    ['line.close CAS B1'],
    ['line.stabilise CAS B1', escort],
    ['zone.exclude CAS 2'],
    ['carrello.route CAS B1'],
    ['carrello.stabilise CAS B1', escort],
    ['carrello.release-consent CAS B1'],
  ];
  for (const [text, token] of steps)
    expect([text, (await give(first, text, token)).status]).toEqual([text, 'accepted']);
  await first.kill();

  const second = await startServer({ args: ['--line', line], databaseUrl: first.databaseUrl });
  servers.push(second);
  await eventually(async () =>
    expect(await second.controls()).toMatchObject({
      'LAM/regime': 'AutA/J',
      'LAM/letter/A1': 'D',
      'DOS/zone/1': 'stabilised',
      'DOS/key-holder/TI': 'Rossi',
      'BOR/degraded/A1': 'flashing',
      'BOR/blue/5': 'on',
      'DOS/c-light-rear/A1': 'on',
      'CAS/c-light/2B': 'on',
      'CAS/carrello/B1': 'stabilised',
    }),
  );
  expect((await give(second, 'carrello.release CAS B1', escort)).reasons).toMatchObject([
    { code: 'no-path-release-consent' },
  ]);
  expect((await give(second, 'key.return DOS 1', bianchi)).reasons).toMatchObject([
    {
      code: 'not-the-holder',
      message: expect.stringContaining('Rossi'),
      translations: { it: expect.stringContaining('Rossi') },
    },
  ]);
  expect((await give(second, 'key.take CAS 2', rossi)).status).toBe('forbidden');
  expect((await give(second, 'key.return DOS 1', rossi)).status).toBe('accepted');

  const entries = await second.record();
  expectSoundChain('REF', entries);
  const entryOf = (type: string) => entries.find(({ command }) => command.type === type);
  expect(entryOf('key.take')).toMatchObject({ actor: { name: 'Rossi' }, changes: { 'DOS/key/1': 'out' } });
  expect(entryOf('order.routing').outcome.result.notice.it).toContain('binario 2');
  expect(entries.filter(({ changes }) => Object.values(changes).includes('raised'))).toEqual([]);
});
