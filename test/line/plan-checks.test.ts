import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'yaml';
import { layoutOf } from '../../src/line/layout';
import { parseLine } from '../../src/line/line-file';
import { exampleLineFile } from '../support/product';
import { problemsOf } from './fixtures';

const junctions = readFileSync(exampleLineFile('junctions'), 'utf8');
const problemsIn = (text: string) => problemsOf(() => layoutOf(parseLine(text, 'x.yaml')));

type Edit = [from: string, to: string];

function edited(...edits: Edit[]): string {
  return edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, junctions);
}

// prettier-ignore
const MISTAKES: [message: string, ...edits: Edit[]][] = [
  ['plans.junction.throats.A4[0]: there is no node 7q', ['trap - 7b - 4A', 'trap - 7b - 4A - 7q']],
  ['throats.A4[1]: runs backwards from 7b (-420 m) to 7x (-450 m)', ['7x ~ 7b]', '7b ~ 7x]']],
  ['throats.A4[1]: must be nodes joined by', ['7x ~ 7b]', '7x > 7b]']],
  ['draws 7x - 7b a second time', ['7x ~ 7b]', '7x ~ 7b, 7x ~ 7b]']],
  ['nodes.7b: has 3 legs towards side A', ['7x ~ 7b]', '7x ~ 7b, t2 ~ 7b]'], ['trap: [-500, 3]', 'trap: [-500, 3], t2: [-500, 4]']],
  ['nodes.7b: forks on both sides', ['7x ~ 7b]', '7x ~ 7b, 7b ~ t2]'], ['trap: [-500, 3]', 'trap: [-500, 3], t2: [-380, 4]']],
  ['nodes.5: the rails fork here, but it is not among the points', ['5: 5, 6: 6, 7: [', '6: 6, 7: [']],
  ['nodes.spare: is on no rail', ['trap: [-500, 3]', 'trap: [-500, 3], spare: [0, 7]']],
  ['nodes.trap: must lie between the home signals', ['trap: [-500, 3]', 'trap: [-900, 3]']],
  ['nodes.trap: must be [metres, row]', ['trap: [-500, 3]', 'trap: -500']],
  ['nodes.A2: must be level with A1', ['A2: [-820, 2]', 'A2: [-800, 2]']],
  ['nodes.t-1: is not a usable name', ['trap: [-500, 3]', 'trap: [-500, 3], t-1: [0, 7]']],
  ['points.5: has no diverging leg at node 5', ['5 ~ 5x ~ 1A', '5 - 5x - 1A']],
  ['points.5: both its legs diverge', ['5 - 2A, 1a', '5 ~ 2A, 1a']],
  ['points.9: the rails do not fork at node 1A', ['5: 5, 6: 6, 7: [', '5: 5, 6: 6, 9: 1A, 7: [']],
  ['points.9: node 5 already belongs to point 5', ['5: 5, 6: 6, 7: [', '5: 5, 6: 6, 9: 5, 7: [']],
  ['points.5: is no crossover', ['5: 5, 6: 6, 7: [', '5: [5, 6], 7: [']],
  ['points.8: node 1Z is on track 1', ['1Z - 1B]', '1Z - 1B, 1Z ~ 1Y]'], ['1Z: [0, 0]', '1Z: [0, 0], 1Y: [90, -1]'], ['6: 6, 9: 9 }', '6: 6, 8: 1Z, 9: 9 }']],
  ['points.9: must lie within one circuit', ['trap, 9 ~ 9x]', 'trap]'], ['9x ~ 6]', '9 ~ 9x ~ 6]']],
  ['points.21: leads to a siding without detection', ['{ at: 21, drive: hand }', '21']],
  ['tracks.1: no route reaches it', ['5: [5a, 5b], 9: 9', '5: { at: [5a, 5b], drive: hand }, 9: { at: 9, drive: hand }']],
  ['throats.A4: is broken in two', ['7x ~ 7b]', '7x ~ 7b, s1 - s2]'], ['trap: [-500, 3]', 'trap: [-500, 3], s1: [0, 5], s2: [50, 5]']],
  ['throats.S: is not joined to the rest', ['7x ~ 7b]', '7x ~ 7b]\n      S: s1 - s2'], ['trap: [-500, 3]', 'trap: [-500, 3], s1: [0, 5], s2: [50, 5]']],
  ['both rails of a diamond must be in one circuit', ['[4x ~ 4y, 2x ~ 2y]', '4x ~ 4y\n      BY: 2x ~ 2y']],
  ['tracks.A1: is also the name of one of the throats', ['3: 3A - 3B, 4: 4A - 4B }', '3: 3A - 3B, A1: 4A - 4B }']],
  ['runs straight into track', ['1: [1A - 1Z, 1Z - 1B]', '1: 1A - 1Z, 7: 1Z - 1B']],
  ['nodes.A1: with every point normal, the rails must lead from A1 to B1', ['jA - 5 - 2A, 5 ~ 5x', 'jA - 5 ~ 2A, 5 - 5x']],
  ['local: 2 is on a running line', ['local: [5]', 'local: [5, 2]']],
  ['local: there is no throat or track R', ['local: [5]', 'local: [5, R]']],
  ['points.9: bounds the telecontrolled area', ['9 - 4A, 9 ~ 9x ~ 5A', '9 ~ 4A, 9 - 9x ~ 5A']],
  ['shoes.SA: track 4 is telecontrolled', ['SA: 5A', 'SA: 4A']],
  ['shoes.SA: must lie where a track meets a throat', ['SA: 5A', 'SA: 9x']],
  ['zones.4: lies partly outside the telecontrolled area', ['[A4, 4, B4]', '[A4, 4, 5]']],
  ['zones.TI: cannot name a zone', ['{ 4: [A4', '{ TI: [A4']],
  ['zones.3: is also the name of circuit 3', ['{ 4: [A4', '{ 3: [A4']],
  ['signals.B2: is the name of a line point', ['A1i: {', 'B2: {']],
  ['signals.2B: is the name of a starting signal', ['A1i: {', '2B: {']],
  ['signals.A1i: must stand at a joint', ['at: jA', 'at: 5x']],
  ['signals.A1i: cannot be inner-home: it stands on the departure 1-A1', ['jA, heading: B', 'jA, heading: A']],
  ['exitZones.2B: B1 does not follow on from the signal', ['2B: [B6]', '2B: [B1]']],
  ['exitZones.B1: is not a starting signal', ['2B: [B6]', 'B1: [B6]']],
  ['crossings.PL2: there is no rail at 2000 m', ['PL2: 150', 'PL2: 2000']],
  ['crossings.PL2: A1 has no rail at 150 m', ['PL2: 150', 'PL2: { at: 150, over: [A1] }']],
  ['plans.station: is the name of a standard plan', ['  yard:', '  station:']],
  ['places[5].plan: must be one of station, crossovers, junction, bay, yard, multiple, halt', ['plan: yard', 'plan: yards']],
  ["places[4].branches: must describe the plan's branch", ['    branches: { A3: { worked: shuttle, towards: Lido } }\n', '']],
  ['places[4].branches.A4: the bay plan has no branch A4', ['{ A3: { worked', '{ A4: { worked']],
  ['places[4].branches.A3.permanent: needs a way', ['towards: Lido', 'towards: Lido, permanent: true']],
  ['places[4].control: a PdS in TP/NC takes no commands', ['plan: bay', 'plan: bay\n    control: unconnected']],
  ['places[1].rtb: the junction plan has no line point A3', ['rtb: [A1]', 'rtb: [A3]']],
  ['places[1].stabling: track 2 is on a running line', ['stabling: [1]', 'stabling: [2]']],
  ['places[5].stabling: track 5 is outside the telecontrolled area', ['plan: yard', 'plan: yard, stabling: [5]']],
  ['places[1].dmTracks: zone Z would lie in both ambits', ['    branches: [B3]', '    branches: [B3]\n    zones: { Z: [A2, A4] }']],
  ['places[6].crossing: adds PL1, but the plan has a crossing of that name', ['plan: multiple', 'plan: multiple, crossing: A'], ['PL2: 150', 'PL1: 150']],
  ['crossings[0].km: must lie on the open line, between the home signals at km 7.820 and 13.180', ['km: 8.2', 'km: 7.5']],
  ['sidings[0].name: this PdS already has a point 5', ['name: R1', 'name: 5']],
  ['crossings[0].name: this PdS already has a level crossing PL1', ['name: PL11', 'name: PL1'], ['rtb: [A1]', 'crossing: A']],
  ['rockfalls[0].km: is beyond the last PdS', ['km: 49,', 'km: 49, onward: { rockfalls: [{ name: X, km: 50 }] },']],
  ['defaults.crossings: is not a known field', ['defaults: {', 'defaults: { crossings: [],']],
];

