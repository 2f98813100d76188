import { useEffect, useState, type ReactNode } from 'react';
import { Diagram } from '../diagram/diagram';
import { BesideMessages } from '../messages/beside-messages';
import { ConfirmationDialog } from '../panel/confirmation-dialog';
import { Dock } from '../panel/dock';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';
import { PromptBar } from './prompt-bar';
import { useSelectionKeys } from './use-selection-keys';

export function Workspace(): ReactNode {
  const { tracker, selector, desk } = useWorkstation();
  const live = useIsLive();
  const confirmation = useValue(desk.confirmation);
  const [zoom, setZoom] = useState(1);

  useEffect(() => tracker.start(), [tracker]);

  // What was begun on one picture must not be finished on another.
  useEffect(() => {
    if (live) return;
    selector.abandonRoute();
    desk.cancel();
  }, [live, selector, desk]);

  useSelectionKeys();

  return (
    <main className="workspace">
      <BesideMessages>
        <Diagram zoom={zoom} />
      </BesideMessages>
      <PromptBar zoom={zoom} setZoom={setZoom} />
      <Dock />
      {confirmation && <ConfirmationDialog key={confirmation.result.token} confirmation={confirmation} />}
    </main>
  );
}
