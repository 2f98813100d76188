import { readFileSync } from 'node:fs';
import { parseLine } from '../../src/line/line-file';
import { exampleLineFile } from '../support/product';
import { exampleLine } from '../support/trains';
import { holding, NO_INTERVENTION, protection, ride } from './ride';

// IEAT 3, 4, 5.2, 7, 9, 21.6, 21.7, 26.5.3, 28
// SRS SCMT 6.1, 6.2, 6.3, 6.6, 6.8, 6.9, 6.10, 6.11, 6.15, 6.20, 6.23, 6.27, 6.28
// Prescrizione ETCS/SCMT a.2, b.3, c.2

const edited = (from: string, to: string) =>
  parseLine(readFileSync(exampleLineFile('protection'), 'utf8').replace(from, to), 'edited');

describe('track codes', () => {
  test('run down 270, 180, 75 to a signal at stop, with 180 at least 2,700 m before it', () => {
    const { give, until, metresTo, untilStandingAt, sequence, log, counts } = ride([
      'BET 08:00 #2',
      'DAF 08:09',
    ]);
    give('auto-routing.suspend CER');
    until(({ code }) => code === '270');
    log.length = 0;
    until(({ code }) => code === '180');
    expect(metresTo('CER/A1')).toBeGreaterThan(2700);
    untilStandingAt('CER/A1');
    expect([sequence(({ code }) => code), counts()]).toEqual([['270', '180', '75'], NO_INTERVENTION]);
  });

  test('give 120 before a diverging route, which has none: the driver presses PRE and takes it at 60', () => {
    const { finish, sequence, fastest, log, counts } = ride(['ACE 08:00 #2', 'BET 08:05 #1']);
    finish();
    expect(sequence(({ code }) => code).slice(-4)).toEqual(['270', '180', '120', 'AC']);
    expect(log.find(({ code }) => code === 'AC')?.lamps.PRE).toBe(true);
    expect([Math.round(fastest(({ code }) => code === 'AC')), counts()]).toEqual([60, NO_INTERVENTION]);
  });

  test('brake a train that loses the code without PRE', () => {
    const { until, driveUntil, view } = ride(['ACE 08:00 #2', 'BET 08:05 #1']);
    until(({ code }) => code === '120');
    driveUntil(holding(55), ({ code }) => code === 'AC');
    expect(view()).toMatchObject({ braking: 'emergency', brakeCause: 'code-sequence' });
  });

  test('brake a train when 270 falls to 75, and it goes on once the signal clears', () => {
    const { give, until, view, finish, run } = ride(['BET 08:00 #2', 'DAF 08:09']);
    until(({ signals }) => signals[0].name === 'A1');
    give('signals.inhibit CER A1');
    until(({ code }) => code === '75');
    expect(view().brakeCause).toBe('code-sequence');
    until(({ speedKmh }) => speedKmh === 0);
    give('signals.allow CER A1');
    finish();
    expect(run.violations).toEqual([]);
  });

  test('are absent on a track whose code is removed', () => {
    const { give, view, wait } = ride(['BET 08:00 #2', 'DAF 08:09']);
    wait(2);
    expect(view().code).toBe('75');
    give('code.remove BET 2');
    wait(2);
    expect(view().code).toBe('AC');
  });

  test('are absent in a section that was occupied when the train entered it', () => {
    const { run, untilStandingAt, driveUntil, apply, press, metresTo, view } = ride([
      'BET 08:00 #2',
      'DAF 08:09',
    ]);
    run.bench.yard.setOccupied(protection.stations.get('BET')!.circuits.get('B1.3')!, true);
    untilStandingAt('BET/B1.3B');
    apply({ type: 'take' });
    press('SR');
    driveUntil(holding(25), () => metresTo('BET/B1.3B') < -200);
    expect(view()).toMatchObject({ code: 'AC', permittedKmh: 30, braking: 'none' });
  });

  test('hold a freight train to its own table', () => {
    const { give, untilStandingAt, fastest } = ride(['BET 08:00 #2', 'DAF 08:09'], {
      train: { kind: 'freight' },
    });
    give('auto-routing.suspend CER');
    untilStandingAt('CER/A1');
    expect(fastest(({ code, km }) => code === '75' && km < 70)).toBeCloseTo(65, 0);
  });
});

