// What the centre and the simulated trains do about a message, in virtual time.
import { StandIn } from '../../src/simulator/stand-in';
import { at, centre } from './centre';

const STOPPING = ['ALB 08:00', 'BOR 08:06', 'CAS 08:12', 'DOS 08:18'];
const DAY_MS = 24 * 3_600_000;

describe('All. 2, 2.2.1', () => {
  test.each([0, -200 * DAY_MS])(
    'an extra waits at its origin until it is confirmed, with the clock %d ms off',
    (offsetMs) => {
      const area = centre({}, offsetMs);
      const message = area.give('dco', 'message.extra-train 9001 ALB@07:56,BOR@08:02-08:03,CAS@08:09');
      expect(message.to.map(({ post }) => post)).toEqual(['ALB']);
      expect(message.text.it).toBe(
        'Il 13/05/2026 si effettua il treno straordinario 9001: Albereto 07:56, Borgonovo 08:02-08:03, Castellina 08:09.',
      );
      area.untilTime('08:00');
      expect(area.stands('9001')).toEqual(['ALB']);
      expect(area.leftAt('9001')).toBeUndefined();
      area.confirm(message);
      area.finish('9001');
      expect(area.stands('9001')).toEqual(['ALB', 'BOR', 'CAS']);
    },
  );

  test('a timetabled train does not wait for an undetermined one that was due before it', () => {
    const area = centre({ 1: ['ALB 08:00', 'CAS 08:10'] });
    area.give('dco', 'message.extra-train 9001 BOR@08:01,CAS@08:07 to=ALB');
    area.finish('1');
    expect(area.stands('1')).toEqual(['ALB', 'CAS']);
    expect(area.leftAt('9001')).toBeUndefined();
  });

  test('a supplementary repeats its train, and a light engine keeps to its own speed', () => {
    const area = centre({ 1: ['ALB 08:00', 'BOR 08:06'] });
    area.confirm(area.give('roc', 'message.supplementary-train 1bis 1 5'));
    area.confirm(area.give('dco', 'message.light-engine 9002 CAS@08:00,BOR@08:04'));
    area.finish('1', '1bis', '9002');
    expect(area.stands('1bis')).toEqual(['ALB', 'BOR']);
    expect(area.leftAt('1bis')! - area.leftAt('1')!).toBe(5 * 60_000);
    expect(Math.round(Math.max(...area.traces[9002].map(({ kmh }) => kmh)))).toBe(100);
  });
});

describe('All. 2, 2.2.2', () => {
  test('a cancelled train never comes, unconfirmed as the message is, and runs again the next day', () => {
    const area = centre({ 1: STOPPING });
    area.give('dco', 'message.cancel-train 1');
    area.untilTime('08:05');
    expect(area.traces).toEqual({});
    expect([area.numbersOn('2026-05-13'), area.numbersOn('2026-05-14')]).toEqual([[], ['1']]);
  });

  test.each([
    ['standing at its origin', (area: ReturnType<typeof centre>) => area.untilTime('07:59'), ['ALB']],
    ['running', (area: ReturnType<typeof centre>) => area.untilKm('1', 3), ['ALB', 'BOR']],
    [
      'already routed through a station',
      (area: ReturnType<typeof centre>) => area.untilKm('1', 7),
      ['ALB', 'CAS'],
    ],
  ])(
    'one cancelled while %s ends at the first station that can keep it, and leaves no route behind',
    (_name, wait, stands) => {
      const area = centre({ 1: ['ALB 08:00', 'DOS 08:13'] });
      wait(area);
      area.give('dco', 'message.cancel-train 1');
      area.finish('1');
      expect(area.stands('1')).toEqual(stands);
      const routes = [...area.bench.area.controls].filter(
        ([key, value]) => key.includes('/route/') && value !== 'idle',
      );
      expect(routes).toEqual([]);
    },
  );

  test('the train that another is merged into makes its stops', () => {
    const area = centre({ 1: STOPPING, 3: ['ALB 08:10', 'DOS 08:24'] });
    area.confirm(area.give('dco', 'message.merge-trains 1 3 BOR'));
    area.finish('1', '3');
    expect([area.stands('1'), area.stands('3')]).toEqual([
      ['ALB', 'BOR'],
      ['ALB', 'BOR', 'CAS', 'DOS'],
    ]);
  });

  test('a substitute takes over the rest of the path of a train that is running', () => {
    const area = centre({ 1: STOPPING });
    area.untilKm('1', 3);
    area.confirm(area.give('dco', 'message.substitute-train 1 7 CAS 4'));
    area.finish('1', '7');
    expect([area.stands('1'), area.stands('7')]).toEqual([
      ['ALB', 'BOR', 'CAS'],
      ['CAS', 'DOS'],
    ]);
    expect(area.leftAt('7')).toBeGreaterThan(at('08:16'));
  });

  test('changed running days hold within their period alone', () => {
    const area = centre({ 1: STOPPING });
    area.give('roc', 'message.running-days 1 2026-05-15 2026-05-18 sat,mon');
    const runs = [14, 15, 16, 17, 18, 19, 23].filter((day) => area.numbersOn(`2026-05-${day}`).length === 1);
    expect(runs).toEqual([14, 16, 18, 19]);
    area.untilKm('1', 1);
  });
});

