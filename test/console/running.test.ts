// What the console makes of messages and running data. No browser is needed.
import { freeSpot, kmSense, shareOf } from '../../console/src/diagram/geometry/entered-place';
import { slowdownsAhead } from '../../console/src/line/slowdowns-ahead';
import { alarmsFor } from '../../console/src/messages/alarms';
import { fieldsOf, paramsOf } from '../../console/src/messages/form/fields';
import { isStaffed, tasksOf } from '../../console/src/messages/tasks';
import { instantAt } from '../../console/src/messages/wall-clock';
import { ROWS } from '../../console/src/running/rows';
import { enteredMarks } from '../../console/src/running/train-data';
import { ControlStore } from '../../console/src/state/control-store';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import { isStaffed as isStaffedByTheRules } from '../../src/messages/posts';
import type { Actor } from '../../src/protocol/actor';
import { REGIMES } from '../../src/protocol/names';
import type { Bench } from '../../src/simulator/bench';
import { regimeOf } from '../../src/stations/regime';
import { exampleLineFile } from '../support/product';
import { play } from './bench';
import { busyOffice, messagesOn, referenceBench, runningScene } from './message-bench';

describe("a post's alarms", () => {
  function alarms(bench: Bench, role: Actor['role'], stations?: string[]) {
    const { line, controls } = runningScene(bench, role);
    const tasks = tasksOf({ id: role, name: role, role, stations }, line.layout.stations, controls);
    return alarmsFor(tasks, messagesOn(bench));
  }
  const causesAtAlbereto = (bench: Bench) => alarms(bench, 'dm', ['ALB']).flatMap(({ causes }) => causes);

  test('an overdue message names the posts that have not confirmed, to the DCO and the ROC', () => {
    const bench = referenceBench([
      'dco: message.send ALB,FAG,MON Works',
      'dm: message.confirm 1 station=FAG',
    ]);
    expect(alarms(bench, 'dco')).toEqual([]);
    bench.advanceTo(bench.now + 3_600_000);
    for (const role of ['dco', 'roc'] as const) {
      expect(alarms(bench, role).map(({ heading, wording }) => `${heading.en}: ${wording.en}`)).toEqual([
        'Confirmation overdue: Open message no. 1, not confirmed by DM ALB, DM MON',
      ]);
    }
    expect(alarms(bench, 'dci')).toEqual([]);
    expect(alarms(bench, 'dm', ['FAG'])).toEqual([]);
  });

  test('each reminder is a new cause to ring, and the receipt is not', () => {
    const bench = referenceBench([
      'dco: message.send ALB Works',
      'dm: message.send DCO Later draft=yes station=ALB',
    ]);
    let silenced = causesAtAlbereto(bench);
    expect(silenced).toHaveLength(1);
    expect(causesAtAlbereto(play(bench, ['dm: message.receive 1']))).toEqual(silenced);
    for (let reminders = 0; reminders < 2; reminders++) {
      bench.advanceTo(bench.now + 1000);
      const causes = causesAtAlbereto(play(bench, ['dco: message.remind 1']));
      expect(silenced).not.toEqual(expect.arrayContaining(causes));
      silenced = causes;
    }
  });
});

describe('the forms', () => {
  test('offer the posts that the rules take to be staffed, in every regime', () => {
    const { area, line } = referenceBench([]);
    const controls = new ControlStore();
    const differing = REGIMES.filter((regime) => {
      regimeOf.set(area.state, line.stations.get('CAS')!, regime);
      controls.replace({ 'CAS/regime': regime });
      return isStaffed('CAS', controls) !== isStaffedByTheRules(area.state, 'CAS');
    });
    expect(differing).toEqual([]);
  });

  test.each([
    [
      'slowdown.enter',
      { fromKm: '12+600', toKm: ' 13,5', speed: '30', starts: 'T830', ends: '2027-03-02T9.15', remarks: ' ' },
      { fromKm: '12.600', toKm: '13.5', speed: '30', starts: '08:30', ends: '2027-03-02T09:15' },
    ],
    ['message.light-engine', { calls: 'ALB@-0900,@-,CAS@9.10-9:12' }, { calls: 'ALB@09:00,CAS@09:10-09:12' }],
    ['message.running-days', {}, { days: 'none' }],
  ])('%s is given what was meant', (type, typed, params) => {
    const entry = catalogue().commands.find((each) => each.type === type)!;
    expect(paramsOf(fieldsOf(entry, {}), typed)).toEqual(params);
  });

  test.each([
    ['2027-03-28T01:30', '2027-03-28T00:30:00Z'],
    ['2027-03-28T03:30', '2027-03-28T01:30:00Z'],
    ['', ''],
  ])("a search from %p reads it by the line's clocks", (local, instant) => {
    expect(instantAt(local, 'Europe/Rome')).toBe(Date.parse(instant));
  });
});

