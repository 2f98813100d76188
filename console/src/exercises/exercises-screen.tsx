import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { citation, type ExerciseList } from '../protocol';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { AttemptTable } from './attempt-table';
import { Facts, Verdict } from './facts';
import { useLaunch } from './use-launch';
import { EXERCISES } from './words';
import './exercises.css';

const EVERY_MS = 3000;

export function ExercisesScreen(): ReactNode {
  const say = useSay();
  const { value, failure } = useResource<ExerciseList>('exercises', { everyMs: EVERY_MS });
  const launcher = useLaunch();
  const [chosen, setChosen] = useState<string>();
  return (
    <div className="exercises-screen">
      <header>
        <h2>{say(EXERCISES.title)}</h2>
        <p className="muted">{say(EXERCISES.lead)}</p>
        <FailureNotice failure={launcher.failure ?? failure} />
      </header>
      <ol className="exercise-cards">
        {value?.exercises.map((card, index) => {
          const { id, title, teaches, clauses, canLaunch } = card;
          const best = bestAt(id, value.attempts);
          const isFirst = index === 0 && !best?.passed;
          return (
            <li key={id} className={isFirst ? 'first' : undefined}>
              <h3>
                <span className="exercise-number">{index + 1}</span> {say(title)}
              </h3>
              <p>{say(teaches)}</p>
              <cite>{cited(clauses)}</cite>
              <Facts card={card} />
              <footer>
                {canLaunch ? (
                  <button
                    type="button"
                    className={isFirst ? 'primary' : undefined}
                    aria-label={`${say(EXERCISES.launch)}: ${say(title)}`}
                    disabled={launcher.disabled}
                    onClick={() => {
                      setChosen(id);
                      launcher.launch(id);
                    }}
                  >
                    {say(EXERCISES.launch)}
                  </button>
                ) : (
                  <span className="muted">{say(EXERCISES.needsInstructor)}</span>
                )}
                {launcher.isBusy && chosen === id && <span role="status">{say(EXERCISES.launching)}</span>}
                {isFirst && !best && !launcher.isBusy && <strong>{say(EXERCISES.startHere)}</strong>}
                {best && (
                  <span>
                    <Verdict passed={best.passed} />{' '}
                    <span className="muted">{say(EXERCISES.best(best.percent))}</span>
                  </span>
                )}
              </footer>
            </li>
          );
        })}
      </ol>
      {value && <AttemptTable list={value} />}
    </div>
  );
}

function bestAt(
  id: string,
  attempts: ExerciseList['attempts'],
): ExerciseList['attempts'][number]['result'] | undefined {
  return attempts
    .filter(({ exercise, phase }) => exercise === id && phase === 'ended')
    .map(({ result }) => result)
    .sort((one, other) => Number(other.passed) - Number(one.passed) || other.percent - one.percent)[0];
}

/** Each source is named once: `Disp. 52/2001 All. 1, 5.1.2, 5.2.1.3 · IEAT 26.5.1`. */
function cited(clauses: readonly string[]): string {
  const bySource = new Map<string, string[]>();
  for (const full of clauses.map(citation).sort()) {
    const at = full.lastIndexOf(' ') + 1;
    bySource.set(full.slice(0, at), [...(bySource.get(full.slice(0, at)) ?? []), full.slice(at)]);
  }
  return [...bySource].map(([source, numbers]) => source + numbers.join(', ')).join(' · ');
}
