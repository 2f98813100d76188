import { parseCommandText } from '../../src/area/command-text';
import { Bench } from '../../src/simulator/bench';
import { radioTo, type Rejection } from '../../src/simulator/bench-radio';
import { cabsOf } from '../../src/simulator/cabs';
import { entryOf } from '../../src/simulator/entry';
import type { PendingFault } from '../../src/simulator/faults';
import { StandIn } from '../../src/simulator/stand-in';
import { Traffic, type TrafficState } from '../../src/simulator/traffic';
import { journeyOf } from '../../src/timetable/journey';
import { at, planned } from '../support/trains';
import { NO_INTERVENTION, protection as line } from './ride';

/** One train with no route setter, whose traffic can be stored and brought back as the server does it. */
function centre(calls: string[], fault?: PendingFault) {
  const alarms = new Set<string>();
  const rejected: Rejection[] = [];
  const bench = new Bench(line, at('07:58'), (_input, { changes }) => {
    for (const [key, value] of Object.entries(changes))
      if (key.startsWith('train/1/alarm/') && value === 'raised') alarms.add(key.split('/')[3]);
  });
  const radio = radioTo(bench, rejected);
  let traffic = new Traffic(line, bench.yard, undefined, radio);
  traffic.expect([{ ...entryOf(journeyOf(line, planned(line, '1', calls))), faults: fault && [fault] }]);
  const view = () => cabsOf(traffic, () => bench.now).view('1')!;

  function until(done: () => unknown) {
    const limit = bench.now + 1_800_000;
    do {
      if (bench.now > limit) throw new Error(`Still waiting for ${done}`);
      bench.advanceTo(bench.now + 200);
      const { announcements, violations } = traffic.run(0.2, bench.now);
      expect(violations).toEqual([]);
      bench.exchange(announcements);
      traffic.transmit(bench.now);
    } while (!done());
  }

  return {
    bench,
    alarms,
    rejected,
    view,
    until,
    counts: () => traffic.trains[0].ssb.state.counts,
    control: (kind: string) => bench.area.controls.get(`train/1/${kind}`),
    give(text: string, role: 'dco' | 'dm' = 'dco') {
      const actor = { id: role, name: role, role };
      const { token } = bench.command(actor, parseCommandText(text)).result;
      if (token) bench.command(actor, { type: 'command.confirm', token });
    },
    /** The signals go to stop, and stay so for the first step after it. */
    restart(edit: (saved: TrafficState) => TrafficState = (saved) => saved) {
      const saved = edit(JSON.parse(JSON.stringify(traffic.save())));
      for (const station of line.stations.values()) bench.cutLink(station);
      bench.advanceTo(bench.now + 8000);
      traffic = new Traffic(line, bench.yard, saved, radio, bench.now);
      until(() => true);
      for (const station of line.stations.values()) bench.restoreLink(station);
    },
  };
}

const CALLS = ['BET 08:00 #2', 'CER 08:04 #2'];

test.each([71.69, 70, 66.4, 64.77])('an outage at km %d brakes no train and raises no alarm', (km) => {
  const { give, until, view, restart, counts, alarms, rejected } = centre(CALLS);
  give('route.set BET 2-B1');
  give('route.set CER A1-2');
  until(() => view()?.km < km);
  restart();
  expect(view().speedKmh).toBe(0);
  until(() => view().nextStop === null);
  expect([counts(), [...alarms], rejected]).toEqual([NO_INTERVENTION, [], []]);
});

test('a train restarted while it waits for an answer goes on waiting, and then goes', () => {
  const { give, until, view, restart, control, bench } = centre(CALLS, { fault: 'code-loss' });
  give('route.set BET 2-B1');
  until(() => control('restart') === 'requested');
  const [{ km }, later] = [view(), bench.now + 120_000];
  restart();
  until(() => bench.now > later);
  expect([view().km, view().code, control('restart')]).toEqual([km, 'AC', 'requested']);
  give('restart.authorise 1');
  until(() => view().km < km - 0.2);
  expect([view().speedKmh, control('awaiting')]).toEqual([30, 'none']);
});

test('a train stored before trains had an SSB switches one on, and goes on', () => {
  const { give, until, view, restart } = centre(CALLS);
  give('route.set BET 2-B1');
  until(() => view()?.km < 70.5);
  restart(({ trains, entries }) => ({
    entries,
    trains: trains.map(({ journey, segments, frontMetres, pathEndMetres, arrivals, standsUntil }) => ({
      ...{ journey, segments, frontMetres, pathEndMetres, arrivals, standsUntil },
      driving: 'normal',
    })),
  }));
  expect(view().mode).toBe('PREDISPOSIZIONE+RSC');
  until(() => view().speedKmh > 100);
  expect(view().mode).toBe('SCMT+RSC');
});

test("the server's stand-in answers for a DM who is absent, and never for one who is there or for the DCO", () => {
  function answered(
    calls: string[],
    routes: [string, 'dco' | 'dm'][],
    fault: PendingFault,
    hasRealDm: boolean,
  ) {
    const { give, until, control, bench } = centre(calls, fault);
    for (const route of routes) give(...route);
    until(() => control('restart') === 'requested');
    const standIn = new StandIn(() => hasRealDm);
    return [0, 60_000]
      .flatMap((ms) => standIn.answers(bench.area, bench.now + ms))
      .map(({ command }) => command);
  }
  const atTheGate = (hasRealDm: boolean) =>
    answered(
      ['BET 08:00 #3', 'ACE 08:05'],
      [
        ['route.set BET 3-A2', 'dco'],
        ['route.set ACE B2-3', 'dm'],
      ],
      { fault: 'lost-pi-37', place: 'ACE' },
      hasRealDm,
    );
  expect([atTheGate(false), atTheGate(true)]).toEqual([[{ type: 'restart.authorise', train: '1' }], []]);
  expect(answered(CALLS, [['route.set BET 2-B1', 'dco']], { fault: 'code-loss' }, false)).toEqual([]);
});
