import type { ReactNode } from 'react';
import { joined, text } from '../language/text';
import { awaitedRouteOffers } from '../offers/route-offers';
import { useScene } from '../state/workstation';
import { OfferControls } from './offer-control';

/** The routes of a PdS in J-DL that wait for this operator's word, whatever is selected. */
export function AwaitedRoutes({ station }: { station: string }): ReactNode {
  const scene = useScene(station);
  const offers = awaitedRouteOffers({ kind: 'station', station, name: station }, scene).map((offer) => ({
    ...offer,
    title: joined([text(scene.station.name), offer.title], ': '),
  }));
  return offers.length > 0 && <OfferControls offers={offers} />;
}