test.each(MISTAKES)('%s', (message, ...edits) => {
  expect(problemsIn(edited(...edits))).toContainEqual(expect.stringContaining(message));
});

test('mistakes in several plans and places come at once, each on its line and without its consequences', () => {
  const edits: Edit[] = [
    ['rtb: [A1]', 'rtb: [A9]'],
    ['A3 - 9x ~ 9]', 'A3 - 9y ~ 9]'],
    ['SB: 5B', 'SB: 4B'],
    ['2B: [B6]', '2B: [B1]'],
  ];
  const lineOf = (text: string) => junctions.slice(0, junctions.indexOf(text)).split('\n').length;
  expect(problemsIn(edited(...edits)).map((problem) => problem.split(': ').slice(0, 2).join(' '))).toEqual([
    `x.yaml:${lineOf('rtb: [A1]')} places[1].rtb`,
    `x.yaml:${lineOf('9x: [-420, -1]')} plans.bay.nodes.9x`,
    `x.yaml:${lineOf('A3 - 9x ~ 9]')} plans.bay.throats.A3[2]`,
    `x.yaml:${lineOf('SB: 5B')} plans.yard.shoes.SB`,
    `x.yaml:${lineOf('2B: [B6]')} plans.multiple.exitZones.2B`,
  ]);
});

