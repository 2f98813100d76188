import { useState, type ReactNode } from 'react';
import { isMachine, type EntryKind, type TimelineItem } from '../protocol';
import { Player } from './player';
import { Recordings } from './recordings';

const SAID: readonly EntryKind[] = ['communication', 'message'];
const GIVEN: readonly EntryKind[] = ['command', 'refusal'];

function mayHaveRecordings({ kind, actor }: TimelineItem): boolean {
  return SAID.includes(kind) || (GIVEN.includes(kind) && !isMachine(actor));
}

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
  if (!(isCurrent || isWanted) || !mayHaveRecordings(item)) return null;
  return (
    <div className="timeline-audio" onClickCapture={() => setWanted(true)}>
      <Recordings of={{ seq: item.seq }} />
    </div>
  );
}
