import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { differenceOf } from '../../src/admin/difference';
import { writeLineFile } from '../../src/admin/history';
import { lossesOf } from '../../src/admin/losses';
import { safetyOf } from '../../src/admin/safety';
import { fitOf } from '../../src/admin/timetable-fit';
import { parseCommandText } from '../../src/area/command-text';
import { parseLine, readLine } from '../../src/line/line-file';
import type { Role } from '../../src/protocol/actor';
import type { FieldKind } from '../../src/protocol/names';
import type { Entry } from '../../src/protocol/record';
import { RecordedState } from '../../src/recorder/recorded-state';
import { Bench } from '../../src/simulator/bench';
import type { Timetable } from '../../src/timetable/model';
import { serviceDay } from '../../src/timetable/service-day';
import { REFERENCE_LINE } from '../support/product';

const REFERENCE = readFileSync(REFERENCE_LINE, 'utf8');
const reference = parseLine(REFERENCE, 'reference');
const edited = (from: string | RegExp, to: string) => parseLine(REFERENCE.replace(from, to), 'edited');

/** The reference line in virtual time, after some commands such as `dco route.set CAS A1-2`. */
function after(...commands: string[]) {
  const recorded = new RecordedState();
  const bench = new Bench(reference, 0, (command, { changes, inner }) =>
    recorded.apply({ seq: recorded.head.seq + 1, command, changes, inner } as unknown as Entry),
  );
  for (const text of commands) {
    const [role, ...words] = text.split(' ') as [Role, ...string[]];
    const { status } = bench.command({ id: role, name: role, role }, parseCommandText(words.join(' ')));
    expect([text, status]).toEqual([text, expect.stringMatching(/accepted|confirm/)]);
    bench.settle();
  }
  const obstacles = (field: FieldKind = 'external') =>
    safetyOf({ area: bench.area, recorded }, field, bench.now).obstacles.map(({ text }) => text);
  return { bench, recorded, obstacles };
}

describe('what bars a change of line', () => {
  test.each([
    [['dco route.set CAS A1-2'], 'CAS: route A1-2 is set', "CAS: l'itinerario A1-2 è comandato"],
    [
      ['dco zone.exclude CAS 4', 'maintainer key.take CAS 4'],
      'CAS: key 4 is out',
      'CAS: la chiave 4 è estratta',
    ],
    [
      ['dco line.close CAS B1'],
      'CAS: the line at B1 is out of service',
      'CAS: la linea su B1 è fuori servizio',
    ],
    [
      ['dco line.close CAS B1', 'dco carrello.route CAS B1'],
      'CAS: a carrello path is set at B1',
      'CAS: è comandato un percorso carrello su B1',
    ],
    [
      ['dco regime.consent CAS SPT', 'dm regime.select CAS SPT'],
      'CAS: the regime is SPT',
      'CAS: il regime è SPT',
    ],
  ])('%j', (commands, en, it) => {
    expect(after(...commands).obstacles('simulated')).toContainEqual({ en, it });
  });

  test('a command bars it until its time for confirmation has run out', () => {
    const { bench, obstacles } = after('dco hand-operation.grant CAS');
    expect(obstacles()).toMatchObject([
      { en: 'CAS: the command hand-operation.grant awaits its confirmation' },
    ]);
    bench.advanceTo(bench.now + 31_000);
    expect(obstacles()).toEqual([]);
  });

  test('a train is named once, and still bars it when its PdS can no longer be read', () => {
    const { bench, obstacles } = after();
    bench.event({ type: 'field.report', indications: { 'CAS/circuit/2': 'occupied' }, trains: [] });
    bench.command({ id: 'dco', name: 'dco', role: 'dco' }, parseCommandText('train.identify CAS 2 2351'));
    expect(obstacles()).toMatchObject([{ en: 'CAS: train 2351 is on circuit 2' }]);
    bench.event({ type: 'field.lost', stations: ['CAS'] });
    expect(obstacles()).toMatchObject([{ en: 'CAS: train 2351 is on circuit 2' }]);
  });

  test('a point that a destroyed route left reverse bars it only where it would really move', () => {
    const { obstacles } = after('dco route.set CAS A1-1', 'dco route.destroy CAS A1');
    expect(obstacles('external')).toMatchObject([{ en: 'CAS: point 5 is ordered reverse' }]);
    expect(obstacles('simulated')).toEqual([]);
  });

  test('what bars nothing is told as a loss', () => {
    const { recorded, obstacles } = after('dco regime.consent CAS SPT', 'dco message.send FAG hello');
    expect(obstacles()).toEqual([]);
    expect(
      lossesOf(reference, recorded.controls(), edited(/.*code: FAG.*\n/, '')).map(({ en }) => en),
    ).toEqual(['Unused consents to a regime: 1', 'Messages that wait at a PdS which would vanish: 1']);
  });
});

