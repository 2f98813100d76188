import { parseCommandText } from '../../src/area/command-text';
import { checkExercise } from '../../src/exercises/check';
import { marksOf, resultOf } from '../../src/exercises/marking';
import type { Move } from '../../src/exercises/model';
import { exerciseIn, Progress, type Happening } from '../../src/exercises/progress';
import { Rehearsal } from '../../src/exercises/rehearsal';
import { cuesOf } from '../../src/exercises/script';
import { viewOf } from '../../src/exercises/view';
import { exerciseOf, POSSESSION } from './fixtures';

const SHORT = POSSESSION.replace('30m', '4m').replace('10m', '30s');

const move = (text: string, timing: Partial<Move> = {}): Move => ({
  text,
  give: parseCommandText(text),
  ...timing,
});
const EXCLUDE = move('zone.exclude BEL 2');
const RESTORE = move('zone.restore BEL 2', { after: ['done'] });

async function played(moves: Move[], text = SHORT) {
  const { progress, record } = new Rehearsal(await exerciseOf(text), moves).play();
  return { progress, record, marks: marksOf(progress) };
}

function read(record: readonly Happening[]): Progress {
  const progress = new Progress(exerciseIn(record)!);
  for (const entry of record) progress.apply(entry);
  return progress;
}

const brief = (progress: Progress) =>
  marksOf(progress).map(({ id, status, points }) => `${id} ${status} ${points}`);

test('the record alone gives the marks, and each names the entry that earned or lost it', async () => {
  const { record, marks } = await played([
    EXCLUDE,
    move('zone.restore BEL 2'),
    move('line.reopen BEL B1'),
    RESTORE,
  ]);

  expect(marksOf(read(JSON.parse(JSON.stringify(record))))).toEqual(marks);
  expect(
    marks.map(({ kind, points, clause, seq }) => {
      const { command, outcome } = record[seq! - 1]!;
      return [kind, points, clause, command.type, outcome.status];
    }),
  ).toEqual([
    ['objective', 60, '6.2.2.1', 'zone.exclude', 'accepted'],
    ['objective', 40, '6.2.2.2', 'zone.restore', 'accepted'],
    ['penalty', -20, '6.1.3', 'zone.restore', 'refused'],
    ['refusal', -5, '2.2.3.4', 'line.reopen', 'refused'],
  ]);
  expect(resultOf(marks, 75)).toEqual({ score: 75, outOf: 100, percent: 75, passed: true });
  expect(resultOf(marks, 76).passed).toBe(false);
});

test('a safety error fails an attempt that has the points', async () => {
  const text = SHORT.replace('points: 20', 'points: 0\n    fails: true');
  const { marks } = await played([EXCLUDE, move('zone.restore BEL 2'), RESTORE], text);
  expect(resultOf(marks, 70)).toMatchObject({ score: 100, passed: false });
});

test('an objective met after its time earns nothing', async () => {
  const { progress } = await played([EXCLUDE, { ...RESTORE, waitMs: 31_000 }]);
  expect(brief(progress)).toEqual(['excluded met 60', 'restored late 0']);
});

test('nothing counts after the time limit, even if the end is recorded late', async () => {
  const { record } = await played([EXCLUDE, RESTORE], SHORT.replace('    within: 30s\n', ''));
  const from = record.findIndex(({ command }) => command.type === 'zone.restore');
  const later = ({ time }: Happening) => new Date(Date.parse(time) + 3_600_000).toISOString();
  const delayed = record.map((entry, index) => (index < from ? entry : { ...entry, time: later(entry) }));
  expect(brief(read(delayed))).toEqual(['excluded met 60', 'restored missed 0']);
});

test.each([
  ['auto-routing', 'dco'],
  ['simulated-dco', 'dco'],
  ['somebody', 'dm'],
] as const)('the same commands earn nothing from %s as %s', async (id, role) => {
  const { record } = await played([EXCLUDE, RESTORE]);
  const theirs = record.map((entry) =>
    entry.actor.id === 'trainee' ? { ...entry, actor: { id, name: id, role } } : entry,
  );
  expect(brief(read(theirs))).toEqual(['excluded missed 0', 'restored missed 0']);
});

