import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { AreaList } from '../protocol';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { openArea } from '../shell/open-area';
import { INSTRUCTOR } from './words';
import './instructor.css';

const FORK_TIMEOUT_MS = 60_000;

/** Forks the open area, now or at the entry that `at` gives when it is pressed, and opens the fork. */
export function ForkButton({ at }: { at?: () => number }): ReactNode {
  const say = useSay();
  const action = useAction({ timeoutMs: FORK_TIMEOUT_MS });
  const fork = async (): Promise<void> => {
    const done = await action.send<AreaList['areas'][number]>(
      'POST',
      'forks',
      at ? { at: String(at()) } : {},
    );
    if (done) await openArea(done.value.area);
  };
  const label = at ? INSTRUCTOR.forkMoment : INSTRUCTOR.forkNow;
  return (
    <>
      <button
        type="button"
        title={say(INSTRUCTOR.forkHint)}
        disabled={action.disabled}
        onClick={() => void fork()}
      >
        {say(action.isBusy ? INSTRUCTOR.forking : label)}
      </button>
      <FailureNotice failure={action.failure} />
    </>
  );
}
