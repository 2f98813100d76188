import { useEffect, type ReactNode } from 'react';
import { ConfirmationDialog } from '../panel/confirmation-dialog';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';

/** What every live screen needs for giving commands: the trains followed, and the second step asked for. */
export function Commanding(): ReactNode {
  const { tracker, selector, desk } = useWorkstation();
  const live = useIsLive();
  const confirmation = useValue(desk.confirmation);

  useEffect(() => tracker.start(), [tracker]);

  // What was begun on one picture must not be finished on another.
  useEffect(() => {
    if (live) return;
    selector.abandonRoute();
    desk.cancel();
  }, [live, selector, desk]);

  return confirmation && <ConfirmationDialog key={confirmation.result.token} confirmation={confirmation} />;
}