describe('the curves', () => {
  test('warn at 3 km/h over the line speed and cut traction, so that the lever does no more', () => {
    const { until, driveUntil, view, metresTo, counts } = ride(['BET 08:00 #2', 'DAF 08:09']);
    until(({ speedKmh }) => speedKmh > 130);
    driveUntil(0.3, () => metresTo('CER/A1') < 500);
    expect(view()).toMatchObject({ braking: 'warning', permittedKmh: 140 });
    expect(view().speedKmh).toBeCloseTo(143.5, 0);
    expect(counts()).toEqual({ ...NO_INTERVENTION, warnings: 1 });
  });

  test('warn, then brake, a train that does not slow for a signal at stop, and it stands short of it', () => {
    const { give, until, driveUntil, sequence, metresTo } = ride(['CER 08:00 #2', 'ERI 08:09']);
    give('auto-routing.suspend DAF');
    until(({ speedKmh }) => speedKmh > 100);
    driveUntil(holding(100), ({ speedKmh }) => speedKmh === 0);
    expect(sequence(({ braking }) => braking)).toEqual(['none', 'warning', 'emergency']);
    expect(metresTo('DAF/A1')).toBeGreaterThan(50);
  });

  test('let the brake be rearmed only once the train is back under the nominal curve', () => {
    const { until, driveUntil, press, view } = ride(['ACE 08:00 #2', 'BET 08:05']);
    until(({ speedKmh }) => speedKmh > 100);
    driveUntil(0, ({ braking }) => braking === 'emergency');
    expect(press('RF')).toBe('That button is not lit.');
    driveUntil(-1, ({ lamps }) => lamps.RF);
    expect([press('RF'), view().braking, view().speedKmh > 0]).toEqual([undefined, 'none', true]);
  });

  test('hold a slowdown until the rear has cleared it, and only on its own line', () => {
    const within = ({ km }: { km: number }) => km <= 77.4 && km >= 76.7 - 0.14;
    const odd = ride(['ACE 08:00 #2', 'BET 08:04']);
    const even = ride(['BET 08:00 #3', 'ACE 08:04']);
    odd.finish();
    even.finish();
    expect([Math.round(odd.fastest(within)), Math.round(even.fastest(within))]).toEqual([60, 140]);
  });

  test('end at 5 km/h before a buffer stop', () => {
    const { until, view } = ride(['DUN 08:00', 'SPO 08:06'], { line: exampleLine('junctions') });
    until(({ target }) => target?.releaseKmh === 5);
    expect(view().target).toMatchObject({ kmh: 0 });
  });

  test('begin earlier on a descent, where a coasting train gathers speed', () => {
    const brakingMetres = (line = protection) => {
      const { give, until, metresTo, view } = ride(['CER 08:00 #2', 'ERI 08:09'], { line });
      give('auto-routing.suspend DAF');
      until(({ speedKmh }) => speedKmh > 100);
      until(({ speedKmh }) => speedKmh < 100);
      return metresTo('DAF/A1') * (100 / view().speedKmh) ** 2;
    };
    // 0.7 m/s² on the level, less 0.118 on 12 per mille.
    expect(brakingMetres() / brakingMetres(edited('gradient: -12', 'gradient: 0'))).toBeCloseTo(
      0.7 / 0.582,
      1,
    );

    const { until, driveUntil, view, run } = ride(['CER 08:00 #2', 'ERI 08:09']);
    until(({ gradientPerMille }) => gradientPerMille === -12);
    const [before, end] = [view().speedKmh, run.bench.now + 10_000];
    driveUntil(0, () => run.bench.now >= end);
    expect(view().speedKmh - before).toBeCloseTo(0.118 * 36, 0);
  });

  test('lower the ceiling with the braking grade', () => {
    const line = edited('brakingGrade: 5', 'brakingGrade: 9');
    const { finish, fastest, counts } = ride(['CER 08:00 #2', 'DAF 08:03'], { line });
    finish();
    expect([Math.round(fastest()), counts()]).toEqual([123, NO_INTERVENTION]);
  });
});

describe('a signal that clears after its warning was passed', () => {
  function speedAt(calls: string[], signal: string, route: string) {
    const { give, until, metresTo, untilPast, view } = ride(calls);
    const [station] = signal.split('/');
    give(`auto-routing.suspend ${station}`);
    until(() => metresTo(signal) < 600);
    give(`route.set ${station} ${route}`);
    untilPast(signal);
    return view().speedKmh;
  }

  test('is approached at the release speed where there is no code', () => {
    expect(speedAt(['DAF 08:00 #3', 'BET 08:09'], 'CER/B2', 'B2-3')).toBeCloseTo(30, 0);
  });

  test('is approached at speed with INFILL, or with codes', () => {
    expect(speedAt(['CER 08:00 #2', 'ERI 08:09'], 'DAF/A1', 'A1-2')).toBeGreaterThan(90);
    expect(speedAt(['BET 08:00 #2', 'DAF 08:09'], 'CER/A1', 'A1-2')).toBeGreaterThan(60);
  });

  test('is approached at 10 km/h where the release speed is reduced', () => {
    const { untilPast, view, log } = ride(['ACE 08:00 #2', 'BET 08:07 08:09 #1', 'CER 08:15']);
    untilPast('BET/1B');
    expect([Math.round(view().speedKmh), log.some(({ lamps }) => lamps.reducedRelease)]).toEqual([10, true]);
  });
});

