// The lists' entries with real trains and the automatic working, in virtual time (All. 3, 1.4, 2.3, 2.4).
import { at, centre } from '../messages/centre';

test("a DM's request keeps the train at the station before, until it is withdrawn", () => {
  const day = centre({ 1: ['CAS 08:00', 'FAG 08:16'] });
  const control = (key: string) => day.bench.area.controls.get(key);
  day.give('dm', 'hold.request FAG 1');
  day.untilTime('08:20');
  expect(day.stands('1')).toEqual(['CAS', 'DOS']);
  expect(control('train/1/held')).toBe('hold-request:DOS');
  day.give('dm', 'hold.withdraw FAG 1');
  day.finish('1');
  expect(day.stands('1')).toEqual(['CAS', 'DOS', 'FAG']);
});

test("a DM's delay changes the order of a gate's departures, which get their consents by themselves", () => {
  const day = centre({ 1: ['ALB 08:00', 'BOR 08:06'], 3: ['ALB 08:03', 'BOR 08:09'] });
  const control = (key: string) => day.bench.area.controls.get(key);
  day.give('dm', 'list.delay ALB 1 10');
  day.until(() => control('ALB/consent/B1') === 'granted');
  expect([control('ALB/departures/B'), control('ALB/consent-by/B1')]).toEqual(['3 1', 'automatic']);
  day.finish('1', '3');
  expect(day.leftAt('3')).toBeLessThan(at('08:05'));
  expect(day.leftAt('1')).toBeGreaterThanOrEqual(at('08:10'));
  expect([control('ALB/departures/B'), control('ALB/detentions')]).toEqual(['none', 'none']);
});

test("the DCO's order and track are kept, and are gone once the trains have passed", () => {
  const day = centre({ 1: ['BOR 08:00', 'DOS 08:12'], 3: ['BOR 08:05', 'DOS 08:17'] });
  day.give('dco', 'list.order CAS B 3,1');
  day.give('dco', 'list.track CAS 1 4');
  day.finish('1', '3');
  expect(day.finished).toEqual(['3', '1']);
  expect(day.traces['1'].map(({ circuit }) => circuit)).toContain('CAS/4');
  expect(['bound-order/B', 'bound-tracks'].map((key) => day.bench.area.controls.get(`CAS/${key}`))).toEqual([
    'none',
    'none',
  ]);
});
