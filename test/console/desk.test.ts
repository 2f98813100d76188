// The command line, the queue and the reasons of a signal, against the rules themselves. No browser is needed.
import './no-browser';
import { complete } from '../../console/src/command-line/complete';
import { interpret } from '../../console/src/command-line/interpret';
import type { Vocabulary } from '../../console/src/command-line/vocabulary';
import { blockWaits } from '../../console/src/line/block-waits';
import { indexLine, stationOf } from '../../console/src/line/line-index';
import { causesOf } from '../../console/src/offers/causes';
import type { Post } from '../../console/src/panel/queue/item';
import { QueueStore } from '../../console/src/panel/queue/queue-store';
import { stationSources } from '../../console/src/panel/queue/stations';
import { trainSources } from '../../console/src/panel/queue/trains';
import { whyAtStop } from '../../console/src/panel/signal-waits';
import type { AreaSource } from '../../console/src/state/area-source';
import { ControlStore } from '../../console/src/state/control-store';
import { Observable } from '../../console/src/state/observable';
import { commandsOf } from '../../console/src/state/workstation';
import { check } from '../../src/area/check';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { reason } from '../../src/protocol/outcome';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';
import { busyProcedures, play } from './bench';

const benchOf = (line: string, ...steps: string[]) => play(new Bench(readLine(exampleLineFile(line))), steps);
const CATALOGUE = catalogue();

function postAt(bench: Bench, role: Actor['role'], stations?: string[]): Post {
  const actor = { id: role, name: role, role, stations };
  const controls = new ControlStore();
  controls.replace(Object.fromEntries(bench.area.controls));
  const link = { controls, clockMs: new Observable(0), replayedSeq: new Observable(undefined) } as AreaSource;
  const line = indexLine(layoutOf(bench.line));
  return { actor, link, line, catalogue: CATALOGUE, ...commandsOf(actor, link, CATALOGUE) };
}

describe('the command line', () => {
  const post = postAt(benchOf('reference'), 'dco');
  const vocabulary: Vocabulary = { ...post, controls: post.link.controls, trains: ['10231', '2104'] };

  test.each([
    ['route.s', 'route.set '],
    ['set a rou', 'route.set '],
    ['comando itin', 'route.set '],
    ['tlbca', 'block.reset '],
    ['route.set caste', 'route.set CAS '],
    ['route.set monteca', 'route.set MON '],
    ['route.set cas 3-b', 'route.set cas 3-B1 '],
    ['route.set route=A1-2 bor', 'route.set route=A1-2 BOR '],
    ['route.set CAS route=B2', 'route.set CAS route=B2-1 '],
    ['point.move CAS 5 rov', 'point.move CAS 5 reverse '],
    ['train.identify CAS 2 21', 'train.identify CAS 2 2104 '],
    ['message.send ALB,mo', 'message.send ALB,MON '],
    ['message.send ALB "due parole" sur', 'message.send ALB "due parole" surname='],
    ['vai doss', 'vai DOS'],
    ['102', 'go 10231'],
    ['route.set CAS A1-2 ', undefined],
    ['message.send ALB "cas', undefined],
    ['key.tak', undefined],
  ])('"%s" is completed to "%s"', (typed, line) => {
    expect(complete(typed, vocabulary).suggestions[0]?.line).toBe(line);
  });

  test('every element that a command can name is offered', () => {
    const elements = ['route', 'linePoint', 'signal', 'point', 'crossing', 'circuit', 'track', 'zone', 'key'];
    const silent = CATALOGUE.commands.filter(({ type, params: [, second] }) => {
      return second && elements.includes(second.name) && !complete(`${type} BOR `, vocabulary).suggestions[0];
    });
    expect(silent.map(({ type }) => type)).toEqual([]);
  });

  test.each([
    [
      'Route.Set castellina a1-2',
      { command: { type: 'route.set', params: { station: 'CAS', route: 'A1-2' } } },
    ],
    ['message.send alb "cas a1"', { command: { params: { to: 'ALB', text: 'cas a1' } } }],
    ['route.set XYZ a1-2', { command: { params: { station: 'XYZ', route: 'a1-2' } } }],
    ['go Montecà', { station: 'MON' }],
    ['2104', { train: '2104' }],
    ['go 7', { mistake: { en: 'there is no PdS or train "7"' } }],
    ['route.set CAS', { mistake: { it: 'occorre indicare route (route.set station route)' } }],
    ['route.bend', { mistake: { en: 'there is no command "route.bend"' } }],
  ])('"%s" is understood', (typed, meaning) => {
    expect(interpret(typed, vocabulary)).toMatchObject(meaning);
  });
});

