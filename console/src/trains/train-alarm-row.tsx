import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { AttentionRow } from '../panel/attention-row';
import { TRAIN_ALARMS } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { trainAlarmOffers, type TrainAlarm } from './alarms';

export function TrainAlarmRow({ alarm, about }: { alarm: TrainAlarm; about?: string }): ReactNode {
  const { selector, commands } = useWorkstation();
  return (
    <AttentionRow
      tone={alarm.state}
      about={about}
      wording={TRAIN_ALARMS[alarm.kind]}
      state={stateText('alarm', alarm.state)}
      offers={trainAlarmOffers(alarm, commands)}
      show={() => selector.inspectTrain(alarm.train)}
    />
  );
}
