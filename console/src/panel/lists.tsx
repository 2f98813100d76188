import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { alarmsAt, byUrgency, isUnacknowledged, type Alarm } from '../line/alarms';
import { describeAlarm } from '../protocol';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { AlarmRow } from './alarm-row';
import { TrainList } from './train-list';

function useAlarms(): Alarm[] {
  const { line, link } = useWorkstation();
  useValue(link.controls.revision);
  return byUrgency(line.layout.stations.flatMap(({ code }) => alarmsAt(code, link.controls.of(code).get())));
}

const keyOf = ({ station, name }: Alarm): string => `${station}/${name}`;

/** The trains or the alarms. An alarm never changes the tab: that would move a button under the pointer. */
export function Lists(): ReactNode {
  const { tracker, line } = useWorkstation();
  const say = useSay();
  const [shown, setShown] = useState<'trains' | 'alarms'>('trains');
  const trainCount = usePart(tracker.trains, ({ length }) => length);
  const alarms = useAlarms();
  const unseen = alarms.filter(isUnacknowledged);
  return (
    <section className="pane lists" aria-label={say(WORDS[shown])}>
      <header className="tabs">
        <button type="button" aria-pressed={shown === 'trains'} onClick={() => setShown('trains')}>
          {say(WORDS.trains)} <b>{trainCount}</b>
        </button>
        <button type="button" aria-pressed={shown === 'alarms'} onClick={() => setShown('alarms')}>
          {say(WORDS.alarms)} <b>{alarms.length}</b>{' '}
          {unseen.length > 0 && <mark>{say(WORDS.unacknowledged(unseen.length))}</mark>}
        </button>
      </header>
      <div className="pane-body">
        {shown === 'trains' && <TrainList />}
        {shown === 'alarms' && alarms.length === 0 && <p className="muted picture">{say(WORDS.noAlarms)}</p>}
        {shown === 'alarms' && (
          <ul>
            {alarms.map((alarm) => (
              <AlarmRow key={keyOf(alarm)} alarm={alarm} brief />
            ))}
          </ul>
        )}
      </div>
      <div className="spoken" aria-live="assertive" aria-relevant="additions">
        {unseen.map((alarm) => (
          <p key={keyOf(alarm)}>
            {say(WORDS.alarmAt(line.placeName(alarm.station)))}: {say(describeAlarm(alarm.name))}
          </p>
        ))}
      </div>
    </section>
  );
}
