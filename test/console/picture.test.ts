import { arrange } from '../../console/src/diagram/geometry/bands';
import { lampsOf } from '../../console/src/diagram/lamps';
import { segmentState } from '../../console/src/diagram/rail-state';
import { minutesLateAt } from '../../console/src/line/delay';
import { indexLine, type Circuit } from '../../console/src/line/line-index';
import { nextCall, type Service } from '../../console/src/line/next-call';
import { findTrains } from '../../console/src/line/trains';
import { ControlStore } from '../../console/src/state/control-store';
import { present } from '../../src/line/graph';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import type { Controls } from '../../src/protocol/controls';

// PTA --- SAL --- (halt MUL, in the second of four sections) --- RUP ...
const line = indexLine(layoutOf(readLine('examples/lines/demo.line.yaml')));
const circuit = (key: string): Circuit => present(line.circuits.get(key), key);

function storeOf(controls: Controls): ControlStore {
  const store = new ControlStore();
  store.replace(controls);
  return store;
}

describe('the rails of a throat', () => {
  const station = present(line.stations.get('SAL'), 'SAL');
  /** The straight leg and the diverging leg of point 5, while A1-1 holds their throat. */
  const legs = (reading: string, phase: string): string[] => {
    const store = storeOf({ 'SAL/circuit/A1': reading, 'SAL/locking/A1': 'A1-1', 'SAL/route/A1-1': phase });
    return station.segments
      .filter(({ id }) => ['SAL/5-2A', 'SAL/5-5x'].includes(id))
      .map((segment) => segmentState(station, segment, store.of('SAL').get()));
  };

  test.each([
    ['free', 'registered', ['free', 'registered']],
    ['free', 'locked', ['free', 'locked']],
    ['occupied', 'occupied', ['free', 'occupied']],
    ['occupied', 'registered', ['occupied', 'occupied']],
    ['unknown', 'locked', ['unknown', 'unknown']],
  ])('read %s under a route that is %s', (reading, phase, expected) => {
    expect(legs(reading, phase)).toEqual(expected);
  });
});

describe('a carrello path', () => {
  const station = present(line.stations.get('SAL'), 'SAL');
  const circuitsUnder = (lies: Controls): string[] => {
    const controls = storeOf({
      ...Object.fromEntries(station.circuits.map(({ name }) => [`SAL/circuit/${name}`, 'free'])),
      ...Object.fromEntries(station.points.map(({ name }) => [`SAL/point/${name}`, lies[name] ?? 'normal'])),
      'SAL/carrello/A1': 'stabilised',
    })
      .of('SAL')
      .get();
    const way = station.segments.filter((segment) => segmentState(station, segment, controls) === 'carrello');
    return [...new Set(way.map(({ circuit }) => circuit))].sort();
  };

  test.each<[Controls, string[]]>([
    [{}, ['2', 'A1']],
    [{ 1: 'reverse', 7: 'reverse' }, ['4', 'A1', 'A2']],
    [{ 5: 'unknown' }, ['A1']],
  ])('follows the points as they are detected: %j', (lies, expected) => {
    expect(circuitsUnder(lies)).toEqual(expected);
  });
});

test.each([
  ['SAL', 'A1', 'avanzamento'],
  ['SAL', '2B', 'avvio'],
  ['PCF', 'A1', 'avvio'],
])('the degraded light at %s of signal %s is the %s', (code, signal, kind) => {
  const controls = storeOf({ [`${code}/degraded/${signal}`]: 'flashing' })
    .of(code)
    .get();
  expect(lampsOf(present(line.stations.get(code), code), signal, controls)).toEqual([
    { kind, flashing: true },
  ]);
});

describe('a train over two sections', () => {
  test.each([
    ['departures', 'B', 'B1.3'],
    ['arrivals', 'A', 'B1.2'],
  ])('is shown once, at its front, with the block set for %s', (block, heading, front) => {
    const store = storeOf({ 'SAL/train/B1.2': '2101', 'SAL/train/B1.3': '2101', 'SAL/block/B1': block });
    const trains = findTrains(
      line,
      (code) => store.of(code).get(),
      () => undefined,
    );
    expect(trains).toEqual([{ id: '2101', number: '2101', heading, front: circuit(`SAL/${front}`) }]);
  });
});

