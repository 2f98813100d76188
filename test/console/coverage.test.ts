// The console against the rules themselves, so that neither can gain a command or a control without the other.
import { readFileSync } from 'node:fs';
import { HEADINGS, PARAMETERS } from '../../console/src/language/commands';
import { TRAIN_CONTROLS } from '../../console/src/language/controls/onboard';
import type { Wording } from '../../console/src/language/controls/wording';
import { wordingOf, type ControlKind } from '../../console/src/language/states';
import { alarmsAt } from '../../console/src/line/alarms';
import { indexLine } from '../../console/src/line/line-index';
import { requestsAt } from '../../console/src/line/maintenance';
import type { Subject } from '../../console/src/line/subject';
import { choicesFor, VALUE_NAMES } from '../../console/src/messages/form/choices';
import { fieldsOf, paramsOf, type FieldKind } from '../../console/src/messages/form/fields';
import { allPosts } from '../../console/src/messages/tasks';
import { NEVER_MET, rulingOut } from '../../console/src/offers/never';
import { alarmOffers, keyOffers, maintenanceOffers, offersFor } from '../../console/src/offers/offers';
import { familyOf, hasForm, type Offer, type Scene } from '../../console/src/offers/scene';
import { factsOf } from '../../console/src/panel/facts';
import { ROWS } from '../../console/src/running/rows';
import type { ListName } from '../../console/src/running/words';
import { shiftActions } from '../../console/src/shift/actions';
import { ControlStore } from '../../console/src/state/control-store';
import { automaticWorkingOffers } from '../../console/src/running/offers';
import { TrainControls } from '../../console/src/state/train-store';
import { alarmsOf, trainAlarmOffers } from '../../console/src/trains/alarms';
import { trainFacts } from '../../console/src/trains/facts';
import { fillIn } from '../../console/src/trains/pickers';
import { initiativesOf, ownSteps } from '../../console/src/trains/steps';
import type { TrainScene } from '../../console/src/trains/train-scene';
import { admit, isOrder } from '../../src/area/admission';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { parseLine, readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { TRAIN_ALARMS } from '../../src/protocol/alarms';
import { MESSAGE_CHANGES, trayKey } from '../../src/protocol/messages';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';
import { busyProcedures, play, trainScene } from './bench';
import { everyListOffer } from './list-bench';
import { busyOffice, everyOfficeAction, runningScene } from './message-bench';

const { commands } = catalogue();
const ROLES = [...new Set(commands.flatMap(({ roles }) => roles))];
const actor = (role: Actor['role']) => ({ id: role, name: role, role });
const benchOf = (line: string) => new Bench(readLine(exampleLineFile(line)));

/** Every PdS as each role sees it now. */
function scenesOf(bench: Bench): Scene[] {
  const line = indexLine(layoutOf(bench.line));
  const store = new ControlStore();
  store.replace(Object.fromEntries(bench.area.controls));
  return ROLES.flatMap((role) => {
    const own = commands.filter(({ roles }) => roles.includes(role));
    return line.layout.stations.map((station) => ({
      line,
      station,
      role,
      commands: own,
      controls: store.of(station.code).get(),
    }));
  });
}

/** All that the diagram draws for a PdS and its stretch. */
function subjectsOf({ line, station }: Scene): Subject[] {
  const { code } = station;
  const stretches = line.layout.stretches.filter((stretch) => stretch.station === code);
  const all = (kind: Subject['kind'], list: { name: string }[]) =>
    list.map(({ name }) => ({ kind, station: code, name }));
  return [
    ...all('station', [{ name: code }]),
    ...all('linePoint', station.linePoints),
    ...all('signal', [
      ...station.signals,
      ...stretches.flatMap(({ lines }) => lines.flatMap(({ signals }) => signals)),
    ]),
    ...all('point', station.points),
    ...all('crossing', station.crossings),
    ...all('shoe', station.shoes),
    ...[...line.circuits.values()].filter((circuit) => circuit.station === code),
    ...stretches.flatMap(({ equipment }) =>
      equipment.flatMap((each) => all(each.kind === 'siding' ? 'point' : each.kind, [each])),
    ),
    ...stretches.flatMap(({ slowdowns }) => all('slowdown', slowdowns)),
  ];
}

function everyOffer(scene: Scene): Offer[] {
  return [
    ...subjectsOf(scene).flatMap((subject) => offersFor(subject, scene)),
    ...scene.controls.all('key-lamp').flatMap(([key]) => keyOffers(key, scene)),
    ...alarmsAt(scene.station.code, scene.controls).flatMap((alarm) => alarmOffers(alarm, scene)),
    ...requestsAt(scene.controls).flatMap((request) => maintenanceOffers(request, scene)),
  ];
}

/** As they would go if the operator changed nothing. */
function everyTrainOffer(scene: TrainScene): Pick<Offer, 'entry' | 'params'>[] {
  const awaited = ownSteps(scene.controls, scene.actor).map(({ command }) => command);
  return [
    ...[...scene.commands.filter(({ type }) => awaited.includes(type)), ...initiativesOf(scene)].map(
      (entry) => ({
        entry,
        params: fillIn(entry, scene).params,
      }),
    ),
    ...alarmsOf(scene.controls).flatMap((alarm) => trainAlarmOffers(alarm, scene.commands)),
    ...[scene.controls, new TrainControls(scene.controls.number, { 'routed-by': 'dco' })].flatMap(
      (controls) => automaticWorkingOffers(controls, scene.commands),
    ),
  ];
}

/** With something for each command that is offered only when there is something to answer. */
function busyJunctions(): Bench {
  return play(benchOf('junctions'), [
    'field: point.fail PLU 5',
    'field: point.fail PLU 6',
    'dco: alarm.shelve PLU point.6',
    'dco: route.set PLU A1-2',
    'dm: shunt.set OVE 1-B1',
    'dco: regime.consent CTC J-DL',
    'dm: regime.select CTC J-DL',
    'dco: route.request CTC A1-4',
  ]);
}

const signedBy = (id: string) => ({ id, name: id, time: 0 });
/** Vacant, held by this DCO, held by another, and offered to this one. */
const DUTIES = [
  {},
  { holder: signedBy('dco') },
  { holder: signedBy('other') },
  { holder: signedBy('other'), offer: { by: signedBy('other'), to: signedBy('dco') } },
].map((duty) => ({ requests: [], sheets: 0, ...duty }));

const junctions = busyJunctions();
const SCENES = scenesOf(junctions);
const procedures = busyProcedures();
const office = busyOffice();
const keys = [...junctions.area.controls, ...procedures.area.controls, ...office.area.controls].map(
  ([key, value]) => [key.split('/'), value] as const,
);
// A PdS's tray is tested with the centre's controls, and its custody with the phone that shows it.
const readings = keys.flatMap(([[owner, kind], value]) =>
  owner === 'train' || owner === 'centre' || kind === 'messages' || kind === 'custody'
    ? []
    : [[kind!, value] as const],
);
const trainKeys = keys.flatMap(([[owner, train, ...kind]]) =>
  owner === 'train' ? { train: train!, kind: kind.join('/') } : [],
);
const TRAIN_SCENES = [...new Set(trainKeys.map(({ train }) => train))].flatMap((train) =>
  ROLES.map((role) => trainScene(procedures, actor(role), train)),
);

describe('commands', () => {
  // The junctions line has no axle counters, and no arrival from the DM's ambit into the DCO's.
  const variant = readFileSync(exampleLineFile('junctions'), 'utf8')
    .replace('dmTracks: [4]', 'dmTracks: [1]')
    .replace('block: BAcc, sections: 3', 'block: Bca');
  const scenes = [...SCENES, ...scenesOf(new Bench(parseLine(variant, 'variant'))), ...scenesOf(procedures)];

  test.each(ROLES)('each of the %s is offered on some element, train, message or list', (role) => {
    const offered = [
      ...scenes.filter((scene) => scene.role === role).flatMap(everyOffer),
      ...TRAIN_SCENES.filter((scene) => scene.actor.role === role).flatMap(everyTrainOffer),
      ...everyOfficeAction(office, actor(role)),
      ...everyListOffer(role),
    ].map(({ entry }) => entry.type);
    offered.push(...DUTIES.flatMap((duty) => shiftActions(actor(role), duty)));
    const missing = commands.filter(({ type, roles }) => roles.includes(role) && !offered.includes(type));
    // A route is set by its start and its end, the dialog gives the last two, and a DM's light never flashes.
    // The role `train` is a machine's: no person reports for an SSB.
    // A terminal gives the receipt of a message by itself.
    const elsewhere: Record<string, string[]> = {
      dco: ['route.set', 'message.receive'],
      dm: ['degraded.flashing', 'message.receive'],
      roc: ['message.receive'],
      dci: ['message.receive'],
      train: ['ssb.report', 'ssb.data', 'ssb.sign-off'],
    };
    expect(missing.map(({ type }) => type)).toEqual([
      ...(elsewhere[role] ?? []),
      ...(['train', 'dci', 'field', 'instructor'].includes(role)
        ? []
        : ['command.confirm', 'command.cancel']),
    ]);
  });

  test('each offer is well formed and its role may give it, under a heading and with its fields worded', () => {
    const families = [...HEADINGS.flatMap((heading) => heading.families), 'alarm'];
    const faulty = SCENES.flatMap((scene) =>
      everyOffer(scene).filter(({ entry, params, open }) => {
        // The next test fills in the forms.
        if (hasForm(entry)) return !families.includes(familyOf(entry));
        const chosen = Object.fromEntries(open.map(({ name, values }) => [name, values?.[0] ?? '1']));
        return !(
          isOrder(
            admit(junctions.line, actor(scene.role), { id: '1', type: entry.type, ...params, ...chosen }),
          ) &&
          families.includes(familyOf(entry)) &&
          open.every(({ name, values }) => values ?? PARAMETERS[name])
        );
      }),
    );
    expect(faulty.map(({ entry, params }) => [entry.type, params])).toEqual([]);
  });

  test('each form is well formed once its fields are filled in, as an operator would type them', () => {
    const typed: Partial<Record<FieldKind, string>> = {
      text: 'Two\nlines',
      line: 'A1',
      number: '10,0',
      date: '2027-03-02',
      moment: 'T2230',
      train: '9001',
      calls: 'ALB@-9.00,@-,MON@1000-',
    };
    const filled = ROLES.flatMap((role) => {
      const scene = runningScene(office, role);
      const atLinePoint = scenesOf(office)
        .filter((each) => each.role === role && each.station.code === 'BOR')
        .flatMap((each) => offersFor({ kind: 'linePoint', station: 'BOR', name: 'B1' }, each))
        .flatMap(({ entry, params }) => (hasForm(entry) ? { entry, given: params } : []));
      return [...everyOfficeAction(office, actor(role)), ...atLinePoint].map(({ entry, given }) => {
        const fields = fieldsOf(entry, given);
        const values: Record<string, string> = { ...given };
        for (const field of fields)
          values[field.name] = typed[field.kind] ?? choicesFor(field, { ...scene, values })[0]!.value;
        return {
          role,
          command: { id: '1', type: entry.type, ...paramsOf(fields, values), ...given },
          fields,
        };
      });
    });
    expect(filled.length).toBeGreaterThan(80);
    expect(filled.filter(({ role, command }) => !isOrder(admit(office.line, actor(role), command)))).toEqual(
      [],
    );
    const values = filled.flatMap(({ fields }) => fields.flatMap(({ values = [] }) => values));
    expect(values.filter((value) => !VALUE_NAMES[value])).toEqual([]);
  });

  test('each offer for a train is well formed with nothing typed', () => {
    const faulty = TRAIN_SCENES.flatMap((scene) =>
      everyTrainOffer(scene).filter(
        ({ entry, params }) =>
          !isOrder(admit(procedures.line, scene.actor, { id: '1', type: entry.type, ...params })),
      ),
    );
    expect(faulty.map(({ entry, params }) => [entry.type, params])).toEqual([]);
  });

  test.each(['junctions', 'reference'])(
    'what is left off an element of the %s line is refused there, for that reason',
    (line) => {
      const bench = benchOf(line);
      const hidden = scenesOf(bench).flatMap((scene) => {
        const { code, linePoints, points, crossings, tracks, zones } = scene.station;
        const elements = {
          linePoint: linePoints,
          point: points,
          crossing: crossings,
          track: tracks,
          zone: zones,
        };
        const sites = Object.entries(elements).flatMap(([parameter, list]) =>
          list.map(({ name }) => ({ station: code, [parameter]: name })),
        );
        return scene.commands.flatMap((entry) =>
          [{ station: code }, ...sites]
            .filter((params) => Object.keys(params).join() === entry.params.map(({ name }) => name).join())
            .map((params) => ({ role: scene.role, entry, params, codes: rulingOut(entry, params, scene) }))
            .filter(({ codes }) => codes.length > 0),
        );
      });
      expect(hidden.length).toBeGreaterThan(100);
      const wrong = hidden.filter(({ role, entry: { type, conditions }, params, codes }) => {
        const { status, reasons } = bench.command(actor(role), { type, ...params });
        // A DM at a PdS in J is refused the flashing light for being in J.
        const own = codes.filter(
          (code) => code !== 'flashing-only-in-j' && conditions.some((each) => each.code === code),
        );
        return status !== 'refused' || (own.length > 0 && !reasons.some(({ code }) => own.includes(code)));
      });
      expect(
        wrong.map(({ role, entry, params, codes }) => JSON.stringify([role, entry.type, params, codes])),
      ).toEqual([]);
    },
  );

  test('the conditions that keep them off are those of the catalogue', () => {
    const codes = new Set(commands.flatMap(({ conditions }) => conditions.map(({ code }) => code)));
    expect(Object.keys(NEVER_MET).filter((code) => !codes.has(code))).toEqual([]);
  });

  test.each([
    [
      'dco',
      'DUP',
      'linePoint',
      'B1',
      'block carrello degraded departure interruption line order route signals',
    ],
    ['dco', 'DUP', 'linePoint', 'B3', 'carrello degraded order route signals train'],
    ['dco', 'OVE', 'linePoint', 'B1', 'departure interruption signals'],
    ['dco', 'OVE', 'track', '1', 'train'],
    ['dm', 'SCA', 'point', '5', 'point point-key'],
    ['dm', 'CTC', 'point', 'R1', 'hand-lock point point-key'],
    ['driver', 'SPO', 'linePoint', 'A3', 'shuttle'],
    ['driver', 'CTC', 'linePoint', 'A1', 'rtb'],
    ['branch-dco', 'CTC', 'linePoint', 'B3', 'branch'],
    ['branch-dco', 'CTC', 'linePoint', 'B1', ''],
  ] as const)('the %s at %s has for %s %s only: %s', (role, station, kind, name, families) => {
    const scene = SCENES.find((each) => each.role === role && each.station.code === station)!;
    const offered = offersFor({ kind, station, name }, scene).map(({ entry }) => familyOf(entry));
    expect([...new Set(offered)].sort().join(' ')).toBe(families);
  });
});

describe('controls', () => {
  const scenes = [...SCENES, ...scenesOf(procedures)].filter(({ role }) => role === 'dco');

  test('each kind is put into words on some element', () => {
    const facts = scenes.flatMap((scene) => subjectsOf(scene).flatMap((subject) => factsOf(subject, scene)));
    expect(new Set(facts.flatMap(({ kind }) => kind ?? []))).toEqual(new Set(readings.map(([kind]) => kind)));
  });

  test("each of the centre's is a tray, a list that shows its items, or has a view of its own", () => {
    const scene = runningScene(office, 'dco');
    const lists = (Object.keys(ROWS) as ListName[]).filter((list) => list !== 'train-data');
    expect(lists.filter((list) => ROWS[list](scene).length === 0)).toEqual([]);
    const trays = allPosts(scene.line.layout.stations).map(trayKey);
    // The count of changes drives the lists of messages. The last two are the record's alarm and the voice's.
    const others = [
      ...lists,
      MESSAGE_CHANGES,
      'describer',
      'shift',
      'clock-rate',
      'record',
      'voice-recordings',
    ].map((kind) => `centre/${kind}`);
    const found = [...office.area.controls.keys()].filter((key) => /^centre\/|^\w+\/messages$/.test(key));
    expect(new Set(found)).toEqual(new Set([...trays, ...others]));
  });

  test('each value that is read, or that the manual lists, has its Italian and English', () => {
    const rows = readFileSync('docs/controls.md', 'utf8').matchAll(/^\| `S\/([\w-]+)[^|]*\|[^|]*\|(.*)\|$/gm);
    const listed = [...rows].flatMap(([, kind, cell]) =>
      [...cell!.matchAll(/`(.+?)`/g)].map(([, value]) => [kind!, value!] as const),
    );
    expect(listed.length).toBeGreaterThan(100);
    // What a signal waits for is worded by the protocol, a tray by its messages, and `unknown` alike for every kind.
    const unworded = [...readings, ...listed]
      .filter(([kind, value]) => kind !== 'waiting' && kind !== 'messages' && value !== 'unknown')
      .filter(([kind, value]) => {
        const { label, values, names, item } = wordingOf(kind as ControlKind);
        if (item && value !== 'none') return value.split(' ').some((each) => item(each).it === each);
        return !(label.en && label.it && (names ?? (values[value]?.en && values[value].it)));
      });
    expect(unworded).toEqual([]);
  });

  test("each kind of a train's is put into words", () => {
    const worded = TRAIN_SCENES.flatMap(({ controls, line }) => trainFacts(controls, line)).map(
      ({ kind }) => kind,
    );
    const left = new Set(trainKeys.map(({ kind }) => kind).filter((kind) => !worded.includes(kind)));
    // The cause goes with its limit, the next two are the exchange, and the alarms have their rows.
    expect(left).toEqual(
      new Set([
        'limit-cause',
        'awaiting',
        'communications',
        ...Object.keys(TRAIN_ALARMS).map((kind) => `alarm/${kind}`),
      ]),
    );
  });

  // The values that the protocol lists are held to theirs by the types.
  test.each(['link', 'self-test', 'supero-rosso', 'restart'] as const)(
    "each value that the manual lists for a train's %s has its words",
    (kind) => {
      const row = readFileSync('docs/controls.md', 'utf8')
        .split(`| \`train/N/${kind}\` |`)[1]!
        .split('\n')[0]!;
      const listed = [...row.matchAll(/`(.+?)`/g)]
        .map(([, value]) => value)
        .filter((value) => value !== 'unknown');
      const wording: Wording = TRAIN_CONTROLS[kind];
      expect(new Set(Object.keys(wording.values))).toEqual(new Set(listed));
    },
  );

  test('each alarm leads to an element of the diagram', () => {
    const store = new ControlStore();
    store.replace(Object.fromEntries([...junctions.area.controls.keys()].map((key) => [key, 'raised'])));
    for (const scene of SCENES.filter(({ role }) => role === 'dco')) {
      const { code } = scene.station;
      const subjects = alarmsAt(code, store.of(code).get()).map(({ subject }) => subject);
      expect(subjects.length).toBeGreaterThan(10);
      expect(subjectsOf(scene)).toEqual(expect.arrayContaining(subjects));
    }
  });
});
