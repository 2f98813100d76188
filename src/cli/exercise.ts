import type { Command } from 'commander';
import type { Play } from '../exercises/check';
import { EXIT_CHECK_FAILED, printJson } from './output';

export function addExerciseCommands(program: Command): void {
  program
    .command('exercise')
    .description('work with exercise files')
    .command('check')
    .description('play each exercise in virtual time: its solution, doing nothing, and its mistakes')
    .argument('[paths...]', 'exercise files, or folders of them (default: the shipped ones)')
    .option('--json', 'print the results as JSON')
    .action(check);
}

async function check(paths: string[], options: { json?: true }): Promise<void> {
  const { readExercises, SHIPPED_EXERCISES } = await import('../exercises/exercise-file.js');
  const { checkExercise } = await import('../exercises/check.js');
  const files = await readExercises(paths.length > 0 ? paths : [SHIPPED_EXERCISES]);
  const exercises = files.map((each) => {
    const plays = checkExercise(each);
    const isSound = plays.every(({ problems }) => problems.length === 0);
    if (!options.json)
      console.log([`${isSound ? 'ok  ' : 'FAIL'}  ${each.file}`, ...plays.flatMap(report)].join('\n'));
    return { id: each.exercise.id, file: each.file, isSound, plays };
  });
  const failed = exercises.filter(({ isSound }) => !isSound).length;
  const passed = exercises.length - failed;
  if (options.json) printJson({ passed, failed, exercises });
  else console.log(`\n${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = EXIT_CHECK_FAILED;
}

function report({ name, result, seconds, problems }: Play): string[] {
  const time = `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
  return [
    `      ${name}: ${result.score} of ${result.outOf}, ${result.passed ? 'a pass' : 'a fail'}, in ${time}`,
    ...problems.map((problem) => `        but ${problem}`),
  ];
}