test('a protected command counts when it is confirmed, and a draft when it is sent', async () => {
  const text = SHORT.replace('command: zone.exclude BEL 2', 'command: hand-operation.grant BEL').replace(
    'after: done\n    within: 30s\n    command: zone.restore BEL 2',
    'command: message.send ACQ',
  );
  const moves = ['hand-operation.grant BEL', 'message.send DOR,ACQ Prova draft=yes', 'message.forward 1'];
  const { record, marks } = await played(
    moves.map((each) => move(each)),
    text,
  );
  expect(marks.map(({ seq }) => record[seq! - 1]!.command.type)).toEqual([
    'command.confirm',
    'message.forward',
  ]);
});

describe('halfway', () => {
  let progress: Progress;
  let now: number;
  beforeAll(async () => {
    const { record } = await played([EXCLUDE, RESTORE]);
    const upTo = record.slice(0, record.findIndex(({ command }) => command.type === 'zone.exclude') + 1);
    progress = read(upTo);
    now = Date.parse(upTo.at(-1)!.time);
  });

  test('a colleague makes way for a person in that role, who is told what is awaited', () => {
    const isHeld = (role: string, station?: string) => role === 'maintainer' && station === 'BEL';
    expect(cuesOf(progress, now, () => false)).toMatchObject([
      { proposal: { command: { type: 'key.take' } } },
    ]);
    expect(cuesOf(progress, now, isHeld)).toEqual([]);
    expect(viewOf('T', progress, now, isHeld).awaited).toEqual([
      { role: 'maintainer', command: 'key.take BEL 2' },
    ]);
  });

  test('the view keeps back the hints, the solution and what is to come', () => {
    const view = viewOf('T', progress, now, () => false);
    expect(view).toMatchObject({ toCome: 1, marks: [{ id: 'excluded' }], solution: undefined });
    expect(JSON.stringify(view)).not.toMatch(/Exclude zone|Take it back/);
  });
});

test('the script delays a train', async () => {
  const trains = 'trains: |\n  train,place,arrival,departure\n  1,ACQ,,08:00:10\n  ,BEL,08:04,\nscript:\n';
  const leaves = async (step: string) => {
    const { record, progress } = await played([], SHORT.replace('script:\n', trains + step));
    return (
      Date.parse(record.find(({ changes }) => changes['ACQ/train/B1'] === '1')!.time) - progress.start!.time
    );
  };
  expect((await leaves('  - delay: 1 2m\n')) - (await leaves(''))).toBe(120_000);
});

test('the check finds a solution that loses marks, a mistake that does not, and a step that cannot be taken', async () => {
  const text =
    SHORT.replace('2, after: done', '2').replace('script:\n', 'script:\n  - dco: line.reopen BEL B1\n') +
    'mistakes:\n  - { name: none, moves: [{ give: zone.exclude BEL 2 }], loses: [restored, early] }\n';
  const unprepared = 'script[0] could not be taken before the start';
  expect(checkExercise(await exerciseOf(text)).map(({ problems }) => problems)).toEqual([
    ['objective restored was missed', 'penalty early was incurred', unprepared],
    [unprepared],
    ['it does not lose early', unprepared],
  ]);
});

test('the check finds a solution that depends on the automatic working acting before the script', async () => {
  const trains = 'trains: |\n  train,place,arrival,departure,track\n  1,CER,,08:00:10,2\n  ,DOR,08:04,,\n';
  const text = SHORT.replace('script:\n', `${trains}script:\n  - dco: auto-routing.suspend CER\n`).replace(
    'at: 1s',
    'when: { CER/route/2-B1: locked }',
  );
  const [solution] = checkExercise(
    await exerciseOf(text.replace('after: excluded', 'after: [excluded, request]')),
  );
  expect(solution).toMatchObject({
    name: expect.stringContaining('script acts before'),
    result: { score: 60 },
  });
});
