import { useEffect, useRef, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { TRAIN_WORDS, whereabouts } from '../language/trains';
import { WORDS } from '../language/words';
import { TrainHolds } from '../lists/train-holds';
import { Facts } from '../panel/fact-list';
import { QueueRow } from '../panel/queue/queue-row';
import { trainAlarmItem } from '../panel/queue/trains';
import { TrainDataCommands } from '../running/train-data-commands';
import { useWorkstation } from '../state/workstation';
import { alarmsOf } from './alarms';
import { AutomaticWorking } from './automatic-working';
import { trainFacts } from './facts';
import { Mode, Speed } from './onboard-state';
import { TrainExchange } from './train-exchange';
import { TrainForecast } from './train-forecast';
import { useService, useTrainScene } from './use-train';

/** The selected train: its state, its exchange with the centre, its alarms and its forecast. */
export function TrainInspector({ train }: { train: string }): ReactNode {
  const { selector, commands } = useWorkstation();
  const say = useSay();
  const { line, controls, described } = useTrainScene(train);
  const service = useService(train);

  // The lists come after this pane, so Tab would never lead from them to the train's buttons.
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (document.activeElement?.closest('.lists')) pane.current?.focus();
  }, []);

  return (
    <section
      ref={pane}
      tabIndex={-1}
      className="pane inspector train-inspector"
      aria-label={say(TRAIN_WORDS.selection)}
    >
      <header>
        <h2>{say(TRAIN_WORDS.train(train))}</h2>
        {service && <span className="muted">{say(TRAIN_KINDS[service.kind])}</span>}
        {described ? (
          // Its label covers its circuit, which has the commands for its number and may start its route.
          <button type="button" onClick={() => selector.activate(described.front)}>
            {whereabouts(described.front, say)}
          </button>
        ) : (
          <i>{say(TRAIN_WORDS.notDescribed)}</i>
        )}
        <p className="picture">
          <Mode train={train} /> <Speed train={train} />
        </p>
        <button type="button" className="quiet" onClick={() => selector.clear()}>
          {say(WORDS.close)}
        </button>
      </header>
      {described || controls.isOpen ? (
        <div className="pane-body">
          <Facts facts={trainFacts(controls, line)} />
          <TrainExchange train={train} />
          <div className="outlook">
            <ul aria-label={say(WORDS.alarms)}>
              {alarmsOf(controls).map((alarm) => (
                <QueueRow key={alarm.kind} item={{ ...trainAlarmItem(alarm, commands), about: undefined }} />
              ))}
            </ul>
            <TrainHolds train={train} />
            <AutomaticWorking train={train} />
            <TrainDataCommands train={train} />
            <TrainForecast train={train} />
          </div>
        </div>
      ) : (
        <p className="pane-body muted">{say(TRAIN_WORDS.gone)}</p>
      )}
    </section>
  );
}
