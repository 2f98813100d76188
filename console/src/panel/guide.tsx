import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { routeCommand } from '../offers/route-offers';
import { isPossible } from '../offers/use-checks';
import { MAX_CHECKED } from '../protocol';
import { useIsLive, useWorkstation } from '../state/workstation';
import { GuideSketch } from './guide-sketch';
import { Legend } from './legend/legend';
import { DESK } from './words';
import './guide.css';

const STORAGE_KEY = 'telecomando.idle-pane';

/** What the dock shows while nothing is selected: the way to a first route or, once that is known, the legend. */
export function IdlePane(): ReactNode {
  const { commands } = useWorkstation();
  const say = useSay();
  const [shown, setShown] = useState(() => localStorage.getItem(STORAGE_KEY));
  const setsRoutes = commands.some(({ type }) => type === 'route.set');
  const isLegend = shown === 'legend' || !setsRoutes;
  const toggle = (): void => {
    const other = isLegend ? 'guide' : 'legend';
    localStorage.setItem(STORAGE_KEY, other);
    setShown(other);
  };
  return (
    <div className="idle-pane">
      {isLegend ? <Legend /> : <Guide />}
      {setsRoutes && (
        <button type="button" onClick={toggle}>
          {say(isLegend ? DESK.guide : WORDS.legend)}
        </button>
      )}
    </div>
  );
}

function Guide(): ReactNode {
  const say = useSay();
  return (
    <section className="pane guide" aria-label={say(DESK.guide)}>
      <header>
        <h2>{say(DESK.firstRoute)}</h2>
      </header>
      <div className="pane-body">
        <ol>
          {DESK.steps.map(([action, detail], step) => (
            <li key={action.en}>
              <GuideSketch step={step} />
              <strong>{say(action)}</strong>
              <span>{say(detail)}</span>
            </li>
          ))}
        </ol>
        <footer>
          <Suggestion />
          {DESK.keys.map(([key, meaning]) => (
            <span key={key}>
              <kbd>{key}</kbd> {say(meaning)}
            </span>
          ))}
        </footer>
      </div>
    </section>
  );
}

/** Makes the first click, at a start from which the server would take a route. */
function Suggestion(): ReactNode {
  const { line, link, selector, commandsAt } = useWorkstation();
  const [say, live] = [useSay(), useIsLive()];
  const pick = async (): Promise<void> => {
    const candidates = line.layout.stations
      .flatMap(({ code, routes: [route] }) =>
        route && commandsAt(code).length > 0 ? { station: code, route } : [],
      )
      .slice(0, MAX_CHECKED);
    const answers = await link.check?.(
      candidates.map(({ station, route }) => routeCommand(station, route.name)),
    );
    const found = candidates.find((_, index) => isPossible(answers?.[index])) ?? candidates[0];
    // A click made meanwhile must not become the start or the end of another route.
    if (found && !selector.selection.get())
      selector.activate({ kind: 'signal', station: found.station, name: found.route.signal });
  };
  return (
    <button type="button" className="primary" disabled={!live} onClick={() => void pick()}>
      {say(DESK.pickStart)}
    </button>
  );
}
