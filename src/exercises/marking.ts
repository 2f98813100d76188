import type { ExerciseResult, Mark } from '../protocol/exercises';
import type { Objective } from './model';
import type { Progress } from './progress';

/** Every objective, then what has lost points, in the order of the record. */
export function marksOf(progress: Progress): Mark[] {
  const { exercise, happened, hints, refusals } = progress;
  const { objectives, penalties, costs } = exercise;
  const lost = (points: number): Pick<Mark, 'status' | 'points'> => ({
    status: 'incurred',
    points: 0 - points,
  });
  const losses: Mark[] = [
    ...penalties.flatMap(({ id, title, clause = null, points, fails }): Mark[] => {
      const seq = happened.get(id)?.seq;
      return seq
        ? [{ kind: 'penalty', id, title, clause, seq, ...lost(points), ...(fails && { fails }) }]
        : [];
    }),
    ...refusals.map(({ seq, type: id, reason: { clause, message, translations } }): Mark => {
      const title = { en: message, it: translations.it };
      return { kind: 'refusal', id, title, clause, seq, ...lost(costs.refusal) };
    }),
    ...objectives.flatMap(({ id, title }): Mark[] => {
      const seq = hints.get(id)?.seq;
      return seq ? [{ kind: 'hint', id, title, clause: null, seq, ...lost(costs.hint) }] : [];
    }),
  ];
  return [
    ...objectives.map((objective) => markOf(objective, progress)),
    ...losses.sort((one, other) => (one.seq ?? 0) - (other.seq ?? 0)),
  ];
}

function markOf({ id, title, clause, points, hint }: Objective, progress: Progress): Mark {
  const { happened, lapsed, hints, end } = progress;
  const [done, lapse] = [happened.get(id), lapsed.get(id)];
  const undone = (lapse ?? end) ? 'missed' : 'open';
  const status = done ? (lapse ? 'late' : 'met') : undone;
  return {
    kind: 'objective',
    id,
    title,
    clause: clause ?? null,
    status,
    points: status === 'met' ? points : 0,
    worth: points,
    seq: (done ?? lapse ?? end)?.seq,
    hint: end || hints.has(id) ? hint : undefined,
  };
}

export function resultOf(marks: readonly Mark[], passMark: number): ExerciseResult {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const score = Math.max(0, sum(marks.map(({ points }) => points)));
  const outOf = sum(marks.map(({ worth = 0 }) => worth));
  const percent = Math.floor((100 * score) / outOf);
  return { score, outOf, percent, passed: percent >= passMark && !marks.some(({ fails }) => fails) };
}

/** Those whose turn has come, and that are not yet done. One that has lapsed may still be holding up the rest. */
export function objectivesInHand({ exercise, happened }: Progress): Objective[] {
  return exercise.objectives.filter(
    ({ id, after = [], shownAfter = [] }) =>
      !happened.has(id) && [...after, ...shownAfter].every((other) => happened.has(other)),
  );
}

export function nextHint(progress: Progress): Objective | undefined {
  if (!progress.start || progress.end) return undefined;
  return objectivesInHand(progress).find(({ id, hint }) => hint && !progress.hints.has(id));
}
