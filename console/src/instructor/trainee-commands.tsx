import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { isMachine, type EntryKind, type TimelineItem, type TimelinePage } from '../protocol';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { Pane } from './pane';
import { useAreaTime } from './times';
import { INSTRUCTOR } from './words';

const KINDS: readonly EntryKind[] = ['command', 'refusal', 'message', 'communication'];
/** Most of them are the automatic working's. */
const READ = 500;
const KEPT = 50;
const EVERY_MS = 1000;

/** What people have commanded, newest first, with the reason for each refusal. */
export function TraineeCommands(): ReactNode {
  const say = useSay();
  const timeOf = useAreaTime();
  const [known, setKnown] = useState<{ seq: number; items: readonly TimelineItem[] }>({ seq: 0, items: [] });
  const after = known.seq === 0 ? '' : `&after=${known.seq}`;
  const { value, latest, failure } = useResource<TimelinePage>(
    `timeline?order=newest&limit=${READ}&kinds=${KINDS.join()}${after}`,
    { everyMs: EVERY_MS, settleMs: after ? EVERY_MS : 0 },
  );
  if (value?.items[0] && value.items[0].seq > known.seq) {
    const byPeople = value.items.filter(({ actor }) => !isMachine(actor));
    setKnown({ seq: value.items[0].seq, items: [...byPeople, ...known.items].slice(0, KEPT) });
  }
  return (
    <Pane label={say(INSTRUCTOR.commands)}>
      <FailureNotice failure={failure} />
      {latest && known.items.length === 0 && <p className="muted">{say(INSTRUCTOR.noCommands)}</p>}
      <ul className="trainee-commands picture">
        {known.items.map(({ seq, time, kind, actor, text }) => (
          <li key={seq} className={kind === 'refusal' ? 'refusal' : undefined}>
            <time className="muted">{timeOf(Date.parse(time), 'seconds')}</time> <strong>{actor.name}</strong>{' '}
            {say(text)}
          </li>
        ))}
      </ul>
    </Pane>
  );
}
