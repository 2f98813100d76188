// Disp. 52/2001 All. 3, 1.1, 1.2, 2.2, 2.5: the describer against trains whose places the test knows.
import { Random } from '../../src/explorer/random';
import type { Circuit } from '../../src/line/model';
import { circuitsOf, trainOn } from '../../src/trains/describer';
import { announcedDelayMs } from '../../src/trains/expected';
import { referenceBench } from '../console/message-bench';
import { at, centre } from '../messages/centre';
import { exampleLine, planned, watch } from '../support/trains';

const line = exampleLine('reference');
const idsOf = (circuits: Circuit[]) => circuits.map(({ id }) => id);

describe('faulty circuits', () => {
  const CALLS = [
    ['ALB 08:00', 'BOR 08:06', 'CAS 08:12', 'DOS 08:18'],
    ['ALB 08:02', 'BOR 08:08', 'CAS 08:14', 'DOS 08:20'],
    ['DOS 08:00', 'CAS 08:06', 'BOR 08:12', 'ALB 08:18'],
  ];

  /** One fault at a time. A missed section is one that a train has to itself. */
  function runWithFaults(seed: number) {
    const random = new Random(seed);
    const { run } = watch(
      line,
      CALLS.map((calls, index) => planned(line, String(index + 1), calls)),
    );
    const { bench, traffic } = run;
    const { state } = bench.area;
    const detect = bench.yard.setOccupied.bind(bench.yard);
    const isCovered = (circuit: Circuit) => traffic.trains.some(({ motion }) => motion.covers(circuit));
    let fault: { circuit: Circuit; isOver: () => boolean } | undefined;
    const end = bench.now + 25 * 60_000;
    let calmFrom = 0;
    const counts = { under: 0, beside: 0, missed: 0 };
    const problems = new Set<string>();

    bench.yard.setOccupied = (circuit, occupied) => {
      const sections = circuit.lineTrack?.sections ?? [];
      const isAlone = () =>
        traffic.trains.filter(({ motion }) => sections.some((each) => motion.covers(each))).length === 1;
      const canMiss = occupied && isAlone() && sections.slice(1, -1).includes(circuit);
      if (!fault && bench.now >= calmFrom && canMiss && random.chance(0.5)) {
        fault = { circuit, isOver: () => !isCovered(circuit) || !isAlone() };
        counts.missed++;
      }
      if (circuit !== fault?.circuit) detect(circuit, occupied);
    };

    function flicker() {
      const { motion } = random.pick(traffic.trains);
      const { circuit: own, ends } = random.pick(motion.path);
      const around = [...ends.A.towards.A, ...ends.B.towards.B].map((segment) => segment.circuit);
      const circuit = random.pick([own, ...around.filter(({ kind }) => kind !== 'siding')]);
      const until = bench.now + 1000 * (1 + random.below(3));
      counts[isCovered(circuit) ? 'under' : 'beside']++;
      detect(circuit, !isCovered(circuit));
      fault = { circuit, isOver: () => bench.now >= until };
      bench.exchange();
    }

    while (bench.now < end) {
      run.tick();
      if (fault?.isOver()) {
        detect(fault.circuit, isCovered(fault.circuit));
        bench.exchange();
        [fault, calmFrom] = [undefined, bench.now + 30_000];
      }
      for (const { journey, motion } of traffic.trains) {
        for (const { circuit } of motion.path) {
          const shown = trainOn(state, circuit) ?? '?';
          if (shown !== '?' && shown !== journey.number) problems.add(`${shown} on ${journey.number}`);
        }
        // A flicker ahead may put a signal back in a train's face, and that overrun is real.
        const isAccused =
          !fault && bench.area.controls.get(`train/${journey.number}/alarm/overrun`) === 'raised';
        if (isAccused && !run.violations.some(({ train }) => train === journey.number))
          problems.add(`false overrun of ${journey.number}`);
        const isCalm = !fault && bench.now >= calmFrom;
        if (isCalm && circuitsOf(state, journey.number).at(-1) !== motion.head.circuit)
          problems.add(`${journey.number} not at its front on ${motion.head.circuit.id}`);
      }
      // The simulator would put a train on a track that is flickering.
      const isQuiet = traffic.trains.length > 0 && traffic.entries.length === 0;
      if (!fault && bench.now >= calmFrom && isQuiet && random.chance(0.1)) flicker();
    }
    return { counts, problems: [...problems] };
  }

  test('numbers are kept and never land on the wrong train, and no flicker leaves an overrun', () => {
    const runs = Array.from({ length: Number(process.env.DESCRIBER_SEEDS ?? 4) }, (_, seed) =>
      runWithFaults(seed + 1),
    );
    expect(runs.flatMap(({ problems }, seed) => problems.map((each) => `seed ${seed + 1}: ${each}`))).toEqual(
      [],
    );
    for (const kind of ['under', 'beside', 'missed'] as const)
      expect(runs.reduce((sum, { counts }) => sum + counts[kind], 0)).toBeGreaterThan(2);
  });
});

