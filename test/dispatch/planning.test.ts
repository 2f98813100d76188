import { setImmediate } from 'node:timers/promises';
import { Area } from '../../src/area/area';
import { spread } from '../../src/centre/spread';
import { finish } from '../../src/dispatch/work';
import type { Trial } from '../../src/protocol/traffic';
import type { Inner } from '../../src/rules/state';
import { simulateDay } from '../../src/simulator/day';
import { journeyOf } from '../../src/timetable/journey';
import { at, exampleLine, planned, watch } from '../support/trains';

// km 0      8.3    11    13.3   21     28.5
//   ROG --- LOC -- pie - VIL -- CER -- PAV      ROG and PAV are gates
const line = exampleLine('rogoredo-pavia');
const stopping = planned(line, '1', [
  'ROG 08:00',
  'LOC 08:05',
  'PIE 08:08',
  'VIL 08:11',
  'CER 08:16',
  'PAV 08:24',
]);
const fast = planned(line, '9', ['ROG 08:13', 'PAV 08:26'], {
  kind: 'fast',
  comesFromBeyond: true,
  goesBeyond: true,
});
const trains = [stopping, fast];
/** The stopping train is then just ahead of the fast one. */
const late = { delays: { 1: 9 } };

function prospect({ run }: ReturnType<typeof watch>, trial?: Trial) {
  const journeys = trains.map((train) => journeyOf(line, train));
  return finish(run.dispatcher.prospect(run.bench.area.state, journeys, run.bench.now, trial));
}

describe('All. 3, 1.3: a late stopping train just ahead of a fast one', () => {
  test('is overtaken in a loop, which cuts the knock-on delay, and the record says why it waits', () => {
    const reasons = new Set<string>();
    const watched = watch(line, trains, {
      ...late,
      onStep: (_, { changes }) => reasons.add(changes['train/1/held']),
    });
    watched.finish();
    const station = [...reasons].flatMap((reason) => /^order:(\w+):9$/.exec(reason)?.[1] ?? [])[0];
    expect([watched.visits[`${station}/1`], watched.visits[`${station}/2`]]).toEqual([['1'], ['9']]);
    expect(watched.visits['CER/B1.1']).toEqual(['9', '1']);

    const [auto, fcfs] = (['auto', 'fcfs'] as const).map(
      (mode) => simulateDay(line, trains, { mode, delays: new Map([['1', 9]]) }).knockOnMinutes,
    );
    expect(fcfs).toBeGreaterThan(3);
    expect(auto).toBeLessThan(0.8 * fcfs);
  });

  test('is forecast to be caught up, and each arrives within a minute of its forecast', () => {
    const watched = watch(line, trains, { ...late, mode: 'fcfs' });
    watched.untilTime('08:14');
    const { conflicts, paths } = prospect(watched);
    expect(conflicts[0]).toMatchObject({ train: '9', other: '1' });
    watched.finish();
    for (const { number, points } of paths)
      expect(Math.abs(points.at(-1)!.arrival! - watched.arrivalsOf(number).at(-1)!)).toBeLessThan(60_000);
  });

  test('is not held once the DCO puts it first, and a trial shows the cost beforehand', () => {
    const watched = watch(line, trains, late);
    const { until, control, give, run } = watched;
    until(() => /^order:/.test(control('train/1/held') ?? ''));
    const station = control('train/1/held')!.split(':')[1];
    const tried = prospect(watched, { type: 'list.order', station, side: 'B', trains: ['1', '9'] });
    const leaves = (number: string) =>
      tried.paths.find((path) => path.number === number)!.points.find(({ place }) => place === station)!
        .departure!;
    expect(leaves('1')).toBeLessThan(leaves('9'));
    expect(tried.lateMs).toBeGreaterThan(prospect(watched).lateMs);
    expect(control('train/1/held')).toBe(`order:${station}:9`);

    give(`list.order ${station} B 1,9`);
    run.tick();
    expect([control('train/1/held'), control(`${station}/route/1-B1`)]).toEqual(['none', 'registered']);
    watched.finish();
    expect(watched.visits[`${station}/B1.1`]).toEqual(['1', '9']);
  });

  test("is overtaken where the DCO says, on the DCO's track, even under first come, first served", () => {
    const { give, untilTime, finish, visits } = watch(line, trains, { ...late, mode: 'fcfs' });
    untilTime('08:10');
    give('list.order LOC B 9,1');
    give('list.track LOC 1 2');
    finish();
    expect([visits['LOC/2'], visits['LOC/1'], visits['LOC/B1.1']]).toEqual([['1'], ['9'], ['9', '1']]);
  });

  test('leaves a plan that a restarted area has whole, from the recorded changes alone', () => {
    const inner: Inner = {};
    const { until, control } = watch(line, trains, {
      ...late,
      onStep: (_, step) => Object.assign(inner, step.inner),
    });
    until(() => /^order:/.test(control('train/1/held') ?? ''));
    const kept = Object.fromEntries(Object.entries(inner).filter(([, value]) => value !== null));
    const restarted = new Area(line, { controls: {}, inner: kept });
    restarted.step({ type: 'area.start' }, at('08:20'));
    expect([restarted.controls.get('CER/departures/B'), restarted.controls.get('train/1/held')]).toEqual([
      '9 1',
      control('train/1/held'),
    ]);
  });
});

