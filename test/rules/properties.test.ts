import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Area, type Input } from '../../src/area/area';
import { FEATURES } from '../../src/area/features';
import { parseLine } from '../../src/line/line-file';
import type { Element, Line, Route, Station } from '../../src/line/model';
import { stationOf, type Controls } from '../../src/protocol/controls';
import type { Inner } from '../../src/rules/state';
import { REFERENCE_LINE } from '../support/product';
import { play, runs, type Moment } from './random-run';

const SETTINGS = { seed: 52, numRuns: Number(process.env.PROPERTY_RUNS ?? 40) };
const reference = readFileSync(REFERENCE_LINE, 'utf8');
const slow = reference.replace('pointThrow: 0s, crossingClose: 0s', 'pointThrow: 4s, crossingClose: 20s');

/** Reads a control as a console would: the invariants know nothing of the rules' inner state. */
type Read = (kind: string, element: Element) => string | undefined;

/** What a step shows of one PdS that it touched. Gives one verdict for each case in which the invariant applied. */
type Invariant = (station: Station, after: Read, before: Read, moment: Moment) => (string | true)[];

function holds(line: Line, invariant: Invariant): number {
  let cases = 0;
  const property = fc.property(runs, (run) => {
    const controls = new Map<string, string>();
    const key = (kind: string, { station, name }: Element) => `${station.code}/${kind}/${name}`;
    for (const moment of play(line, run)) {
      const { changes, outputs } = moment.step;
      const before: Read = (kind, element) => controls.get(key(kind, element));
      const after: Read = (kind, element) => changes[key(kind, element)] ?? before(kind, element);
      const touched = new Set(Object.keys({ ...changes, ...outputs }).map(stationOf));
      // A signal also depends on the sections of its neighbour.
      const stations = [...line.stations.values()].filter((_, index, all) =>
        all.slice(Math.max(0, index - 1), index + 2).some(({ code }) => touched.has(code)),
      );
      const verdicts = stations.flatMap((station) => invariant(station, after, before, moment));
      const broken = verdicts.filter((verdict) => verdict !== true);
      if (broken.length > 0) throw new Error(broken.join('\n'));
      cases += verdicts.length;
      for (const [name, value] of Object.entries(changes)) controls.set(name, value);
    }
  });
  fc.assert(property, SETTINGS);
  return cases;
}

const routesIn = ({ routes }: Station, read: Read, ...phases: string[]) =>
  [...routes.values()].filter((route) => phases.includes(read('route', route) ?? 'idle'));

/** An entered route may have given back all but its last section. */
const surelyHeld = (route: Route, read: Read) =>
  read('route', route) === 'occupied' ? route.sections.slice(-1) : route.sections;

const noConflict: Invariant = (station, read) => {
  const set = routesIn(station, read, 'registered', 'locked', 'occupied').map((route) => ({
    id: route.id,
    circuits: [
      ...surelyHeld(route, read).map(({ circuit }) => circuit),
      ...(route.exit ? [] : [route.destination]),
    ],
    points: surelyHeld(route, read).flatMap(({ points }) => points),
  }));
  return set.flatMap((one, index) =>
    set.slice(index + 1).map((other) => {
      const apart = one.circuits.every((circuit) => !other.circuits.includes(circuit));
      const agree = one.points.every(({ point, position }) =>
        other.points.every((theirs) => theirs.point !== point || theirs.position === position),
      );
      return (apart && agree) || `${one.id} is set against ${other.id}`;
    }),
  );
};

const clearMeansSafe: Invariant = (station, read) =>
  [...station.signals.values()]
    .filter((signal) => signal.kind !== 'block' && read('signal', signal) === 'clear')
    .map((signal) => {
      const route = routesIn(station, read, 'locked').find((each) => each.signal === signal);
      if (!route) return `${signal.id} is clear with no locked route`;
      const { points, circuits, destination, entry, exit } = route;
      const crossings = [...station.crossings.values()].filter((crossing) =>
        crossing.circuits.some((circuit) => circuits.includes(circuit)),
      );
      const safe =
        points.every(({ point, position }) => read('point', point) === position) &&
        [...circuits, destination].every((circuit) => read('circuit', circuit) === 'free') &&
        crossings.every((crossing) => read('crossing', crossing) === 'closed') &&
        [entry, exit].every((end) => !end || read('inhibition', end) === 'off') &&
        (!exit ||
          (read('block', exit) === 'departures' &&
            read('line', exit) === 'in-service' &&
            read('consent', exit) !== 'requested'));
      return safe || `${signal.id} is clear for ${route.name}, which is not safe`;
    });

