import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { ENDING_TITLES, type ExerciseList } from '../protocol';
import { mayReplay } from '../replay/address';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { showArea } from '../shell/open-area';
import { useWorkstation } from '../state/workstation';
import { Verdict } from './facts';
import { MarkSections } from './marks';
import type { Playing } from './playing';
import { useLaunch } from './use-launch';
import { EXERCISES } from './words';

export function Debrief(playing: Playing): ReactNode {
  const say = useSay();
  const { actor } = useWorkstation();
  const { area, result, card, ending, marks, solution = [] } = playing.attempt;
  const replayOf = (seq: number): string => `?${new URLSearchParams({ area, at: String(seq) }).toString()}`;
  return (
    <>
      <div className="exercise-result" role="status" aria-label={say(EXERCISES.debrief)}>
        <p className="exercise-score">
          <strong>{result.score}</strong> / {result.outOf}
        </p>
        <div>
          <Verdict passed={result.passed} />
          <p className="muted">
            {ending && `${say(ENDING_TITLES[ending])} · `}
            {say(EXERCISES.passMark(card.passMark))}
          </p>
        </div>
      </div>
      <div className="exercise-body" tabIndex={0}>
        {marks.some(({ fails }) => fails) && <p className="problem">{say(EXERCISES.failsOutright)}</p>}
        <div className="exercise-marks">
          <MarkSections marks={marks} isFinal replayOf={mayReplay(actor) ? replayOf : undefined} />
        </div>
        <details>
          <summary>{say(EXERCISES.solution)}</summary>
          <ol className="solution">
            {solution.map((command, index) => (
              <li key={index}>
                <code>{command}</code>
              </li>
            ))}
          </ol>
        </details>
      </div>
      {playing.mayPlay && <Onward {...playing} />}
    </>
  );
}

function Onward({ attempt: { card }, origin }: Playing): ReactNode {
  const say = useSay();
  const { role } = useWorkstation().actor;
  const launcher = useLaunch();
  const { value } = useResource<ExerciseList>(role === 'dm' ? undefined : 'exercises');
  if (role !== 'dm' && !value) return null;
  if (!value?.exercises.find(({ id }) => id === card.id)?.canLaunch)
    return <p className="exercise-actions muted">{say(EXERCISES.askInstructor)}</p>;
  return (
    <div className="exercise-actions">
      <FailureNotice failure={launcher.failure} />
      <button type="button" disabled={launcher.disabled} onClick={() => launcher.launch(card.id)}>
        {say(launcher.isBusy ? EXERCISES.launching : EXERCISES.tryAgain)}
      </button>
      <button type="button" className="primary" onClick={() => showArea(origin, 'exercises')}>
        {say(EXERCISES.allExercises)}
      </button>
    </div>
  );
}
