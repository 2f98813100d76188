import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';

// A scenario lets the points arrive after every step, so it cannot see a regime that is waiting for them.

const line = readLine(exampleLineFile('axle-counters'));
const dco: Actor = { id: 'u1', name: 'Rossi', role: 'dco' };
const dm: Actor = { id: 'u2', name: 'Bianchi', role: 'dm' };

/** Querceto, just after AutA/J has been commanded with point 6 lying reversed. */
function forming() {
  const bench = new Bench(line);
  const give = (type: string, params: Record<string, string> = {}, actor = dco) =>
    bench.command(actor, { type, station: 'QUE', ...params });
  const read = (...kinds: string[]) => kinds.map((kind) => bench.area.controls.get(`QUE/${kind}`));
  give('point.move', { point: '6', position: 'reverse' });
  bench.settle();
  give('permanent-route.set');
  return { bench, give, read };
}

test('a regime is not in force, and has no letters, until its points are detected', () => {
  const { bench, read } = forming();
  expect(read('regime', 'regime-next', 'letter/A1')).toEqual(['J', 'AutA/J', 'off']);
  bench.settle();
  expect(read('regime', 'regime-next', 'letter/A1')).toEqual(['AutA/J', 'none', 'D']);
});

test('its points are locked from the command', () => {
  const { give } = forming();
  const locked = { status: 'refused', reasons: [{ code: 'permanent-route-lock' }] };
  expect(give('point.move', { point: '5', position: 'reverse' })).toMatchObject(locked);
  expect(give('route.set', { route: 'A1-1' })).toMatchObject(locked);
});

test('it is given up if a condition is lost while they move', () => {
  const { bench, read } = forming();
  bench.yard.setOccupied(line.stations.get('QUE')!.circuits.get('2')!, true);
  bench.settle();
  expect(read('regime', 'regime-next')).toEqual(['J', 'none']);
});

test('it is given up after 30 s if one of them is never detected, and they are free again', () => {
  const { bench, give, read } = forming();
  const commandedAt = bench.now;
  bench.yard.setFailed('QUE/point/6', true);
  bench.exchange();
  bench.advanceTo(commandedAt + 29_000);
  expect(read('regime', 'regime-next')).toEqual(['J', 'AutA/J']);
  bench.advanceTo(commandedAt + 30_000);
  expect(read('regime', 'regime-next')).toEqual(['J', 'none']);
  expect(give('point.move', { point: '5', position: 'reverse' }).status).toBe('accepted');
});

test('EDCO overtakes it', () => {
  const { bench, give, read } = forming();
  give('regime.select', { regime: 'EDCO' }, dm);
  bench.settle();
  expect(read('regime', 'regime-next')).toEqual(['EDCO', 'none']);
});
