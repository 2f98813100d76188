import { TRAIN_FAULT_KINDS, type TrainFault } from '../../src/protocol/cab';
import type { TrainKind } from '../../src/protocol/names';
import { exampleLine, planned, watch } from '../support/trains';
import { NO_INTERVENTION, protection, ride } from './ride';

// IEAT 14, 16, 18, 26.4, 26.5.1, 26.5.2, 26.6, 26.7, 26.8.1, 26.8.2, 26.8.4, 26.10, 45.9.2; SRS SCMT 6.3
// Prescrizione ETCS/SCMT a.1, a.3, a.4, a.6

const RESTART = ['restart.request', 'restart.authorise', 'order.read-back'];
const EXCLUSION = ['exclusion.report', 'exclusion.acknowledge'];

describe('a driver who ignores a red', () => {
  function ignoring(options = {}) {
    const riding = ride(['BET 08:00 #2', 'DAF 08:12'], options);
    riding.give('auto-routing.suspend CER');
    riding.inject('ignore-red', 'CER');
    riding.until(({ error }) => error === 'trip');
    return riding;
  }

  test('is tripped at the release speed, alarmed at the centre, and recorded', () => {
    const { view, until, metresTo, control, record, run } = ignoring();
    expect(view()).toMatchObject({ braking: 'emergency', speedKmh: 30 });
    until(({ speedKmh }) => speedKmh === 0);
    expect(metresTo('CER/A1')).toBeGreaterThan(-45);
    expect(['trip', 'overrun'].map((kind) => control(`train/1/alarm/${kind}`))).toEqual(['raised', 'raised']);
    expect(record.find(({ changes }) => changes['train/1/alarm/trip'] === 'raised')).toMatchObject({
      command: 'ssb.report',
      role: 'train',
      status: 'accepted',
      changes: { 'train/1/error': 'trip', 'train/1/braking': 'emergency' },
    });
    expect(record.filter(({ changes }) => changes['train/1/alarm/overrun'] === 'raised')).toHaveLength(1);
    expect(run.violations).toMatchObject([{ kind: 'signal-passed-at-stop', element: 'CER/A1' }]);
  });

  test('calls once, stands until he is answered, and then runs on sight', () => {
    const { wait, view, give, exchange, untilStandingAt, log, fastest, alarms } = ignoring({
      unattended: true,
    });
    wait(20);
    const { km } = view();
    wait(1800);
    expect([view().km, exchange()]).toEqual([km, ['restart.request']]);
    give('overrun.review 1');
    give('restart.authorise 1');
    log.length = 0;
    untilStandingAt('CER/2B');
    expect([fastest(), exchange().at(-1)]).toEqual([30, 'order.read-back']);
    expect(alarms()).not.toContain('unauthorised-move');
  });

  test('sets back behind the signal when the points beyond it lie against him', () => {
    const { inject, until, untilStandingAt, metresTo, give, finish, run } = ride([
      'CER 08:00 #1',
      'DAF 08:08',
    ]);
    give('auto-routing.suspend CER');
    inject('ignore-red');
    until(() => metresTo('CER/1B') < -30);
    until(() => metresTo('CER/1B') > 0);
    untilStandingAt('CER/1B');
    give('route.set CER 1-B1');
    finish();
    expect(run.violations.map(({ kind }) => kind)).toEqual(['signal-passed-at-stop']);
  });

  test('is given his number back when the describer cannot tell him from the train ahead', () => {
    const trains = [
      planned(protection, '1', ['BET 08:00 #2', 'CER 08:05 08:15 #2', 'DAF 08:21']),
      planned(protection, '2', ['BET 08:04 #1', 'CER 08:10 08:20 #2', 'DAF 08:26']),
    ];
    const { run, give, until, control, finish } = watch(protection, trains);
    until(() => control('CER/route/A1-2') === 'locked');
    give('auto-routing.suspend CER');
    until(() => control('CER/train/2') === '1');
    run.cabs.inject({ train: '2', fault: 'ignore-red', place: 'CER' });
    until(() => control('CER/train/A1') === '?');
    give('auto-routing.resume CER');
    finish();
    expect(run.violations.map(({ kind }) => kind)).toEqual(['signal-passed-at-stop']);
  });

  test('behind a train that is leaving, stops short of the points, and the route that he left locked is released', () => {
    const trains = [
      planned(protection, '1', ['CER 08:00 #2', 'DAF 08:06'], { kind: 'freight' }),
      planned(protection, '2', ['CER 08:02 #1', 'DAF 08:12']),
    ];
    const commands: string[] = [];
    const { run, until, control, finish } = watch(protection, trains, {
      onStep: (input) => input.type === 'command' && commands.push(input.order.wire.type),
    });
    until(() => control('CER/route/2-B1') === 'occupied');
    expect(run.cabs.inject({ train: '2', fault: 'ignore-red' })).toBeUndefined();
    until(() => run.cabs.view('2')?.error === 'trip');
    until(() => run.cabs.view('2')?.speedKmh === 0);
    // From 30 km/h at 1.05 m/s², and up to a second's run before the brake.
    expect((63.7 - run.cabs.view('2')!.km) * 1000).toBeLessThan(33 + 9);
    finish();
    expect(run.violations.map(({ kind }) => kind)).toContain('two-trains');
    expect(commands.filter((type) => type === 'route.force-release')).toHaveLength(1);
  });

  test('stops and calls by himself where nothing trips him', () => {
    const { inject, give, until, exchange, counts } = ride(['ERI 08:00 #2', 'GIN 08:20']);
    give('auto-routing.suspend FRA');
    inject('ignore-red', 'FRA');
    until(() => exchange().includes('order.read-back'));
    expect([exchange().toSorted(), counts()]).toEqual([
      [...RESTART, 'overrun.review'].toSorted(),
      NO_INTERVENTION,
    ]);
  });
});

