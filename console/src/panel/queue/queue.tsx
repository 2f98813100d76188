import { useRef, useState, type ReactNode } from 'react';
import { useSay } from '../../language/language';
import { WORDS } from '../../language/words';
import { useShortcut } from '../../state/use-shortcut';
import { useIsReplay, useWorkstation } from '../../state/workstation';
import { QueueRow } from './queue-row';
import { countWaiting, useQueue, type Queued } from './queue-store';
import { QUEUE } from './words';
import './queue.css';

interface Props {
  /** Leaves out what concerns only another PdS. */
  station?: string;
}

/** The one list of all that waits for this operator. */
export function Queue({ station }: Props): ReactNode {
  const { actor, link } = useWorkstation();
  const [say, isReplay] = [useSay(), useIsReplay()];
  const all = useQueue(actor, link).filter((item) => !station || (item.station ?? station) === station);
  // While the pointer is over the rows they keep their places, and what comes goes to the foot.
  const [held, setHeld] = useState<readonly string[]>();
  const items = held ? inOrderOf(held, all) : all;
  const waiting = countWaiting(items);

  const list = useRef<HTMLUListElement>(null);
  const visited = useRef<string>(undefined);
  const goToNext = (): void => {
    const index = (items.findIndex(({ key }) => key === visited.current) + 1) % items.length;
    const wording = list.current?.querySelectorAll<HTMLElement>('.wording')[index];
    visited.current = items[index]?.key;
    wording?.focus();
    wording?.click();
  };
  useShortcut(['n', 'N'], goToNext);

  return (
    <section className="pane queue" aria-label={say(QUEUE.title)}>
      <header>
        <h2>
          <button type="button" title={say(QUEUE.next)} aria-keyshortcuts="N" onClick={goToNext}>
            {say(QUEUE.title)} <b>{items.length}</b>
          </button>
        </h2>
        {waiting > 0 && <mark className="picture">{say(WORDS.unacknowledged(waiting))}</mark>}
      </header>
      <div
        className="pane-body"
        onPointerEnter={({ pointerType }) => pointerType === 'mouse' && setHeld(items.map(({ key }) => key))}
        onPointerLeave={() => setHeld(undefined)}
      >
        {items.length === 0 ? (
          <p className="queue-empty muted picture">{say(QUEUE.empty)}</p>
        ) : (
          <ul ref={list}>
            {items.map((item) => (
              <QueueRow key={item.key} item={item} />
            ))}
          </ul>
        )}
      </div>
      <div className="spoken" aria-live={isReplay ? 'off' : 'assertive'} aria-relevant="additions">
        {all.map(
          ({ key, announcement }) => announcement && <p key={key + announcement.en}>{say(announcement)}</p>,
        )}
      </div>
    </section>
  );
}

function inOrderOf(keys: readonly string[], items: readonly Queued[]): Queued[] {
  const place = ({ key }: Queued): number => (keys.includes(key) ? keys.indexOf(key) : keys.length);
  return items.toSorted((first, second) => place(first) - place(second));
}
