import { slowdownsOf } from '../../console/src/diagram/geometry/slowdown-place';
import { indexLine } from '../../console/src/line/line-index';
import { signalsAhead } from '../../console/src/line/signals-ahead';
import { ControlStore } from '../../console/src/state/control-store';
import { trainFacts } from '../../console/src/trains/facts';
import { fillIn } from '../../console/src/trains/pickers';
import { awaitedSteps, initiativesOf, ownSteps } from '../../console/src/trains/steps';
import { circuitById, signalsLeaving } from '../../src/line/graph';
import { extentOf, metresAtKm } from '../../src/line/kilometres';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { SIDES } from '../../src/protocol/names';
import { exampleLineFile } from '../support/product';
import { busyProcedures, play, protectionBench, standing, trainScene } from './bench';

const actor = (role: Actor['role'], limits: Partial<Actor> = {}): Actor => ({
  id: role,
  name: role,
  role,
  ...limits,
});

describe("the trains' controls", () => {
  const gone = { 'train/7/link': 'none', 'train/7/speed': 'unknown', 'train/7/communications': '[]' };
  const running = { 'train/9/link': 'live', 'train/9/speed': '80', 'train/9/km': '3.000' };
  const storeOf = (): ControlStore => {
    const store = new ControlStore();
    store.replace({ 'CAS/regime': 'J', ...gone, ...running });
    return store;
  };
  const listed = ({ trains }: ControlStore): string[] => trains.open.get().map(({ number }) => number);

  test('a routine report wakes only the views of its train', () => {
    const store = storeOf();
    const { revision, trains } = store;
    const sources = {
      revision,
      station: store.of('CAS'),
      list: trains.open,
      other: trains.of('7'),
      own: trains.of('9'),
    };
    const woken: string[] = [];
    for (const [name, source] of Object.entries(sources)) source.subscribe(() => woken.push(name));

    store.apply({ 'train/9/speed': '85', 'train/9/km': '3.200' });
    expect(woken.splice(0)).toEqual(['own']);
    store.apply({ 'train/9/alarm/overspeed': 'raised' });
    expect(woken).toEqual(['own', 'list']);
  });

  test('a number is listed only while its file is open', () => {
    const store = storeOf();
    expect(listed(store)).toEqual(['9']);
    store.apply({ 'train/7/link': 'live' });
    expect(listed(store)).toEqual(['9', '7']);
    expect(store.trains.of('7').get().read('speed')).toBe('unknown');
    store.apply({ 'train/9/link': 'none', 'train/9/speed': 'unknown', 'train/9/km': 'unknown' });
    expect(listed(store)).toEqual(['7']);
    store.replace({ 'CAS/regime': 'J' });
    expect(listed(store)).toEqual([]);
  });
});

describe('the layout, against the rules', () => {
  test.each(['junctions', 'protection', 'sidings'])(
    'the signal ahead of a train anywhere on the %s line',
    (name) => {
      const model = readLine(exampleLineFile(name));
      const line = indexLine(layoutOf(model));
      for (const [id, front] of line.circuits) {
        for (const heading of SIDES) {
          const wanted = signalsLeaving(circuitById(model, id)).filter((each) => each.heading === heading);
          const found = signalsAhead(line, { id: '1', number: '1', heading, front }, 1)
            .slice(0, wanted.length)
            .map(({ station, name }) => `${station}/${name}`);
          expect([id, found.sort()]).toEqual([id, wanted.map((each) => each.id).sort()]);
        }
      }
    },
  );

  test('the ends of a slowdown, where the km fall', () => {
    const model = readLine(exampleLineFile('protection'));
    const { stretches, stations } = layoutOf(model);
    const start = extentOf(model, circuitById(model, 'ACE/B1.1')).A;
    expect(slowdownsOf(stretches[1]!, stations).map(({ ends }) => ends)).toEqual([
      [77.4, 76.7].map((km) => expect.closeTo(metresAtKm(model, km) - start, 0)),
    ]);
  });
});