describe('every other fault runs from the fault to the end of the journey', () => {
  const CONVENTIONAL = { calls: ['ACE 08:00 #2', 'CER 08:09', 'DAF 08:14'], kind: 'stopping' } as const;
  const ETCS = { calls: ['GIN 08:00 #2', 'ILE 08:05', 'NOC 08:20'], kind: 'fast' } as const;
  const JOURNEYS: Partial<Record<TrainFault, { calls: readonly string[]; kind: TrainKind }>> = {
    'lost-pi-37': ETCS,
    'lost-pi-39': ETCS,
    'wrong-level': ETCS,
    'stm-unavailable': ETCS,
    'scmt-stays-on': { ...ETCS, kind: 'stopping' },
  };
  const BRAKED = ['emergency-brake'];
  const CASES: Record<
    Exclude<TrainFault, 'ignore-red'>,
    [alarms: string[], exchange: string[], place?: string]
  > = {
    overspeed: [BRAKED, []],
    'no-vigilance': [BRAKED, []],
    'lost-pi-37': [[...BRAKED, 'ground-fault'], RESTART, 'ILE'],
    'lost-pi-39': [[...BRAKED, 'ground-fault'], RESTART, 'ILE'],
    'lost-pi-270': [[], ['ground-fault.report']],
    'false-trip': [[...BRAKED, 'trip'], RESTART],
    'error-44': [
      [...BRAKED, 'ground-fault'],
      ['slowdown.report', ...RESTART.slice(1)],
    ],
    'code-loss': [['code-sequence', ...BRAKED], RESTART],
    'scmt-failure': [[...BRAKED, 'onboard-fault'], EXCLUSION],
    'ssc-failure': [[...BRAKED, 'onboard-fault'], EXCLUSION],
    'rsc-failure': [[...BRAKED, 'onboard-fault'], EXCLUSION],
    'ssb-failure': [[...BRAKED, 'onboard-fault'], EXCLUSION],
    'speed-display': [[...BRAKED, 'onboard-fault'], []],
    recorder: [['onboard-fault'], []],
    'vigilante-device': [['onboard-fault'], []],
    'radio-silence': [['silence'], [], 'CER'],
    'wrong-level': [[...BRAKED, 'level'], []],
    'stm-unavailable': [[...BRAKED, 'level', 'overspeed'], []],
    'scmt-stays-on': [[...BRAKED, 'ground-fault'], []],
    'long-hours': [['self-test'], []],
  };

  test.each(TRAIN_FAULT_KINDS.filter((fault) => fault !== 'ignore-red'))('%s', (fault) => {
    const [expectedAlarms, expectedExchange, place] = CASES[fault];
    const { calls, kind } = JOURNEYS[fault] ?? CONVENTIONAL;
    const { inject, finish, alarms, exchange, run } = ride([...calls], { train: { kind } });
    inject(fault, place);
    finish();
    expect({
      alarms: alarms(),
      exchange: exchange().filter((command) => command !== 'exclusion.confirm'),
      pending: run.trains[0].ssb.injected.pending,
      rejected: run.rejected,
      violations: run.violations,
    }).toEqual({
      alarms: expectedAlarms,
      exchange: expectedExchange,
      pending: [],
      rejected: [],
      violations: [],
    });
  });
});

