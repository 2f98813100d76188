import { Yard } from '../../src/simulator/yard';
import { exampleLine } from '../support/trains';

const line = exampleLine('demo');

test('a point takes 4 s and barriers 20 s, also across a restart', () => {
  const yard = new Yard(line);
  yard.receive({ 'SAL/point/5': 'reverse', 'SAL/crossing/PL1': 'closed', 'SAL/order': '2' }, 0);
  expect(yard.takeChanges()).toEqual({
    'SAL/point/5': 'moving',
    'SAL/crossing/PL1': 'closing',
    'SAL/order': '2',
  });

  const restarted = new Yard(line, JSON.parse(JSON.stringify(yard.save())));
  const changesAt = (time: number) => (restarted.advance(time), restarted.takeChanges());
  expect([3999, 4000, 19_999, 20_000].map(changesAt)).toEqual([
    {},
    { 'SAL/point/5': 'reverse' },
    {},
    { 'SAL/crossing/PL1': 'closed' },
  ]);
});

test('signals show stop after silence, and after a restart', () => {
  const station = line.stations.get('SAL')!;
  const signal = station.signals.get('A1')!;
  const yard = new Yard(line);
  yard.receive({ 'SAL/aspect/A1': 'green' }, 0);
  expect([yard.isAtStop(signal), new Yard(line, yard.save()).isAtStop(signal)]).toEqual([false, true]);
  yard.fallSilent(station);
  expect(yard.isAtStop(signal)).toBe(true);
});

test('lights that let a train by go out with the signals', () => {
  const yard = new Yard(line);
  const lit = {
    'SAL/degraded/A1': 'flashing',
    'SAL/letter/2B': 'P',
    'SAL/c-light/B1': 'on',
    'SAL/blue/5': 'on',
  };
  yard.receive(lit, 0);
  expect(yard.save().outputs).toEqual({});
  yard.fallSilent(line.stations.get('SAL')!);
  expect(Object.keys(lit).map((key) => yard.output(key))).toEqual(['off', 'off', 'off', 'off']);
});

test('an axle count is cleared when its counter changes, not when it is first heard', () => {
  const yard = new Yard(line);
  yard.setOccupied(line.stations.get('CAM')!.circuits.get('B1.1')!, true);
  const after = (resets: string) => (
    yard.receive({ 'CAM/reset/B1.1': resets }, 0),
    yard.indications()['CAM/circuit/B1.1']
  );
  expect(['3', '3', '4'].map(after)).toEqual(['occupied', 'occupied', 'free']);
});
