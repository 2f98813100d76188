import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { ExerciseCard } from '../protocol';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { EXERCISES } from './words';

/** An instructor commands nothing, so one who is alone needs a trainee's link. */
export function PlayItMyself({ trainee: { role, station } }: Pick<ExerciseCard, 'trainee'>): ReactNode {
  const say = useSay();
  const { actor } = useWorkstation();
  const action = useAction();
  const [isBlocked, setBlocked] = useState(false);
  if (actor.role !== 'instructor') return null;
  const play = async (): Promise<void> => {
    // A browser lets a window open only during the click, and not once the answer has come.
    const opened = window.open('', '_blank');
    setBlocked(!opened);
    if (!opened) return;
    const request = { role, name: actor.name, ...(station && { stations: [station] }) };
    const done = await action.send<{ path: string }>('POST', 'trainee-links', request);
    if (done) opened.location.href = location.origin + done.value.path;
    else opened.close();
  };
  return (
    <>
      <button type="button" disabled={action.disabled} onClick={() => void play()}>
        {say(EXERCISES.playIt)}
      </button>
      <p className="muted">{say(EXERCISES.playItHelp)}</p>
      <FailureNotice failure={isBlocked ? { reasons: [], text: EXERCISES.windowBlocked } : action.failure} />
    </>
  );
}
