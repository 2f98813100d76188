import type { ExerciseResult, Mark } from '../protocol/exercises';
import type { ExerciseFile } from './exercise-file';
import { marksOf, resultOf } from './marking';
import { REFUSALS, type Move } from './model';
import { Rehearsal } from './rehearsal';

export interface Play {
  readonly name: string;
  readonly result: ExerciseResult;
  readonly seconds: number;
  /** How it went otherwise than the file says. */
  readonly problems: readonly string[];
}

/** The solution must get full marks, doing nothing must earn nothing, and each mistake must lose what it says. */
export function checkExercise(file: ExerciseFile): Play[] {
  const { solution, objectives } = file.exercise;
  const everything = objectives.map(({ id }) => id);
  const play = (
    name: string,
    moves: readonly Move[],
    loses: readonly string[],
    isScriptFirst = false,
  ): Play => judge(name, new Rehearsal(file, moves).play(isScriptFirst), loses);
  const [model, reordered] = [
    play('the model solution', solution, []),
    play('the model solution, if the script acts before the automatic working', solution, [], true),
  ];
  const penalties = file.exercise.penalties.map(({ id }) => id);
  return [
    model.problems.length === 0 && reordered.problems.length > 0 ? reordered : model,
    judge('doing nothing', new Rehearsal(file, []).play(), everything, penalties),
    ...file.mistakes.map(({ name, moves, loses }) => play(name, moves, loses)),
  ];
}

function judge(
  name: string,
  rehearsal: Rehearsal,
  loses: readonly string[],
  mayLose: readonly string[] = [],
): Play {
  const { progress } = rehearsal;
  const marks = marksOf(progress);
  const allowed = [...loses, ...mayLose];
  return {
    name,
    result: resultOf(marks, progress.exercise.passMark),
    seconds: ((progress.end?.time ?? 0) - (progress.start?.time ?? 0)) / 1000,
    problems: [
      ...marks.filter((mark) => isLost(mark) && !allowed.includes(nameOf(mark))).map(describe),
      ...unlost(loses, marks),
      ...unplayed(rehearsal),
      ...unprepared(rehearsal),
    ],
  };
}

function isLost({ status }: Mark): boolean {
  return status !== 'met';
}

function nameOf({ kind, id }: Mark): string {
  return kind === 'refusal' ? REFUSALS : id;
}

function describe({ kind, id, status, title }: Mark): string {
  return kind === 'refusal' ? `${id} was refused: ${title.en}` : `${kind} ${id} was ${status}`;
}

function unlost(names: readonly string[], marks: readonly Mark[]): string[] {
  const lost = marks.filter(isLost).map(nameOf);
  return names.filter((name) => !lost.includes(name)).map((name) => `it does not lose ${name}`);
}

function unplayed({ player: { pending } }: Rehearsal): string[] {
  return pending ? [`the time for "${pending.text}" never came`] : [];
}

/** A colleague's command that the rules refuse at first would be given later, out of its place. */
function unprepared({ progress: { exercise, happened, start } }: Rehearsal): string[] {
  return exercise.script.flatMap(({ id, isSetup }, index) =>
    isSetup && (happened.get(id)?.seq ?? Infinity) > (start?.seq ?? 0)
      ? `script[${index}] could not be taken before the start`
      : [],
  );
}
