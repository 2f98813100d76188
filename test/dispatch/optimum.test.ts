import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch';

const folder = scratchFolder();
const hasHighs = spawnSync(process.env.HIGHS ?? 'highs', ['--version']).status === 0;

function benchmark(highs: string | undefined, ...words: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [join(__dirname, '../../bench/optimum'), '--keep', folder, ...words], {
    encoding: 'utf8',
    env: { ...process.env, HIGHS: highs },
  });
}

/** A solver that runs out of time with this bound and no solution. */
function solverClaiming(bound: number): string {
  const file = join(folder, `highs-${bound}`);
  const script = [
    '#!/bin/sh',
    `printf 'HiGHS version 0\\n  Status  Time limit reached\\n  Dual bound  ${bound}\\n'`,
    '[ "$4" != --solution_file ] || : > "$5"',
  ];
  writeFileSync(file, script.join('\n'), { mode: 0o755 });
  return file;
}

test('the benchmark says how to get HiGHS', () => {
  const { status, stderr } = benchmark(join(folder, 'absent'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('conda-forge')]);
});

test('the benchmark fails on a bound that a rehearsal beats', () => {
  const { status, stderr } = benchmark(solverClaiming(1_000_000), '--cases', '1', '--no-simulator');
  expect([status, stderr]).toEqual([1, expect.stringContaining('is no bound')]);
});

test('a case that runs out of time is reported with its bound, and is simulated', () => {
  const { status, stdout } = benchmark(solverClaiming(0), '--cases', '1', '--skip', '7');
  expect(status).toBe(0);
  expect(stdout).toMatch(/bound -?\d+ s \(out of time\).*simulator: auto \d+.*trains forecast\W+[3-6]\b/s);
});

(hasHighs ? test : test.skip)('with HiGHS, the best plans are as good in a rehearsal', () => {
  const { status, stdout } = benchmark(process.env.HIGHS, '--cases', '3', '--no-simulator');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/bound reached by a rehearsal\W+3\b/)]);
});
