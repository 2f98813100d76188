import { Observable } from '../state/observable';

const PARAMETER = 'screen';

/** The diagram of the line, which is shown when the address names no screen. */
export const LINE_SCREEN = 'line';

export const screenInAddress = new Observable(new URLSearchParams(location.search).get(PARAMETER));

export function screenLink(area: string, screen: string | null): string {
  return `?${new URLSearchParams({ area, ...(screen === null ? {} : { [PARAMETER]: screen }) }).toString()}`;
}
