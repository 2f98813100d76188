import { parseCommandText } from '../../src/area/command-text';
import { Dispatcher } from '../../src/dispatch/dispatcher';
import { finish } from '../../src/dispatch/work';
import type { Role } from '../../src/protocol/actor';
import { causeFieldEvent } from '../../src/scenarios/field-events';
import { Bench } from '../../src/simulator/bench';
import { journeyOf } from '../../src/timetable/journey';
import { at, exampleLine, planned } from '../support/trains';

// BOR km 8 ---- CAS km 16 ---- DOS km 24, at 140 km/h.
const line = exampleLine('reference');
const journey = journeyOf(line, planned(line, '10231', ['BOR 08:00', 'CAS 08:05 08:06', 'DOS 08:11']));

function trainOn(circuit: string, time: string) {
  const bench = new Bench(line, at(time));
  const give = (role: Role, text: string) =>
    expect(bench.command({ id: role, name: role, role }, parseCommandText(text)).reasons).toEqual([]);
  causeFieldEvent(bench, `circuit.occupy ${circuit}`);
  bench.exchange();
  give('dco', `train.identify ${circuit} 10231`);
  const forecast = () => {
    const dispatcher = new Dispatcher({ mode: 'auto', standIn: () => undefined });
    return finish(dispatcher.prospect(bench.area.state, [journey], bench.now)).paths[0].points;
  };
  return {
    report: (text: string) => give('train', `ssb.report 10231 ${text}`),
    forecast,
    secondsTo: (place: string) =>
      (forecast().find((point) => point.place === place)!.arrival! - bench.now) / 1000,
  };
}

test('a train that loses SCMT is forecast at 50 km/h', () => {
  const train = trainOn('BOR B1.2', '08:02');
  // Its middle is 5 km from CAS: 5000 / 38.9 + 38.9 / (2 * 0.7) s, then 5000 / 13.9 + 13.9 / (2 * 0.7) s.
  train.report('SCMT+RSC 140 km=11.075');
  expect(train.secondsTo('CAS')).toBeCloseTo(156.3, 0);
  train.report('PREDISPOSIZIONE 50 km=11.075');
  // A stop is placed to the nearest 25 m, which is up to 0.9 s at this speed.
  expect(Math.abs(train.secondsTo('CAS') - 369.9)).toBeLessThan(1);
  expect(Math.abs(train.secondsTo('DOS') - (369.9 + 30 + 594.6))).toBeLessThan(1);
});

test('a train that is early waits for its time, and calls behind it are left out', () => {
  const train = trainOn('BOR B1.2', '08:01');
  expect(train.forecast().map(({ place }) => place)).toEqual(['CAS', 'DOS']);
  expect(train.forecast()[0].departure).toBe(at('08:06'));
});

test('Predisposizione at the origin does not slow the forecast, unless a fault keeps the train in it', () => {
  const train = trainOn('BOR 2', '08:00');
  const unreported = train.secondsTo('CAS');
  expect(train.forecast()[0]).toMatchObject({ arrival: undefined, departure: at('08:00') });
  train.report('PREDISPOSIZIONE 0');
  expect(train.secondsTo('CAS')).toBe(unreported);
  train.report('PREDISPOSIZIONE 0 faults=scmt-ground');
  // It also keeps to 30 km/h for the 835 m until its rear is off the points: 835 / 8.33 - 835 / 13.9 s more.
  expect(Math.abs(train.secondsTo('CAS') - (594.6 + 40.1))).toBeLessThan(2);
});

test('a km that the describer contradicts is not used', () => {
  const train = trainOn('BOR B1.2', '08:02');
  const described = train.secondsTo('CAS');
  train.report('SCMT+RSC 140 km=15');
  expect(train.secondsTo('CAS')).toBe(described);
});
