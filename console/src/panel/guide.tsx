import { useMemo, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { routeCommand } from '../offers/route-offers';
import { isPossible, useChecks } from '../offers/use-checks';
import { useIsLive, useWorkstation } from '../state/workstation';
import { GuideSketch } from './guide-sketch';
import { Legend } from './legend/legend';
import { DESK } from './words';
import './guide.css';

const STORAGE_KEY = 'telecomando.idle-pane';
/** Enough that one is nearly always free, and few enough to ask about. */
const STATIONS_TRIED = 4;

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
  const { line, selector, commandsAt, actor } = useWorkstation();
  const [say, live] = [useSay(), useIsLive()];
  const candidates = useMemo(
    () =>
      line.layout.stations
        .filter(
          ({ code, control }) =>
            commandsAt(code).length > 0 && (actor.role !== 'dco' || control === 'remote'),
        )
        .slice(0, STATIONS_TRIED)
        .flatMap(({ code, routes }) => (routes[0] ? { station: code, route: routes[0] } : [])),
    [line, commandsAt, actor],
  );
  const answers = useChecks(candidates.map(({ station, route }) => routeCommand(station, route.name)));
  const found = candidates.find((_, index) => isPossible(answers[index])) ?? candidates[0];
  if (!found) return null;
  const { station, route } = found;
  return (
    <button
      type="button"
      className="primary"
      disabled={!live}
      onClick={() => selector.activate({ kind: 'signal', station, name: route.signal })}
    >
      {say(DESK.startAt(line.placeName(station), route.signal))}
    </button>
  );
}
