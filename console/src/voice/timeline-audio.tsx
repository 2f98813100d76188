import { useState, type ReactNode } from 'react';
import type { EntryKind, TimelineItem } from '../protocol';
import { Player } from './player';
import { Recordings } from './recordings';

const MAY_HAVE_RECORDINGS: readonly EntryKind[] = ['communication', 'message', 'command', 'refusal'];

/** A recording can be played where it was attached, and at the moment of its communication. */
export function TimelineAudio({ item, isCurrent }: { item: TimelineItem; isCurrent: boolean }): ReactNode {
  // Once it has been asked for, it plays on while the replay moves.
  const [isWanted, setWanted] = useState(false);
  if (item.kind === 'voice') {
    return (
      <div className="timeline-audio">
        <div className="voice-row">
          <Player seq={item.seq} />
        </div>
      </div>
    );
  }
  if (!(isCurrent || isWanted) || !MAY_HAVE_RECORDINGS.includes(item.kind)) return null;
  return (
    <div className="timeline-audio" onClickCapture={() => setWanted(true)}>
      <Recordings of={{ seq: item.seq }} />
    </div>
  );
}
