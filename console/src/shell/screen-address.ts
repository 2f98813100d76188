import { Observable } from '../state/observable';

const PARAMETER = 'screen';

/** The diagram of the line, which is the home of every role that has no other. */
export const LINE_SCREEN = 'line';

export const areaInAddress = new Observable(new URLSearchParams(location.search).get('area') || null);
export const screenInAddress = new Observable(new URLSearchParams(location.search).get(PARAMETER));

export function screenLink(area: string, screen: string | null): string {
  return `?${new URLSearchParams({ area, ...(screen === null ? {} : { [PARAMETER]: screen }) }).toString()}`;
}