describe('the next call', () => {
  const at = (minute: number): string => `2026-05-13T08:${minute}:00Z`;
  const service: Service = {
    number: '2101',
    kind: 'stopping',
    heading: 'B',
    calls: [
      { place: 'SAL', arrival: at(10), departure: at(11) },
      { place: 'MUL', arrival: at(14), departure: at(15) },
      { place: 'RUP', arrival: at(18), departure: at(19) },
    ],
  };

  test.each([
    ['PTA/B1.2', 'SAL', 10],
    ['SAL/2', 'SAL', 11],
    ['SAL/B1', 'MUL', 14],
    ['SAL/B1.2', 'MUL', 15],
    ['SAL/B1.3', 'RUP', 18],
  ])('from %s is %s at minute %i', (front, place, minute) => {
    expect(nextCall(service, circuit(front), line)).toEqual({ place, timeMs: Date.parse(at(minute)) });
  });

  test('is none after the last', () => {
    expect(nextCall(service, circuit('RUP/B1.1'), line)).toBeUndefined();
  });
});

describe('on a drawn plan', () => {
  const junctions = indexLine(layoutOf(readLine('examples/lines/junctions.line.yaml')));
  const frontOf = (controls: Controls): string[] => {
    const store = storeOf(controls);
    const trains = findTrains(
      junctions,
      (code) => store.of(code).get(),
      () => undefined,
    );
    return trains.map(({ front, heading }) => `${front.name} towards ${heading}`);
  };

  test('a train over several throats is shown on the last of its route', () => {
    const controls = ['B2', 'BX', 'B1'].flatMap((name) => [
      [`SPO/train/${name}`, '1'],
      [`SPO/locking/${name}`, '2-B2'],
    ]);
    expect(frontOf(Object.fromEntries(controls))).toEqual(['B2 towards B']);
  });

  test('a train that leaves by a branch is shown on its section', () => {
    const controls = { 'CTC/train/B3': '1', 'CTC/train/B3.1': '1', 'CTC/block/B3': 'departures' };
    expect(frontOf(controls)).toEqual(['B3.1 towards B']);
  });
});

test('bands are filled by lengthening the open line, never a station', () => {
  const [station, stretch] = [
    { kind: 'station', width: 400 },
    { kind: 'stretch', width: 100 },
  ] as const;
  const bands = arrange([station, stretch, station, stretch], 700);
  const band = [
    { ...station, x: 0 },
    { ...stretch, x: 400, width: 300 },
  ];
  expect(bands).toEqual([band, band]);
});

test.each([
  ['08:17:59', 7],
  ['08:10:40', 0],
  [null, 9],
])(
  'a train due in at 08:10 and out at 08:11, expected in at %s and out at 08:20, is %i min late',
  (arrival, late) => {
    const at = (time: string): string => `2026-05-13T${time}+02:00`;
    const planned = { arrival: at('08:10:00'), departure: at('08:11:00') };
    expect(
      minutesLateAt({ place: 'SAL', planned, arrival: arrival && at(arrival), departure: at('08:20:00') }),
    ).toBe(late);
  },
);

test('a closed file is not kept, and reads as the server has it when it opens again', () => {
  const store = storeOf({ 'train/1/link': 'none', 'train/1/speed': 'unknown' });
  expect(store.trains.of('1').get().values).toEqual({});
  store.apply({ 'train/1/link': 'live' });
  expect(store.trains.open.get().map(({ values }) => values)).toEqual([{ link: 'live', speed: 'unknown' }]);
});

test('a push that only moves a train is no notice', () => {
  const store = new ControlStore();
  store.apply({ 'SAL/circuit/2': 'occupied', 'SAL/train/2': '2101' });
  expect([store.revision.get(), store.notices.get()]).toEqual([1, 0]);
  store.apply({ 'SAL/alarm/point.5': 'raised' });
  expect([store.revision.get(), store.notices.get()]).toEqual([2, 1]);
});
