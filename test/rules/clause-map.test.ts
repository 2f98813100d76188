import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  citedByCommand,
  citedByScenario,
  clauseMap,
  clauseOf,
  clausesPage,
  NOTES,
  testPath,
} from '../../scripts/clauses-page';
import { catalogue } from '../../src/area/commands';
import { readLine } from '../../src/line/line-file';
import { Bench } from '../../src/simulator/bench';
import { readExamples } from '../scenarios/examples';
import { exampleLineFile } from '../support/product';

const scenarios = readExamples();
const { commands } = catalogue();
const map = clauseMap(catalogue(), scenarios);

test('clauses.md is current: npm run docs rewrites it', () => {
  const page = readFileSync(join(__dirname, '../../docs/clauses.md'), 'utf8').replaceAll('\r\n', '\n');
  expect(page).toBe(clausesPage(catalogue(), scenarios));
});

test('every clause has a scenario or a test, or says why it has none', () => {
  const bare = map.filter(({ files, tests, without }) => files.length + tests.length === 0 && !without);
  expect(bare.map(({ clause }) => clause)).toEqual([]);
});

test('a clause that is said to have no rule has none', () => {
  const used = map.filter(({ types, files, tests }) => types.length + files.length + tests.length > 0);
  expect(used.filter(({ without }) => without).map(({ clause }) => clause)).toEqual([]);
});

test('a test that is named for a clause exists and cites it', () => {
  const cites = (name: string, source: string, number: string) =>
    readFileSync(join(__dirname, '../..', testPath(name)), 'utf8')
      .split(new RegExp(`${source},? `))
      .slice(1)
      .some((rest) => /^[\w.]+(, [\w.]+)*/.exec(rest)?.[0].split(', ').includes(number));
  const claims = map.flatMap(({ source, number, tests }) =>
    (tests as string[]).map((name) => [name, source, number] as [string, string, string]),
  );
  expect(claims.length).toBeGreaterThan(0);
  expect(claims.filter((claim) => !cites(...claim))).toEqual([]);
});

test('whatever the rules and the scenarios cite is on the map', () => {
  const cited = [...commands.flatMap(citedByCommand), ...scenarios.flatMap(citedByScenario)];
  expect([...new Set(cited)].filter((each) => !clauseOf(each))).toEqual([]);
});

test('the rows of the two tables name commands and controls that exist', () => {
  const keys = [...new Bench(readLine(exampleLineFile('junctions'))).area.controls.keys()];
  expect(commands.map(({ type }) => type)).toEqual(
    expect.arrayContaining(Object.values(NOTES.commandRows).flat()),
  );
  expect(keys.map((key) => key.split('/')[1])).toEqual(
    expect.arrayContaining(Object.values(NOTES.controlRows).flat()),
  );
});
