import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { useOffice, useWhen } from '../messages/use-office';
import { OfferControls } from '../panel/offer-control';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { addingOffers } from './offers';
import { ROWS } from './rows';
import { LIST_TITLES, RUNNING, type ListName } from './words';

export function RunningList({ list }: { list: ListName }): ReactNode {
  const {
    line,
    link: { controls },
    commands,
  } = useWorkstation();
  const [say, when, office] = [useSay(), useWhen(), useOffice()];
  useValue(controls.revision);
  useValue(controls.trains.open);
  const rows = ROWS[list]({ line, controls, commands, say, when });
  const heading = say(LIST_TITLES[list].heading);
  return (
    <div className="running-list">
      <h3>{heading}</h3>
      <div className="buttons">
        {addingOffers(list, commands).map(({ entry, title }) => (
          <button key={entry.type} type="button" onClick={() => office.showForm(entry.type)}>
            + {say(title)}…
          </button>
        ))}
      </div>
      {rows.length === 0 && <p className="muted picture">{say(RUNNING.empty)}</p>}
      <ul aria-label={heading}>
        {rows.map(({ key, title, aside, lines, tone, message, offers }) => (
          <li key={key} className={`entry ${tone ?? ''}`}>
            <div className="picture">
              <p className="entry-head">
                <strong>{title}</strong> <span className="muted">{aside}</span>
              </p>
              {lines.map((each, index) => (
                <p key={index}>{each}</p>
              ))}
            </div>
            {message !== undefined && (
              <button type="button" className="link" onClick={() => office.showMessage(message)}>
                {say(RUNNING.message(message))}
              </button>
            )}
            {offers && <OfferControls offers={offers} />}
          </li>
        ))}
      </ul>
    </div>
  );
}
