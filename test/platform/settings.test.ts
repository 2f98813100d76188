import { createLogger } from '../../src/platform/logging';
import { readEnvironment } from '../../src/platform/settings';

test('an empty variable is unset', () => {
  expect(readEnvironment({ DATABASE_URL: '', REDIS_URL: ' ', LOG_LEVEL: '' })).toEqual({ logLevel: 'info' });
});

test('valid variables are read', () => {
  const [databaseUrl, redisUrl] = ['postgresql://scc:secret@127.0.0.1/scc', 'rediss://127.0.0.1:6380'];
  const environment = readEnvironment({ DATABASE_URL: databaseUrl, REDIS_URL: redisUrl, LOG_LEVEL: 'DEBUG' });
  expect(environment).toEqual({ databaseUrl, redisUrl, logLevel: 'debug' });
});

test('every bad variable is named at once, without quoting a URL', () => {
  const read = () =>
    readEnvironment({ DATABASE_URL: 'mysql://a:secret@b', REDIS_URL: 'b', LOG_LEVEL: 'loud' });
  expect(read).toThrow(/DATABASE_URL.*\nREDIS_URL.*\nLOG_LEVEL.*"loud"/);
  expect(read).not.toThrow('secret');
});

test('the log hides secrets', () => {
  const lines: string[] = [];
  createLogger('info', { write: (line) => lines.push(line) }).info({
    area: 'demo',
    token: 'secret',
    body: { password: 'secret' },
    req: { headers: { authorization: 'Bearer secret' } },
  });
  expect(JSON.parse(lines[0]!)).toMatchObject({ level: 'info', area: 'demo' });
  expect(lines[0]).not.toContain('secret');
});