describe('at a signal at stop', () => {
  function standing(calls = ['BET 08:00 #2', 'DAF 08:09'], signal = 'CER/A1') {
    const riding = ride(calls, { unattended: true });
    riding.give(`auto-routing.suspend ${signal.split('/')[0]}`);
    riding.untilStandingAt(signal);
    riding.apply({ type: 'take' });
    return { ...riding, pass: () => riding.driveUntil(holding(20), () => riding.metresTo(signal) < 0) };
  }

  test('a train is tripped, and neither the lever nor RF moves it until RIC', () => {
    const { pass, view, press, driveUntil, wait, run } = standing();
    pass();
    expect(view()).toMatchObject({ error: 'trip', braking: 'emergency' });
    expect(press('RF')).toBe('That button is not lit.');
    driveUntil(1, ({ speedKmh }) => speedKmh === 0);
    press('RF');
    wait(10);
    expect([view().speedKmh, run.violations.map(({ kind }) => kind)]).toEqual([0, ['signal-passed-at-stop']]);
    press('RIC');
    wait(2);
    expect(view().speedKmh).toBeGreaterThan(0);
  });

  test('SR lets it by at 30 km/h, and without authority that is still a violation', () => {
    const { pass, view, press, run } = standing();
    press('SR');
    pass();
    expect(view()).toMatchObject({ error: null, braking: 'none', permittedKmh: 30, code: 'AC' });
    expect(run.violations).toMatchObject([{ kind: 'signal-passed-at-stop', element: 'CER/A1' }]);
  });

  test('SR lasts 12 s', () => {
    const { pass, view, press, wait } = standing();
    press('SR');
    wait(12);
    expect(view().lamps.SR).toBe(true);
    wait(1);
    expect(view().lamps.SR).toBe(false);
    pass();
    expect(view().error).toBe('trip');
  });

  test('SR is refused above 30 km/h', () => {
    const { until, apply, press } = ride(['BET 08:00 #2', 'DAF 08:09']);
    until(({ speedKmh }) => speedKmh > 31);
    apply({ type: 'take' });
    expect(press('SR')).toBe('Only at 30 km/h or less.');
  });

  test('nothing trips a train where the line has no equipment', () => {
    const { pass, view, run } = standing(['ERI 08:00 #2', 'GIN 08:19'], 'FRA/A1');
    pass();
    expect([view().braking, run.violations.length]).toEqual(['none', 1]);
  });

  test.each([
    ['alstom', 'fast', ['OVERRIDE'], null],
    ['alstom', 'fast', ['SR'], 'trip'],
    ['alstom-first-phase', 'stopping', ['OVERRIDE', 'SR'], null],
    ['alstom-first-phase', 'stopping', ['OVERRIDE'], 'trip'],
    ['ansaldo', 'freight', ['OVERRIDE', 'SR'], null],
    ['ansaldo', 'freight', ['SR', 'OVERRIDE'], 'trip'],
  ] as const)('leaving level 2, type %s (%s) pressing %j gets error %s', (etcs, kind, buttons, error) => {
    const riding = ride(['ILE 08:00 #2', 'NOC 08:20'], { train: { kind }, unattended: true });
    riding.give('auto-routing.suspend MIR');
    riding.untilStandingAt('MIR/A1');
    riding.apply({ type: 'take' });
    buttons.forEach(riding.press);
    riding.driveUntil(1, () => riding.metresTo('MIR/A1') < 0);
    expect(riding.view()).toMatchObject({ data: { etcs }, error });
  });
});

test('the Vigilante warns after 55 s without a touch, and brakes at 60 s', () => {
  const { until, apply, wait, view } = ride(['BET 08:00 #2', 'DAF 08:09']);
  until(({ speedKmh }) => speedKmh > 60);
  apply({ type: 'take' });
  wait(56);
  expect(view()).toMatchObject({ lamps: { vigilante: true }, braking: 'none' });
  apply({ type: 'vigilante' });
  wait(59);
  expect(view().braking).toBe('none');
  wait(1);
  expect(view()).toMatchObject({ braking: 'emergency', error: 'vigilante' });
});
