import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useLiveLink } from '../server/live-link';
import { useValue } from '../state/observable';
import { openModals } from '../state/use-modal';
import { SHELL } from './words';

export function LostAlert({ isPast }: { isPast: boolean }): ReactNode {
  const say = useSay();
  const status = useValue(useLiveLink().status);
  const modal = useValue(openModals).at(-1);
  if (status !== 'lost') return null;
  const alert = (
    <p className="lost-alert" role="alert">
      {say(isPast ? SHELL.lostInReplay : WORDS.lostAlert)}
    </p>
  );
  // Whatever is outside an open dialog is dimmed, and hidden from a screen reader.
  return modal ? createPortal(alert, modal) : alert;
}
