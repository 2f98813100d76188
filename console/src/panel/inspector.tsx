import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText, FACTS } from '../language/terms';
import { WORDS } from '../language/words';
import { alarmsOn } from '../line/alarms';
import { offersFor, underHeadings } from '../offers/offers';
import { routeCommand } from '../offers/route-offers';
import { SHIFTS } from '../shift/words';
import type { Selection } from '../state/selection';
import { useScene, useWorkstation } from '../state/workstation';
import { CommandButton } from './command-button';
import { FactList } from './fact-list';
import { KeyBoard } from './key-board';
import { OfferControls } from './offer-control';
import { QueueRow } from './queue/queue-row';
import { alarmItem, repairItems } from './queue/stations';
import { DESK } from './words';

/** The selected element: its state, the routes from it, its commands and its alarms. */
export function Inspector({ selection: { subject, routes } }: { selection: Selection }): ReactNode {
  const { line, selector, isWatching } = useWorkstation();
  const say = useSay();
  const [isTall, setTall] = useState(false);
  const scene = useScene(subject.station);
  const offers = offersFor(subject, scene);
  const hasKeyBoard = subject.kind === 'station' && scene.station.control === 'remote';
  const alarms = alarmsOn(subject, scene.controls);
  const requests = subject.kind === 'station' ? repairItems(scene) : [];
  return (
    <section className={isTall ? 'pane inspector tall' : 'pane inspector'} aria-label={say(WORDS.selection)}>
      <header>
        <h2>
          {line.placeName(subject.station)} · {say(elementText(subject))}
        </h2>
        {routes.length > 0 && (
          <div className="routes" role="group" aria-label={say(WORDS.setRoute)}>
            <span className="muted">{say(FACTS.route)}</span>
            {routes.map((route) => (
              <CommandButton
                key={route.name}
                command={routeCommand(subject.station, route.name)}
                onClick={() => selector.choose(route)}
                onPointerEnter={() => selector.preview.set(route)}
                onPointerLeave={() => selector.preview.set(null)}
                onFocus={() => selector.preview.set(route)}
                onBlur={() => selector.preview.set(null)}
              >
                {route.name}
              </CommandButton>
            ))}
          </div>
        )}
        <button
          type="button"
          className="quiet enlarge"
          aria-expanded={isTall}
          onClick={() => setTall(!isTall)}
        >
          {say(isTall ? DESK.shrink : DESK.enlarge)}
        </button>
        <button type="button" className="quiet" onClick={() => selector.clear()}>
          {say(WORDS.close)}
        </button>
      </header>
      <div className="pane-body">
        <FactList subject={subject} scene={scene} />
        <div className="offers" role="group" aria-label={say(WORDS.commands)}>
          {requests.length > 0 && (
            <div className="family">
              <h3>{say(WORDS.repairs)}</h3>
              <ul>
                {requests.map((request) => (
                  <QueueRow key={request.key} item={request} />
                ))}
              </ul>
            </div>
          )}
          {underHeadings(offers).map(([heading, members]) => (
            <div key={heading.en} className="family" role="group" aria-label={say(heading)}>
              <h3>{say(heading)}</h3>
              <OfferControls offers={members} />
            </div>
          ))}
          {offers.length + requests.length === 0 && !hasKeyBoard && (
            <p className="muted">{say(isWatching ? SHIFTS.watchingHelp : WORDS.noCommands)}</p>
          )}
          {hasKeyBoard && <KeyBoard scene={scene} />}
          {alarms.length > 0 && (
            <div className="family">
              <h3>{say(WORDS.alarms)}</h3>
              <ul>
                {alarms.map((alarm) => (
                  <QueueRow key={alarm.name} item={alarmItem(alarm, scene)} />
                ))}
              </ul>
            </div>
          )}
        </div>
      </div>
    </section>
  );
}
