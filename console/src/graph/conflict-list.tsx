import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { GraphConflict } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { TrackChoice, useBoundOrder, useChoiceAt } from './choices';
import { movedTo, orderAround, type OrderDraft } from './drafts';
import { conflictKey, type Actions, type Scene } from './scene';
import { clockText } from './time-axis';
import { departures, foreseenAt } from './trains';
import { conflictText, GRAPH } from './words';

interface Props {
  scene: Scene;
  actions: Actions;
}

export function ConflictList({
  conflicts,
  scene,
  actions,
}: Props & { conflicts: readonly GraphConflict[] }): ReactNode {
  const [say, { line }] = [useSay(), useWorkstation()];
  return (
    <ul className="conflict-list">
      {conflicts
        .toSorted((first, second) => first.time - second.time)
        .map((conflict) => {
          const key = conflictKey(conflict);
          const isChosen = key === scene.selectedConflict;
          return (
            <li key={key}>
              <button type="button" aria-expanded={isChosen} onClick={() => actions.selectConflict(conflict)}>
                <time>{say(clockText(conflict.time, scene.graph.timezone))}</time>
                {say(conflictText(conflict, line.placeName(conflict.station)))}
              </button>
              {isChosen && <Remedies conflict={conflict} scene={scene} actions={actions} />}
            </li>
          );
        })}
    </ul>
  );
}

/** The other way round where both still leave for the same side, and another track for either. */
function Remedies({
  conflict,
  scene: { forecast, trains },
  actions,
}: Props & { conflict: GraphConflict }): ReactNode {
  const say = useSay();
  const station = useChoiceAt(actions)(conflict.station);
  const code = conflict.station;
  const pair = [conflict.train, conflict.other];
  const both = pair.flatMap((number) => foreseenAt(trains, number, code) ?? []);
  const side = both[0]?.heading ?? 'B';
  const bound = useBoundOrder(code, side);
  if (!station || !forecast) return null;
  const { name } = station;
  const [first, second] = departures(forecast, code, side).filter(({ number }) => pair.includes(number));
  const swapped = (ahead: string, behind: string): OrderDraft => {
    const draft = orderAround(forecast, { station: code, side, bound }, pair);
    return movedTo(draft, behind, draft.trains.indexOf(ahead));
  };
  return (
    <div className="remedies">
      {first && second && (
        <button type="button" onClick={() => actions.draft?.(swapped(first.number, second.number))}>
          {say(GRAPH.goesFirst(second.number, name))}
        </button>
      )}
      {both.map((train) => {
        const track = train.forecast?.points.find(({ place }) => place === code)?.track;
        return (
          track !== undefined && (
            <p key={train.journey}>
              {say(GRAPH.trackOf(train.number, name))}:{' '}
              <TrackChoice train={train} place={code} track={track} actions={actions} />
            </p>
          )
        );
      })}
    </div>
  );
}
