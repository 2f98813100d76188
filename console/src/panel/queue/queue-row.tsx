import type { ReactNode } from 'react';
import { useSay } from '../../language/language';
import { usePart } from '../../state/observable';
import { useWorkstation } from '../../state/workstation';
import { OfferControls } from '../offer-control';
import type { QueueItem } from './item';
import { QUEUE } from './words';

/** So that no tone is told by its colour alone. */
const SIGNS: Record<QueueItem['tone'], string> = {
  raised: '!',
  calling: '?',
  cleared: '!',
  work: '•',
  acknowledged: '✓',
  shelved: '–',
};

/** An alarm, a call or a request, with what can be done about it on the spot. */
export function QueueRow({ item }: { item: QueueItem & { sinceMs?: number } }): ReactNode {
  const { tone, about, wording, state, offers = [], show, sinceMs } = item;
  const workstation = useWorkstation();
  const say = useSay();
  const minutes = usePart(workstation.link.clockMs, (nowMs) =>
    nowMs && sinceMs ? Math.floor((nowMs - sinceMs) / 60_000) : 0,
  );
  return (
    <li className={`alarm ${tone}`}>
      <span className="sign picture" aria-hidden>
        {SIGNS[tone]}
      </span>
      <button type="button" className="wording picture" onClick={() => show(workstation)}>
        {about && <strong>{say(about)}</strong>} {say(wording)}
      </button>
      <span className="age picture">{minutes > 0 && say(QUEUE.minutes(minutes))}</span>
      <div className="answers">
        {state && <span className="state picture">{say(state)}</span>}
        <OfferControls offers={offers} />
        {/* For the pointer: to the keyboard and a screen reader, the wording is this same button. */}
        {offers.length === 0 && item.announcement && (
          <span className="open" aria-hidden onClick={() => show(workstation)}>
            {say(QUEUE.open)}
          </span>
        )}
      </div>
    </li>
  );
}
