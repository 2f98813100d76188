import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { VOICE } from './words';

interface Props {
  /** Absent where it is not known until they are opened. */
  count?: number;
  isOpen: boolean;
  onClick: () => void;
}

/** A microphone with the number of a communication's recordings, which opens them. */
export function RecordingsToggle({ count, isOpen, onClick }: Props): ReactNode {
  const label = useSay()(count === undefined ? VOICE.title : VOICE.counted(count));
  return (
    <button
      type="button"
      className={count ? 'quiet voice-toggle has-some' : 'quiet voice-toggle'}
      aria-label={label}
      title={label}
      aria-expanded={isOpen}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <rect x="5.5" y="1" width="5" height="9" rx="2.5" />
        <path d="M3 7.5a5 5 0 0 0 10 0M8 12.5V15" />
      </svg>
      {count ? count : null}
    </button>
  );
}