test('a train longer than its track has its front at the other end once it reverses', () => {
  const steps = [
    'field: circuit.occupy CAS 2',
    'dco: train.identify CAS 2 1',
    'field: circuit.occupy CAS B1',
  ];
  const extent = (...more: string[]) =>
    idsOf(circuitsOf(referenceBench([...steps, ...more]).area.state, '1'));
  expect(extent()).toEqual(['CAS/2', 'CAS/B1']);
  expect(extent('field: circuit.occupy CAS A1')).toEqual(['CAS/B1', 'CAS/2', 'CAS/A1']);
  expect(extent('field: circuit.occupy CAS A1', 'field: circuit.clear CAS A1')).toEqual(['CAS/2', 'CAS/B1']);
});

test('the delay that a neighbour announces is known until the train enters', () => {
  const bench = referenceBench(['field: circuit.clear ALB A1.1']);
  const announce = (train: number) =>
    bench.command(
      { id: 'next', name: 'next area', role: 'field' },
      { type: 'train.announce', station: 'ALB', linePoint: 'A1', train: String(train), late: train },
    );
  const { state } = bench.area;
  for (let train = 1; train <= 2; train++) expect(announce(train).status).toBe('accepted');
  bench.yard.setOccupied(line.circuits.get('ALB/A1.1')!, true);
  bench.exchange();
  expect(['1', '2', '3'].map((train) => announcedDelayMs(state, train))).toEqual([
    undefined,
    120_000,
    undefined,
  ]);
});

describe('the same stock', () => {
  test.each([
    ['reverses', ['BOR 08:15', 'ALB 08:21']],
    ['runs on', ['BOR 08:15', 'CAS 08:21']],
  ])('takes its next number on the track where it arrived, and %s', (_name, calls) => {
    const area = centre({ 1: ['ALB 08:00', 'BOR 08:06'], 2: calls });
    area.confirm(area.give('dco', 'message.stock-use 1 forms=2'));
    const { state } = area.bench.area;
    area.until(() => circuitsOf(state, '2').length > 0);
    // The describer has it before the simulator has said anything.
    expect(area.traces[2]).toBeUndefined();
    const [track] = circuitsOf(state, '2');
    area.until(() => {
      expect(area.bench.yard.detects(track)).toBe(true);
      return area.bench.now >= at('08:14');
    });
    area.finish('1', '2');
    expect([area.traces[1].at(-1)!.circuit, area.traces[2][0].circuit]).toEqual([track.id, track.id]);
    expect(area.leftAt('2')! - at('08:15')).toBeLessThan(90_000);
  });

  test('does so across midnight without any report from the train, but not while the describer is down', () => {
    const area = centre({ 1: ['ALB 23:50', 'BOR 23:58'], 2: ['BOR 24:10', 'ALB 24:16'] });
    const { bench, give } = area;
    bench.advanceTo(at('23:50'));
    area.confirm(give('dco', 'message.stock-use 1 forms=2'));
    const track = line.circuits.get('BOR/2')!;
    bench.yard.setOccupied(track, true);
    bench.exchange();
    give('dco', 'describer.fail');
    give('dco', 'train.identify BOR 2 1');
    bench.advanceTo(bench.now + 15 * 60_000);
    expect(trainOn(bench.area.state, track)).toBe('1');
    const dco = { id: 'dco', name: 'dco', role: 'dco' } as const;
    bench.command(dco, {
      type: 'command.confirm',
      token: bench.command(dco, { type: 'describer.restore' }).result.token,
    });
    expect(trainOn(bench.area.state, track)).toBe('2');
    // An operator who knows better is not overruled.
    give('dco', 'train.identify BOR 2 1');
    bench.advanceTo(bench.now + 5 * 60_000);
    expect(trainOn(bench.area.state, track)).toBe('1');
  });
});

test('a supplementary train that was to run ahead keeps its number when it follows', () => {
  const area = centre({ 1: ['ALB 08:00', 'BOR 08:06', 'CAS 08:12'] });
  const { state } = area.bench.area;
  // It has no route until its message is confirmed.
  const message = area.give('dco', 'message.supplementary-train 9001 1 -2');
  area.untilKm('1', 2);
  area.confirm(message);
  area.until(() => {
    for (const { journey, motion } of area.world.traffic.trains)
      expect(trainOn(state, motion.head.circuit)).toBe(journey.number);
    return area.finished.length === 2;
  });
  expect(area.finished).toEqual(['1', '9001']);
});
