import { StandIn } from '../../src/simulator/stand-in';
import { at, exampleLine, planned, watch } from '../support/trains';

// ALB (gate) --- BOR --- CAS --- DOS --- ELC (crossovers) --- FAG (inner gate) --- GEL (TP/NC) --- ISO ...
const line = exampleLine('reference');
const THROUGH = { comesFromBeyond: true, goesBeyond: true };

describe('a fast train that the timetable has passing a freight at CAS', () => {
  const trains = [
    planned(line, '51', ['ALB 08:00', 'CAS 08:13 08:19', 'FAG 08:40'], { kind: 'freight' }),
    planned(line, '9', ['ALB 08:08', 'FAG 08:29'], { kind: 'fast', ...THROUGH }),
  ];
  const orderBeyondCas = (options: Parameters<typeof watch>[2]) => {
    const { finish, visits } = watch(line, trains, options);
    finish();
    return visits['CAS/B1.1'];
  };

  test('passes on the main track while the freight stands in the loop', () => {
    const { finish, visits } = watch(line, trains);
    finish();
    expect([visits['CAS/1'], visits['CAS/2'], visits['CAS/B1.1']]).toEqual([['51'], ['9'], ['9', '51']]);
  });

  test('is waited for when a little late, but not under first come, first served', () => {
    expect(orderBeyondCas({ delays: { 9: 6 } })).toEqual(['9', '51']);
    expect(orderBeyondCas({ delays: { 9: 6 }, mode: 'fcfs' })).toEqual(['51', '9']);
  });

  test('is not waited for when it is far behind', () => {
    expect(orderBeyondCas({ delays: { 9: 25 } })).toEqual(['51', '9']);
  });

  test('is not waited for without end when it is near but held', () => {
    const { give, until, control, run } = watch(line, trains);
    until(() => control('CAS/train/1') === '51' || control('BOR/train/B1.2') === '51');
    give('signals.inhibit BOR B1');
    until(() => control('CAS/train/B1.1') === '51');
    expect(control('BOR/train/2')).toBe('9');
    expect(run.bench.now).toBeLessThan(at('08:26'));
  });
});

test("at a gate the simulated DM sets the departure, which waits for the DCO's consent", () => {
  const { give, untilTime, control, finish } = watch(line, [planned(line, '1', ['ALB 08:00', 'BOR 08:07'])]);
  give('auto-routing.suspend ALB');
  untilTime('08:05');
  expect(['ALB/route/1-B1', 'ALB/consent/B1', 'ALB/train/1'].map(control)).toEqual([
    'locked',
    'requested',
    '1',
  ]);
  give('departure.consent ALB B1');
  finish();
});

test('a departure is not set long before its time', () => {
  const { untilTime, control } = watch(line, [
    planned(line, '1', ['BOR 08:00', 'CAS 08:06 08:09 #2', 'DOS 08:15']),
  ]);
  untilTime('08:08');
  expect(['CAS/train/2', 'CAS/route/2-B1'].map(control)).toEqual(['1', 'idle']);
  untilTime('08:08:30');
  expect(control('CAS/route/2-B1')).toBe('locked');
});

test('what the DCO destroys is not put straight back', () => {
  const { give, until, untilTime, control, run } = watch(line, [
    planned(line, '1', ['BOR 08:00', 'DOS 08:12']),
  ]);
  until(() => control('CAS/route/A1-2') === 'locked');
  give('route.destroy CAS A1');
  const destroyedAt = run.bench.now;
  until(() => control('CAS/route/A1-2') === 'locked');
  expect(run.bench.now - destroyedAt).toBe(60_000);
  untilTime('08:20');
  expect([run.arrivals.size, run.violations]).toEqual([1, []]);
});

test('past a closed line, trains take the other once the DCO has inverted it', () => {
  const { give, finish, visits, run } = watch(line, [planned(line, '1', ['CAS 08:00', 'FAG 08:20'])]);
  for (const command of ['line.close DOS B1', 'block.request DOS B2', 'block.consent ELC A2']) give(command);
  finish();
  expect([visits['DOS/B1.2'], visits['DOS/B2.2'], visits['ELC/B1.2']]).toEqual([undefined, ['1'], ['1']]);
  expect(run.violations).toEqual([]);
});

test('a track that reads occupied is avoided', () => {
  const { run, finish, visits } = watch(line, [planned(line, '1', ['BOR 08:00', 'DOS 08:12'])]);
  run.bench.yard.setOccupied(line.stations.get('CAS')!.circuits.get('2')!, true);
  finish();
  expect(visits['CAS/1']).toEqual(['1']);
});

test('with its own tracks occupied by something unknown, a train takes one of the other side', () => {
  const { run, finish, visits } = watch(line, [planned(line, '1', ['BOR 08:00', 'DOS 08:12'])]);
  for (const track of ['1', '2'])
    run.bench.yard.setOccupied(line.stations.get('CAS')!.circuits.get(track)!, true);
  finish();
  expect(visits['CAS/3']).toEqual(['1']);
});

test('a train that could not leave a station waits outside, and does not stop the other direction', () => {
  const trains = [
    planned(line, '1', ['BOR 08:00', 'DOS 08:12']),
    planned(line, '2', ['DOS 08:05', 'BOR 08:17']),
  ];
  const { give, until, control, run } = watch(line, trains);
  give('zone.exclude CAS B1');
  until(() => run.arrivals.size === 1);
  expect(control('train/1/held')).toBe('no-track:CAS');
});

