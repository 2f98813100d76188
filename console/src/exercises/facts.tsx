import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import type { ExerciseCard } from '../protocol';
import { EXERCISES } from './words';

export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Who plays an exercise, for how long, and to what standard. */
export function Facts({ card: { trainee, timeLimitSeconds, passMark } }: { card: ExerciseCard }): ReactNode {
  const say = useSay();
  return (
    <p className="exercise-facts">
      <strong>{[say(ROLE_NAMES[trainee.role]), trainee.station].filter(Boolean).join(' ')}</strong>
      <span>{say(EXERCISES.minutes(Math.ceil(timeLimitSeconds / 60)))}</span>
      <span>{say(EXERCISES.passMark(passMark))}</span>
    </p>
  );
}

export function Verdict({ passed }: { passed: boolean }): ReactNode {
  const say = useSay();
  return (
    <strong className={passed ? 'verdict passed' : 'verdict failed'}>
      <span aria-hidden>{passed ? '✓' : '✕'}</span> {say(passed ? EXERCISES.passed : EXERCISES.failed)}
    </strong>
  );
}
