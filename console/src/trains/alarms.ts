import { SHORT_TITLES } from '../language/commands';
import type { Mark } from '../language/trains';
import { byUrgency, isUnacknowledged, type Alarm } from '../line/alarms';
import type { CommandEntry, Offer } from '../offers/scene';
import { TRAIN_ALARMS, type AlarmState, type TrainAlarmKind } from '../protocol';
import type { TrainControls } from '../state/train-store';

export interface TrainAlarm {
  train: string;
  kind: TrainAlarmKind;
  state: Alarm['state'];
}

/** Those that are not `none`, most pressing first. */
export function alarmsOf(controls: TrainControls): TrainAlarm[] {
  const alarms = (Object.keys(TRAIN_ALARMS) as TrainAlarmKind[]).map((kind) => ({
    train: controls.number,
    kind,
    state: controls.read(`alarm/${kind}`) as AlarmState,
  }));
  return byUrgency(alarms.filter((alarm): alarm is TrainAlarm => alarm.state !== 'none'));
}

export function alarmMark(controls: TrainControls): Mark | undefined {
  const [worst] = alarmsOf(controls);
  return worst && (isUnacknowledged(worst) ? 'alarm' : 'alarm-seen');
}

export function trainAlarmOffers(alarm: TrainAlarm, commands: readonly CommandEntry[]): Offer[] {
  return commands
    .filter(({ type }) => type === 'train-alarm.acknowledge' && isUnacknowledged(alarm))
    .map((entry) => ({
      entry,
      title: SHORT_TITLES[entry.type] ?? entry.title,
      params: { train: alarm.train, alarm: alarm.kind },
      open: [],
    }));
}
