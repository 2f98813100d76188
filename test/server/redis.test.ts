import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { Redis } from 'ioredis';
import { feedOf, zipOf } from '../support/gtfs';
import { REFERENCE_LINE } from '../support/product';
import { startServer } from '../support/server';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis && process.env.CI === 'true') throw new Error('redis-server is not on PATH.');
if (!hasRedis) process.stderr.write('\nSKIPPED the Redis test: redis-server is not on PATH.\n\n');

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

(hasRedis ? test : test.skip)('with REDIS_URL, a timetable is imported by a job in Redis', async () => {
  const port = await freePort();
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
    cwd: tmpdir(),
    stdio: 'ignore',
  });
  const redisUrl = `redis://127.0.0.1:${port}`;
  const server = await startServer({ args: ['--line', REFERENCE_LINE], redisUrl });
  const client = new Redis(redisUrl);
  try {
    const feed = zipOf(feedOf({ 2351: ['Albereto 08:00', 'Castellina 08:12'] }));
    const { body } = await server.request(
      'PUT',
      '/api/v1/areas/REF/timetable',
      feed,
      await server.token({ role: 'admin' }),
    );
    expect(body.trains).toMatchObject([{ number: '2351' }]);
    expect(await client.zcard('bull:timetable-import:completed')).toBe(1);
  } finally {
    client.disconnect();
    await server.stop();
    redis.kill();
  }
});
