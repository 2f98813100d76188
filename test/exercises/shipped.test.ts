import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkExercise } from '../../src/exercises/check';
import { readExercises, SHIPPED_EXERCISES } from '../../src/exercises/exercise-file';

const NAMES = readdirSync(SHIPPED_EXERCISES);

test('every subject of the syllabus has an exercise', () => {
  const subjects = ['first-route', 'failed-point', 'failed-circuit', 'zone-possession', 'carrello'];
  for (const subject of [...subjects, 'regime-handover', 'train-trip', 'single-line', 'unanswered-message'])
    expect(NAMES.join()).toContain(`-${subject}.yaml`);
});

test.each(NAMES)(
  '%s: full marks for its solution, none for nothing, and each mistake loses its own',
  async (name) => {
    const [file] = await readExercises([join(SHIPPED_EXERCISES, name)]);
    const plays = checkExercise(file!);
    const [solution, nothing, ...mistakes] = plays.map(({ result }) => result);

    expect(plays.flatMap(({ problems }) => problems)).toEqual([]);
    expect(solution).toEqual({ score: 100, outOf: 100, percent: 100, passed: true });
    expect(nothing).toMatchObject({ score: 0, passed: false });
    expect(mistakes.length).toBeGreaterThan(0);
    expect(file!.exercise.timeLimitMs).toBeLessThanOrEqual(15 * 60_000);
  },
);