test('under first come, first served, a train far back on a long section reserves no departure', () => {
  const trains = [
    planned(line, '51', ['ISO 08:00', 'MON 08:13'], { kind: 'freight' }),
    planned(line, '1', ['LAM 08:02:30', 'MON 08:07']),
  ];
  const { finish, visits } = watch(line, trains, { mode: 'fcfs' });
  finish();
  expect(visits['LAM/B1.1']).toEqual(['1', '51']);
});

test('the simulated DM takes back a departure that the DCO has put after another', () => {
  const trains = [
    planned(line, '1', ['ALB 08:00', 'BOR 08:06']),
    planned(line, '3', ['ALB 08:02', 'BOR 08:08']),
  ];
  const { give, untilTime, finish, visits } = watch(line, trains);
  give('consents.suspend ALB B');
  untilTime('08:00:30');
  give('list.order ALB B 3,1');
  give('consents.resume ALB B');
  finish();
  expect(visits['ALB/B1.1']).toEqual(['3', '1']);
});

test('a number that the timetable lacks is given no route, and says so', () => {
  const { give, untilTime, control } = watch(line, [planned(line, '1', ['BOR 08:00', 'DOS 08:12'])], {
    unattended: true,
  });
  untilTime('07:58:30');
  give('train.identify BOR 1 77');
  untilTime('08:01');
  expect([control('train/77/held'), control('BOR/route/1-B1')]).toEqual(['no-timetable:BOR', 'idle']);
});

test('a train without its number gets no route until it has it again', () => {
  const { give, untilTime, control, finish } = watch(line, [planned(line, '1', ['CAS 08:00', 'DOS 08:07'])], {
    unattended: true,
  });
  untilTime('07:58:30');
  give('train.unidentify CAS 1');
  untilTime('08:05');
  expect(control('CAS/route/1-B1')).toBe('idle');
  give('train.identify CAS 1 1');
  finish();
});

test('a number used twice in a day, in opposite directions, makes both journeys even when very late', () => {
  const trains = [
    planned(line, '7', ['BOR 08:00', 'DOS 08:12']),
    planned(line, '7', ['DOS 08:30', 'BOR 08:42'], { id: '7#2' }),
  ];
  const { finish, visits } = watch(line, trains, { delays: { 7: 50 } });
  finish();
  expect([visits['CAS/2'], visits['CAS/3']]).toEqual([['7'], ['7']]);
});

test('the stand-in DM consents to an inversion after a pause, unless a real DM is there', () => {
  const { run, give } = watch(line, []);
  give('block.request BOR A1');
  const answers = (standIn: StandIn) =>
    [0, 9000, 10_000].map((now) =>
      standIn.proposals(run.bench.area.state, now).map(({ command }) => command),
    );
  expect(answers(new StandIn())).toEqual([
    [],
    [],
    [{ type: 'block.consent', station: 'ALB', linePoint: 'B1' }],
  ]);
  expect(answers(new StandIn(({ code }) => code === 'ALB'))).toEqual([[], [], []]);
});

describe('in J-DL', () => {
  function divided(trains: Parameters<typeof watch>[1], time?: string) {
    const watched = watch(line, trains);
    if (time) watched.untilTime(time);
    watched.give('regime.consent DOS J-DL');
    watched.give('regime.select DOS J-DL', 'dm');
    return watched;
  }

  test("a long stop keeps out of the DM's ambit", () => {
    const { finish, visits } = divided(
      [planned(line, '2', ['FAG 08:00', 'DOS 08:12 08:20', 'CAS 08:28'])],
      '08:00',
    );
    finish();
    expect([visits['DOS/3'], visits['DOS/4']]).toEqual([['2'], undefined]);
  });

  test('a train that stands in it is sent on by the simulated DM, with the consent', () => {
    const { finish, visits } = divided([planned(line, '2', ['DOS 08:00 #4', 'CAS 08:08'])], '07:58:30');
    finish();
    expect([visits['DOS/4'], visits['CAS/B2.1']]).toEqual([['2'], ['2']]);
  });

  test('the stand-in answers a request, confirms a route, and then puts the boundary point back', () => {
    const { run, give, control } = divided([]);
    const standIn = new StandIn();
    const answer = () => {
      for (const now of [0, 10_000]) {
        for (const { actor, command } of standIn.proposals(run.bench.area.state, now))
          run.bench.command(actor, command);
      }
    };
    give('route.request DOS B2-4');
    answer();
    give('route.set DOS A1-2');
    expect([control('DOS/signal/B2'), control('DOS/signal/A1')]).toEqual(['clear', 'stop']);
    answer();
    expect(control('DOS/signal/A1')).toBe('clear');
    give('route.destroy DOS B2');
    answer();
    expect(control('DOS/point/8')).toBe('normal');
  });
});

test.each(['dco', 'dm'] as const)('trains run through a permanent route set by the %s', (role) => {
  const trains = ['1', '3'].map((number, index) =>
    planned(line, number, [`BOR 08:0${3 * index}`, `CAS 08:${10 + index * 3}`, `MON 09:0${index * 5}`]),
  );
  const { give, finish, run, visits } = watch(line, trains);
  for (const station of ['CAS', 'ELC', 'ISO', 'LAM']) {
    if (role === 'dm') give(`regime.select ${station} EDCO`, role);
    give(`permanent-route.set ${station}`, role);
  }
  finish();
  expect([visits['CAS/2'], visits['LAM/2'], run.violations]).toEqual([['1', '3'], ['1', '3'], []]);
});
