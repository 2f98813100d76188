import { stationNear } from '../line/places';
import type { StationLayout } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation, type Workstation } from '../state/workstation';
import { detailInAddress, showDetail } from './address';
import { selectedPlace } from './use-picks';

/** The PdS that is shown in detail, if one is. */
export function useDetail(): StationLayout | undefined {
  return useWorkstation().line.stations.get(useValue(detailInAddress) ?? '');
}

/** The place that an element of the line's drawing belongs to. */
export function placeUnder(target: EventTarget | null): number | undefined {
  const place = target instanceof Element && target.closest<SVGElement>('[data-place]')?.dataset.place;
  return place ? Number(place) : undefined;
}

/** Opens the PdS at that place; or else at the selection, or else the first that is in view. */
export function openDetail(
  workstation: Workstation,
  place = selectedPlace(workstation) ?? firstInView(),
): void {
  showDetail(stationNear(workstation.line.layout, place)?.code ?? null);
}

function firstInView(): number {
  const frame = document.querySelector('.diagram')?.getBoundingClientRect();
  const name = [...document.querySelectorAll('.diagram [data-kind=station]')].find((each) => {
    const { top, left, right } = each.getBoundingClientRect();
    return frame && top >= frame.top && left >= frame.left && right <= frame.right;
  });
  return placeUnder(name ?? null) ?? 0;
}
