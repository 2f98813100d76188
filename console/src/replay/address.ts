import { detailParams } from '../diagram/address';
import { REPLAY_ROLES, type Actor } from '../protocol';
import { screenInAddress, screenLink } from '../shell/screen-address';
import { Observable, useValue } from '../state/observable';
import { filtersToParams, type Filters } from './filters';

/** `?at=` and an entry or a time is that moment, `?at=end` the latest, and `?at=live` the live picture. */
const AT = 'at';
const [END, LIVE] = ['end', 'live'];

const atInAddress = new Observable(new URLSearchParams(location.search).get(AT));

export function mayReplay({ role }: Actor): boolean {
  return REPLAY_ROLES.some((each) => each === role);
}

/** Whether the address asks for the past. An auditor starts there, unless it names a screen. */
export function useWantsReplay({ role }: Actor): boolean {
  const screen = useValue(screenInAddress);
  return (useValue(atInAddress) ?? (role === 'auditor' && screen === null ? END : LIVE)) !== LIVE;
}

/** Undefined for the end of the record. */
export function openingMoment(): string | undefined {
  const at = new URLSearchParams(location.search).get(AT);
  return at && at !== END ? at : undefined;
}

export function showView(area: string, view: 'live' | 'replay'): void {
  const at = view === 'live' ? LIVE : END;
  history.replaceState(null, '', `?${new URLSearchParams({ area, [AT]: at }).toString()}`);
  atInAddress.set(at);
  screenInAddress.set(null);
}

/** Screens are live, so this also leaves a replay. */
export function showScreen(area: string, screen: string | null): void {
  history.replaceState(null, '', screenLink(area, screen));
  screenInAddress.set(screen);
  atInAddress.set(null);
}

/** It has no token: whoever opens it signs in as themselves. */
export function linkTo(area: string, seq: number, filters: Filters): string {
  const search = new URLSearchParams({
    area,
    [AT]: String(seq),
    ...detailParams(),
    ...filtersToParams(filters),
  });
  return `${location.origin}${location.pathname}?${search.toString()}`;
}