describe('after a fault', () => {
  test('of SCMT, the train runs at 50 km/h until SSC can take over', () => {
    const { inject, finish, sequence, fastest } = ride(['ACE 08:00 #2', 'CER 08:09']);
    inject('scmt-failure');
    finish();
    expect(sequence(({ mode }) => mode).slice(1)).toEqual(['SCMT+RSC', 'PREDISPOSIZIONE+RSC', 'SSC+RSC']);
    expect(['PREDISPOSIZIONE+RSC', 'SSC+RSC'].map((name) => fastest(({ mode }) => mode === name))).toEqual([
      50, 140,
    ]);
  });

  test('of a beacon on a line with both systems, SSC takes over and no call is made', () => {
    const { inject, finish, sequence, exchange, control } = ride(['BET 08:00 #2', 'CER 08:05']);
    inject('lost-pi-37', 'CER');
    finish();
    expect([sequence(({ mode }) => mode).at(-1), exchange()]).toEqual(['SSC+RSC', []]);
    expect(control('CER/maintenance')).toMatch(/^pi\./);
  });

  test('that trips the train at a clear signal on such a line, the same happens', () => {
    const { inject, finish, sequence, exchange, alarms } = ride(['BET 08:00 #2', 'CER 08:05']);
    inject('false-trip', 'CER');
    finish();
    expect([sequence(({ mode }) => mode).at(-1), exchange(), alarms()]).toEqual([
      'SSC+RSC',
      [],
      ['emergency-brake', 'trip'],
    ]);
  });

  test('of a beacon in a PdS between SCMT and SSC, which is no such line, the driver calls', () => {
    const { inject, finish, sequence, exchange, alarms } = ride(['CER 08:00 #2', 'DAF 08:07']);
    inject('lost-pi-37', 'DAF');
    finish();
    expect([sequence(({ mode }) => mode).at(-1), exchange()]).toEqual(['PREDISPOSIZIONE', RESTART]);
    expect(alarms()).not.toContain('unauthorised-move');
  });

  test('of the beacon before a single section, the train has SSC at the distant signal', () => {
    const { inject, until, metresTo } = ride(['CER 08:00 #2', 'ERI 08:14']);
    until(({ signals }) => signals[0]?.station === 'DAF' && signals[0].name === '2B');
    inject('lost-pi-37');
    until(({ error }) => error === '37');
    until(({ mode }) => mode === 'PREDISPOSIZIONE');
    until(({ mode }) => mode === 'SSC');
    expect(metresTo('ERI/A1')).toBeCloseTo(1200, -2);
  });

  test('that leaves SCMT on in level 2, RF and RIC are not enough: SCMT is excluded and brought back', () => {
    const { inject, until, apply, press, driveUntil, view, run } = ride([
      'GIN 08:00 #2',
      'ILE 08:05',
      'NOC 08:20',
    ]);
    const startAgain = () => {
      driveUntil(-1, ({ speedKmh }) => speedKmh === 0);
      press('RF');
      press('RIC');
      driveUntil(1, ({ speedKmh, error }) => error ?? speedKmh > 50);
      return view().error;
    };
    inject('scmt-stays-on');
    until(({ error }) => error === 'lost-pi');
    expect(startAgain()).toBe('lost-pi');
    driveUntil(-1, ({ speedKmh }) => speedKmh === 0);
    apply({ type: 'exclude', function: 'SCMT' });
    apply({ type: 'include', function: 'SCMT' });
    expect([startAgain(), view().mode, run.rejected]).toEqual([null, 'ETCS-2', []]);
  });

  test('of the whole SSB, neither RF nor a restart releases the brake: it must be isolated', () => {
    const { inject, until, apply, press, view } = ride(['BET 08:00 #2', 'CER 08:05']);
    inject('ssb-failure');
    until(({ braking }) => braking === 'emergency');
    apply({ type: 'take' });
    until(({ speedKmh }) => speedKmh === 0);
    apply({ type: 'restart' });
    expect([press('RF'), view().braking]).toEqual(['That button is not lit.', 'emergency']);
    apply({ type: 'isolate' });
    expect(view()).toMatchObject({ mode: 'ISOLATED', braking: 'none', code: null });
  });

  test('of level, the display says "Modo UN non permesso"; and of hours, the driver runs the self-test', () => {
    const { inject, until, view } = ride(['GIN 08:00 #2', 'ILE 08:06'], { train: { kind: 'fast' } });
    inject('wrong-level');
    until(({ mode }) => mode === 'ETCS-0');
    expect(view().message?.it).toBe('Modo UN non permesso');
    until(({ speedKmh }) => speedKmh > 0);
    inject('long-hours');
    until(({ hoursSinceSelfTest }) => hoursSinceSelfTest === 21);
    expect(view().message?.en).toBe('Hours left before the self-test: 3');
  });

  test('at a slowdown, the train that follows is given its speed, reads it back and keeps to it', () => {
    const trains = ['08:00', '08:10'].map((time, index) =>
      planned(protection, String(index + 1), [`ACE ${time} #2`, 'BET 08:14']),
    );
    const { run, until, control, finish } = watch(protection, trains);
    until(() => run.cabs.view('1') !== undefined);
    run.cabs.inject({ train: '1', fault: 'error-44' });
    until(() => control('train/2/restrictions') === 'slowdown:60:km76');
    until(() => run.cabs.view('2')!.km < 78.5);
    expect([run.cabs.view('2')?.speedKmh, control('train/2/awaiting')]).toEqual([60, 'none']);
    finish();
    expect(run.alarms.filter(({ train }) => train === '2')).toEqual([]);
  });
});

