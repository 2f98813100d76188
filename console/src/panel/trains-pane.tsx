import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { MessagesToggle } from '../messages/message-bar';
import { useIsReplay } from '../state/workstation';
import { useListedTrains } from '../trains/use-train';
import { TrainList } from './train-list';

export function TrainsPane(): ReactNode {
  const [say, trains, isReplay] = [useSay(), useListedTrains(), useIsReplay()];
  return (
    <section className="pane lists" aria-label={say(WORDS.trains)}>
      <header>
        <h2>
          {say(WORDS.trains)} <b>{trains.length}</b>
        </h2>
        {/* A replay has no prompt bar to hold it. */}
        {isReplay && <MessagesToggle />}
      </header>
      <div className="pane-body">
        <TrainList trains={trains} />
      </div>
    </section>
  );
}