describe('what a line changes', () => {
  const changes = (from: string | RegExp, to: string) =>
    differenceOf(reference, edited(from, to)).map(({ where, what, before, after }) => [
      where,
      what.en,
      before,
      after,
    ]);

  test('a place that goes takes its stretches with it', () => {
    expect(changes(/.*code: BOR.*\n/, '')).toEqual([
      ['ALB – BOR', 'Block × sections', 'BAcc × 4', null],
      ['BOR', 'Place', 'Borgonovo, km 8, station', null],
      ['BOR – CAS', 'Block × sections', 'BAcc × 4', null],
      ['ALB – CAS', 'Block × sections', null, 'BAcc × 4'],
    ]);
  });

  test('another plan changes tracks and routes, and another block only its stretch', () => {
    expect(changes('km: 32, plan: crossovers', 'km: 32, plan: station')).toEqual(
      expect.arrayContaining([
        ['ELC', 'Tracks', null, '1, 2, 3, 4'],
        ['ELC', 'Routes', expect.stringContaining('A1-B2'), null],
        ['ELC', 'Routes', null, expect.stringContaining('2-B1')],
      ]),
    );
    expect(changes('Bca, sections: 1', 'BAcf, sections: 3')).toEqual([
      ['ISO – LAM', 'Block × sections', 'Bca × 1', 'BAcf × 3'],
    ]);
  });

  const examples = dirname(REFERENCE_LINE);
  test.each(readdirSync(examples))(
    '%s, written out from the record, is read back as the same line',
    (name) => {
      const { definition } = readLine(join(examples, name));
      expect(parseLine(writeLineFile(JSON.parse(JSON.stringify(definition))), name).definition).toEqual(
        definition,
      );
    },
  );
});

test('trains whose places have gone or changed order are left out, and one whose track has gone still runs', () => {
  const trip = (number: string, places: string[], track?: string) => ({
    ...{ number, kind: 'fast' as const, service: 'day', comesFromBeyond: true, goesBeyond: true },
    calls: places.map((place, index) => ({
      place,
      track,
      arrivalSeconds: index * 600,
      departureSeconds: index * 600,
    })),
  });
  const trips = [
    trip('1', ['ALB', 'BOR', 'CAS']),
    trip('3', ['ALB', 'OLD']),
    trip('5', ['ALB', 'MON'], '9'),
    trip('2', ['MON', 'DOS', 'ALB'], '3'),
  ];
  const timetable: Timetable = {
    source: 'day',
    trips,
    services: { day: { added: ['2026-05-13'], removed: [] } },
    warnings: [],
  };
  const swapped = edited(/code: BOR([^]*)code: CAS/, 'code: CAS$1code: BOR');
  const { leftOut, misfits } = fitOf(timetable, swapped);
  expect([leftOut, ...misfits.map(({ cause, trains }) => `${trains.join()} ${cause.en}`)]).toEqual([
    2,
    '1 Left out: the places lie in another order on this line',
    '3 Left out: OLD is not a place of this line',
    '5 Given another track: ALB has no track 9',
    '5 Given another track: MON has no track 9',
  ]);
  expect(serviceDay(timetable, swapped, '2026-05-13').trains.map(({ number }) => number)).toEqual(['2', '5']);
});
