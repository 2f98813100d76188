import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { feedOf, writeFeedZip } from '../support/gtfs';
import { REFERENCE_LINE, telecomando } from '../support/product';
import { scratchFolder } from '../support/scratch';

const folder = scratchFolder();

const feed = writeFeedZip(
  folder,
  feedOf({
    1: ['Albereto 08:00', 'Castellina 08:12', 'Montecà 08:50'],
    2: ['Montecà 23:50', 'Albereto 24:35'],
  }),
);
const DAY = ['--line', REFERENCE_LINE, '--timetable', feed, '--date', '2026-05-13'];
const simulate = (...args: string[]) => telecomando('simulate', ...args);

test('with --json, standard output is the result alone', () => {
  const { status, stdout } = simulate(...DAY, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    trains: 2,
    completed: 2,
    safetyViolations: 0,
    within5MinPercent: 100,
    knockOnMinutes: 0,
  });
  expect(status).toBe(0);
});

test('delays make trains late, and one that names no train is warned of', () => {
  const delays = join(folder, 'delays.csv');
  writeFileSync(delays, 'train,minutes\n1,40\n77,5\n');
  const { stdout } = simulate(...DAY, '--delays', delays, '--dispatch', 'fcfs');
  expect(stdout).toMatch(/Within 5 minutes +50%/);
  expect(stdout).toContain('Train 77 has a delay, but does not run');
});

test.each([
  [['--line', REFERENCE_LINE], '--line needs a --timetable'],
  [[...DAY, '--date', '2026-02-30'], 'must be a real day'],
  [[...DAY, '--dispatch', 'random'], 'auto, fcfs'],
  [[...DAY, '--delays', join(folder, 'missing.csv')], 'missing.csv'],
])('bad input %# exits with 2 and names the cause', (args, cause) => {
  expect(simulate(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a fault is counted, its train finishes, and one that never strikes is warned of', () => {
  const faults = ['1:false-trip@CAS', '2:no-vigilance', '2:ignore-red@ALB'].flatMap((each) => [
    '--fault',
    each,
  ]);
  const { status, stdout } = simulate(...DAY, ...faults, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    completed: 2,
    safetyViolations: 0,
    speedWarnings: 0,
    emergencyBrakes: 2,
    trips: 1,
    trainAlarms: 3,
    warnings: expect.arrayContaining(['Fault ignore-red found no occasion to strike train 2.']),
  });
  expect(status).toBe(0);
});

test.each([
  ['1', 'it must be TRAIN:KIND'],
  ['1:fire', 'there is no fault "fire"'],
  ['77:overspeed', 'train 77 does not run'],
  ['1:overspeed@XYZ', 'no place "XYZ"'],
  ['1:wrong-level', 'has no ETCS'],
])('--fault %s exits with 2 and names the cause', (fault, cause) => {
  const expected = { status: 2, stdout: '', stderr: expect.stringContaining(cause) };
  expect(simulate(...DAY, '--fault', fault)).toMatchObject(expected);
});