describe('the lists', () => {
  const bench = busyOffice();

  test("a train's data are put into words, and mark it", () => {
    const scene = runningScene(bench, 'dco');
    expect(ROWS['train-data'](scene).map(({ lines }) => lines)).toEqual([
      [
        'Undetermined: until message #9, #10 is confirmed',
        'Dangerous goods: UN:1965 LPG (not planned)',
        'Exceptional load: T1',
        'Notified limit: 50 km/h',
        'Composition: 8 vehicles, 210 m, 420 t',
      ],
    ]);
    expect(enteredMarks(scene.controls.trains.of('9001').get())).toEqual([
      'undetermined',
      'dangerous-goods',
      'load',
    ]);
    expect(enteredMarks(scene.controls.trains.of('9002').get())).toEqual([]);
  });

  test('a closed line is put to the DCO alone, once for its two ends, until it is explained', () => {
    const prompts = (role: Actor['role']) =>
      ROWS.interruptions(runningScene(bench, role)).flatMap(({ tone, title }) =>
        tone === 'calling' ? title : [],
      );
    expect(prompts('dco')).toEqual(['Borgonovo–Castellina, odd line']);
    expect(prompts('roc')).toEqual([]);
    play(bench, ['dco: interruption.associate BOR B1 1']);
    expect(prompts('dco')).toEqual([]);
  });
});

describe("the DCI's slowdowns", () => {
  const layoutNamed = (name: string) => layoutOf(readLine(exampleLineFile(name)));

  test.each([
    // Borgonovo, place 3, is at km 8 and Castellina at km 16.
    ['reference', 1, { fromKm: 8, toKm: 12 }, 3],
    // Its km fall: Betulla, place 3, is at km 72 and Cerreto at km 64.
    ['protection', -1, { fromKm: 68, toKm: 72 }, 3],
  ])(
    'on the %s line, one covers half of a PdS and half of the next stretch',
    (name, sense, extent, place) => {
      const layout = layoutNamed(name);
      const shares = [-1, 0, 1, 2].map((step) => shareOf(layout, place + step, extent));
      expect(kmSense(layout)).toBe(sense);
      expect(shares).toEqual([
        undefined,
        [expect.closeTo(0.5, 1), 1],
        [0, expect.closeTo(0.5, 1)],
        undefined,
      ]);
    },
  );

  test('a board stands clear of what is already there', () => {
    expect(freeSpot(100, [], 40, 200)).toBe(100);
    expect(freeSpot(100, [90], 40, 200)).toBe(130);
    expect(freeSpot(5, [], 40, 200)).toBe(20);
  });

  test('a driver is told of those in force ahead on the same line, the nearest first', () => {
    const at = (id: string, fromKm: number, more = {}) => ({
      id,
      fromKm,
      toKm: fromKm + 1,
      speedKmh: 30,
      starts: 0,
      inForce: true,
      ...more,
    });
    const all = [
      at('far', 40),
      at('next', 22),
      at('in', 19.5),
      at('behind', 17),
      at('even', 21, { line: 2 }),
      at('later', 21, { inForce: false }),
    ];
    const told = (sense: number, line?: number) =>
      slowdownsAhead(all, { km: 20, sense, line }).map(
        ({ slowdown, startMetres }) => `${slowdown.id} ${startMetres}`,
      );
    expect(told(1, 1)).toEqual(['in -500', 'next 2000']);
    expect(told(1)).toEqual(['in -500', 'even 1000', 'next 2000']);
    expect(told(-1, 2)).toEqual(['in -500', 'behind 2000']);
  });
});