const onlyFreePointsMove: Invariant = (station, after, before, { input, step }) =>
  [...station.points.values()]
    .filter(({ name }) => input.type !== 'area.start' && `${station.code}/point/${name}` in step.outputs)
    .map((point) => {
      const locked = routesIn(station, before, 'locked', 'occupied').some(
        (route) =>
          after('route', route) !== 'idle' &&
          surelyHeld(route, after).some(({ points }) => points.some((held) => held.point === point)),
      );
      const free = point.circuits.every((circuit) => after('circuit', circuit) === 'free');
      return (free && !locked) || `point ${point.id} was ordered while locked or not free`;
    });

const onlyEmptyBlocksTurn: Invariant = (station, after, before) =>
  [...station.linePoints.values()]
    .filter((end) => before('block', end) === 'departures' && after('block', end) === 'arrivals')
    .map(
      (end) =>
        end.lineTrack.block.circuits.every((circuit) => before('circuit', circuit) === 'free') ||
        `the block at ${end.id} was inverted while not free`,
    );

/** What the record would hold after these steps, by way of JSON. */
function accumulate(moments: Moment[]): { controls: Controls; inner: Inner } {
  const controls = Object.assign({}, ...moments.map(({ step }) => step.changes));
  const inner: Inner = Object.assign({}, ...moments.map(({ step }) => step.inner));
  const kept = Object.entries(inner).filter(([, value]) => value !== null);
  return JSON.parse(JSON.stringify({ controls, inner: Object.fromEntries(kept) }));
}

describe.each([
  ['points and barriers that answer at once', parseLine(reference, 'reference')],
  ['points and barriers that take time', parseLine(slow, 'slow')],
])('whatever happens, with %s', (_field, line) => {
  test.each([
    ['no two conflicting routes are set', noConflict],
    ['a clear signal has its points proved, its path free and its crossing closed', clearMeansSafe],
    ['a locked or occupied point is never ordered', onlyFreePointsMove],
    ['only an empty block is inverted', onlyEmptyBlocksTurn],
  ])('%s', (_name, invariant) => {
    expect(holds(line, invariant)).toBeGreaterThan(20);
  });

  test('a refused command changes nothing, and an unconfirmed one nothing on the line', () => {
    const property = fc.property(runs, (run) => {
      const changed = play(line, run)
        .map(({ step }) => step)
        .filter(({ verdict }) => verdict.status !== 'accepted')
        .flatMap(({ verdict, changes, outputs, inner }) =>
          Object.keys({ ...changes, ...outputs, ...(verdict.status === 'refused' && inner) }),
        );
      expect(changed).toEqual([]);
    });
    fc.assert(property, SETTINGS);
  });

  test('no control is left stale by settling only the PdS that changed', () => {
    const readings = [...line.stations.values()].flatMap((station) =>
      FEATURES.flatMap(({ controls }) => controls?.(station) ?? []),
    );
    const property = fc.property(runs, (run) => {
      play(line, run, ({ area }) => {
        expect(readings.filter(({ key, read }) => area.controls.get(key) !== read(area.state))).toEqual([]);
      });
    });
    fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 2 });
  });

  test('an area restored from the record and restarted behaves as the original does', () => {
    const property = fc.property(runs, fc.noBias(fc.nat(100)), (run, percent) => {
      const moments = play(line, run);
      const past = moments.slice(0, Math.max(2, Math.floor((moments.length * percent) / 100)));
      const original = new Area(line);
      for (const { input, now } of past) original.step(input, now);
      const restored = new Area(line, accumulate(past));

      const reports = past.map(({ input }) => (input.type === 'field.report' ? input.indications : {}));
      const restart: Input[] = [
        { type: 'area.start' },
        { type: 'field.report', indications: Object.assign({}, ...reports), trains: [] },
      ];
      const future = [
        ...restart.map((input) => ({ input, now: past.at(-1)!.now })),
        ...moments.slice(past.length),
      ];
      const behaviour = (area: Area) => ({
        steps: future.map(({ input, now }) => {
          const { verdict, changes, inner } = area.step(input, now);
          return { verdict, changes, inner, nextDeadline: area.nextDeadline };
        }),
        outputs: Object.fromEntries(area.outputs),
      });
      expect(behaviour(restored)).toEqual(behaviour(original));
    });
    fc.assert(property, SETTINGS);
  });
});
