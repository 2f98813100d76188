// What the scenarios cannot show, since they have no timetable and no plan (All. 3, 1.4, 2.3, 2.4).
import { swapped } from '../../console/src/lists/offers';
import { parseCommandText } from '../../src/area/command-text';
import type { Role } from '../../src/protocol/actor';
import type { ForecastPath } from '../../src/protocol/traffic';
import type { DepartureRow } from '../../src/protocol/train-list';
import { AUTO_ROUTING_ID } from '../../src/regimes/departure-consent';
import { stationSide } from '../../src/rules/state';
import { Bench } from '../../src/simulator/bench';
import { detentionsAt } from '../../src/succession/detentions';
import { plannedOrder, setOrder, withBound } from '../../src/succession/lists';
import { play } from '../console/bench';
import { at, line, scheduleOf } from '../messages/centre';
import { listOn } from './desk';

// ALB--BOR--CAS--DOS--ELC--FAG--GEL--ISO--LAM--MON      ALB, FAG and MON are staffed
const TRAINS = {
  1: ['ALB 08:00', 'FAG 08:30', 'MON 08:55'],
  3: ['BOR 08:10', 'FAG 08:35', 'MON 09:00'],
  5: ['CAS 08:20', 'FAG 08:45'],
  7: ['FAG 08:50', 'MON 09:15'],
  2: ['MON 08:05', 'FAG 08:32', 'ALB 09:00'],
};

const post = (code: string) => line.stations.get(code)!;
const on = (circuit: string, train: string, role = 'dco') => [
  `field: circuit.occupy ${circuit}`,
  `${role}: train.identify ${circuit} ${train}`,
];

function desk(steps: string[] = [], time = '08:00', offsetMs = 0) {
  const bench = new Bench(line, at(time) - offsetMs);
  bench.area.state.schedule = scheduleOf(TRAINS, offsetMs);
  play(bench, steps);
  const give = (role: Role, text: string) =>
    bench.command({ id: role, name: role, role }, parseCommandText(text));
  return {
    bench,
    give,
    control: (key: string) => bench.area.controls.get(key),
    refusal: (role: Role, text: string) => give(role, text).reasons.map(({ message }) => message),
    plan(code: string, trains: string[]) {
      setOrder(bench.area.state, plannedOrder, stationSide(post(code), 'B'), trains);
      bench.area.step({ type: 'clock.due' }, bench.now);
    },
  };
}

