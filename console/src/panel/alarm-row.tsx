import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import type { Alarm } from '../line/alarms';
import { alarmOffers } from '../offers/offers';
import { describeAlarm } from '../protocol';
import { useScene, useWorkstation } from '../state/workstation';
import { OfferControls } from './offer-control';

interface Props {
  alarm: Alarm;
  /** Asks for nothing optional, so that it is shelved for the usual time. */
  brief?: boolean;
}

export function AlarmRow({ alarm, brief = false }: Props): ReactNode {
  const { selector } = useWorkstation();
  const say = useSay();
  const scene = useScene(alarm.station);
  const offers = alarmOffers(alarm, scene).map((offer) => ({
    ...offer,
    open: offer.open.filter(({ optional }) => !(brief && optional)),
  }));
  return (
    <li className={`alarm ${alarm.state}`}>
      <button type="button" className="wording picture" onClick={() => selector.inspect(alarm.subject)}>
        <strong>{scene.station.name}</strong> {say(describeAlarm(alarm.name))}
      </button>
      <span className="state picture">{say(stateText('alarm', alarm.state))}</span>
      <OfferControls offers={offers} />
    </li>
  );
}
