import { readFileSync } from 'node:fs';
import { parseLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import { exampleLineFile } from '../support/product';
import { exampleLine } from '../support/trains';
import { holding, NO_INTERVENTION, protection, ride } from './ride';

// IEAT 3, 4, 5.2, 7, 9, 21.6, 21.7, 26.5.3, 28
// SRS SCMT 6.1, 6.2, 6.3, 6.6, 6.8, 6.9, 6.10, 6.11, 6.15, 6.20, 6.23, 6.27, 6.28
// Prescrizione ETCS/SCMT a.2, b.3, c.2

const edited = (from: string, to: string) =>
  parseLine(readFileSync(exampleLineFile('protection'), 'utf8').replace(from, to), 'edited');

/** From the starting signals of the standard station. */
const LAST_POINTS_METRES = 360;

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
    const { until, driveUntil, view } = ride(['DUN 08:00', 'SPO 08:06 #1'], {
      line: exampleLine('junctions'),
    });
    until(({ target }) => target?.releaseKmh === 5 && target.metres < 300);
    driveUntil(holding(20), ({ braking }) => braking === 'emergency');
    until(({ speedKmh }) => speedKmh === 0);
    expect(view().target).toMatchObject({ kmh: 0, releaseKmh: 5 });
    expect(view().target?.metres).toBeLessThan(20);
  });

  test('hold a lower line speed until the rear has cleared it', () => {
    const line = edited('gradient: -12, brakingGrade: 5', 'speed: 60');
    const { until, untilPast, run } = ride(['BET 08:00 #2', 'ERI 08:04'], { line, train: { kind: 'fast' } });
    untilPast('CER/2B');
    const { motion } = run.traffic.trains[0];
    until(() => motion.head.speedKmh === 60);
    until(() => motion.head.speedKmh > 60);
    const { frontMetres } = motion;
    until(({ permittedKmh }) => permittedKmh > 60);
    expect(Math.abs(motion.frontMetres - frontMetres - 250)).toBeLessThan(17);
  });

  test('hold a diverging departure to 60 km/h until the rear is past the last points', () => {
    const { until, untilPast, metresTo } = ride(['CER 08:00 #1', 'DAF 08:03'], { train: { kind: 'fast' } });
    untilPast('CER/1B');
    until(({ permittedKmh }) => permittedKmh > 60);
    expect(-metresTo('CER/1B') - 250).toBeCloseTo(LAST_POINTS_METRES + 8, -1.3);
  });

  test('to a slowdown begin earlier with the braking grade', () => {
    const curveMetres = (line: Line) => {
      const { until, view } = ride(['ACE 08:00 #2', 'BET 08:03'], { line });
      until(({ target }) => target?.kmh === 60 && target.metres < 300);
      const { permittedKmh, target } = view();
      return target!.metres / (permittedKmh ** 2 - 60 ** 2);
    };
    const steep = edited('      crossings:', '      brakingGrade: 9\n      crossings:');
    // 0.7 m/s², less 0.314 for eight grades.
    expect(curveMetres(steep) / curveMetres(protection)).toBeCloseTo(0.7 / 0.386, 1);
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

  test('is approached at the release speed under code 120, which lifts no warning of a stop', () => {
    expect(speedAt(['BET 08:00 #2', 'DAF 08:09'], 'CER/A1', 'A1-1')).toBeCloseTo(30, 0);
  });

  test('is approached at no more than the release speed by a train that has stood within 200 m of it', () => {
    const permittedAfterStand = (metres: number) => {
      const { give, until, driveUntil, metresTo, view } = ride(['DAF 08:00 #3', 'BET 08:09']);
      give('auto-routing.suspend CER');
      until(() => metresTo('CER/B2') < 1600);
      driveUntil(holding(20), () => metresTo('CER/B2') < metres + 20);
      driveUntil(-1, ({ speedKmh }) => speedKmh === 0);
      return view().permittedKmh;
    };
    expect([permittedAfterStand(180), permittedAfterStand(220) > 55]).toEqual([30, true]);
  });

  test('with INFILL brakes the train to a stand if it closes again, however far off', () => {
    const { give, until, driveUntil, view, press } = ride(['CER 08:00 #2', 'ERI 08:09']);
    until(({ km }) => km < 59);
    driveUntil(holding(40), ({ lamps }) => lamps.infill);
    give('signals.inhibit DAF A1');
    until(({ lamps }) => !lamps.infill);
    expect([view().braking, press('RF')]).toEqual(['emergency', 'That button is not lit.']);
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

  test.each([
    ['2', 'its front is on the open line', 460],
    ['1', 'its rear is past the last points', LAST_POINTS_METRES + 150],
  ])('after SR from track %s, 30 km/h holds until %s', (track, _until, metres) => {
    const signal = `CER/${track}B`;
    const { give, press, driveUntil, metresTo } = ride([`CER 08:00 #${track}`, 'DAF 08:09'], {
      unattended: true,
    });
    give('auto-routing.suspend CER');
    driveUntil(holding(20), () => metresTo(signal) < 30);
    press('SR');
    driveUntil(holding(20), () => metresTo(signal) < 0);
    driveUntil(holding(20), ({ permittedKmh }) => permittedKmh > 30);
    expect(-metresTo(signal)).toBeCloseTo(metres + 3, -1);
  });

  test('after SR, INFILL from a clear starting signal lifts the 30 km/h on the track', () => {
    const permittedOnTrack = (line: Line) => {
      const { give, untilStandingAt, apply, press, driveUntil, metresTo, view } = ride(
        ['CER 08:00 #2', 'ERI 08:09'],
        { line, unattended: true },
      );
      give('auto-routing.suspend DAF');
      untilStandingAt('DAF/A1');
      give('route.set DAF 2-B1');
      apply({ type: 'take' });
      press('SR');
      driveUntil(holding(25), () => metresTo('DAF/2B') < 300);
      return view().permittedKmh;
    };
    expect([protection, edited('infill: [A1]', 'infill: [2B]')].map(permittedOnTrack)).toEqual([30, 140]);
  });

  test('SR raises a release speed of 10 km/h to 30', () => {
    const { give, until, apply, press, view, metresTo } = ride([
      'ACE 08:00 #2',
      'BET 08:07 08:09 #1',
      'CER 08:15',
    ]);
    until(() => metresTo('BET/1B') < 600);
    give('auto-routing.suspend BET');
    until(() => metresTo('BET/1B') < 20 && view().speedKmh === 0);
    apply({ type: 'take' });
    expect([view().permittedKmh, press('SR'), view().permittedKmh]).toEqual([10, undefined, 30]);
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

  test.each([
    ['stopping', ['OVERRIDE', 'SR'], null],
    ['stopping', ['SR'], 'trip'],
    ['freight', ['OVERRIDE', 'SR'], null],
    ['freight', ['OVERRIDE'], 'trip'],
    ['fast', ['OVERRIDE', 'SR'], null],
    ['fast', ['SR', 'OVERRIDE'], 'trip'],
  ] as const)('entering level 2, a %s train pressing %j gets error %s', (kind, buttons, error) => {
    const riding = ride(['ILE 08:00 #2', 'NOC 08:20'], { train: { kind }, unattended: true });
    riding.give('auto-routing.suspend ILE');
    riding.driveUntil(holding(20), () => riding.metresTo('ILE/2B') < 30);
    buttons.forEach(riding.press);
    riding.driveUntil(holding(20), () => riding.metresTo('ILE/2B') < 0);
    expect(riding.view()).toMatchObject({ mode: 'ETCS-2', error });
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
