import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { parseList, type Side, type StationLayout } from '../protocol';
import { useStationPart, useWorkstation } from '../state/workstation';
import type { Actions } from './scene';
import type { Train } from './trains';
import { GRAPH } from './words';

/** Whether this operator may try something at a place: a PdS of theirs where routes can be chosen. */
export function useChoiceAt({ draft }: Actions): (place: string) => StationLayout | undefined {
  const { actor, line } = useWorkstation();
  return (place) => {
    const station = line.stations.get(place);
    const isOwn = actor.stations?.includes(place) ?? true;
    return draft && isOwn && station?.control !== 'unconnected' ? station : undefined;
  };
}

export function useBoundOrder(station: string, side: Side): string[] {
  return parseList(useStationPart(station, ({ values }) => values[`bound-order/${side}`]));
}

interface Props {
  train: Train;
  place: string;
  track: string | undefined;
  actions: Actions;
}

/** The track that a train is foreseen on. Choosing another begins a trial. */
export function TrackChoice({ train, place, track, actions }: Props): ReactNode {
  const say = useSay();
  const station = useChoiceAt(actions)(place);
  const tracks = station?.circuits.filter(
    ({ kind, local, name }) => kind === 'track' && (!local || name === track),
  );
  const point = train.forecast?.points.find((each) => each.place === place);
  const isThere = train.forecast?.state === 'running' && point?.arrival === undefined;
  if (!station || !tracks || tracks.length < 2 || !point || isThere) return track;
  return (
    <select
      aria-label={say(GRAPH.trackOf(train.number, station.name))}
      value={track ?? ''}
      onChange={({ target }) =>
        actions.draft?.({ type: 'list.track', station: place, train: train.number, track: target.value })
      }
    >
      {track === undefined && <option value="">–</option>}
      {tracks.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
