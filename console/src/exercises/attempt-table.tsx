import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { ExerciseList } from '../protocol';
import { openArea } from '../shell/open-area';
import { Verdict } from './facts';
import { EXERCISES } from './words';

const COLUMNS = [EXERCISES.exercise, EXERCISES.trainee, EXERCISES.score, EXERCISES.outcome, EXERCISES.area];

export function AttemptTable({ list: { exercises, attempts } }: { list: ExerciseList }): ReactNode {
  const say = useSay();
  return (
    <section className="attempts" aria-label={say(EXERCISES.attempts)}>
      <h3>{say(EXERCISES.attempts)}</h3>
      {attempts.length === 0 ? (
        <p className="muted">{say(EXERCISES.noAttempts)}</p>
      ) : (
        <table className="data-table">
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column.en}>{say(column)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {attempts.map(({ area, exercise, players, phase, result, isOpen }) => {
              const title = exercises.find(({ id }) => id === exercise)?.title;
              return (
                <tr key={area}>
                  <td>{title ? say(title) : exercise}</td>
                  <td>{players.join(', ') || '—'}</td>
                  <td>
                    {result.score} / {result.outOf}
                  </td>
                  <td>
                    {phase === 'ended' ? (
                      <Verdict passed={result.passed} />
                    ) : isOpen ? (
                      say(EXERCISES[phase])
                    ) : (
                      '—'
                    )}
                  </td>
                  <td>
                    {isOpen ? (
                      <button type="button" onClick={() => void openArea(area)}>
                        {say(EXERCISES.open)} {area}
                      </button>
                    ) : (
                      <span className="muted">
                        {area}, {say(EXERCISES.closed)}
                      </span>
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </section>
  );
}
