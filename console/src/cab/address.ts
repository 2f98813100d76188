import { Observable } from '../state/observable';

const PARAMETER = 'cab';

/** `?cab` is the list of trains, `?cab=N` a train's cab, and `?cab=none` the line. Null when the address does not say. */
export const cabInAddress = new Observable(new URLSearchParams(location.search).get(PARAMETER));

export const NO_CAB = 'none';

export function goToCab(train: string): void {
  const search = new URLSearchParams(location.search);
  search.set(PARAMETER, train);
  history.replaceState(null, '', `?${search.toString()}`);
  cabInAddress.set(train);
}