test('a ladder of crossovers with millions of ways is turned away, not searched', () => {
  const rungs = Array.from({ length: 50 }, (_, index) => ({
    index,
    metres: index * 60 - 1500,
    down: index % 2 === 0,
  }));
  const rail = (line: number) => [`A${line}`, ...rungs.map(({ index }) => `n${line}_${index}`), `B${line}`];
  const plan = {
    nodes: Object.fromEntries([
      ...[1, 2].flatMap((line) => [
        [`A${line}`, [-2000, line]],
        [`B${line}`, [2000, line]],
      ]),
      ...rungs.flatMap(({ index, metres, down }) => [
        [`n1_${index}`, [metres + (down ? 0 : 30), 1]],
        [`n2_${index}`, [metres + (down ? 30 : 0), 2]],
      ]),
    ]),
    throats: {
      M: [
        ...[1, 2].map((line) => rail(line).join(' - ')),
        ...rungs.map(({ index, down }) => (down ? `n1_${index} ~ n2_${index}` : `n2_${index} ~ n1_${index}`)),
      ],
    },
    points: Object.fromEntries(rungs.map(({ index }) => [index, [`n1_${index}`, `n2_${index}`]])),
  };
  const file = {
    format: 1,
    area: 'T',
    name: 'T',
    plans: { ladder: plan },
    places: [{ code: 'A', name: 'A', km: 0, plan: 'ladder' }],
  };
  expect(problemsIn(JSON.stringify(file))).toEqual([expect.stringContaining('too many ways from signal A1')]);
});

test('however a plan is changed, it compiles or its problems are named', () => {
  const { plans, places, ...rest } = parse(junctions);
  const TOKEN = /(?<=[[", :])-?[\w.]+(?=[\]", ])| [-~] /g;
  const change = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('like', 'like', 'any', 'odd'));
  const ODD = ['constructor', '__proto__', 'TI', 'A1', '0', '1e9', '-5000'];
  const kindOf = (token: string) =>
    /^ /.test(token) ? 'joint' : /^-?[\d.]{3,}$/.test(token) ? 'metres' : token.length;
  let compiled = 0;
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 6 }),
      fc.array(change, { minLength: 1, maxLength: 3 }),
      (index, changes) => {
        const place = places[index];
        const sound = JSON.stringify({
          plans: { [place.plan]: plans[place.plan] },
          places: [place, places[7]],
        });
        const text = changes.reduce((before, [where, what, how]) => {
          const tokens = [...before.matchAll(TOKEN)];
          const { 0: token, index: at } = tokens[where % tokens.length];
          const others = tokens
            .map(([each]) => each)
            .filter((each) => how !== 'like' || kindOf(each) === kindOf(token));
          const pool = how === 'odd' ? ODD : others;
          return before.slice(0, at) + pool[what % pool.length] + before.slice(at + token.length);
        }, sound);
        const problems = problemsIn(`${JSON.stringify(rest).slice(0, -1)},${text.slice(1)}`);
        if (problems.length === 0) compiled++;
        for (const problem of problems) expect(problem).toMatch(/^x\.yaml:1: (?!.*(undefined|NaN))/);
      },
    ),
    { seed: 52, numRuns: 600 },
  );
  // Enough of the changes are harmless for the compiler, and not just the checks, to be tried.
  expect(compiled).toBeGreaterThan(30);
});