describe('the queue', () => {
  const itemsOf = (post: Post) =>
    [...stationSources(post), ...trainSources(post)].flatMap(({ items }) => items());
  const answersOf = (bench: Bench, post: Post) => {
    const offers = itemsOf(post).flatMap(({ offers = [] }) => offers);
    const commands = offers.map(({ entry, params }) => ({ type: entry.type, ...params }));
    const answers = check(bench.area.state, bench.now, post.actor, commands);
    return commands.map(({ type }, index) => ({ type, status: answers[index]!.status }));
  };
  const ROLES = ['dco', 'dm', 'branch-dco', 'driver', 'escort', 'maintainer', 'roc'] as const;
  const inJdl = ['dco: regime.consent CTC J-DL', 'dm: regime.select CTC J-DL'];

  test.each([
    ['reference', ['dm: route.set ALB 2-B1'], ['dco departure.consent']],
    ['reference', ['dco: block.request BOR A1'], ['dm block.consent']],
    ['reference', ['dm: block.request ALB B2'], ['dco block.consent']],
    ['reference', ['dco: regime.consent CAS SPT'], ['dm regime.select']],
    [
      'reference',
      [
        'dco: route.set CAS A1-2',
        'field: circuit.occupy BOR B1.4',
        'dco: train.identify BOR B1.4 7',
        'dco: route.destroy CAS A1',
      ],
      ['dco route.release'],
    ],
    [
      'reference',
      ['dco: line.close CAS B1', 'escort: line.stabilise CAS B1', 'dco: line.release-consent CAS B1'],
      ['escort line.unstabilise', 'maintainer line.unstabilise'],
    ],
    [
      'reference',
      ['dco: line.close CAS B1', 'dco: zone.exclude CAS 2', 'dco: carrello.route CAS B1'],
      ['escort carrello.stabilise'],
    ],
    ['junctions', [...inJdl, 'dco: route.request CTC A1-4'], ['dm route.set']],
    ['junctions', ['dco: route.set CTC 4-B3'], ['branch-dco branch.consent']],
    ['junctions', ['driver: branch.request DUP 4-B3'], ['dco route.set']],
    ['junctions', ['driver: branch.request DUP 4-B3', 'dco: route.set DUP 4-B3'], ['driver branch.depart']],
  ])('on the %s line, %j waits for %j alone, whose answer is taken', (line, steps, expected) => {
    const bench = benchOf(line, ...steps);
    const answers = ROLES.flatMap((role) =>
      answersOf(bench, postAt(bench, role)).map((each) => ({ role, ...each })),
    );
    expect(answers.map(({ role, type }) => `${role} ${type}`)).toEqual(expected);
    expect(answers.filter(({ status }) => status !== 'accepted' && status !== 'confirm')).toEqual([]);
  });

  test('every call of a train has its answer in its row, unless there is something to choose', () => {
    const bench = busyProcedures();
    for (const role of ['dco', 'dm', 'driver'] as const) {
      const post = postAt(bench, role);
      const calls = itemsOf(post).filter(({ key }) => key.startsWith('call'));
      expect(calls.length).toBeGreaterThan(0);
      const unanswered = calls.filter(({ offers }) => !offers?.length).map(({ key }) => key.split(' ')[2]);
      expect([...new Set(unanswered)]).toEqual(role === 'driver' ? ['restart.request'] : []);
      expect(answersOf(bench, post).filter(({ status }) => !/accepted|confirm|refused/.test(status))).toEqual(
        [],
      );
    }
  });

  test("a DM has nothing of another's PdS", () => {
    const bench = benchOf('reference', 'field: point.fail CAS 5', 'dco: regime.consent CAS SPT');
    expect(itemsOf(postAt(bench, 'dm', ['CAS']))).toHaveLength(2);
    expect(itemsOf(postAt(bench, 'dm', ['ALB']))).toEqual([]);
  });

  test('it is ordered by urgency and then by age, and a push reads only the PdS that it names', () => {
    const post = postAt(benchOf('reference'), 'dco');
    const { controls, clockMs } = post.link;
    const queue = new QueueStore(post);
    const stop = queue.subscribe(() => undefined);
    const untouched = jest.spyOn(controls.of('DOS').get(), 'read');
    const pushes = [
      ['ISO/alarm/point.5', 'acknowledged'],
      ['MON/consent/A2', 'requested'],
      ['ALB/consent/B1', 'requested'],
      ['CAS/alarm/point.5', 'raised'],
    ];
    for (const [index, [key, value]] of pushes.entries()) {
      clockMs.set(index);
      controls.apply({ [key!]: value! });
    }
    expect(queue.get().map(({ station, sinceMs }) => `${station} ${sinceMs}`)).toEqual([
      'CAS 3',
      'MON 1',
      'ALB 2',
      'ISO 0',
    ]);
    expect(untouched).not.toHaveBeenCalled();
    const before = queue.get();
    controls.apply({ 'CAS/circuit/2': 'occupied' });
    expect(queue.get()).toBe(before);
    stop();
  });
});

