import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { LatestOutcome } from '../panel/outcomes';
import { hasFailed } from '../state/command-desk';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { WORKS } from './words';

const ACCEPTED_SHOWN_MS = 5000;

/** A plain acceptance goes by itself, to give the room back. A refusal or a notice stays until it is dismissed. */
export function OutcomeToast(): ReactNode {
  const say = useSay();
  const [latest] = useValue(useWorkstation().desk.log);
  const [dismissed, setDismissed] = useState<number>();
  useEffect(() => {
    if (!latest || hasFailed(latest) || latest.outcome?.result.notice) return;
    const timer = setTimeout(() => setDismissed(latest.id), ACCEPTED_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [latest]);
  if (!latest || latest.id === dismissed) return null;
  return (
    <div className="works-outcome">
      <LatestOutcome />
      <button type="button" aria-label={say(WORKS.dismiss)} onClick={() => setDismissed(latest.id)}>
        ✕
      </button>
    </div>
  );
}
