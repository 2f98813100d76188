import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText, FACTS } from '../language/terms';
import { WORDS } from '../language/words';
import { useValue } from '../state/observable';
import type { Selection } from '../state/selection';
import { useIsLive, useWorkstation } from '../state/workstation';
import { factsOf } from './facts';
import { OfferControl } from './offer-control';
import { byFamily, offersFor } from './offers';

/** The selected element: its state, the routes from it and its commands. */
export function Inspector({ selection: { subject, routes } }: { selection: Selection }): ReactNode {
  const { line, link, desk, selector, commandsAt } = useWorkstation();
  const say = useSay();
  const live = useIsLive();
  const controls = useValue(link.controls.of(subject.station));
  const offers = offersFor(subject, commandsAt(subject.station), line, controls);
  const give = (type: string, params: Record<string, string>): void => {
    // Whoever gives a command is no longer choosing the end of a route.
    selector.abandonRoute();
    desk.give({ type, params });
  };
  return (
    <section className="pane inspector" aria-label={say(WORDS.selection)}>
      <header>
        <h2>
          {line.placeName(subject.station)} · {say(elementText(subject))}
        </h2>
        {routes.length > 0 && (
          <div className="routes" role="group" aria-label={say(WORDS.setRoute)}>
            <span className="muted">{say(FACTS.route)}</span>
            {routes.map((route) => (
              <button
                key={route.name}
                type="button"
                disabled={!live}
                onClick={() => selector.choose(route)}
                onPointerEnter={() => selector.preview.set(route)}
                onPointerLeave={() => selector.preview.set(null)}
              >
                {route.name}
              </button>
            ))}
          </div>
        )}
        <button type="button" className="quiet" onClick={() => selector.clear()}>
          {say(WORDS.close)}
        </button>
      </header>
      <div className="pane-body">
        <dl className="picture">
          {factsOf(subject, line, controls).map(({ label, value, urgent }, index) => (
            <div key={index} className={urgent && 'urgent'}>
              <dt>{say(label)}</dt> <dd>{say(value)}</dd>
            </div>
          ))}
        </dl>
        <div className="offers" role="group" aria-label={say(WORDS.commands)}>
          {byFamily(offers).map(([family, members]) => (
            <div key={family} className="family">
              {members.map((offer) => (
                <OfferControl
                  key={offer.entry.type}
                  offer={offer}
                  give={(params) => give(offer.entry.type, params)}
                />
              ))}
            </div>
          ))}
          {offers.length === 0 && <p className="muted">{say(WORDS.noCommands)}</p>}
        </div>
      </div>
    </section>
  );
}
