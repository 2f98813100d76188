import { parseLine } from '../../src/line/line-file';
import { lineText, problemsOf } from './fixtures';

const lineWith = ({ first = '', last = '', top = '' }) =>
  `${lineText(
    `code: A, name: A, km: 0, plan: station${first && `, ${first}`}`,
    `code: B, name: B, km: 10, plan: station${last && `, ${last}`}`,
  )}\n${top}`;
const slowdowns = (...fields: string[]) =>
  `onward: { slowdowns: [${fields.map((each) => `{ name: S1, speed: 60, ${each} }`).join(', ')}] }`;
const problemsIn = (parts: Parameters<typeof lineWith>[0]) =>
  problemsOf(() => parseLine(lineWith(parts), 'x.yaml'));

test.each([
  ['a silence of a second', { top: 'rules: { ssbSilence: 1s }' }],
  ['a silence of an hour', { top: 'rules: { ssbSilence: 1h }' }],
  ['a slowdown written against the km', { first: slowdowns('from: 6, to: 5') }],
  ['INFILL and reduced release at signals of the plan', { first: 'infill: [A1], reducedRelease: [A1]' }],
  [
    'a formula with all its fields',
    { top: 'formulas: { exclusion.confirm: { en: "{until} {train} {excluded}" } }' },
  ],
])('%s is accepted', (_what, parts) => {
  expect(problemsIn(parts)).toEqual([]);
});

test.each([
  ['no silence', { top: 'rules: { ssbSilence: 0s }' }, /rules.ssbSilence: must be from 1s to 1h/],
  ['a silence of two hours', { top: 'rules: { ssbSilence: 2h }' }, /rules.ssbSilence: must be from 1s to 1h/],
  ['a silence without its unit', { top: 'rules: { ssbSilence: 30 }' }, /ssbSilence: must be a duration/],
  ['unknown ceilings', { top: 'rules: { ceilings: PGOS }' }, /rules.ceilings: must be one of IEAT, Disp/],
  ['INFILL at no signal', { first: 'infill: [X9]' }, /infill: the station plan has no signal X9/],
  ['reduced release at no signal', { first: 'reducedRelease: [X9]' }, /reducedRelease: .* no signal X9/],
  ['a slowdown of no length', { first: slowdowns('from: 5, to: 5') }, /to: must differ from "from"/],
  ['a slowdown into a station', { first: slowdowns('from: 5, to: 10') }, /to: must lie on the open line/],
  [
    'two slowdowns of one name',
    { first: slowdowns('from: 4, to: 5', 'from: 6, to: 7') },
    /already has a slowdown S1/,
  ],
  [
    'a formula that drops a field',
    { top: 'formulas: { exclusion.confirm: { it: "Treno {train}." } }' },
    /must have the fields \{excluded\} \{train\} \{until\} and no others/,
  ],
  ['an unknown formula', { top: 'formulas: { greeting: { it: Pronto } }' }, /greeting: is not a known field/],
])('%s is turned away', (_what, parts, problem) => {
  expect(problemsIn(parts)).toEqual([expect.stringMatching(problem)]);
});

test('a slowdown beyond the last PdS is turned away', () => {
  expect(problemsIn({ last: slowdowns('from: 12, to: 13') })).toContainEqual(
    expect.stringMatching(/from: is beyond the last PdS/),
  );
});

test("a place cannot take the code that begins the trains' keys", () => {
  const text = lineText('code: train, name: A, km: 0, plan: station');
  expect(problemsOf(() => parseLine(text, 'x.yaml'))).toEqual([
    expect.stringMatching(/code: begins the keys of the trains' controls/),
  ]);
});