test('All. 2, 2.2.3: a train formed of the stock of another waits for it, and runs as that stock does', () => {
  const area = centre({ 1: ['ALB 08:00', 'BOR 08:06'], 2: ['BOR 08:01', 'ALB 08:06'] });
  area.confirm(area.give('dco', 'message.stock-use 1 freight 2'));
  area.finish('1', '2');
  const arrived = area.traces[1].find(({ circuit }) => /^BOR\/\d$/.test(circuit))!.time;
  expect(area.leftAt('2')).toBeGreaterThan(arrived);
  expect(Math.max(...[...area.traces[1], ...area.traces[2]].map(({ kmh }) => kmh))).toBeLessThanOrEqual(
    100.01,
  );
});

test('a train whose stock has been cancelled gets no route', () => {
  const area = centre({ 1: ['ALB 08:00', 'BOR 08:06'], 2: ['BOR 08:01', 'ALB 08:06'] });
  area.confirm(area.give('dco', 'message.stock-use 1 forms=2'));
  area.give('dco', 'message.cancel-train 1');
  area.untilTime('08:10');
  expect(area.leftAt('2')).toBeUndefined();
});

test('All. 2, 2.2.4: a running train makes an added stop and runs through a dropped one, also after a restart', () => {
  const area = centre({ 1: ['ALB 08:00', 'BOR 08:06', 'DOS 08:18'] });
  area.untilKm('1', 2);
  area.give('dco', 'message.drop-stop 1 BOR');
  area.give('dco', 'message.add-stop 1 CAS 3');
  area.untilKm('1', 3);
  const saved = JSON.parse(JSON.stringify(area.world.save()));
  expect(saved.traffic.trains[0].journey.stops.map(({ place }: { place: string }) => place)).toEqual([
    'ALB',
    'CAS',
    'DOS',
  ]);
  area.finish('1');
  expect(area.stands('1')).toEqual(['ALB', 'CAS', 'DOS']);
});

test('All. 2, 3.1: the forecast takes a train past an interruption by the other line, or has it wait if both are closed', () => {
  const area = centre({ 1: ['ALB 08:00', 'DOS 08:13'] });
  area.untilKm('1', 1);
  const unhindered = area.forecastArrival('1');
  area.give('dco', 'line.close CAS B1');
  area.give('dco', 'interruption.describe CAS B1 09:00 Rotaia');
  expect(area.forecastArrival('1') - unhindered).toBeGreaterThan(20_000);
  expect(area.forecastArrival('1') - unhindered).toBeLessThan(120_000);
  area.give('dco', 'line.close DOS A2');
  expect(area.forecastArrival('1')).toBeGreaterThan(at('09:03'));
  expect(area.forecastArrival('1')).toBeLessThan(at('09:06'));
});

test('All. 2, 3.2: a train too long for the loop is kept on the main track', () => {
  const trackAtBor = (...entries: string[]) => {
    const area = centre({ 1: ['ALB 08:00', 'BOR 08:06'] });
    for (const entry of entries) area.give('dm', entry);
    area.finish('1');
    return area.traces[1].at(-1)!.circuit;
  };
  expect([trackAtBor(), trackAtBor('composition.enter 1 40 900 1600')]).toEqual(['BOR/1', 'BOR/2']);
});

describe('All. 2, 3.5', () => {
  const fastest = (area: ReturnType<typeof centre>, train: string, from: number, to: number) =>
    Math.round(
      Math.max(...area.traces[train].filter(({ km }) => from <= km && km <= to).map(({ kmh }) => kmh)),
    );

  test('trains keep to a slowdown on their own line, with no alarm, and the forecast allows for it', () => {
    const area = centre({ 1: ['ALB 08:00', 'CAS 08:05'], 2: ['CAS 08:00', 'ALB 08:05'] });
    area.untilKm('1', 1);
    const unhindered = area.forecastArrival('1');
    area.give('dci', 'slowdown.enter 11 13 40 1');
    const forecast = area.forecastArrival('1');
    area.finish('1', '2');
    expect([fastest(area, '1', 11, 13.1), fastest(area, '2', 11, 13)]).toEqual([40, 140]);
    const arrival = area.traces[1].findLast(({ kmh }) => kmh > 0)!.time;
    expect(forecast - unhindered).toBeGreaterThan(120_000);
    expect(Math.abs(forecast - arrival)).toBeLessThan(Math.abs(unhindered - arrival) / 2);
  });

  test('one across a station holds trains of both directions until it is removed', () => {
    const area = centre({
      1: ['ALB 08:00', 'CAS 08:05'],
      2: ['CAS 08:00', 'ALB 08:05'],
      3: ['ALB 08:20', 'CAS 08:25'],
    });
    area.give('dci', 'slowdown.enter 7 9 60');
    area.finish('1', '2');
    area.give('dci', 'slowdown.remove 1');
    area.finish('3');
    expect(['1', '2', '3'].map((train) => fastest(area, train, 7, 9))).toEqual([60, 60, 140]);
  });

  test('a driver keeps to the limit entered for his train', () => {
    const area = centre({ 1: ['ALB 08:00', 'BOR 08:03'] });
    area.give('dco', 'speed-limit.enter 1 80');
    area.finish('1');
    expect(fastest(area, '1', 0, 8)).toBe(80);
  });
});