test('a cause that several commands share is listed once, and first', () => {
  const because = (code: string, en = code) => reason(code, '1', { en, it: en });
  const causes = causesOf(
    new Map([
      ['a', [because('own')]],
      ['b', [because('other'), because('regime')]],
      ['c', [because('regime', 'worded otherwise')]],
      ['d', []],
    ]),
  );
  expect(causes).toMatchObject([
    { reason: { code: 'regime' }, alike: 1, commands: ['b', 'c'] },
    { reason: { code: 'own' }, alike: 0, commands: ['a'] },
  ]);
});

describe('a signal at stop', () => {
  test.each([
    ['CAS', 'A1', [], ['a route: no route is set 1']],
    [
      'CAS',
      'A1',
      ['field: point.fail CAS 5', 'dco: route.set CAS A1-2'],
      ['point 5 to be detected in position 5.1.3.1.1'],
    ],
    ['ALB', '2B', ['dm: route.set ALB 2-B1'], ["the DCO's consent 3.1.7"]],
    ['CAS', 'A1', ['dco: route.set CAS A1-2'], []],
  ])('%s %s, after %j, waits for %j', (code, name, steps, expected) => {
    const { line, link, commands } = postAt(benchOf('reference', ...steps), 'dco');
    const scene = { line, station: stationOf(line, code), controls: link.controls.of(code).get(), commands };
    const waits = whyAtStop({ kind: 'signal', station: code, name }, { ...scene, role: 'dco' });
    expect(waits.map(({ what, clause }) => `${what.en} ${clause}`)).toEqual(expected);
  });

  test('a block signal is given a cause exactly when the rules hold it at stop', () => {
    const bench = benchOf('junctions');
    const { stretches } = layoutOf(bench.line);
    const causes = new Set<string>();
    const compare = (): void => {
      const { line, link } = postAt(bench, 'dco');
      for (const { station, lines } of stretches) {
        const controls = link.controls.of(station).get();
        for (const { name } of lines.flatMap(({ signals }) => signals)) {
          const waits = blockWaits(line, { kind: 'signal', station, name }, controls)!;
          expect([name, waits.length > 0 ? 'stop' : 'clear']).toEqual([name, controls.read('signal', name)]);
          for (const wait of waits) causes.add(wait.split(':')[0]!);
        }
      }
    };
    const signalled = stretches.find(({ lines }) => lines[0]!.signals.length > 0)!;
    const [{ sections, signals }] = signalled.lines as [(typeof signalled.lines)[0]];
    const faults = [
      ...stretches.flatMap(({ station, equipment }) =>
        equipment.map(({ kind, name }) => `${kind === 'siding' ? 'point' : kind}.fail ${station} ${name}`),
      ),
      `circuit.occupy ${signalled.station} ${sections[1]}`,
      `lamp.fail ${signalled.station} ${signals[0]!.name}`,
    ];
    compare();
    for (const fault of faults) {
      play(bench, [`field: ${fault}`]);
      compare();
    }
    expect([...causes].sort()).toEqual(['circuit', 'crossing', 'direction', 'lamp', 'point', 'rockfall']);
  });
});
