import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Offer } from '../offers/scene';
import type { AlarmState, Text } from '../protocol';
import { OfferControls } from './offer-control';

interface Props {
  tone: AlarmState | 'calling' | 'repair';
  /** The PdS or the train, unless that goes without saying. */
  about?: string;
  wording: Text;
  state?: Text;
  offers?: readonly Offer[];
  /** Selects what it is about. */
  show: () => void;
}

/** An alarm, a call or a maintenance request, with what can be done about it on the spot. */
export function AttentionRow({ tone, about, wording, state, offers = [], show }: Props): ReactNode {
  const say = useSay();
  return (
    <li className={`alarm ${tone}`}>
      <button type="button" className="wording picture" onClick={show}>
        {about && <strong>{about}</strong>} {say(wording)}
      </button>
      {state && <span className="state picture">{say(state)}</span>}
      <OfferControls offers={offers} />
    </li>
  );
}
