import type { DataSource } from 'typeorm';
import { ACCESS_ENTITIES } from '../../src/access/entities';
import { Throttle } from '../../src/access/throttle';
import { Tokens } from '../../src/access/tokens';
import { openDatabase } from '../../src/platform/database';
import { eventually } from '../support/eventually';
import { freshDatabase } from '../support/postgres';

let dataSource: DataSource;
let tokens: Tokens;

beforeAll(async () => {
  dataSource = await openDatabase(await freshDatabase(), ACCESS_ENTITIES);
  tokens = new Tokens(dataSource);
});
afterAll(() => dataSource.destroy());

test('each token is its own actor, limited only as it was told', async () => {
  const expires = new Date(Date.now() + 60_000);
  const dm = await tokens.create({ role: 'dm', stations: [] });
  const train = await tokens.create({ role: 'train', train: '2351', expires });
  const [first, again, other] = await Promise.all([dm, dm, train].map((token) => tokens.authenticate(token)));
  expect(first).toEqual({ id: again?.id, name: 'dm', role: 'dm' });
  expect(other?.id).not.toBe(first?.id);
  expect(await tokens.inspect(train)).toMatchObject({
    actor: { name: 'train 2351', train: '2351' },
    expires,
  });
});

test.each([undefined, null, 7, '', {}, ['tc_']])('%j is nobody', async (token) => {
  expect(await tokens.authenticate(token)).toBeUndefined();
});

test('a grant that makes no sense is refused', async () => {
  await expect(tokens.create({ role: 'dco', train: '2351' })).rejects.toThrow(
    'only for the roles train and driver',
  );
  await expect(tokens.create({ role: 'dm', stations: ['A/B'] })).rejects.toThrow('stations "A/B" must be');
});

test('a watcher learns of expiry and of revocation by another node, and of nothing else', async () => {
  const ended: string[] = [];
  const watched = async (name: string, expires?: Date) => {
    const token = await tokens.create({ role: 'dco', expires });
    return { token, stop: tokens.watch(token, () => ended.push(name)) };
  };
  await watched('expired', new Date(Date.now() + 200));
  const [kept, revoked, left] = [await watched('kept'), await watched('revoked'), await watched('left')];
  left.stop();
  const elsewhere = new Tokens(dataSource);
  for (const { token } of [revoked, left]) expect(await elsewhere.revoke(token)).toBe(true);

  await eventually(() => expect(ended.sort()).toEqual(['expired', 'revoked']));
  kept.stop();
  expect(await tokens.revoke(revoked.token)).toBe(false);
});

test('the throttle lifts with time, and forgets the oldest key when full', () => {
  const throttle = new Throttle({ attempts: 1, windowMs: 1000, keys: 2 });
  for (const key of ['a', 'b', 'c']) throttle.count(key, 0);
  expect(['a', 'b', 'c'].map((key) => throttle.waitMs(key, 400))).toEqual([0, 600, 600]);
  expect(throttle.waitMs('c', 1000)).toBe(0);
});