describe('at a signal that will not clear', () => {
  /** Track 2 of Cerreto shows occupied with nothing on it. */
  function held() {
    const riding = ride(['BET 08:00 #2', 'DAF 08:12'], { unattended: true });
    riding.give('auto-routing.suspend CER');
    riding.run.bench.yard.setOccupied(protection.stations.get('CER')!.circuits.get('2')!, true);
    riding.give('route.set CER A1-2');
    riding.untilStandingAt('CER/A1');
    const passes = () => {
      riding.log.length = 0;
      riding.untilPast('CER/A1', 400);
      const { run, counts, alarms, fastest, log } = riding;
      expect([run.violations, counts(), alarms(), fastest()]).toEqual([[], NO_INTERVENTION, [], 30]);
      expect(log.some(({ lamps }) => lamps.SR)).toBe(true);
    };
    return { ...riding, passes };
  }

  test('with a steady avanzamento, the driver asks for Supero Rosso and passes only when it is granted', () => {
    const { give, wait, metresTo, control, passes } = held();
    give('degraded.steady CER A1');
    wait(60);
    expect(control('train/1/supero-rosso')).toBe('requested');
    give('supero-rosso.refuse 1');
    wait(600);
    expect([metresTo('CER/A1') > 0, control('train/1/supero-rosso')]).toEqual([true, 'requested']);
    give('supero-rosso.grant 1');
    passes();
  });

  test('with a flashing one he does not ask', () => {
    const { give, exchange, passes } = held();
    for (const text of ['degraded.steady CER A1', 'order.routing CER A1 1', 'degraded.flashing CER A1'])
      give(text);
    passes();
    expect(exchange()).not.toContain('supero-rosso.request');
  });

  test('with no light he waits for a prescription, and reads it back', () => {
    const { give, wait, exchange, passes } = held();
    wait(600);
    give('order.pass 1 CER A1');
    passes();
    expect(exchange()).toEqual(['order.pass', 'order.read-back']);
  });

  test('with its letter lit he waits three minutes before he asks', () => {
    const demo = exampleLine('demo');
    const { run, untilStandingAt, wait, exchange, untilPast, view } = ride(['SER 08:00 #2', 'VIG 08:10'], {
      line: demo,
    });
    run.bench.yard.setOccupied(demo.stations.get('ORT')!.circuits.get('2')!, true);
    untilStandingAt('ORT/A1');
    wait(170);
    expect([view().signals[0].letter, exchange()]).toEqual(['P', []]);
    untilPast('ORT/A1', 100);
    expect([exchange().slice(0, 2), run.violations]).toEqual([
      ['supero-rosso.request', 'supero-rosso.grant'],
      [],
    ]);
  });

  test.each(['stopping', 'fast', 'freight'] as const)(
    'at an ETCS boundary, a %s train does what its type needs',
    (kind) => {
      const { run, give, untilStandingAt, untilPast, counts } = ride(['ILE 08:00 #2', 'NOC 08:20'], {
        train: { kind },
      });
      give('auto-routing.suspend MIR');
      run.bench.yard.setOccupied(protection.stations.get('MIR')!.circuits.get('2')!, true);
      give('route.set MIR A1-2');
      untilStandingAt('MIR/A1');
      give('order.pass 1 MIR A1');
      untilPast('MIR/A1', 100);
      expect([counts(), run.violations]).toEqual([NO_INTERVENTION, []]);
    },
  );
});

