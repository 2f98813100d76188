import type { TrainList } from '../protocol';
import { useResource } from '../server/use-resource';
import type { StationControls } from '../state/control-store';
import { useStationPart } from '../state/workstation';

const REFRESH_MS = 5000;
const LISTED = /^(arrivals|departures|bound-|auto-consent|consent|hold-requests|detentions|train\/)/;

/** It changes whenever a pushed control does that the list shows. */
function listedIn({ values }: StationControls): string {
  return Object.entries(values)
    .flatMap(([key, value]) => (LISTED.test(key) ? value : []))
    .join();
}

/** Read again at once after a change at the post, and now and then for the forecast. */
export function useTrainList(station: string): { list?: TrainList; isStale: boolean } {
  const after = useStationPart(station, listedIn);
  const { value, failure, isCurrent } = useResource<TrainList>(`stations/${station}/trains`, {
    everyMs: REFRESH_MS,
    after,
  });
  return { list: value, isStale: !isCurrent && (value ?? failure) !== undefined };
}
