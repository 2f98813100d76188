import { layoutOf } from '../../src/line/layout';
import { parseLine, readLine } from '../../src/line/line-file';
import { REFERENCE_LINE } from '../support/product';
import { lineText } from './fixtures';

const line = readLine(REFERENCE_LINE);
const layout = layoutOf(line);
const station = (code: string) => layout.stations.find((each) => each.code === code)!;
const route = (code: string, name: string) => station(code).routes.find((each) => each.name === name)!;
const names = (elements: Iterable<{ name: string }>) => [...elements].map(({ name }) => name);

/*
 *                        .------- 1 -------.
 * A1 ---o---------o-----5-------- 2 --------6-----o---------o--- B1
 *        \ 1   3 /                                 \ 4   2 /
 * A2 -----o-----o-------7-------- 3 --------8-------o-----o----- B2
 *                        '------- 4 -------'
 */
describe('the route table', () => {
  test('a station joins every line point with every track, both ways', () => {
    const expected = ['A1', 'A2', 'B1', 'B2'].flatMap((end) =>
      ['1', '2', '3', '4'].flatMap((track) => [`${end}-${track}`, `${track}-${end}`]),
    );
    expect(names(station('CAS').routes).sort()).toEqual(expected.sort());
  });

  test.each([
    ['CAS', 'A1-2', 'A1', '1N 3N 5N', 'A1 2'],
    ['CAS', 'A1-4', 'A1', '1R 3N 7R', 'A1 A2 4'],
    ['CAS', 'A2-1', 'A2', '1N 3R 5R', 'A2 A1 1'],
    ['CAS', 'B1-3', 'B1', '2R 4N 8N', 'B1 B2 3'],
    ['CAS', '2-B2', '2B', '2N 4R 6N', 'B1 B2'],
    ['CAS', '4-A2', '4A', '1N 3N 7R', 'A2'],
    ['ELC', 'A1-B1', 'A1', '1N 3N', 'M1'],
    ['ELC', 'A1-B2', 'A1', '1R 3N', 'M1 M2'],
    ['ELC', 'B1-A2', 'B1', '1N 3R', 'M1 M2'],
  ])('%s %s starts at signal %s, over points %s and circuits %s', (code, name, signal, points, circuits) => {
    const found = route(code, name);
    const settings = found.points.map(({ point, position }) => `${point}${position[0]!.toUpperCase()}`);
    expect([found.signal, settings.sort().join(' '), found.circuits.join(' ')]).toEqual([
      signal,
      points,
      circuits,
    ]);
  });

  test.each([
    ['A1-2', 'B1-2', true],
    ['A1-2', '1-A1', true],
    ['A1-4', '3-A2', true],
    ['A1-2', '2-B1', false],
    ['A1-2', '3-A2', false],
    ['A1-1', 'B1-2', false],
  ])('%s against %s: conflict is %s', (first, second, conflict) => {
    expect(route('CAS', first).conflicts.includes(second)).toBe(conflict);
    expect(route('CAS', second).conflicts.includes(first)).toBe(conflict);
  });

  test.each([
    ['A1-2', 'BOR/B1.4', 'CAS/2'],
    ['B2-3', 'CAS/B2.1', 'CAS/3'],
    ['2-B1', 'CAS/2', 'CAS/B1.1'],
    ['3-A2', 'CAS/3', 'BOR/B2.4'],
  ])('%s is approached over %s and ends on %s', (name, approach, destination) => {
    const found = line.stations.get('CAS')!.routes.get(name)!;
    expect([found.approach.id, found.destination.id]).toEqual([approach, destination]);
  });
});

test('each throat and track is a zone, and a crossover lies in two', () => {
  const zones = (code: string) =>
    Object.fromEntries(station(code).zones.map(({ name, points }) => [name, points.join(' ')]));
  expect(zones('CAS')).toEqual({
    A1: '1 3 5',
    A2: '1 3 7',
    B1: '2 4 6',
    B2: '2 4 8',
    1: '',
    2: '',
    3: '',
    4: '',
  });
  expect(zones('ELC')).toEqual({ M1: '1 3', M2: '1 3' });
});

test('a level crossing lies across both throats of its side', () => {
  expect(station('BOR').crossings).toMatchObject([{ name: 'PL1', circuits: ['B1', 'B2'] }]);
  expect(station('CAS').crossings).toEqual([]);
});

test('one section lies beyond each end, and the others belong to the PdS on their A side', () => {
  const sections = layout.stretches.map(({ station, lines }) => `${station} ${lines[0]!.sections.join(' ')}`);
  expect(sections.slice(0, 2)).toEqual(['ALB A1.1', 'ALB B1.1 B1.2 B1.3 B1.4']);
  expect(sections.slice(-2)).toEqual(['LAM B1.1', 'MON B1.1']);
});

test('a block runs through a TP/NC place, and takes in its main line', () => {
  const { ends, circuits } = line.stations.get('GEL')!.linePoints.get('A2')!.lineTrack.block;
  expect([ends.A?.id, ends.B?.id]).toEqual(['FAG/B2', 'ISO/A2']);
  expect(names(circuits.filter(({ kind }) => kind !== 'section')).sort()).toEqual(['3', 'A2', 'B2']);
});

describe('distances', () => {
  const withKm = (first: number, halt: number, last: number) =>
    parseLine(
      lineText(
        `code: A, name: A, km: ${first}, plan: station`,
        `code: H, name: H, km: ${halt}, plan: halt`,
        `code: B, name: B, km: ${last}, plan: station`,
      ),
      'test.yaml',
    );
  const distances = ({ places }: typeof line) =>
    [...places.values()].map(({ metres }) => metres - places.get('A')!.metres);

  test('falling km give the same line as rising km', () => {
    expect(distances(withKm(0, 3, 10))).toEqual([0, 3000, 10_000]);
    expect(distances(withKm(50, 47, 40))).toEqual([0, 3000, 10_000]);
  });

  test('the number of sections follows from the length, and a halt is no PdS', () => {
    const { stretches, stations } = withKm(0, 3, 10);
    expect(stretches[1]!.lineTracks[0]!.sections).toHaveLength(6);
    expect([...stations.keys()]).toEqual(['A', 'B']);
  });

  test('PdS whose plans would overlap still have a section between them', () => {
    expect(withKm(0, 0.2, 0.5).stretches[1]).toMatchObject({ lengthMetres: 200 });
  });
});
