import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explore } from '../../src/explorer/explore';
import { INVARIANTS } from '../../src/explorer/invariants/audit';
import { readLine } from '../../src/line/line-file';
import { exampleLineFile } from '../support/product';

const STEPS = 10_000;

const run = (name: string, seed: number, steps = STEPS) =>
  explore(readLine(exampleLineFile(name)), seed, steps);
const runs = new Map<string, ReturnType<typeof explore>>();
const runOn = (name: string) => runs.get(name) ?? runs.set(name, run(name, 1)).get(name)!;
const LINES = ['reference', 'demo', 'junctions'];

test.each(LINES)('no invariant breaks on the %s line', (name) => {
  const { counterexample, steps } = runOn(name);
  expect(counterexample?.failure).toBeUndefined();
  expect(steps).toBe(STEPS);
});

test('between them, those runs put every invariant to some case and light every kind of light', () => {
  const all = LINES.map(runOn);
  const idle = Object.keys(all[0]!.invariants).filter((name) =>
    all.every(({ invariants }) => !invariants[name]),
  );
  expect(idle).toEqual([]);
  expect(all.flatMap(({ lights }) => Object.keys(lights))).toEqual(
    expect.arrayContaining([
      'degraded steady',
      'degraded flashing',
      'blue',
      'c-light',
      'c-light-rear',
      'letter P',
    ]),
  );
});

test('a command is not applicable where the line lacks its equipment', () => {
  expect(runOn('reference').commands.notApplicable).toEqual(
    expect.arrayContaining(['shoe.open', 'branch.send']),
  );
  expect(runOn('junctions').commands.notApplicable).toEqual([]);
});

test('a run too short to get anywhere says what it missed', () => {
  const { regimes, commands } = run('reference', 1, 1);
  expect(regimes.missed).toContain('AutA/EDCO');
  expect(commands.notTried).toContain('carrello.release');
});

test('the same seed gives the same report, and another seed another', () => {
  expect(run('demo', 7, 500)).toEqual(run('demo', 7, 500));
  expect(run('demo', 8, 500).invariants).not.toEqual(run('demo', 7, 500).invariants);
});

test('verification.md lists the invariants as they are defined', () => {
  const page = readFileSync(join(__dirname, '../../docs/verification.md'), 'utf8');
  const rows = INVARIANTS.map(({ name, clause, says }) => `| \`${name}\` | ${clause} | ${says} |`);
  expect(page.match(/^\| `[a-z].*\|/gm)).toEqual(rows);
});
