import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EXECUTABLE, REFERENCE_LINE, telecomando } from '../support/product';
import { scratchFolder } from '../support/scratch';

const SMALL = join(__dirname, 'small.line.yaml');
const folder = scratchFolder();

/** Runs the command line, in a folder of its own, on rules that let a point be moved under a route. */
function withFaultyRules(...args: string[]) {
  const preload = join(folder, 'fault.js');
  const commands = JSON.stringify(join(dirname(EXECUTABLE), '..', 'dist', 'area', 'commands.js'));
  writeFileSync(
    preload,
    `const { requires } = require(${commands}).COMMANDS.get('point.move');
     requires.splice(requires.findIndex(({ code }) => code === 'point-locked'), 1);`,
  );
  return spawnSync(process.execPath, ['--require', preload, EXECUTABLE, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

test('a clean run exits with 0 and says what it reached', () => {
  const { status, stdout } = telecomando('line', 'verify', REFERENCE_LINE, '--seed', '3', '--steps', '300');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^REF, seed 3: 300 steps in 1 episode\n/);
  expect(stdout).toMatch(/Regimes reached +J, /);
  expect(stdout).toMatch(/No invariant was broken\.\n$/);
});

test('--json gives the report as data', () => {
  const { status, stdout } = telecomando('line', 'verify', SMALL, '--steps', '300', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    area: 'SMALL',
    seed: 1,
    steps: 300,
    regimes: { reached: expect.arrayContaining(['J', 'SP']) },
    commands: { notApplicable: expect.arrayContaining(['block.reset']) },
    invariants: { 'line-ready': expect.any(Number) },
    failure: null,
  });
});

test('a broken invariant exits with 1, and leaves a scenario that fails until the rules are mended', () => {
  mkdirSync(join(folder, 'found'));
  const out = join('found', 'point.yaml');
  const { status, stdout } = withFaultyRules('line', 'verify', SMALL, '--json', '--out', out);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).failure).toMatchObject({ invariant: 'point-moved-unlocked', scenario: out });
  expect(withFaultyRules('scenario', 'run', out).status).toBe(1);
  expect(telecomando('scenario', 'run', join(folder, out)).status).toBe(0);
});

test('without --out the scenario goes to the current folder', () => {
  expect(withFaultyRules('line', 'verify', SMALL).stdout).toContain('scenario run verify-SMALL-1.yaml');
  expect(existsSync(join(folder, 'verify-SMALL-1.yaml'))).toBe(true);
});

test.each([
  [[join(folder, 'none.yaml')], 'none.yaml'],
  [[SMALL, '--seed', '1.5'], 'whole number from 0'],
  [[SMALL, '--seed', '4294967296'], 'whole number from 0'],
  [[SMALL, '--steps', '0'], 'whole number from 1'],
  [[SMALL, '--out', join(folder, 'none', 'found.yaml')], 'cannot be written'],
  [[SMALL, '--out', SMALL], 'would overwrite the line file'],
])('bad input exits with 2: %#', (args, complaint) => {
  const { status, stdout, stderr } = telecomando('line', 'verify', ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(complaint);
});