test('the stand-in DM answers after a minute, in writing where it must, and only for a PdS that nobody holds', () => {
  const { bench, give } = centre({});
  const standIn = new StandIn(({ code }) => code === 'MON');
  const { text } = give('dco', 'message.prescription ALB,MON,roc "Marcia a vista" 2351');
  expect(standIn.answers(bench.area, bench.now + 59_000)).toEqual([]);
  expect(standIn.answers(bench.area, bench.now + 60_000).map(({ command }) => command)).toEqual([
    { type: 'message.confirm', message: '1', station: 'ALB', text: `Ricevuto: ${text.it}` },
  ]);
});

describe('which run a message is about', () => {
  const NIGHT = { 1: ['ALB 00:10', 'BOR 00:16'], 3: ['ALB 23:50', 'MON 24:40'] };
  const when = (time: string, trains: Record<string, string[]> = NIGHT) => {
    const area = centre(trains);
    area.bench.advanceTo(Date.parse(time));
    return area;
  };

  test.each([
    ['2026-05-13T23:50+02:00', '1', '2026-05-14'],
    ['2026-05-14T00:05+02:00', '3', '2026-05-13'],
    ['2026-05-14T09:00+02:00', '3', '2026-05-14'],
  ])('at %s, train %s without a date is that of %s', (time, train, date) => {
    expect(when(time).give('dco', `message.cancel-train ${train}`).fields.date).toBe(date);
  });

  test('one that should be over needs its date, and a day that is over is refused', () => {
    const { bench } = when('2026-05-14T01:00+02:00');
    const cancel = (date?: string) =>
      bench.command(
        { id: 'dco', name: 'dco', role: 'dco' },
        { type: 'message.cancel-train', train: '3', date },
      ).status;
    expect([cancel(), cancel('2026-05-12'), cancel('2026-05-13')]).toEqual([
      'refused',
      'refused',
      'accepted',
    ]);
  });

  test('a draft keeps the day that it was written for', () => {
    const area = when('2026-05-13T20:00+02:00');
    area.give('dco', 'message.cancel-train 3 draft=yes');
    area.bench.advanceTo(Date.parse('2026-05-14T05:00+02:00'));
    expect(area.give('dco', 'message.forward 1').text.en).toContain('2026-05-13');
  });

  test('of two trains with one number, only the next is changed', () => {
    const area = centre({ 1: STOPPING, '1#': ['DOS 18:00', 'ALB 18:20'] });
    area.give('dco', 'message.cancel-train 1');
    expect(area.numbersOn('2026-05-13')).toEqual(['1']);
  });

  test.each([
    ['2026-10-25T00:05+02:00', 'message.extra-train 9 ALB@00:10,BOR@00:20', '9', '1'],
    ['2026-05-13T23:40+02:00', 'message.supplementary-train 9 1 -25 2026-05-14', '9', '1'],
    ['2026-05-14T00:05+02:00', 'message.stock-use 3 fast date=2026-05-14', '3', undefined],
  ])('at %s, after "%s", train %s is held for: %s', (time, text, train, held) => {
    const area = when(time);
    area.give('dco', text);
    expect(area.bench.area.controls.get(`train/${train}/undetermined`)).toBe(held);
  });

  test('changed running days do not bring back a run that was cancelled', () => {
    const area = centre({ 1: STOPPING });
    area.give('dco', 'message.cancel-train 1');
    area.give('roc', 'message.running-days 1 2026-05-13 2026-05-20 wed');
    expect([area.numbersOn('2026-05-13'), area.numbersOn('2026-05-20')]).toEqual([[], ['1']]);
  });

  test('a train is not merged into one that has already gone by', () => {
    const area = centre({ 1: ['ALB 07:56', 'DOS 08:10'], 3: ['ALB 09:00', 'DOS 09:20'] });
    area.untilKm('1', 1);
    const { reasons } = area.bench.command(
      { id: 'dco', name: 'dco', role: 'dco' },
      { type: 'message.merge-trains', train: '3', into: '1' },
    );
    expect(reasons.map(({ code }) => code)).toEqual(['not-the-same-way']);
  });
});
