import { dirname } from 'node:path';
import { readExercises } from '../../src/exercises/exercise-file';
import { exerciseOf, POSSESSION, written } from './fixtures';

const TRAINS = 'trains: |\n  train,place,arrival,departure\n  1,ACQ,,08:00\n  ,XYZ,08:04,\nscript:';

test.each([
  [', it: Le zone.', '', ':2: teaches.it: is missing'],
  ["'8:00'", '8.00', ':4: start: must be a time of day'],
  ['30m', '30', ':5: timeLimit: must be a duration'],
  ['script:', 'line: nowhere\nscript:', ':6: line: '],
  ['script:', 'trainee: dm XYZ\nscript:', ':6: trainee: SCUOLA has no PdS "XYZ"'],
  ['script:', TRAINS, ':9: trains, row 3'],
  ['lamp.fail CER A1', 'lamp.fail CER Z9', ':7: script[0]: CER has no signal "Z9"'],
  ['field: lamp.fail CER A1', 'fault: 7 false-trip', ':7: script[0]: train 7 is not among the trains'],
  ['maintainer: key.take', 'roc: key.take', ':12: script[2].roc: This is for maintainer'],
  [
    'after: excluded',
    'after: exclude',
    ':12: script[2].after: no step, objective or penalty has the id "exclude"',
  ],
  ['after: excluded', 'after: done', ':12: script[2].after: comes after itself'],
  ['id: excluded', 'id: done', ':20: objectives[0].id: "done" is already taken'],
  [
    'command: zone.exclude BEL 2',
    'command: zone.exclude BEL 2|9',
    ':22: objectives[0].command: there is no zone "9"',
  ],
  [
    'command: zone.exclude BEL 2',
    'command: zone.exclud',
    ':22: objectives[0].command[0]: there is no command',
  ],
  [
    'command: zone.exclude BEL 2',
    'command: key.take',
    ":22: objectives[0].command: key.take is not a command of the trainee's",
  ],
  [
    'command: zone.exclude BEL 2',
    'when: { BEL/zone/2: excluded }',
    ':20: objectives[0]: must come "after" one with a "command"',
  ],
  ['BEL/key/2', 'BEL/key/9', ':37: penalties[0].when.BEL/key/9: is not a control'],
])('"%s" written as "%s" is refused at its line', async (right, wrong, problem) => {
  await expect(exerciseOf(POSSESSION.replace(right, wrong))).rejects.toThrow(`short.yaml${problem}`);
});

test('a clause stays as it was typed, and a file saved on Windows reads the same', async () => {
  const text = POSSESSION.replace('6.2.2.1', '3.10');
  const { exercise, start } = await exerciseOf(text);
  expect([start, exercise.objectives[0]!.clause]).toEqual(['08:00', '3.10']);
  expect((await exerciseOf(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).exercise).toEqual(exercise);
});

test('a folder stands for its files, and two cannot share an id', async () => {
  const [one, other] = [written(POSSESSION, '07-short.yaml'), written(POSSESSION, 'short.yml')];
  expect((await readExercises([dirname(one)])).map(({ exercise }) => exercise.id)).toEqual(['short']);
  await expect(readExercises([one, other])).rejects.toThrow('its id, short, is also that of');
});
