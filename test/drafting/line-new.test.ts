import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseLine } from '../../src/line/line-file';
import { writeFeedZip } from '../support/gtfs';
import { telecomando } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { LOCAL, mappedFeed } from './fixtures';

const folder = scratchFolder();
const feed = writeFeedZip(folder, mappedFeed({ 1: LOCAL }));

test('standard output holds the line file alone', () => {
  const { status, stdout, stderr } = telecomando('line', 'new', feed, 'alba', 'colle');
  expect([status, parseLine(stdout, 'output').name]).toEqual([0, 'Alba - Colle']);
  expect(stderr).toContain('telecomando line check albcol.line.yaml');
});

test('a file is replaced only on request, and the command that is then suggested runs its train', () => {
  const file = join(folder, 'mine.line.yaml');
  writeFileSync(file, 'mine');
  const words = ['line', 'new', '--gtfs', feed, '--from', 'Alba', '--to', 'Borgo', '--out', file];
  expect(telecomando(...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force') as string,
  });
  expect(readFileSync(file, 'utf8')).toBe('mine');

  const { status, stdout, stderr } = telecomando(...words, '--force');
  expect([status, stdout]).toEqual([0, '']);
  const suggested = /telecomando (simulate .*)/.exec(stderr)?.[1]?.split(' ') ?? [];
  expect(JSON.parse(telecomando(...suggested, '--json').stdout)).toMatchObject({ trains: 1, completed: 1 });
});

test.each([
  [['Alba'], 'Give a feed and two stops'],
  [['Alba', 'Fiume', '--area', 'no good'], 'must be 1 to 32 letters'],
  [['Alba', 'Fiume', '--out', join(folder, 'absent', 'a.yaml')], 'its folder does not exist'],
])('%j is refused', (words, cause) => {
  const { status, stdout, stderr } = telecomando('line', 'new', feed, ...words);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
});

test('the sweep drafts and simulates corridors of a feed', () => {
  const words = [join(__dirname, '../../bench/corridors.js'), feed, '--corridors', '3', '--simulate', '1'];
  const { status, stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/1\/1 completed.*drafted\W+3\b/s)]);
});
