import { readFileSync } from 'node:fs';
import { lineReport } from '../../src/cli/line-report';
import { layoutOf } from '../../src/line/layout';
import { parseLine, readLine } from '../../src/line/line-file';
import type { PointSetting } from '../../src/line/model';
import { lineLayoutSchema } from '../../src/protocol/layout';
import { exampleLineFile, telecomando } from '../support/product';
import { lineText } from './fixtures';

// The sketches are in the line file.
const text = readFileSync(exampleLineFile('junctions'), 'utf8');
const line = readLine(exampleLineFile('junctions'));
const station = (code: string) => line.stations.get(code)!;
const route = (code: string, name: string) => station(code).routes.get(name)!;
const names = (elements: Iterable<{ name: string }>) => [...elements].map(({ name }) => name).join(' ');
const lies = (settings: PointSetting[]) =>
  settings.map(({ point, position }) => point.name + position[0].toUpperCase()).join(' ');

test.each(['station', 'crossovers'])(
  'the printed %s plan, copied into a file, is the standard one',
  (plan) => {
    const layoutWith = (name: string, more = '') =>
      layoutOf(
        parseLine(`${lineText(`code: A, name: A, km: 0, plan: ${name}, crossing: A`)}\n${more}`, 'x.yaml'),
      ).stations[0];
    const copy = layoutWith(`my-${plan}`, telecomando('line', 'plan', plan).stdout);
    expect({ ...copy, plan }).toEqual(layoutWith(plan));
    expect(copy.routes.flatMap(({ flank }) => flank)).toEqual([]);
  },
);

test('line plan names the plans that it has', () => {
  expect(telecomando('line', 'plan', 'yard')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('station or crossovers'),
  });
});

test('the example of the manual compiles to the routes that it shows', () => {
  const page = readFileSync('docs/drawn-plans.md', 'utf8');
  const [example, table] = ['yaml', 'text'].map(
    (kind) => new RegExp(`\`\`\`${kind}\n(.*?)\n\`\`\``, 's').exec(page)![1],
  );
  const report = lineReport(layoutOf(parseLine(example, 'example.yaml')));
  for (const row of table.split('\n'))
    expect(report.slice(report.indexOf('BOR  Borgonovo'))).toContain(`  ${row}  `);
});

test('the layout has the shape that is published', () => {
  expect(lineLayoutSchema.parse(layoutOf(line))).toEqual(layoutOf(line));
});

test('the definition that the record keeps compiles to the same line', () => {
  expect(layoutOf(parseLine(JSON.stringify(line.definition), 'record'))).toEqual(layoutOf(line));
});

test('a point called 01 keeps its name', () => {
  const renamed = parseLine(text.replace('5: 5, 6: 6, 9: 9 }', '05: 5, 6: 6, 9: 9 }'), 'x.yaml');
  expect(lies(renamed.stations.get('PLU')!.routes.get('A1-1')!.points)).toBe('1N 3N 05R');
});