describe('the rules', () => {
  test.each([
    ['dco', 'list.order FAG B 1,2', 'Train 2 is not running towards side B.'],
    ['dco', 'list.order FAG B 1,5', 'Train 5 ends at FAG.'],
    ['dco', 'list.order ALB B 1,3', 'Train 3 does not run by ALB.'],
    ['dco', 'list.track FAG 7 1', 'Train 7 starts from FAG.'],
    ['dco', 'train.hold FAG 5', 'Train 5 ends at FAG.'],
    ['dm', 'hold.request FAG 7', 'Train 7 starts from FAG.'],
    ['dm', 'list.delay MON 5 3', 'Train 5 does not run by MON.'],
  ] as const)('the timetable refuses the %s %s', (role, text, message) => {
    expect(desk().refusal(role, text)).toEqual([message]);
  });

  test.each(['1', '1,1', '1,none', '1,,3'])('%p is no order', (trains) => {
    expect(desk().give('dco', `list.order FAG B ${trains}`).status).toBe('invalid');
  });

  test.each(['0', '721', '2.5', 'soon'])('%p is no delay', (minutes) => {
    expect(desk().give('dm', `list.delay FAG 1 ${minutes}`).status).toBe('invalid');
  });

  test('a number that nobody knows is accepted with a warning', () => {
    const { give } = desk();
    expect(give('dco', 'list.order FAG B 1,99').result.notice?.en).toMatch(/nor in the timetable: 99\./);
    expect(give('dco', 'list.order FAG B 1,3').result.notice).toBeUndefined();
  });

  test('a loop is refused to a train that is too long for it, and a running line is not', () => {
    const { refusal } = desk(['dco: composition.enter 1 40 900 1600']);
    expect(refusal('dco', 'list.track CAS 1 1')).toEqual(['Track 1 is too short for train 1.']);
    expect(refusal('dco', 'list.track CAS 1 2')).toEqual([]);
  });

  test("bound trains take the plan's places for them, but do not jump one that has the consent", () => {
    const { plan, control, refusal, bench } = desk([...on('FAG 2', '3', 'dm'), 'dm: route.set FAG 2-B1']);
    plan('FAG', ['1', '3', '7']);
    play(bench, ['dco: list.order FAG B 7,1']);
    expect(control('FAG/departures/B')).toBe('7 3 1');
    play(bench, ['dco: list.release FAG B', 'dco: departure.consent FAG B1']);
    expect(refusal('dco', 'list.order FAG B 7,1')).toEqual([
      'Train 3 has the consent to leave: withdraw it first.',
    ]);
    plan('FAG', ['3', '1', '7']);
    expect(refusal('dco', 'list.order FAG B 7,1')).toEqual([]);
  });

  test('a train drops out of the plan behind it, even where it was not seen to pass', () => {
    const { plan, control, bench } = desk();
    for (const code of ['BOR', 'CAS', 'DOS']) plan(code, ['1', '3']);
    play(bench, on('CAS B1.2', '1'));
    expect(['BOR', 'CAS', 'DOS'].map((code) => control(`${code}/departures/B`))).toEqual(['3', '3', '1 3']);
  });

  test('minutes count from the arrival on the track, and not again when the number is given back', () => {
    const { bench } = desk(['dco: train.hold CAS 1 5']);
    const since = () => detentionsAt(bench.area.state, post('CAS'), '1').map((each) => each.since);
    expect(since()).toEqual([at('08:00')]);
    bench.advanceTo(at('08:12'));
    play(bench, on('CAS 2', '1'));
    bench.advanceTo(at('08:14'));
    play(bench, ['dco: train.unidentify CAS 2', 'dco: train.identify CAS 2 1']);
    expect(since()).toEqual([at('08:12')]);
  });

  test('a request for a train that is still to start holds it on its way, and never before its origin', () => {
    const { control, give } = desk(['dm: hold.request FAG 2']);
    expect(control('FAG/hold-requests')).toBe('2:open:undetermined:ISO');
    give('dm', 'hold.request MON 7');
    expect(control('MON/hold-requests')).toBe('7:open:undetermined:LAM');
    give('dco', 'train.hold FAG 7');
    expect(control('MON/hold-requests')).toBe('7:granted:undetermined:FAG');
  });

  test("an entry for a train that never comes is gone long before tomorrow's", () => {
    const { control, bench, refusal } = desk(['dco: train.hold CAS 1']);
    bench.advanceTo(at('14:54'));
    expect(control('CAS/detentions')).toBe('1:dco-hold:undetermined');
    bench.advanceTo(at('14:56'));
    expect(control('CAS/detentions')).toBe('none');
    expect(refusal('dco', 'train.hold CAS 1')).toEqual([
      'Train 1 is not on the line, and its run ended hours ago.',
    ]);
  });

  test('a cancelled train no longer stands in the order', () => {
    const { control, bench } = desk(['dco: list.order FAG B 3,1,7', 'dm: hold.request FAG 3'], '07:30');
    play(bench, ['dco: message.cancel-train 3']);
    expect(['FAG/bound-order/B', 'FAG/hold-requests', 'DOS/detentions'].map(control)).toEqual([
      '1 7',
      'none',
      'none',
    ]);
  });
});

