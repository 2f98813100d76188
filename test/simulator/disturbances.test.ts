import { controlKeyOf, FIELD_FAULT_NAMES, FIELD_FAULTS } from '../../src/protocol/field-faults';
import type { Disturbance } from '../../src/protocol/disturbances';
import { parseFieldEvent } from '../../src/scenarios/field-events';
import { World } from '../../src/simulator/world';
import { demoTimetable } from '../../src/timetable/demo';
import { Schedule } from '../../src/timetable/schedule';
import { at, exampleLine, planned, watch } from '../support/trains';

const reference = exampleLine('reference');
const MINUTE = 60_000;

function oneTrain(more = {}) {
  const calls = ['ALB 08:00', 'BOR 08:07 08:08', 'CAS 08:15 08:16', 'DOS 08:23'];
  const watched = watch(reference, [planned(reference, '1', calls, more)], { mode: 'fcfs' });
  const { run } = watched;
  const speed = () => run.traffic.trains[0]?.motion.speed ?? 0;
  return {
    ...watched,
    speed,
    delay: (delay: object) =>
      run.disturb({ type: 'delay.inject', train: '1', minutes: 5, ...delay })?.message,
    listed: () => run.disturbances.list().trains[0],
    /** When it next starts from a stand. */
    leaves() {
      watched.until(() => speed() === 0);
      watched.until(() => speed() > 0);
      return run.bench.now;
    },
  };
}

const expectAbout = (time: number, expected: number) =>
  expect(Math.abs(time - expected)).toBeLessThan(15_000);

describe('a delay', () => {
  test('holds a train under way at its next stop, and only there', () => {
    const train = oneTrain();
    train.untilTime('08:02');
    expect(train.delay({})).toBeUndefined();
    expect(train.listed().holds).toEqual([{ minutes: 5, place: 'BOR' }]);
    expectAbout(train.leaves(), at('08:13'));
    train.until(() => train.speed() === 0);
    const arrived = train.run.bench.now;
    expectAbout(train.leaves(), arrived + 30_000);
  });

  test('holds it at a named stop, though it was given before the train came', () => {
    const train = oneTrain();
    train.delay({ place: 'CAS', minutes: 3 });
    train.untilTime('08:10');
    expectAbout(train.leaves(), at('08:19'));
  });

  test('adds to the time at a stop where it stands, until it is withdrawn', () => {
    const train = oneTrain();
    train.untilTime('08:07:30');
    train.delay({});
    train.delay({});
    train.untilTime('08:10');
    expect(train.listed()).toMatchObject({ holds: [], heldUntil: at('08:18') });
    train.run.disturb({ type: 'fault.withdraw', train: '1' });
    expectAbout(train.leaves(), at('08:10'));
  });

  test('stops it where it is by the service brake, and the forecast follows', () => {
    const train = oneTrain();
    const { run } = train;
    train.untilTime('08:03');
    train.delay({ here: true, minutes: 10 });
    train.until(() => train.speed() === 0);
    const stopped = run.bench.now;
    expect(stopped).toBeGreaterThan(at('08:03:10'));
    expect(run.traffic.trains[0].motion.head.circuit.lineTrack).toBeDefined();
    train.untilTime('08:12');
    const prospect = run.dispatcher.prospect(
      run.bench.area.state,
      [run.traffic.trains[0].journey],
      run.bench.now,
    );
    let step = prospect.next();
    while (!step.done) step = prospect.next();
    expect(step.value.paths[0].points[0].arrival).toBeGreaterThan(at('08:12'));
    expectAbout(train.leaves(), stopped + 10 * MINUTE);
    train.finish();
    expect([run.alarms, run.violations]).toEqual([[], []]);
  });

  test('is refused where it can have no effect', () => {
    const train = oneTrain();
    train.untilTime('08:10');
    expect(train.delay({ train: '2' })).toMatch('No simulated train 2');
    for (const place of ['BOR', 'DOS', 'XYZ'])
      expect(train.delay({ place })).toMatch(`no stop left at ${place}`);
    expect(train.delay({ place: 'CAS', here: true })).toMatch('not both');
    train.run.cabs.apply('1', { type: 'take' });
    expect(train.delay({})).toMatch('A person is driving');
  });
});

test('a false occupation outlasts a train that passes over it, and its repair does not hide a train', () => {
  const train = oneTrain();
  const { run, control } = train;
  const front = () => run.traffic.trains[0].motion.head.circuit;
  train.untilTime('08:03');
  const { station, name } = front();
  const key = `${station.code}/circuit/${name}`;
  const cause = (event: string) => run.disturb(parseFieldEvent(`${event} ${station.code} ${name}`));
  cause('circuit.occupy');
  cause('circuit.clear');
  expect(control(key)).toBe('occupied');
  cause('circuit.occupy');
  train.untilTime('08:10');
  expect(control(key)).toBe('occupied');
  cause('circuit.clear');
  expect(control(key)).toBe('free');
});