describe('routes', () => {
  test.each([
    ['PLU', '2-B1', 'a trap beside the line', { B6: '9N', B1: '' }],
    ['PLU', '1-B1', 'nothing, when it runs over the trap itself', { B9: '', B6: '', B1: '' }],
    ['SPO', 'A3-1', 'the crossover from the main line', { A3: '5N' }],
    ['SPO', '2-B2', 'the other half of a scissors', { B1: '', BX: '2N', B2: '' }],
    ['CTC', 'A2-2', 'a point beyond its unused leg', { A2: '7N', A1: '' }],
  ])('%s %s is flanked by %s', (code, name, _what, expected) => {
    const { sections } = route(code, name);
    expect(Object.fromEntries(sections.map(({ circuit, flank }) => [circuit.name, lies(flank)]))).toEqual(
      expected,
    );
  });

  test('an exit zone keeps out all but the departure from its own signal', () => {
    const { exitZone, settings } = route('PLU', 'A1-2');
    expect([names(exitZone!.circuits), lies(exitZone!.points), lies(settings)]).toEqual([
      'B6',
      '6N',
      '1N 3N 5N 6N',
    ]);
    const { conflicts } = layoutOf(line).stations[6].routes.find(({ name }) => name === 'A1-2')!;
    expect(['1-B1', 'B1-1', '2-B1', '3-B1'].map((name) => conflicts.includes(name))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([
    ['A1-1', 'A1i A5'],
    ['A2-2', 'A1i A5'],
    ['1-B1', 'B1e B1'],
    ['1-A1', ''],
    ['3-B1', ''],
  ])('PLU %s passes the inner signal, and the circuit that it protects: "%s"', (name, expected) => {
    const { innerSignals, circuits } = route('PLU', name);
    expect(names(innerSignals.flatMap(({ signal, protects }) => [signal, circuits[protects]]))).toBe(
      expected,
    );
  });

  test('a dead end has no starting signal, and a trap or a siding no route', () => {
    expect(['1A', '1B'].map((name) => station('SPO').signals.has(name))).toEqual([true, false]);
    const ends = [...line.stations.values()].flatMap(({ routes }) =>
      [...routes.values()].map(({ to }) => to),
    );
    expect([...new Set(ends)].sort().join(' ')).toBe('1 2 3 4 5 A1 A2 A3 B1 B2 B3');
    expect(lies(route('SCA', '1-B1').points)).toBe('21N 6R 2N');
  });

  test.each([
    ['A2-5', 'SA open', true],
    ['5-B2', 'SB open', true],
    ['A2-4', 'SA closed', false],
    ['A1-2', '', false],
  ])('SCA %s needs the shoes "%s"', (name, shoes, local) => {
    const found = route('SCA', name);
    expect([found.shoes.map(({ shoe, position }) => `${shoe.name} ${position}`).join(), found.local]).toEqual(
      [shoes, local],
    );
  });

  test('a road over the tracks must be closed for arrivals and departures alike', () => {
    expect(['A1-2', '2-A1'].map((name) => names(route('PLU', name).crossings))).toEqual(['PL2', 'PL2']);
    expect(['A1-2', '2-B1'].map((name) => names(route('DUN', name).crossings))).toEqual(['PL1', '']);
  });
});

test('areas are bounded by the points that keep them apart', () => {
  expect(lies(station('SCA').remoteBoundary)).toBe('9N 10N');
  expect([names(station('CTC').dmAmbit), lies(station('CTC').ambitBoundary)]).toEqual(['A4 4 B3', '7N 8N']);
  expect([names(station('DUP').dmAmbit), lies(station('DUP').ambitBoundary)]).toEqual(['', '']);
  expect(lies(station('CTC').stabling.get('1')!.isolation)).toBe('5N 6N');
  expect(names(station('SCA').zones.get('4')!.circuits)).toBe('A4 4 B4');
});

test('a running line has its flank points among its settings', () => {
  const [odd] = station('PLU').runningLines;
  expect([names(odd.circuits), names(odd.routes.A), lies(odd.settings)]).toEqual([
    'A1 A5 2 B6 B1',
    'B1-2 2-A1',
    '1N 3N 5N 6N 2N 9N',
  ]);
});

test.each([
  ['CTC', 'B3', 'Bca', 'B3-4 4-B3'],
  ['DUP', 'B3', 'BAcf', 'B3-4 4-B3'],
  ['SPO', 'A3', 'Bca', ''],
])(
  'the branch %s %s has one section under %s, and the straight routes "%s"',
  (code, name, block, straight) => {
    const { branch, lineTrack } = station(code).linePoints.get(name)!;
    expect([lineTrack.stretch.blockKind, names(Object.values(branch!.straight ?? {}))]).toEqual([
      block,
      straight,
    ]);
    expect(line.segments.get(`${code}/${name}.1`)!.circuit).toBe(lineTrack.sections[0]);
    expect(line.stretches).not.toContain(lineTrack.stretch);
  },
);

test('the equipment of the open line lies on the section at its km, and both ends watch it', () => {
  const on = (code: string, section: string) =>
    Object.values(station(code).circuits.get(section)!.lineEquipment).flat();
  expect([on('CTC', 'B1.1'), on('CTC', 'B2.1'), on('DUP', 'B1.1'), on('DUP', 'B2.2')].map(names)).toEqual([
    'PL11 R1 CM1',
    'PL11 CM1',
    '',
    'PL12 R2 CM2',
  ]);
  expect(on('DUP', 'B2.2').map(({ watchers }) => names(watchers))).toEqual(
    Array(3).fill('Due Ponti Dunarola'),
  );
  expect(station('CTC').crossings.get('PL11')!.metres).toBe(1200);
});

test.each([
  ['SCA', 'point', '9', '4', ''],
  ['CTC', 'point', '7', 'A2 A4', ''],
  ['PLU', 'crossing', 'PL2', '1 2 3', ''],
  ['PLU', 'signal', '2B', '2', ''],
  ['PLU', 'signal', 'A1', '', 'A1'],
  ['CTC', 'signal', 'B3', '', 'B3'],
  ['DUP', 'signal', 'B3', 'B3', ''],
  ['DUP', 'point', 'R2', '', 'B2'],
  ['DUP', 'crossing', 'PL12', '', 'B1 B2'],
])('work on %s %s %s needs the zones "%s" and the lines "%s"', (code, kind, name, zones, lines) => {
  const { repairs } = layoutOf(line).stations.find((each) => each.code === code)!;
  const repair = repairs.find((each) => each.kind === kind && each.name === name)!;
  expect([repair.zones.join(' '), names(repair.linePoints)]).toEqual([zones, lines]);
});