test('trains that run to time are not held, and their plan is recorded only when its order changes', () => {
  const inputs: string[] = [];
  const { finish, visits } = watch(line, [stopping, { ...planned(line, '3', ['ROG 08:20', 'PAV 08:40']) }], {
    onStep: ({ type }) => inputs.push(type),
  });
  finish();
  expect(visits['CER/B1.1']).toEqual(['1', '3']);
  expect(inputs.filter((type) => type.startsWith('dispatch.'))).toEqual(['dispatch.plan']);
});

test('nobody waits for a train that is overdue', () => {
  const second = planned(line, '3', ['ROG 08:03', 'PAV 08:23']);
  const { untilTime, control, ...watched } = watch(line, [stopping, second], { delays: { 1: 30 } });
  untilTime('08:04:30');
  expect([watched.visits['ROG/B1.1'], control('ROG/departures/B')]).toEqual([['3'], 'none']);
  const journeys = [stopping, second].map((train) => journeyOf(line, train));
  const { bench, dispatcher } = watched.run;
  const { paths } = finish(dispatcher.prospect(bench.area.state, journeys, bench.now));
  expect(paths.map(({ number, state }) => `${number} ${state}`)).toEqual(['3 running', '1 overdue']);
});

describe('what people enter holds a train, and says so', () => {
  test.each([
    ['dco', 'train.hold LOC 1', 'dco-hold:LOC', 'dco', 'train.release LOC 1'],
    ['dm', 'list.delay ROG 1 undetermined', 'dm-delay:ROG', 'dm', 'list.clear-delay ROG 1'],
    ['dm', 'hold.request PAV 1', 'hold-request:CER', 'dco', 'hold.decline PAV 1'],
    ['dco', 'consents.suspend ROG B', 'consents-suspended:ROG', 'dco', 'departure.consent ROG B1'],
    ['dco', 'auto-routing.suspend-train 1', 'manual:ROG', 'dco', 'auto-routing.resume-train 1'],
  ] as const)('%s: %s', (role, command, reason, releaser, release) => {
    const { give, untilTime, control, finish, run } = watch(line, [stopping]);
    untilTime('07:58:30');
    give(command, role);
    untilTime('08:25');
    expect([control('train/1/held'), run.traffic.trains[0].motion.speed]).toEqual([reason, 0]);
    give(release, releaser);
    finish();
  });

  test("a DM's delay of some minutes ends by itself", () => {
    const { give, untilTime, until, control, run } = watch(line, [stopping]);
    untilTime('07:58:30');
    give('list.delay ROG 1 6', 'dm');
    until(() => control('ROG/signal/1B') === 'clear');
    expect(Math.floor((run.bench.now - at('08:00')) / 60_000)).toBe(6);
  });
});

test("All. 3, 1.4: a DM's departure that does not match the list gets no automatic consent", () => {
  const second = planned(line, '3', ['ROG 08:00:30 #2', 'PAV 08:30']);
  const { give, untilTime, control } = watch(line, [stopping, second], { hasRealDm: () => true });
  untilTime('07:59');
  expect(control('ROG/departures/B')).toBe('1 3');
  give('route.set ROG 2-B1', 'dm');
  untilTime('08:01');
  expect([control('ROG/consent/B1'), control('train/3/held')]).toEqual(['requested', 'not-first:ROG:1']);
  give('list.order ROG B 3,1');
  untilTime('08:01:02');
  expect([control('ROG/consent/B1'), control('ROG/consent-by/B1')]).toEqual(['granted', 'automatic']);
});

test('All. 3, 2.6: nothing is set automatically while the describer is down', () => {
  const { give, untilTime, control, finish } = watch(line, [planned(line, '1', ['LOC 08:00', 'CER 08:10'])], {
    unattended: true,
  });
  untilTime('07:58:30');
  give('describer.fail');
  untilTime('08:03');
  expect(control('LOC/route/1-B1')).toBe('idle');
  give('describer.restore');
  finish();
});

test("All. 3, 2.6: the simulated DM then sends trains off in the order of the DCO's notice, which is their consent", () => {
  const second = planned(line, '3', ['ROG 08:00:30 #2', 'PAV 08:30']);
  const { give, untilTime, until, control, visits } = watch(line, [stopping, second]);
  untilTime('07:58:45');
  give('describer.fail');
  give('message.succession ROG B departures=3,1');
  until(() => visits['ROG/B1.1']?.length === 2, 600);
  expect(visits['ROG/B1.1']).toEqual(['3', '1']);
  until(() => control('train/3/held') === 'describer-down:LOC', 600);
});

test('spread over time, work lets other things happen before it ends', async () => {
  let hasOtherRun = false;
  function* work() {
    void setImmediate().then(() => (hasOtherRun = true));
    for (let step = 0; !hasOtherRun; step++) {
      if (step > 1e8) return 'never let in';
      yield;
    }
    return 'let in';
  }
  expect(await spread(work())).toBe('let in');
});
