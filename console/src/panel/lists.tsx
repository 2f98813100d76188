import { Fragment, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { MessagesToggle } from '../messages/message-bar';
import { useIsReplay } from '../state/workstation';
import { useListedTrains } from '../trains/use-train';
import { useAttention } from './attention';
import { TrainList } from './train-list';

/** The trains or the alarms. An alarm never changes the tab: that would move a button under the pointer. */
export function Lists(): ReactNode {
  const say = useSay();
  const [shown, setShown] = useState<'trains' | 'alarms'>('trains');
  const trains = useListedTrains();
  const items = useAttention();
  const isReplay = useIsReplay();
  const unseen = items.filter(({ announcement }) => announcement);
  return (
    <section className="pane lists" aria-label={say(WORDS[shown])}>
      <header className="tabs">
        <button type="button" aria-pressed={shown === 'trains'} onClick={() => setShown('trains')}>
          {say(WORDS.trains)} <b>{trains.length}</b>
        </button>
        <button type="button" aria-pressed={shown === 'alarms'} onClick={() => setShown('alarms')}>
          {say(WORDS.alarms)} <b>{items.length}</b>{' '}
          {unseen.length > 0 && <mark>{say(WORDS.unacknowledged(unseen.length))}</mark>}
        </button>
        {/* A replay has no prompt bar to hold it. */}
        {isReplay && <MessagesToggle />}
      </header>
      <div className="pane-body">
        {shown === 'trains' && <TrainList trains={trains} />}
        {shown === 'alarms' && items.length === 0 && <p className="muted picture">{say(WORDS.noAlarms)}</p>}
        {shown === 'alarms' && (
          <ul>
            {items.map(({ key, row }) => (
              <Fragment key={key}>{row}</Fragment>
            ))}
          </ul>
        )}
      </div>
      <div className="spoken" aria-live={isReplay ? 'off' : 'assertive'} aria-relevant="additions">
        {unseen.map(({ key, announcement }) => (
          <p key={key}>{announcement}</p>
        ))}
      </div>
    </section>
  );
}