describe('a form is filled in from what the train reports', () => {
  const filled = (role: Actor['role'], type: string, steps: string[], picked = {}) => {
    const bench = protectionBench(steps);
    const scene = trainScene(bench, actor(role), '1');
    const { params } = fillIn(
      scene.commands.find((entry) => entry.type === type)!,
      scene,
      picked,
    );
    expect(bench.command(actor(role), { type, ...params }).reasons).toEqual([]);
    return params;
  };

  test.each([
    ['supero-rosso.request', 'BET B1.4', 'SCMT+RSC 0', { station: 'CER', signal: 'A1' }],
    ['supero-rosso.request', 'BET B2.1', 'SCMT+RSC 0', { station: 'BET', signal: 'B2' }],
    ['restart.request', 'ACE B1.2', 'SCMT+RSC 0 error=39', { cause: '39' }],
    ['restart.request', 'ACE B1.2', 'SCMT+RSC 0 code=AC', { cause: 'no-code' }],
    ['exclusion.report', 'ACE B1.2', 'SCMT 0 faults=vigilante,rsc-onboard', { function: 'RSC' }],
    ['exclusion.report', 'ACE B1.2', 'ISOLATED 0', { function: 'SSB' }],
  ])('%s on %s after %s', (type, circuit, report, params) => {
    expect(filled('driver', type, standing('1', circuit, report))).toEqual({ train: '1', ...params });
  });

  test.each([
    [{}, { function: 'SCMT', station: 'BET', until: 'CER' }],
    [{ Where: 'CER/A1' }, { function: 'SCMT', station: 'CER', signal: 'A1' }],
    // RSC is never excluded at a signal, so that choice lapses.
    [
      { Where: 'CER/A1', Function: 'RSC' },
      { function: 'RSC', station: 'BET', until: 'CER' },
    ],
  ])('an order to exclude, with %j picked', (picked, params) => {
    expect(filled('dco', 'exclusion.order', standing('1', 'ACE B1.2'), picked)).toEqual({
      train: '1',
      ...params,
    });
  });
});

describe('whose step it is', () => {
  const bench = busyProcedures();
  const own = (who: Actor, train: string): string[] =>
    ownSteps(trainScene(bench, who, train).controls, who).map(({ command }) => command);

  test("a call at a gate is its own DM's", () => {
    expect(own(actor('dm', { stations: ['GIN'] }), '12')).toContain('supero-rosso.grant');
    expect(own(actor('dm', { stations: ['ACE'] }), '12')).toEqual([]);
    expect(own(actor('dco'), '12')).not.toContain('supero-rosso.grant');
  });

  test("a driver has no say for another's train", () => {
    const other = actor('driver', { train: '11' });
    expect(own(actor('driver', { train: '41' }), '41')).toEqual(['order.read-back']);
    expect([...own(other, '41'), ...initiativesOf(trainScene(bench, other, '41'))]).toEqual([]);
  });

  test('a train that is leaving the area is offered nothing that names a signal', () => {
    const leaving = protectionBench(standing('1', 'NOC B1.1', 'SCMT 0', 'dm'));
    expect(initiativesOf(trainScene(leaving, actor('dm'), '1')).map(({ type }) => type)).toEqual([
      'slowdown.prescribe',
    ]);
  });

  test('a signal passed at stop comes before the restart', () => {
    const { controls } = trainScene(
      play(busyProcedures(), ['driver: restart.request 21 trip']),
      actor('dco'),
      '21',
    );
    expect(awaitedSteps(controls).map(({ command }) => command)).toEqual([
      'overrun.review',
      'restart.authorise',
    ]);
  });

  test.each([
    ['41', 'restrictions', 'slowdown, 60 km/h as far as km 76', 'rallentamento, 60 km/h fino a km 76'],
    ['11', 'exclusions', 'RSC, onboard fault, as far as Noceto', 'RSC, guasto a bordo, fino a Noceto'],
    ['31', 'passing', 'Dafne 2B, Supero Rosso', 'Dafne 2B, Supero Rosso'],
  ])('train %s has its %s in words', (train, kind, en, it) => {
    const { controls, line } = trainScene(bench, actor('dco'), train);
    expect(trainFacts(controls, line).find((fact) => fact.kind === kind)?.value).toEqual({ en, it });
  });
});