describe('in a world', () => {
  const line = exampleLine('demo');
  const schedule = new Schedule(line, demoTimetable(line), 0, 'demo');
  const time = (clock: string) => Date.parse(`2026-05-13T${clock}+02:00`);
  const restarted = (world: World) => new World(world.line, JSON.parse(JSON.stringify(world.save())));
  const numbers = (world: World) => world.journeysUnderWay().map(({ number }) => number);

  test('a train that is still to come enters once, late, with its fault, whatever restarts', () => {
    let world = new World(line);
    world.advanceTo(time('08:25:00'), schedule);
    const disturbances: Disturbance[] = [
      { type: 'delay.inject', train: '21335', minutes: 20 },
      { type: 'fault.inject', train: '21335', fault: 'ignore-red' },
    ];
    for (const disturbance of disturbances) {
      const before = world.cabStates();
      expect(world.disturbances.apply(disturbance)).toBeUndefined();
      expect(world.cabStates()).not.toBe(before);
    }
    const entries = () => world.traffic.entries.filter(({ journey }) => journey.number === '21335');
    for (const clock of ['08:29:00', '08:40:00']) {
      world = restarted(world);
      world.advanceTo(time(clock), schedule);
      expect(numbers(world)).not.toContain('21335');
      expect(entries()).toMatchObject([{ delayMs: 20 * MINUTE, faults: [{ fault: 'ignore-red' }] }]);
    }
    world.traffic.trains = [];
    world.traffic.entries = entries();
    for (const clock of ['08:44:00', '08:47:00', '08:49:40']) world.advanceTo(time(clock), schedule);
    expect(world.disturbances.list().trains.find(({ train }) => train === '21335')).toEqual(
      expect.not.objectContaining({ dueAt: expect.anything() }),
    );
  });

  test('every kind of field fault is listed, outlasts a restart and is repaired', () => {
    const worlds = ['reference', 'mountain', 'junctions', 'sidings'].map(
      (name) => new World(exampleLine(name)),
    );
    for (const name of FIELD_FAULT_NAMES) {
      const { control } = FIELD_FAULTS[name];
      const keysOf = (world: World) =>
        control === 'link'
          ? [...world.line.stations.keys()]
          : Object.keys(world.yard.indications()).filter((key) => key.split('/')[1] === control);
      const world = restarted(worlds.find((each) => keysOf(each).length > 0)!);
      const [station, , element] = keysOf(world)[0].split('/');
      const fault = { fault: name, station, element };
      const reading = (of: World) =>
        of.links.everything().indications[control === 'link' ? `${station}/order` : controlKeyOf(fault)];
      if (control === 'shoe') world.links.receive({ [controlKeyOf(fault)]: 'closed' }, 0);
      const sound = reading(world);
      world.disturbances.apply({ type: 'field.fault', ...fault });
      const after = restarted(world);
      expect(after.disturbances.list().field).toEqual([fault]);
      expect([name, reading(after)]).not.toEqual([name, sound]);
      after.disturbances.apply({ type: 'field.repair', ...fault });
      expect([after.disturbances.list().field, reading(after)]).toEqual([[], sound]);
    }
  });

  test('a PdS whose link is cut shows stop and hears nothing, and then hears and says everything afresh', () => {
    const world = new World(reference);
    const { links, yard, disturbances } = world;
    const aspects = () => ['BOR', 'CAS'].map((code) => yard.output(`${code}/aspect/A1`));
    links.receive({ 'BOR/aspect/A1': 'green', 'CAS/aspect/A1': 'green' }, 0);
    links.everything();
    disturbances.apply(parseFieldEvent('link.cut CAS'));
    disturbances.apply(parseFieldEvent('circuit.occupy CAS 2'));
    links.receive({ 'CAS/aspect/A1': 'yellow' }, 0);
    expect(aspects()).toEqual(['green', 'red']);
    expect(links.takeNews([])).toEqual({ indications: {}, trains: [], lost: ['CAS'] });
    expect(links.takeNews([]).lost).toEqual([]);
    disturbances.apply(parseFieldEvent('link.restore CAS'));
    expect(aspects()).toEqual(['green', 'yellow']);
    expect(links.takeNews([])).toEqual({ indications: yard.indications('CAS/'), trains: [], lost: [] });
  });
});