describe("a post's list", () => {
  const OFFSET_MS = 3 * 86_400_000;
  const time = (text: string) => at(text) - OFFSET_MS;

  function path(
    bench: Bench,
    number: string,
    state: ForecastPath['state'],
    times?: [string, string],
  ): ForecastPath {
    const { id, kind, heading } = bench.area.state
      .schedule!.journeysOn('2026-05-13', [])
      .find((each) => each.number === number)!;
    const points = times ? [{ place: 'FAG', arrival: time(times[0]), departure: time(times[1]) }] : [];
    return { journey: id, number, kind, heading, state, points };
  }

  test('has the effective arrivals in their order whatever is forecast, and then the others by time', () => {
    const { bench } = desk(
      [...on('ELC B1.4', '3'), 'field: circuit.occupy ELC B1.2', ...on('CAS B1.2', '1')],
      '08:30',
      OFFSET_MS,
    );
    const { arrivals, departures, sides } = listOn(bench, 'FAG', [
      path(bench, '1', 'running', ['08:41', '08:42']),
      path(bench, '3', 'running', ['08:43', '08:44']),
      path(bench, '5', 'overdue'),
      path(bench, '2', 'expected', ['08:32', '08:33']),
      path(bench, '7', 'expected', ['08:50', '08:50']),
    ]);
    expect(
      arrivals.map((row) => `${row.number} ${row.side} ${row.succession} ${row.state} ${row.delayMinutes}`),
    ).toEqual([
      '2 B forecast expected 0',
      '3 A effective running 8',
      '? A effective running null',
      '1 A forecast running 11',
      '5 A forecast overdue null',
    ]);
    expect(arrivals[1]).toMatchObject({
      planned: '2026-05-13T08:35:00+02:00',
      forecast: '2026-05-13T08:43:00+02:00',
      linePoint: 'A1',
    });
    expect(departures.map(({ number, side }) => `${number} ${side}`)).toEqual(['2 A', '1 B', '3 B', '7 B']);
    expect([sides.A.neighbour, sides.B.neighbour]).toEqual(['ELC', 'GEL']);
  });

  test("has the departures in the post's order, with the consent, the tracks and the notices", () => {
    const { bench, plan } = desk([
      ...on('FAG 1', '7', 'dm'),
      ...on('CAS B1.2', '1'),
      ...on('FAG B1.1', '3'),
      'dco: list.order FAG B 7,1',
      'dco: list.track FAG 1 2',
      'dm: list.delay FAG 1 4',
      'dm: hold.request FAG 1',
      'dm: route.set FAG 1-B1',
    ]);
    plan('FAG', ['1', '7']);
    bench.command(
      { id: AUTO_ROUTING_ID, name: 'auto', role: 'dco' },
      parseCommandText('departure.consent FAG B1'),
    );
    const { arrivals, departures } = listOn(bench, 'FAG');
    expect(departures).toMatchObject([
      {
        number: '7',
        state: 'here',
        track: '1',
        bound: true,
        consent: 'granted',
        consentAutomatic: true,
        linePoint: 'B1',
      },
      {
        number: '1',
        track: '2',
        trackBound: true,
        consent: 'none',
        detentions: [{ cause: 'dm-delay', minutes: 4 }],
      },
    ]);
    expect(arrivals).toMatchObject([
      { number: '1', forecast: null, request: { state: 'open', minutes: 'undetermined', heldAt: 'DOS' } },
    ]);
  });

  test('has a train that is drawing out first, although the plan and the forecast are done with it', () => {
    const { bench, plan } = desk([...on('CAS 2', '1'), 'dco: route.set CAS 2-B1'], '08:12', OFFSET_MS);
    plan('CAS', ['3', '5']);
    expect(listOn(bench, 'CAS', [path(bench, '1', 'running', ['08:30', '08:31'])]).departures).toMatchObject([
      { number: '1', forecast: '2026-05-13T08:12:00+02:00' },
      { number: '3' },
      { number: '5' },
    ]);
  });

  test('any move on the console changes the places of two trains and of no other', () => {
    const numbers = ['1', '3', '5', '7', '9'];
    for (let planned = 0; planned <= numbers.length; planned++) {
      for (let upper = 0; upper < numbers.length - 1; upper++) {
        const listed = numbers.slice(0, planned);
        const rows = numbers.map((number) => ({ number, bound: false }) as DepartureRow);
        const order = withBound(listed, swapped(rows, upper, listed));
        expect([...new Set([...order, ...numbers])]).toEqual(
          numbers.toSpliced(upper, 2, numbers[upper + 1], numbers[upper]),
        );
      }
    }
  });
});
