import { useEffect, useEffectEvent } from 'react';
import { placeOf } from '../line/places';
import { useWorkstation, type Workstation } from '../state/workstation';

/** That of the selected element or train. */
export function selectedPlace({ selector, line, tracker }: Workstation): number | undefined {
  const selection = selector.selection.get();
  if (selection) return placeOf(line, selection.subject);
  return tracker.trains.get().find(({ id }) => id === selector.train.get())?.front.place;
}

/** Calls `show` with the place of whatever is picked, here or in any list, once it is drawn as selected. */
export function usePicks(show: (place: number) => void): void {
  const workstation = useWorkstation();
  const showSelected = useEffectEvent(() => {
    const place = selectedPlace(workstation);
    if (place !== undefined) show(place);
  });
  useEffect(() => {
    let frame = 0;
    const stop = workstation.selector.picks.subscribe(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => showSelected());
    });
    return () => {
      stop();
      cancelAnimationFrame(frame);
    };
  }, [workstation]);
}