describe('ordered to exclude', () => {
  test('SCMT at a signal, the driver stops before it, and has SCMT again at the next', () => {
    const { give, untilPast, untilStandingAt, wait, view, finish, sequence, alarms } = ride([
      'CER 08:00 #2',
      'ERI 08:12',
    ]);
    untilPast('CER/2B');
    give('exclusion.order 1 SCMT DAF A1');
    untilStandingAt('DAF/A1');
    wait(2);
    expect(view().faults).toEqual(['scmt-ground']);
    untilPast('DAF/A1');
    expect(view().faults).toEqual([]);
    finish();
    expect([sequence(({ mode }) => mode).slice(-4), alarms()]).toEqual([
      ['PREDISPOSIZIONE', 'SSC', 'SCMT', 'SSC'],
      [],
    ]);
  });

  test('RSC over a stretch, he runs it in Predisposizione at 50 km/h', () => {
    const { give, wait, finish, sequence, fastest, alarms } = ride(['ACE 08:00 #2', 'CER 08:09']);
    wait(5);
    give('exclusion.order 1 RSC ACE until=BET', 'dm');
    finish();
    expect(sequence(({ mode }) => mode)).toEqual([
      'PREDISPOSIZIONE+RSC',
      'PREDISPOSIZIONE',
      'SSC+RSC',
      'SCMT+RSC',
    ]);
    expect([fastest(({ mode }) => mode === 'PREDISPOSIZIONE'), alarms()]).toEqual([50, []]);
  });

  test('SCMT from a boundary, the first ETCS type stops once it has left level 2', () => {
    const { give, untilPast, until, metresTo, finish, alarms } = ride(['ILE 08:00 #2', 'NOC 08:20'], {
      train: { kind: 'fast' },
    });
    untilPast('LEC/A1', 500);
    give('exclusion.order 1 SCMT MIR until=NOC');
    until(({ faults }) => faults.includes('scmt-ground'));
    expect(metresTo('MIR/A1')).toBeLessThan(0);
    expect(metresTo('MIR/2B')).toBeGreaterThan(100);
    finish();
    expect(alarms()).toEqual([]);
  });
});
