import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { text } from '../language/text';
import { isRequested, receiverOf } from '../line/routes';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import { NamedLamp } from './lamp';
import { readyOffer } from './offers';
import { STATION } from './words';

/** What takes both operators in J-DL. The boundary's lamp flashes while it is not proved normal (3.1.6.2). */
export function DividedDesk({ scene }: { scene: Scene }): ReactNode {
  const { station, controls } = scene;
  const say = useSay();
  if (controls.read('regime') !== 'J-DL') return null;
  const isClosed = station.ambitBoundary.every(
    ({ point, position }) => controls.read('point', point) === position,
  );
  const outgoing = station.routes.filter(
    (route) => controls.has('request', route.name) && receiverOf(station, route) === 'dco',
  );
  const requests = outgoing.flatMap(({ name }) =>
    readyOffer(scene, 'route.request', { route: name }, text(name)),
  );
  return (
    <section className="divided-desk" aria-label={say(STATION.divided)}>
      <NamedLamp name={STATION.boundary} colour="amber" state={isClosed ? 'dark' : 'flashing'} />
      {station.routes
        .filter((route) => isRequested(route, controls))
        .map(({ name }) => (
          <NamedLamp key={name} name={text(name)} colour="amber" state="flashing" />
        ))}
      {requests.length > 0 && <span>{say(STATION.request)}</span>}
      <OfferControls offers={requests} />
    </section>
  );
}
