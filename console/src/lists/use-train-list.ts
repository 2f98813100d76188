import { useEffect, useState } from 'react';
import type { TrainList } from '../protocol';
import { request } from '../server/http';
import type { StationControls } from '../state/control-store';
import { useIsLive, useStationPart, useWorkstation } from '../state/workstation';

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
  const { link } = useWorkstation();
  const live = useIsLive();
  const listed = useStationPart(station, listedIn);
  const [known, setKnown] = useState<{ list?: TrainList; isStale: boolean }>({ isStale: false });
  useEffect(() => {
    if (!live) return;
    let timer: number | undefined;
    let isWanted = true;
    const refresh = async (): Promise<void> => {
      const path = `areas/${link.area}/stations/${station}/trains`;
      const list = await request<TrainList>(path, link).catch(() => undefined);
      if (!isWanted) return;
      setKnown((last) => ({ list: list ?? last.list, isStale: !list }));
      timer = setTimeout(() => void refresh(), REFRESH_MS);
    };
    void refresh();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [link, live, station, listed]);
  return { list: known.list, isStale: known.isStale || !live };
}
