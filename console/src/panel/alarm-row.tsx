import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import type { Alarm } from '../line/alarms';
import { alarmOffers } from '../offers/offers';
import { describeAlarm } from '../protocol';
import { useScene, useWorkstation } from '../state/workstation';
import { AttentionRow } from './attention-row';

interface Props {
  alarm: Alarm;
  /** Asks for nothing optional, so that it is shelved for the usual time. */
  brief?: boolean;
}

export function AlarmRow({ alarm, brief = false }: Props): ReactNode {
  const { selector } = useWorkstation();
  const scene = useScene(alarm.station);
  const offers = alarmOffers(alarm, scene).map((offer) => ({
    ...offer,
    open: offer.open.filter(({ optional }) => !(brief && optional)),
  }));
  return (
    <AttentionRow
      tone={alarm.state}
      about={scene.station.name}
      wording={describeAlarm(alarm.name)}
      state={stateText('alarm', alarm.state)}
      offers={offers}
      show={() => selector.inspect(alarm.subject)}
    />
  );
}
