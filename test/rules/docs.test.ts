import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandsPage } from '../../scripts/commands-page';
import { parseCommandText } from '../../src/area/command-text';
import { catalogue } from '../../src/area/commands';
import { parseLine, readLine } from '../../src/line/line-file';
import { WAITS } from '../../src/protocol/waits';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile, REFERENCE_LINE } from '../support/product';
import { scratchFiles } from '../line/fixtures';

const write = scratchFiles();
const page = (name: string) =>
  readFileSync(join(__dirname, '../../docs', name), 'utf8').replaceAll('\r\n', '\n');
const exampleIn = (name: string) => /```yaml\n(.*?)```/s.exec(page(name))![1]!;

test('commands.md is current: npm run docs rewrites it', () => {
  expect(page('commands.md')).toBe(commandsPage(catalogue()));
});

test('controls.md lists every kind of control, and everything that a signal can wait for', () => {
  const firstCells = (pattern: RegExp) =>
    new Set([...page('controls.md').matchAll(pattern)].map(([, name]) => name));
  const keys = ['junctions', 'protection'].flatMap((name) => [
    ...new Bench(readLine(exampleLineFile(name))).area.controls.keys(),
  ]);
  const kindsOf = (isOfCentre: boolean) =>
    new Set(keys.filter((key) => key.startsWith('centre/') === isOfCentre).map((key) => key.split('/')[1]));
  expect(firstCells(/^\| `S\/([\w-]+)/gm)).toEqual(kindsOf(false));
  expect(firstCells(/^\| `centre\/([\w-]+)/gm)).toEqual(kindsOf(true));
  expect(firstCells(/^\| `([a-z-]+)[:`]/gm)).toEqual(new Set(Object.keys(WAITS)));
});

test('controls.md lists every control of a train, and onboard.md every alarm', () => {
  const bench = new Bench(readLine(REFERENCE_LINE));
  bench.command({ id: 'ssb', name: 'ssb', role: 'train' }, parseCommandText('ssb.report 1 SCMT 0'));
  const keys = [...bench.area.controls.keys()].filter((key) => key.startsWith('train/'));
  const listed = [...page('controls.md').matchAll(/`train\/N\/([\w-]+)/g)].map(([, kind]) => kind);
  expect(new Set(listed)).toEqual(new Set(keys.map((key) => key.split('/')[2])));
  const alarms = /## Alarms(.*?)\n## /s.exec(page('onboard.md'))![1]!;
  expect(
    keys.flatMap((key) => key.split('/')[3] ?? []).filter((kind) => !alarms.includes(`\`${kind}\``)),
  ).toEqual([]);
});

test('the example in line-file.md compiles', () => {
  expect(parseLine(exampleIn('line-file.md'), 'example').stations.size).toBe(4);
});

test('the example in scenarios.md passes', () => {
  const text = exampleIn('scenarios.md').replace('../lines/reference.line.yaml', REFERENCE_LINE);
  expect(readScenarios([write('example.yaml', text)]).map((each) => runScenario(each))).toEqual([undefined]);
});
