import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useSize } from '../diagram/use-size';
import { useSay } from '../language/language';
import { TRIAL_ROLES } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { trialOf, type Draft } from './drafts';
import { Legend } from './legend';
import { Overview } from './overview';
import { Paper } from './paper';
import { useGraph, useTrial } from './questions';
import { changedPaths, conflictKey, type Actions, type Scene } from './scene';
import { Sheet } from './sheet';
import type { Span } from './time-axis';
import { Toolbar } from './toolbar';
import { TrainDetails } from './train-details';
import { foreseenAt, trainsOf } from './trains';
import { TrialPanel } from './trial-panel';
import { useEscape } from './use-escape';
import { KEY_MOVES, useGestures } from './use-gestures';
import { moved, PRESENT, showing, spanOf, type Move } from './view';
import { GRAPH } from './words';
import './graph.css';
import './sheet.css';

export function GraphScreen(): ReactNode {
  const now = useValue(useWorkstation().link.clockMs);
  return now !== null && <TrainGraph now={now} />;
}

function TrainGraph({ now }: { now: number }): ReactNode {
  const [say, { actor }] = [useSay(), useWorkstation()];
  const [view, setView] = useState(PRESENT);
  const [selection, setSelection] = useState<Pick<Scene, 'selected' | 'selectedConflict'>>({});
  const [draft, setDraft] = useState<Draft>();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const size = useSize(element);
  const move = (by: Move): void => setView((old) => moved(old, by, now));
  const show = (span?: Span): void => setView(span ? showing(view, span) : PRESENT);
  useGestures(element, size, move);
  useEscape(() => (draft ? setDraft(undefined) : setSelection({})));

  const span = spanOf(view, now);
  const { latest: graph, failure } = useGraph(span, now);
  const problem = failure?.text;
  const result = useTrial(draft && trialOf(draft));
  const compared = result.isCurrent ? result.value : undefined;
  // A trial is drawn against the forecast that was made with it.
  const forecast = compared?.present ?? graph?.forecast ?? null;
  const trains = useMemo(() => (graph ? trainsOf(graph, forecast) : []), [graph, forecast]);
  if (!graph) {
    return (
      <p className="graph-opening" role="status">
        {say(problem ?? GRAPH.loading)}
      </p>
    );
  }

  const tried: Scene['tried'] = compared ? changedPaths(compared.present, compared.trial) : new Map();
  const conflicts = (compared?.trial ?? forecast)?.conflicts ?? [];
  const scene: Scene = { graph, span, now, forecast, trains, tried, conflicts, ...selection };
  const train = trains.find(({ journey }) => journey === selection.selected);
  const actions: Actions = {
    select: (selected) => setSelection({ selected }),
    selectConflict: (conflict) => {
      const { time, station } = conflict;
      const selected = foreseenAt(trains, conflict.train, station)?.journey;
      setSelection({ selected, selectedConflict: conflictKey(conflict) });
      if (time < span.from || time > span.to) move({ later: (time - span.from) / view.spanMs - 0.5 });
    },
    draft: TRIAL_ROLES.some((role) => role === actor.role) ? setDraft : undefined,
  };
  const press = (event: KeyboardEvent): void => {
    const by = KEY_MOVES[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (!by && event.key !== 'Home')) return;
    event.preventDefault();
    if (by) move(by);
    else show();
  };
  return (
    <div className="train-graph">
      <Toolbar scene={scene} follows={view.follows} actions={actions} move={move} show={show} />
      <div
        ref={setElement}
        className={problem ? 'graph-view picture outdated' : 'graph-view picture'}
        role="application"
        aria-label={say(GRAPH.sheet)}
        tabIndex={0}
        onKeyDown={press}
      >
        {size && <Sheet scene={scene} view={view} size={size} actions={actions} />}
      </div>
      <Legend />
      <aside className="graph-panel">
        {problem && (
          <p className="problem" role="alert">
            {say(GRAPH.stale)} {say(problem)}
          </p>
        )}
        {draft && <TrialPanel draft={draft} result={result} setDraft={setDraft} />}
        {train ? (
          <TrainDetails train={train} scene={scene} actions={actions} />
        ) : (
          <Overview scene={scene} actions={actions} />
        )}
      </aside>
      <Paper scene={scene} view={view} />
    </div>
  );
}
