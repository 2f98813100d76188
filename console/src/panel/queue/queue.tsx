import { useRef, type ReactNode } from 'react';
import { useSay } from '../../language/language';
import { WORDS } from '../../language/words';
import { useShortcut } from '../../state/use-shortcut';
import { useIsLive, useIsReplay, useWorkstation } from '../../state/workstation';
import { QueueRow } from './queue-row';
import { countWaiting, useQueue } from './queue-store';
import { useHeldOrder } from './use-held-order';
import { QUEUE } from './words';
import './queue.css';

interface Props {
  /** Leaves out what concerns only another PdS. */
  station?: string;
}

/** The one list of all that waits for this operator. */
export function Queue({ station }: Props): ReactNode {
  const { actor, link } = useWorkstation();
  const [say, isReplay, isLive] = [useSay(), useIsReplay(), useIsLive()];
  const all = useQueue(actor, link).filter((item) => !station || (item.station ?? station) === station);
  const { items, hold, letGo } = useHeldOrder(all);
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
      <div className="pane-body" onPointerMove={hold} onPointerLeave={letGo}>
        {items.length === 0 ? (
          <p className="queue-empty muted picture">{say(isLive || isReplay ? QUEUE.empty : QUEUE.unknown)}</p>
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
