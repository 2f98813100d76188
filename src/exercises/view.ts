import type { AttemptSummary, AttemptView, ExerciseCard } from '../protocol/exercises';
import { marksOf, nextHint, objectivesInHand, resultOf } from './marking';
import type { Exercise } from './model';
import type { Progress } from './progress';
import { leftToPeople, type IsHeld } from './script';

export function cardOf(exercise: Exercise): ExerciseCard {
  const { id, title, teaches, trainee, timeLimitMs, passMark, objectives } = exercise;
  const clauses = [...new Set(objectives.flatMap(({ clause }) => clause ?? []))];
  return { id, title, teaches, clauses, trainee, timeLimitSeconds: timeLimitMs / 1000, passMark };
}

export function summaryOf(area: string, progress: Progress): AttemptSummary {
  const { exercise, launcher, players, phase } = progress;
  return {
    area,
    exercise: exercise.id,
    launchedBy: launcher?.name ?? '',
    players: [...players.values()],
    phase,
    result: resultOf(marksOf(progress), exercise.passMark),
  };
}

/** Until the end it keeps back the solution, the hints not asked for, and the objectives whose turn has not come. */
export function viewOf(area: string, progress: Progress, now: number, isHeld: IsHeld): AttemptView {
  const { exercise, happened, start, end } = progress;
  const { briefing, costs, script, solution, timeLimitMs } = exercise;
  const inHand = new Set(objectivesInHand(progress).map(({ id }) => id));
  const all = marksOf(progress);
  const marks = all.filter(({ id, status }) => status !== 'open' || inHand.has(id));
  const elapsedMs = (time: number): number => Math.max(0, time - (start?.time ?? time));
  const said = script.flatMap(({ id, from, says }) => {
    const moment = happened.get(id);
    if (!moment || !from || !says) return [];
    return { seq: moment.seq, seconds: Math.floor(elapsedMs(moment.time) / 1000), from, says };
  });
  return {
    ...summaryOf(area, progress),
    card: cardOf(exercise),
    briefing,
    ending: end?.ending,
    secondsLeft: Math.ceil(Math.max(0, timeLimitMs - elapsedMs(end?.time ?? now)) / 1000),
    costs,
    canHint: nextHint(progress) !== undefined,
    said: said.sort((one, other) => one.seq - other.seq),
    awaited: leftToPeople(progress, now, isHeld).map(({ role, text }) => ({ role, command: text })),
    marks,
    toCome: all.length - marks.length,
    solution: end && solution.map(({ text }) => text),
  };
}
